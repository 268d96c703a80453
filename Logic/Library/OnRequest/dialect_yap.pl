% Predicates of YAP.
:- module(dialect_yap, [assert_static/1, depth_bound_call/2, exists/1, gc/0, source/0, yap_flag/2]).

:- meta_predicate assert_static(:), depth_bound_call(0, +).

assert_static(Clause) :- assertz(Clause).

depth_bound_call(Goal, Limit) :- call_with_depth_limit(Goal, Limit, Depth), Depth \== depth_limit_exceeded.

exists(File) :- exists_file(File).

% These turn on the collector and the keeping of clauses' source, which are always on here.
gc.
source.

yap_flag(Flag, Value) :- ( var(Value) -> current_prolog_flag(Flag, Value) ; set_prolog_flag(Flag, Value) ).
