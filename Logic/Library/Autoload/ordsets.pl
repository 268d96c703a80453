% Sets as lists in the standard order, without duplicates.
:- module(ordsets,
          [ is_ordset/1, list_to_ord_set/2, ord_empty/1, ord_memberchk/2, ord_add_element/3, ord_del_element/3, ord_selectchk/3,
            ord_seteq/2, ord_subset/2, ord_disjoint/2, ord_intersect/2, ord_intersect/3, ord_intersection/2,
            ord_intersection/3, ord_intersection/4, ord_subtract/3, ord_symdiff/3, ord_union/2, ord_union/3, ord_union/4
          ]).

is_ordset(List) :- is_list(List), sort(List, Set), Set == List.

list_to_ord_set(List, Set) :- sort(List, Set).

ord_empty([]).

ord_memberchk(X, [Y|Ys]) :- compare(Order, X, Y), ( Order == (>) -> ord_memberchk(X, Ys) ; Order == (=) ).

ord_add_element(Set, X, Larger) :- ord_union(Set, [X], Larger).

ord_del_element(Set, X, Smaller) :- ord_subtract(Set, [X], Smaller).

ord_selectchk(X, Set, Others) :- ord_memberchk(X, Set), ord_del_element(Set, X, Others).

ord_seteq(Xs, Ys) :- Xs == Ys.

ord_subset(Xs, Ys) :- ord_subtract(Xs, Ys, []).

ord_disjoint(Xs, Ys) :- ord_intersection(Xs, Ys, []).

ord_intersect(Xs, Ys) :- \+ ord_disjoint(Xs, Ys).

ord_intersect(Xs, Ys, Common) :- ord_intersection(Xs, Ys, Common).

ord_intersection([], []).
ord_intersection([Set|Sets], Common) :- foldl(ord_intersection, Sets, Set, Common).

ord_intersection(Xs, Ys, Common) :- combine(Xs, Ys, drop, keep, drop, Common).

ord_intersection(Xs, Ys, Common, OnlyYs) :- ord_intersection(Xs, Ys, Common), ord_subtract(Ys, Xs, OnlyYs).

ord_subtract(Xs, Ys, OnlyXs) :- combine(Xs, Ys, keep, drop, drop, OnlyXs).

ord_symdiff(Xs, Ys, Different) :- combine(Xs, Ys, keep, drop, keep, Different).

ord_union(Sets, Union) :- append(Sets, All), sort(All, Union).

ord_union(Xs, Ys, Union) :- combine(Xs, Ys, keep, keep, keep, Union).

ord_union(Xs, Ys, Union, New) :- ord_union(Xs, Ys, Union), ord_subtract(Ys, Xs, New).

% combine(+Xs, +Ys, +Left, +Both, +Right, -Set) merges two sets. The three words say what to do with
% the items that only the first has, that both have, and that only the second has.
combine([], Ys, _, _, Right, Set) :- !, remainder(Right, Ys, Set).
combine(Xs, [], Left, _, _, Set) :- !, remainder(Left, Xs, Set).
combine([X|Xs], [Y|Ys], Left, Both, Right, Set) :-
    compare(Order, X, Y),
    (   Order == (<) -> item(Left, X, Set, Rest), combine(Xs, [Y|Ys], Left, Both, Right, Rest)
    ;   Order == (>) -> item(Right, Y, Set, Rest), combine([X|Xs], Ys, Left, Both, Right, Rest)
    ;   item(Both, X, Set, Rest), combine(Xs, Ys, Left, Both, Right, Rest)
    ).

item(keep, X, [X|Rest], Rest).
item(drop, _, Rest, Rest).

remainder(keep, Set, Set).
remainder(drop, _, []).
