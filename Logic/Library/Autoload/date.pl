% The parts of dates, and reading dates from text.
:- module(date, [date_time_value/3, day_of_the_week/2, day_of_the_year/2, parse_time/2, parse_time/3]).

date_time_value(Key, date(Year, Month, Day, Hour, Minute, Second, Offset, Zone, Summer), Value) :-
    Parts = [ year-Year, month-Month, day-Day, hour-Hour, minute-Minute, second-Second, utc_offset-Offset, time_zone-Zone,
              daylight_saving-Summer, date-date(Year, Month, Day), time-time(Hour, Minute, Second) ],
    ( var(Key) -> member(Key-Value, Parts) ; memberchk(Key-Value, Parts) ),
    Value \== (-).

day_of_the_week(date(Year, Month, Day), WeekDay) :- '$day_number'(Year, Month, Day, Number), '$week_day'(Number, WeekDay).

day_of_the_year(date(Year, Month, Day), Count) :-
    '$day_number'(Year, Month, Day, Number), '$day_number'(Year, 1, 0, Before), Count is Number - Before.

parse_time(Text, Stamp) :- parse_time(Text, _, Stamp).

parse_time(Text, Format, Stamp) :- string_codes(Text, Codes), written(Format, Date, Codes, []), !, date_time_stamp(Date, Stamp).

written(iso_8601, date(Year, Month, Day, Hour, Minute, Second, Offset, _, _)) -->
    ( "-" -> fixed(4, Back), { Year is -Back } ; fixed(4, Year) ),
    day_in(Year, Month, Day),
    (   ( "T" ; " " ) -> clock(Hour, Minute, Second), iso_zone(Offset)
    ;   { Hour = 0, Minute = 0, Second = 0, Offset = 0 }
    ).
written(rfc_1123, date(Year, Month, Day, Hour, Minute, Second, Offset, _, _)) -->
    [_, _, _], ",", whites, ( fixed(2, Day) ; fixed(1, Day) ), whites, month(Month), whites, fixed(4, Year), whites,
    clock(Hour, Minute, Second), whites,
    ( "GMT" -> { Offset = 0 } ; iso_zone(Offset) ).

% A day of the year, or of a week, is given as a day of January.
day_in(_, Month, Day) --> maybe(0'-), fixed(2, Month), maybe(0'-), fixed(2, Day), { between(1, 12, Month), between(1, 31, Day) }.
day_in(_, 1, Day) --> maybe(0'-), fixed(3, Day), { between(1, 366, Day) }.
day_in(_, Month, 1) --> "-", fixed(2, Month), { between(1, 12, Month) }.
day_in(Year, 1, Day) -->
    maybe(0'-), "W", fixed(2, Week), maybe(0'-), fixed(1, WeekDay),
    { '$first_iso_day'(Year, Monday), '$day_number'(Year, 1, 1, First), Day is Monday - First + 7 * (Week - 1) + WeekDay }.

clock(Hour, Minute, Second) -->
    fixed(2, Hour),
    (   maybe(0':), fixed(2, Minute)
    ->  ( maybe(0':), fixed(2, Whole) -> fraction(Part), { Second is Whole + Part } ; { Second = 0 } )
    ;   { Minute = 0, Second = 0 }
    ).

fraction(Part) --> ( "." ; "," ), digits([First|More]), !, { number_codes(Part, [0'0, 0'., First|More]) }.
fraction(0) --> [].

% Without a zone, the time is local.
iso_zone(0) --> "Z".
iso_zone(Offset) -->
    ( "+" -> { Sign = -1 } ; "-", { Sign = 1 } ),
    fixed(2, Hours),
    ( maybe(0':), fixed(2, Minutes) -> [] ; { Minutes = 0 } ),
    { Offset is Sign * (Hours * 3600 + Minutes * 60) }.
iso_zone(_) --> [].

month(Month) --> [A, B, C], { atom_codes(Short, [A, B, C]), '$month_name'(Month, Name), sub_atom(Name, 0, 3, _, Short) }.

maybe(Code) --> ( [Code] -> [] ; [] ).

fixed(Width, Number) --> { length(Digits, Width) }, each_digit(Digits), { number_codes(Number, Digits) }.

each_digit([]) --> [].
each_digit([Digit|Digits]) --> digit(Digit), each_digit(Digits).
