% Assertions, debugging messages and timing.
:- module(debug,
          [ assertion/1, debug/1, nodebug/1, debugging/1, debugging/2, debug/3, list_debug_topics/0, debug_message_context/1,
            time/1, statistics/0, profile/1
          ]).

:- meta_predicate assertion(0), debug(+, +, :), time(0), profile(0).

assertion(Goal) :- \+ \+ Goal, !.
assertion(Goal) :- throw(error(assertion_failed(Goal), _)).

debug(Topic) :- nodebug(Topic), assertz(user:'$debugging'(Topic)).

nodebug(Topic) :- retractall(user:'$debugging'(Topic)).

debugging(Topic) :- clause(user:'$debugging'(Topic), true).

debug(Topic, Format, Arguments) :- ( debugging(Topic) -> print_message(informational, format(Format, Arguments)) ; true ).

debugging(Topic, true) :- debugging(Topic).

list_debug_topics :- forall(debugging(Topic), print_message(informational, format('~q', [Topic]))).

debug_message_context(_).

% There is no profile by predicate.
profile(Goal) :- once(time(Goal)).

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
