% What library(sets) of SICStus Prolog 4 has beyond the autoloaded predicates. A set is a list in any order.
:- module(dialect_sicstus4_sets, [add_element/3, del_element/3, disjoint/2, disjoint_union/3, intersect/2, seteq/2, set_order/3, union/4]).

add_element(X, Set, Larger) :- ( memberchk(X, Set) -> Larger = Set ; Larger = [X|Set] ).

del_element(X, Set, Smaller) :- ( selectchk(X, Set, Others) -> Smaller = Others ; Smaller = Set ).

disjoint(Xs, Ys) :- \+ intersect(Xs, Ys).

disjoint_union(Xs, Ys, Union) :- disjoint(Xs, Ys), append(Xs, Ys, Union).

intersect(Xs, Ys) :- member(X, Xs), memberchk(X, Ys), !.

seteq(Xs, Ys) :- subset(Xs, Ys), subset(Ys, Xs).

set_order(Xs, Ys, Order) :- ( seteq(Xs, Ys) -> Order = (=) ; subset(Xs, Ys) -> Order = (<) ; subset(Ys, Xs), Order = (>) ).

union(Xs, Ys, Union, OnlyXs) :- subtract(Xs, Ys, OnlyXs), append(OnlyXs, Ys, Union).
