% Time stamps to and from dates, in the Gregorian calendar for all years.
:- module(calendar, [stamp_date_time/3, date_time_stamp/2, '$day_number'/4, '$week_day'/2, '$first_iso_day'/2]).

% '$day_number'(+Year, +Month, +Day, -Number) counts from 1970-01-01. Month and day may be out of their range.
% A year is taken to start in March, so that a leap day comes last.
'$day_number'(Year, Month, Day, Number) :-
    Years is Year + (Month - 3) div 12,
    Months is (Month - 3) mod 12,
    Number is 365 * Years + Years div 4 - Years div 100 + Years div 400 + (153 * Months + 2) // 5 + Day - 719469.

date_of(Number, Year, Month, Day) :-
    Guess is 1970 + 400 * Number div 146097,
    once(( member(Step, [1, 0, -1]), Year is Guess + Step, '$day_number'(Year, 1, 1, NewYear), NewYear =< Number )),
    once(( between(0, 11, Back), Month is 12 - Back, '$day_number'(Year, Month, 1, First), First =< Number )),
    Day is Number - First + 1.

% Monday is 1.
'$week_day'(Number, Day) :- Day is (Number + 3) mod 7 + 1.

% The Monday of a year's first week, which by ISO 8601 is the one with 4 January.
'$first_iso_day'(Year, Monday) :- '$day_number'(Year, 1, 4, Fourth), '$week_day'(Fourth, Day), Monday is Fourth - Day + 1.

stamp_date_time(Stamp, Date, Zone) :-
    must_be_number(Stamp),
    zone(Zone, Stamp, Offset, Name, Summer),
    Whole is floor(Stamp),
    Local is Whole - Offset,
    Number is Local div 86400,
    date_of(Number, Year, Month, Day),
    Hour is Local mod 86400 // 3600,
    Minute is Local mod 3600 // 60,
    Second is float(Local mod 60 + (Stamp - Whole)),
    Date = date(Year, Month, Day, Hour, Minute, Second, Offset, Name, Summer).

must_be_number(Value) :- ( number(Value) -> true ; must_be(float, Value) ).

zone(Zone, Stamp, Offset, Name, Summer) :-
    (   Zone == local -> '$local_zone'(Stamp, Offset, Name, Summer)
    ;   Zone == 'UTC' -> Offset = 0, Name = Zone, Summer = (-)
    ;   atom(Zone) -> domain_error(timezone, Zone)
    ;   must_be(integer, Zone), Offset = Zone, Name = (-), Summer = (-)
    ).

date_time_stamp(Date, Stamp) :-
    must_be(nonvar, Date),
    (   Date = date(Year, Month, Day) -> date_time_stamp(date(Year, Month, Day, 0, 0, 0, _, _, _), Stamp)
    ;   Date = date(Year, Month, Day, Hour, Minute, Second, Offset, Name, Summer)
    ->  maplist(must_be(integer), [Year, Month, Day]),
        maplist(zero_if_unbound, [Hour, Minute, Second], [Hours, Minutes, Seconds]),
        must_be(integer, Hours), must_be(integer, Minutes), must_be_number(Seconds),
        '$day_number'(Year, Month, Day, Number),
        Clock is Number * 86400 + Hours * 3600 + Minutes * 60 + Seconds,
        offset_at(Clock, Offset, Name, Summer, Shift),
        Stamp is float(Clock + Shift)
    ;   type_error(time, Date)
    ).

zero_if_unbound(Given, Value) :- ( var(Given) -> Value = 0 ; Value = Given ).

offset_at(_, Offset, _, _, Shift) :- nonvar(Offset), !, must_be(integer, Offset), Shift = Offset.
offset_at(_, 0, Name, Summer, 0) :- Name == 'UTC', !, ignore(Summer = false).
offset_at(Clock, Offset, Name, Summer, Shift) :-
    local_shift(Clock, Summer, Shift),
    Stamp is Clock + Shift,
    '$local_zone'(Stamp, Offset, Found, IsSummer),
    ignore(Name = Found),
    ignore(Summer = IsSummer).

% Where the clocks change, a time may come twice, and then Summer can choose; or never, and then the earlier offset holds.
local_shift(Clock, Summer, Shift) :-
    findall(Offset, ( member(Days, [-1, 1]), Near is Clock + Days * 86400, '$local_zone'(Near, Offset, _, _) ), Offsets),
    (   member(Wanted, [Summer, _]), member(Shift, Offsets), Stamp is Clock + Shift, \+ \+ '$local_zone'(Stamp, Shift, _, Wanted)
    ->  true
    ;   Offsets = [Shift|_]
    ).
