% Why a goal holds, and why not. The machine hands each call to the tracer, which sends it here while the state is
% proof(Hole, Progress, Callers, Log): the open end of the present clause's premises, how many goals have been proved on the way here,
% the steps that are under way, and none or log(Furthest, Failures, Explored). A step is step(Goal, Clause, Premises).
:- module(proofs, [why/1, why_not/1, '$prove'/2, '$explain'/3, '$proof_step'/2, '$proof_library_step'/2]).

:- meta_predicate why(0), why_not(0), '$prove'(0, -), '$explain'(0, -, -).

why(Goal) :- '$prove'(Goal, Proof), '$proof_text'(Proof, Text), writeln(Text).

why_not(Goal) :-
    '$explain'(Goal, Proof, Failures),
    Proof == none,
    forall(member(Failure, Failures), ( '$failure_text'(Failure, Text), writeln(Text) )).

'$prove'(Goal, Proof) :- prove(Goal, none, Proof).

'$explain'(Goal, Proof, Failures) :-
    empty_nb_set(Explored),
    Log = log(0, [], Explored),
    (   prove(Goal, Log, Found) -> Proof = Found, Failures = []
    ;   Proof = none, arg(2, Log, Newest), reverse(Newest, Failures)
    ).

prove(Goal, Log, Proof) :-
    strip_module(Goal, Module, Plain),
    '$monitor_state'(Outer),
    '$set_monitor_state'(proof(Steps, 0, [], Log)),
    '$call_in'(Plain, Module),
    '$monitor_state'(proof([], _, _, _)),
    '$set_monitor_state'(Outer),
    ( Steps = [Only] -> Proof = Only ; shown(Plain, Module, Shown), Proof = step(Shown, none, Steps) ).

shown(Goal, Module, Shown) :- ( Module == user -> Shown = Goal ; Shown = Module:Goal ).

'$proof_step'(Goal, Module) :-
    shown(Goal, Module, Shown),
    (   predicate_property(Module:Goal, tabled) -> tabled(Module:Goal, Shown)
    ;   by_clauses(Module:Goal, Shown)
    ).

by_clauses(Goal, Shown) :-
    ( is_logging, \+ '$clause_used'(Goal, _, _) -> note(Shown, none), fail ; true ),
    strip_module(Goal, Module, _),
    '$monitor_state'(proof(Hole, Progress, Callers, Log)),
    '$level'(Level),
    '$clause_used'(Goal, Body, Clause),
    '$set_monitor_state'(proof(Premises, Progress, [step(Shown, Clause, [])|Callers], Log)),
    '$call'(Body, Module, Level),
    finish(step(Shown, Clause, Premises), Hole, Callers).

finish(Step, [Step|Hole], Callers) :-
    '$monitor_state'(proof([], Progress, _, Log)),
    Further is Progress + 1,
    '$set_monitor_state'(proof(Hole, Further, Callers, Log)).

% Adds a step whose premises are the goals of the program that Run calls.
around(Shown, Run) :-
    '$monitor_state'(proof(Hole, Progress, Callers, Log)),
    '$set_monitor_state'(proof(Premises, Progress, Callers, Log)),
    ( call(Run) *-> finish(step(Shown, none, Premises), Hole, Callers) ; note(Shown, none), fail ).

unwatched(Goal) :- '$monitor_state'(State), '$set_monitor_state'([]), call(Goal), '$set_monitor_state'(State).

% A table keeps no proofs. So each answer is proved again, by a way that does not come back to it.
tabled(Goal, Shown) :-
    (   unwatched(Goal) *-> justify(Goal, Shown)
    ;   '$monitor_state'(proof(_, _, _, log(_, _, Explored))), add_nb_set(Goal, Explored, true), by_clauses(Goal, Shown), fail
    ).

justify(Goal, Shown) :-
    '$monitor_state'(proof(Hole, Progress, Callers, Log)),
    \+ ( member(step(Caller, _, _), Callers), Caller =@= Shown ),
    copy_term_nat(Goal-Shown, Copy-ShownCopy),
    '$set_monitor_state'(proof([Step|_], Progress, Callers, none)),
    (   by_clauses(Copy, ShownCopy) -> true
    ;   \+ ( member(step(Caller, _, _), Callers), predicate_property(user:Caller, tabled) ), Step = step(Shown, none, [])
    ),
    '$set_monitor_state'(proof([], Progress, Callers, Log)),
    finish(Step, Hole, Callers).

'$proof_library_step'(Goal, Module) :-
    (   ( Goal = (\+ Denied) ; Goal = not(Denied) )
    ->  ( prove(Module:Denied, none, Contrary) -> note(Goal, Contrary), fail ; around(Goal, true) )
    ;   collects(Goal) -> around(Goal, '$proofs':unwatched(Module:Goal))
    ;   around(Goal, Module:Goal)
    ).

% These fail as part of their work, and undo the steps that they take.
collects(Goal) :-
    functor(Goal, Name, _), memberchk(Name, [findall, findnsols, bagof, setof, forall, aggregate, aggregate_all, tnot, not_exists]).

is_logging :- '$monitor_state'(proof(_, _, _, log(_, _, _))).

% Keeps the failure if none has come further, up to twenty different ones.
note(Goal, Contrary) :-
    (   '$monitor_state'(proof(_, Progress, Callers, Log)), Log = log(Furthest, Known, _), Progress >= Furthest,
        ( Progress > Furthest -> Others = [] ; Others = Known ),
        length(Others, Count), Count < 20,
        nearest(10, Callers, Nearest),
        copy_term_nat(failed(Goal, Nearest, Contrary), Failure),
        \+ ( member(Other, Others), Other =@= Failure )
    ->  nb_setarg(1, Log, Progress), nb_setarg(2, Log, [Failure|Others])
    ;   true
    ).

nearest(Count, Callers, Nearest) :-
    ( Count > 0, Callers = [Caller|More] -> Nearest = [Caller|Rest], Fewer is Count - 1, nearest(Fewer, More, Rest) ; Nearest = [] ).
