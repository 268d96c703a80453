% The four-port tracer, spy points and the depth limit. While one is on, the machine sends each call of the program's
% predicates to '$monitor'/2, and each library goal of their bodies to '$monitor_library'/2.
:- module(tracer,
          [ call_with_depth_limit/3, debug/0, nodebug/0, debugging/0, spy/1, nospy/1, nospyall/0, trace/1, notrace/1, leash/1, visible/1,
            '$monitor'/2, '$monitor_library'/2
          ]).

:- meta_predicate call_with_depth_limit(0, +, -), spy(:), nospy(:), trace(:), notrace(0).

debug :- ( spy_point(_, _, _) -> '$set_spying'(true) ; true ).
nodebug :- notrace, '$set_spying'(false).

spy(Spec) :- forall(named(Spec, Point), ( retractall(user:Point), assertz(user:Point) )), debug.
trace(Spec) :- spy(Spec).
nospy(Spec) :- forall(named(Spec, Point), retractall(user:Point)), ( spy_point(_, _, _) -> true ; '$set_spying'(false) ).
nospyall :- retractall(user:'$spy_point'(_, _, _)), '$set_spying'(false).

debugging :- forall(spy_point(Module, Name, Arity), print_message(informational, format('spy point on ~q', [Module:Name/Arity]))).

spy_point(Module, Name, Arity) :- clause(user:'$spy_point'(Module, Name, Arity), true).

named(Qualified, Point) :-
    strip_module(Qualified, Context, Spec),
    must_be(nonvar, Spec),
    (   is_list(Spec) -> member(Each, Spec), named(Context:Each, Point)
    ;   ( Spec = Name//Own -> Arity is Own + 2 ; Spec = Name/Arity -> true ; atom(Spec) -> Name = Spec ; functor(Spec, Name, Arity) ),
        ( current_predicate(Context:Name/Arity) *-> true ; existence_error(procedure, Spec) ),
        functor(Head, Name, Arity),
        predicate_property(Context:Head, implementation_module(Module)),
        Point = '$spy_point'(Module, Name, Arity)
    ).

is_spied(Goal) :- strip_module(Goal, Module, Plain), functor(Plain, Name, Arity), spy_point(Module, Name, Arity), !.

notrace(Goal) :- ( tracing -> setup_call_cleanup(notrace, once(Goal), trace) ; once(Goal) ).

% Every port is shown, and a person is asked at each.
leash(_).
visible(_).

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

'$monitor'(Goal, Module) :- ( is_proving -> '$proof_step'(Goal, Module) ; step(Goal, Module, clauses(Goal, Module)) ).

'$monitor_library'(Goal, Module) :-
    (   unseen(Goal) -> call(Module:Goal)
    ;   is_proving -> '$proof_library_step'(Goal, Module)
    ;   step(Goal, Module, call(Module:Goal))
    ).

is_proving :- '$monitor_state'(proof(_, _, _, _)).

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
    (   ( tracing -> true ; is_spied(Module:Goal) ),
        functor(Goal, Name, _), ( sub_atom(Name, 0, 1, _, $) -> sub_atom(Name, 0, _, _, '$tree ') ; true )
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

run(skip, Run) :- tracing, !, ( notrace ; trace, fail ), call(Run), ( trace ; notrace, fail ).
run(_, Run) :- call(Run).

port(Port, Depth, Goal, Action) :-
    ( ( tracing ; is_spied(Goal) ) -> '$trace_port'(Port, Depth, Goal, Action) ; Action = go_on ),
    ( Action == nodebug -> nodebug ; Action == leap -> notrace ; Action == creep -> trace ; true ).
