% Older names for operations on ordered sets.
:- module(oset, [oset_is/1, oset_union/3, oset_int/3, oset_diff/3, oset_dint/2, oset_dunion/2, oset_addel/3, oset_delel/3, oset_power/2]).

oset_is(Set) :- is_ordset(Set).

oset_union(Xs, Ys, Union) :- ord_union(Xs, Ys, Union).

oset_int(Xs, Ys, Common) :- ord_intersection(Xs, Ys, Common).

oset_diff(Xs, Ys, OnlyXs) :- ord_subtract(Xs, Ys, OnlyXs).

oset_dint([Set|Sets], Common) :- ord_intersection([Set|Sets], Common).

oset_dunion(Sets, Union) :- ord_union(Sets, Union).

oset_addel(Set, X, Larger) :- ord_add_element(Set, X, Larger).

oset_delel(Set, X, Smaller) :- ord_del_element(Set, X, Smaller).

oset_power([], [[]]).
oset_power([X|Xs], [[]|Subsets]) :- oset_power(Xs, [[]|Without]), maplist(with(X), [[]|Without], With), append(With, Without, Subsets).

with(X, Set, [X|Set]).
