% The formatted output of C-Prolog.
:- module(writef, [writef/1, writef/2, swritef/2, swritef/3]).

writef(Format) :- writef(Format, []).

writef(Format, Arguments) :- string_codes(Format, Codes), emit(Codes, Arguments).

swritef(String, Format) :- swritef(String, Format, []).

swritef(String, Format, Arguments) :- with_output_to(string(String), writef(Format, Arguments)).

% What is no directive, or lacks its argument, is written as it stands.
emit([], _).
emit([Code|Codes], Arguments) :-
    (   Code == 0'%, directive(Action, Arguments, Left, Codes, Rest) -> act(Action), emit(Rest, Left)
    ;   Code == 0'\\, escape(Meant, Codes, Rest) -> put_code(Meant), emit(Rest, Arguments)
    ;   put_code(Code), emit(Codes, Arguments)
    ).

directive(flush, Left, Left) --> "f".
directive(repeat(Item, Times), [Item, Times|Left], Left) --> "r".
directive(character(Code), [Code|Left], Left) --> "n".
directive(format(Format, Item), [Item|Left], Left) --> [Letter], { format_of(Letter, Format) }.
directive(display(Item), [Item|Left], Left) --> "d".
directive(pad(Item, Width, Side), [Item|Left], Left) --> digits([First|More]), [Letter],
    { number_codes(Width, [First|More]), side_of(Letter, Side) }.

format_of(0'w, '~w').
format_of(0'q, '~q').
format_of(0'p, '~p').
format_of(0't, '~p').
format_of(0's, '~s').

side_of(Letter, Side) :- memberchk(Letter-Side, [0'l-left, 0'L-left, 0'r-right, 0'R-right, 0'c-centre, 0'C-centre]).

act(flush) :- ttyflush.
act(repeat(Item, Times)) :- forall(between(1, Times, _), write(Item)).
act(character(Code)) :- put(Code).
act(format(Format, Item)) :- format(Format, [Item]).
act(display(Item)) :- display(Item).
act(pad(Item, Width, Side)) :-
    format(string(Text), '~w', [Item]),
    string_length(Text, Length),
    Spare is Width - Length,
    ( Spare < 0 -> overflow(Side, Before, After) ; margins(Side, Spare, Before, After) ),
    tab(Before), write(Text), tab(After).

margins(left, Spare, 0, Spare).
margins(right, Spare, Spare, 0).
margins(centre, Spare, Before, After) :- After is Spare // 2, Before is Spare - After.

% An item that is too wide is still kept apart from its neighbours.
overflow(left, 0, 1).
overflow(right, 1, 0).
overflow(centre, 1, 1).

escape(Code) --> [Letter], { memberchk(Letter-Code, [0'n-0'\n, 0'l-0'\n, 0'r-0'\r, 0't-0'\t, 0'\\-0'\\, 0'%-0'%]) }.
escape(Code) --> digit(A), ( digit(B) -> ( digit(C) -> { Digits = [A, B, C] } ; { Digits = [A, B] } ) ; { Digits = [A] } ),
    { number_codes(Code, Digits) }.
