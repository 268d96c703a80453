% Goals that wait. A variable's attribute lists wait(Done, Goal), newest first. When the variable is bound, each such
% goal is simply called again: it either goes ahead, or waits on other variables.
:- module(coroutines, [freeze/2, frozen/2, dif/2, when/2]).

:- meta_predicate freeze(?, 0), when(+, 0).

freeze(Variable, Goal) :- ( var(Variable) -> wait([Variable], freeze(Variable, Goal)) ; call(Goal) ).

% Two terms can only become identical if the two sides of any one of their equations do.
dif(A, B) :- ( unifiable(A, B, Equations) -> Equations = [First|_], sides(First, Variables), wait(Variables, dif(A, B)) ; true ).

sides(Variable = Value, Variables) :- ( var(Value) -> Variables = [Variable, Value] ; Variables = [Variable] ).

when(Condition, Goal) :-
    blockers(Condition, Variables),
    ( Variables == [] -> call(Goal) ; wait(Variables, when(Condition, Goal)) ).

% blockers(+Condition, -Variables): none if the condition holds, and otherwise some of which one must be bound before it can.
blockers(Condition, _) :- var(Condition), !, instantiation_error(Condition).
blockers(nonvar(X), Variables) :- !, ( var(X) -> Variables = [X] ; Variables = [] ).
blockers(ground(X), Variables) :- !, ( term_variables(X, [First|_]) -> Variables = [First] ; Variables = [] ).
blockers(?=(A, B), Variables) :- !, ( unifiable(A, B, Equations) -> term_variables(Equations, Variables) ; Variables = [] ).
blockers((A, B), Variables) :- !, blockers(A, First), blockers(B, Second), ( First == [] -> Variables = Second ; Variables = First ).
blockers((A ; B), Variables) :-
    !,
    blockers(A, First), blockers(B, Second),
    ( ( First == [] ; Second == [] ) -> Variables = [] ; append(First, Second, Variables) ).
blockers(Condition, _) :- domain_error(when_condition, Condition).

wait(Variables, Goal) :- wait_on(Variables, wait(_, Goal)).

wait_on([], _).
wait_on([Variable|Variables], Wait) :-
    ( get_attr(Variable, '$coroutines', Waits) -> true ; Waits = [] ),
    put_attr(Variable, '$coroutines', [Wait|Waits]),
    wait_on(Variables, Wait).

attr_unify_hook(Waits, _) :- resume(Waits).

resume([]).
resume([wait(Done, Goal)|Older]) :- resume(Older), ( var(Done) -> Done = true, call('$coroutines':Goal) ; true ).

attribute_goals(Variable) --> { get_attr(Variable, '$coroutines', Waits) }, pending(Waits).

pending([]) --> [].
pending([wait(Done, Goal)|Older]) --> pending(Older), ( { var(Done), Done = true, shown(Goal, Shown) } -> [Shown] ; [] ).

shown(dif(A, B), dif(A, B)) :- unifiable(A, B, _).
shown(freeze(Variable, Goal), freeze(Variable, Plain)) :- unqualified(Goal, Plain).
shown(when(Condition, Goal), when(Condition, Plain)) :- unqualified(Goal, Plain).

unqualified(Goal, Plain) :- ( Goal = user:Inner -> Plain = Inner ; Plain = Goal ).

frozen(Term, Goal) :-
    term_variables(Term, Variables),
    copy_term(Variables, Copies, Goals),
    Copies = Variables,
    sort(Goals, Distinct),
    conjunction(Distinct, Goal).

conjunction([], true).
conjunction([Goal|Goals], Conjunction) :- ( Goals == [] -> Conjunction = Goal ; Conjunction = (Goal, Rest), conjunction(Goals, Rest) ).
