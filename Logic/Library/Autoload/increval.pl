% Questions about incremental tables. A change makes all of them invalid, so no table is known to depend on another.
:- module(increval,
          [ is_incremental_subgoal/1, incr_is_invalid/1, incr_invalid_subgoals/1, incr_invalidate_calls/1, incr_invalidate_call/1,
            incr_propagate_calls/1, incr_table_update/0
          ]).

:- meta_predicate is_incremental_subgoal(:), incr_is_invalid(:).

is_incremental_subgoal(Goal) :- '$table_calls'(Valid, Stale), append(Valid, Stale, Calls), among(Calls, Goal).

incr_is_invalid(Qualified) :-
    strip_module(Qualified, Context, Goal),
    predicate_property(Context:Goal, implementation_module(Module)),
    '$table_calls'(_, Stale), among(Stale, Module:Found), Found =@= Goal,
    !.

incr_invalid_subgoals(Goals) :- '$table_calls'(_, Stale), findall(Goal, among(Stale, Goal), All), sort(All, Goals).

among(Calls, Goal) :- member(Call, Calls), '$table_goal'(Call, '$incremental ', Goal).

incr_invalidate_calls(_) :- '$invalidate_tables'.
incr_invalidate_call(Goal) :- incr_invalidate_calls(Goal).
incr_propagate_calls(Goal) :- incr_invalidate_calls(Goal).

incr_table_update :- incr_invalid_subgoals(Goals), forall(member(Goal, Goals), ignore(Goal)).
