% English number words below a million. The arithmetic is constraints, so the same rules read and write.
:- use_module(library(clpfd)).

number(0) --> [zero].
number(N) --> below_thousand(N).
number(N) --> { N #= 1000 * Thousands + Rest, Rest in 0..999 }, below_thousand(Thousands), [thousand], rest(Rest).

below_thousand(N) --> below_hundred(N).
below_thousand(N) --> { N #= 100 * Hundreds + Rest, Rest in 0..99 }, unit(Hundreds), [hundred], rest(Rest).

rest(0) --> [].
rest(N) --> [and], below_hundred(N).
rest(N) --> { N #>= 100 }, below_thousand(N).

below_hundred(N) --> unit(N).
below_hundred(N) --> word(N, 10, 1, [ten, eleven, twelve, thirteen, fourteen, fifteen, sixteen, seventeen, eighteen, nineteen]).
below_hundred(N) --> tens(N).
below_hundred(N) --> { N #= Tens + Unit }, tens(Tens), unit(Unit).

tens(N) --> word(N, 20, 10, [twenty, thirty, forty, fifty, sixty, seventy, eighty, ninety]).

unit(N) --> word(N, 1, 1, [one, two, three, four, five, six, seven, eight, nine]).

word(N, First, Step, Words) --> [Word], { nth0(Place, Words, Word), N #= First + Step * Place }.
