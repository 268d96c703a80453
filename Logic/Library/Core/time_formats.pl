% Dates as text, with the directives of C's strftime in its POSIX locale.
:- module(time_formats, [format_time/3, format_time/4, '$month_name'/2]).

format_time(Sink, Format, Time, Locale) :-
    must_be(atom, Locale),
    ( memberchk(Locale, [posix, current]) -> format_time(Sink, Format, Time) ; domain_error(locale, Locale) ).

format_time(Sink, Format, Time) :- moment(Time, Moment), format(Sink, '~@', ['$time_formats':show(Format, Moment)]).

% moment(Stamp, Date, DayNumber), in which the parts of the date are within their ranges.
moment(Time, moment(Stamp, Date, Number)) :-
    (   number(Time) -> Stamp = Time, stamp_date_time(Stamp, Date, local)
    ;   copy_term(Time, Given),
        date_time_stamp(Given, Stamp),
        (   Given = date(_, _, _, _, _, _, Offset, Name, Summer)
        ->  stamp_date_time(Stamp, date(Year, Month, Day, Hour, Minute, Second, _, _, _), Offset),
            Date = date(Year, Month, Day, Hour, Minute, Second, Offset, Name, Summer)
        ;   stamp_date_time(Stamp, Date, local)
        )
    ),
    Date = date(Year, Month, Day, _, _, _, _, _, _),
    '$day_number'(Year, Month, Day, Number).

show(Format, Moment) :- string_chars(Format, Chars), show_each(Chars, Moment).

show_each([], _).
show_each([Char|Chars], Moment) :-
    ( Char == '%', directive(Directive, Chars, Rest) -> show_directive(Directive, Moment) ; put_char(Char), Rest = Chars ),
    show_each(Rest, Moment).

directive(offset(:)) --> [:, z].
directive(offset('')) --> [z].
directive(fraction(6)) --> [f].
directive(fraction(Places)) --> count(0, Places), [f].
directive(Letter) --> [Letter].

count(Before, Count) -->
    [Char], { char_type(Char, digit(Weight)), Next is 10 * Before + Weight }, ( count(Next, Count) ; { Count = Next } ).

show_directive(offset(Separator), moment(_, Date, _)) :-
    !,
    arg(7, Date, West),
    ( West > 0 -> Sign = (-) ; Sign = (+) ),
    Hours is abs(West) // 3600,
    Minutes is abs(West) // 60 mod 60,
    write(Sign), padded(Hours, 2, 0'0), write(Separator), padded(Minutes, 2, 0'0).
show_directive(fraction(Places), moment(Stamp, _, _)) :-
    !,
    Digits is round((Stamp - floor(Stamp)) * 10 ^ Places) mod 10 ^ Places,
    padded(Digits, Places, 0'0).
show_directive(Letter, Moment) :-
    (   short_for(Letter, Format) -> show(Format, Moment)
    ;   field(Letter, Moment, Value, Width, Filler) -> Number is Value, padded(Number, Width, Filler)
    ;   word(Letter, Moment, Word) -> write(Word)
    ;   atom_concat('%', Letter, Unknown), existence_error(format, Unknown)
    ).

padded(Number, Width, Filler) :- format(string(Text), '~*t~d~*|', [Filler, Number, Width]), write(Text).

short_for(c, '%a %b %e %T %Y').
short_for(+, '%c').
short_for('D', '%m/%d/%y').
short_for(x, '%D').
short_for('F', '%Y-%m-%d').
short_for(h, '%b').
short_for(r, '%I:%M:%S %p').
short_for('R', '%H:%M').
short_for('T', '%H:%M:%S').
short_for('X', '%T').

% field(+Letter, +Moment, -Expression, -Width, -Filler)
field('Y', moment(_, Date, _), Year, 1, 0'0) :- arg(1, Date, Year).
field(y, moment(_, Date, _), Year mod 100, 2, 0'0) :- arg(1, Date, Year).
field('C', moment(_, Date, _), Year div 100, 2, 0'0) :- arg(1, Date, Year).
field(m, moment(_, Date, _), Month, 2, 0'0) :- arg(2, Date, Month).
field(d, moment(_, Date, _), Day, 2, 0'0) :- arg(3, Date, Day).
field(e, moment(_, Date, _), Day, 2, 0'\s) :- arg(3, Date, Day).
field('H', moment(_, Date, _), Hour, 2, 0'0) :- arg(4, Date, Hour).
field(k, moment(_, Date, _), Hour, 2, 0'\s) :- arg(4, Date, Hour).
field('I', moment(_, Date, _), (Hour + 11) mod 12 + 1, 2, 0'0) :- arg(4, Date, Hour).
field(l, moment(_, Date, _), (Hour + 11) mod 12 + 1, 2, 0'\s) :- arg(4, Date, Hour).
field('M', moment(_, Date, _), Minute, 2, 0'0) :- arg(5, Date, Minute).
field('S', moment(_, Date, _), floor(Second), 2, 0'0) :- arg(6, Date, Second).
field(s, moment(Stamp, _, _), round(Stamp), 1, 0'0).
field(j, Moment, Passed + 1, 3, 0'0) :- days_passed(Moment, Passed).
field(u, Moment, Day, 1, 0'0) :- week_day(Moment, Day).
field(w, Moment, Day mod 7, 1, 0'0) :- week_day(Moment, Day).
field('U', Moment, (Passed + 7 - Day mod 7) // 7, 2, 0'0) :- days_passed(Moment, Passed), week_day(Moment, Day).
field('W', Moment, (Passed + 8 - Day) // 7, 2, 0'0) :- days_passed(Moment, Passed), week_day(Moment, Day).
field('V', Moment, Week, 2, 0'0) :- iso_week(Moment, _, Week).
field('G', Moment, Year, 1, 0'0) :- iso_week(Moment, Year, _).
field(g, Moment, Year mod 100, 2, 0'0) :- iso_week(Moment, Year, _).

days_passed(moment(_, Date, Number), Passed) :- arg(1, Date, Year), '$day_number'(Year, 1, 1, First), Passed is Number - First.

week_day(moment(_, _, Number), Day) :- '$week_day'(Number, Day).

iso_week(moment(_, Date, Number), Year, Week) :-
    arg(1, Date, Near),
    member(Step, [1, 0, -1]),
    Year is Near + Step,
    '$first_iso_day'(Year, First),
    First =< Number,
    Week is (Number - First) // 7 + 1.

word('A', Moment, Name) :-
    week_day(Moment, Day), nth1(Day, ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'], Name).
word(a, Moment, Short) :- word('A', Moment, Name), sub_atom(Name, 0, 3, _, Short).
word('B', moment(_, Date, _), Name) :- arg(2, Date, Month), '$month_name'(Month, Name).
word(b, Moment, Short) :- word('B', Moment, Name), sub_atom(Name, 0, 3, _, Short).
word(p, moment(_, Date, _), Half) :- arg(4, Date, Hour), ( Hour < 12 -> Half = 'AM' ; Half = 'PM' ).
word('P', Moment, Half) :- word(p, Moment, Upper), downcase_atom(Upper, Half).
word('Z', moment(Stamp, Date, _), Name) :- ( arg(8, Date, Name), atom(Name), Name \== (-) -> true ; '$local_zone'(Stamp, _, Name, _) ).
word(n, _, '\n').
word(t, _, '\t').
word('%', _, '%').

'$month_name'(Month, Name) :-
    nth1(Month,
         ['January', 'February', 'March', 'April', 'May', 'June', 'July', 'August', 'September', 'October', 'November', 'December'],
         Name).
