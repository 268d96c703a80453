% Messages, assertions and timing.
:- module(debug, [print_message/2, ansi_format/3, assertion/1, debug/1, nodebug/1, debugging/1, debug/3, time/1, statistics/0]).

:- meta_predicate assertion(0), debug(+, +, :), time(0).

print_message(Kind, _) :- memberchk(Kind, [silent, debug, help]), !.
print_message(Kind, Message) :-
    ( Kind == error -> Prefix = 'error: ' ; Kind == warning -> Prefix = 'warning: ' ; Prefix = '% ' ),
    (   current_predicate(prolog:message/3), phrase(prolog:message(Message), Lines)
    ->  with_output_to(string(Text), maplist(print_part, Lines))
    ;   subsumes_term(format(_, _), Message) -> Message = format(Format, Arguments), format(string(Text), Format, Arguments)
    ;   subsumes_term(error(_, _), Message) -> '$message_text'(Message, Text)
    ;   term_string(Message, Text)
    ),
    format(user_error, '~w~w~n', [Prefix, Text]).

print_part(nl) :- !, nl.
print_part(Format-Arguments) :- !, format(Format, Arguments).
print_part(ansi(_, Format, Arguments)) :- !, format(Format, Arguments).
print_part(Format) :- format(Format).

ansi_format(_, Format, Arguments) :- format(Format, Arguments).

assertion(Goal) :- \+ \+ Goal, !.
assertion(Goal) :- throw(error(assertion_failed(Goal), _)).

debug(Topic) :- nodebug(Topic), assertz(user:'$debugging'(Topic)).

nodebug(Topic) :- retractall(user:'$debugging'(Topic)).

debugging(Topic) :- clause(user:'$debugging'(Topic), true).

debug(Topic, Format, Arguments) :- ( debugging(Topic) -> print_message(informational, format(Format, Arguments)) ; true ).

time(Goal) :-
    usage(Start),
    (   '$level'(Before), catch(Goal, Ball, true), '$level'(After), report(Start),
        ( nonvar(Ball) -> throw(Ball) ; After == Before -> ! ; true )
    ;   report(Start), fail
    ).

statistics :- report(usage(0, 0, 0)).

usage(usage(Inferences, Seconds, Milliseconds)) :-
    statistics(inferences, Inferences), statistics(cputime, Seconds), statistics(walltime, [Milliseconds|_]).

report(usage(I0, S0, M0)) :-
    usage(usage(I, S, M)),
    Inferences is I - I0,
    format(user_error, '% ~D inferences, ~3f CPU in ~3f seconds~n', [Inferences, S - S0, (M - M0) / 1000]).
