% The four-port tracer and the depth limit. While either is on, the machine sends each call of the program's
% predicates to '$monitor'/2, and each library goal of their bodies to '$monitor_library'/2.
:- module(tracer, [call_with_depth_limit/3, debug/0, nodebug/0, '$monitor'/2, '$monitor_library'/2]).

:- meta_predicate call_with_depth_limit(0, +, -).

debug.

nodebug :- notrace.

% The state is [] or at(Depth, Limit, Deepest), where the last keeps its value across backtracking.
call_with_depth_limit(Goal, Limit, Result) :-
    must_be(nonneg, Limit),
    '$monitor_state'(Outer),
    Deepest = deepest(1),
    strip_module(Goal, Module, Plain),
    (   '$set_monitor_state'(at(1, Limit, Deepest)),
        '$level'(Before), '$call_in'(Plain, Module), '$level'(After),
        '$set_monitor_state'(Outer),
        arg(1, Deepest, Depth),
        ( After == Before -> ! ; nb_setarg(1, Deepest, 1) ),
        Result = Depth
    ;   arg(1, Deepest, Depth), Depth > Limit, Result = depth_limit_exceeded
    ).

'$monitor'(Goal, Module) :- step(Goal, Module, clauses(Goal, Module)).

'$monitor_library'(Goal, Module) :- ( unseen(Goal) -> call(Module:Goal) ; step(Goal, Module, call(Module:Goal)) ).

unseen(true).
unseen(trace).
unseen(notrace).
unseen(nodebug).

clauses(Goal, Module) :- '$level'(Level), '$clause'(Module:Goal, Body), '$call'(Body, Module, Level).

step(Goal, Module, Run) :-
    '$monitor_state'(State),
    ( State = at(Depth, Limit, Deepest) -> true ; Depth = 1, Limit = none, Deepest = deepest(1) ),
    ( arg(1, Deepest, SoFar), Depth > SoFar -> nb_setarg(1, Deepest, Depth) ; true ),
    ( Limit == none -> true ; Depth =< Limit ),
    Next is Depth + 1,
    '$set_monitor_state'(at(Next, Limit, Deepest)),
    (   tracing, functor(Goal, Name, _), ( sub_atom(Name, 0, 1, _, $) -> sub_atom(Name, 0, _, _, '$tree ') ; true )
    ->  ( Module == user -> Shown = Goal ; Shown = Module:Goal ),
        box(Shown, Depth, '$tracer':Run)
    ;   call('$tracer':Run)
    ),
    '$set_monitor_state'(State).

% A goal that leaves no choice is never redone, so backtracking passes it in silence.
box(Goal, Depth, Run) :-
    port('Call', Depth, Goal, Action),
    (   '$level'(Before),
        catch(run(Action, Run), Ball, ( port('Throw', Depth, Goal, _), throw(Ball) )),
        '$level'(After),
        port('Exit', Depth, Goal, _),
        ( After == Before -> ! ; ( true ; port('Redo', Depth, Goal, _), fail ) )
    ;   port('Fail', Depth, Goal, _), fail
    ).

run(skip, Run) :- !, ( notrace ; trace, fail ), call(Run), ( trace ; notrace, fail ).
run(_, Run) :- call(Run).

port(Port, Depth, Goal, Action) :-
    ( tracing -> '$trace_port'(Port, Depth, Goal, Action) ; Action = creep ),
    ( Action == nodebug -> notrace ; true ).
