% Maps as AVL trees. The empty one is t; a node is t(Key, Value, Height, Left, Right).
:- module(assoc,
          [ empty_assoc/1, is_assoc/1, get_assoc/3, get_assoc/5, put_assoc/4, del_assoc/4, del_min_assoc/4, del_max_assoc/4,
            list_to_assoc/2, ord_list_to_assoc/2, assoc_to_list/2, assoc_to_keys/2, assoc_to_values/2, gen_assoc/3,
            min_assoc/3, max_assoc/3, map_assoc/2, map_assoc/3
          ]).

:- meta_predicate map_assoc(1, ?), map_assoc(2, ?, ?).

empty_assoc(t).

is_assoc(Tree) :- balanced(Tree), assoc_to_keys(Tree, Keys), is_ordset(Keys).

balanced(Tree) :- Tree == t, !.
balanced(Tree) :-
    nonvar(Tree),
    Tree = t(_, _, Height, Left, Right),
    balanced(Left), balanced(Right),
    height(Left, L), height(Right, R),
    abs(L - R) =< 1, Height is max(L, R) + 1.

check(Tree) :- nonvar(Tree), ( Tree = t ; Tree = t(_, _, _, _, _) ), !.
check(Tree) :- must_be(nonvar, Tree), type_error(btree, Tree).

get_assoc(Key, Tree, Value) :- check(Tree), find(Tree, Key, Value).

find(t(Here, Found, _, Left, Right), Key, Value) :-
    compare(Order, Key, Here),
    ( Order == (=) -> Value = Found ; Order == (<) -> find(Left, Key, Value) ; find(Right, Key, Value) ).

get_assoc(Key, Tree, Old, Changed, New) :- get_assoc(Key, Tree, Old), insert(Tree, Key, New, Changed).

put_assoc(Key, Tree, Value, Changed) :- check(Tree), insert(Tree, Key, Value, Changed).

insert(t, Key, Value, t(Key, Value, 1, t, t)).
insert(t(K, V, Height, Left, Right), Key, Value, Tree) :-
    compare(Order, Key, K),
    (   Order == (=) -> Tree = t(K, Value, Height, Left, Right)
    ;   Order == (<) -> insert(Left, Key, Value, New), rebalance(K, V, New, Right, Tree)
    ;   insert(Right, Key, Value, New), rebalance(K, V, Left, New, Tree)
    ).

del_assoc(Key, t(K, V, _, Left, Right), Value, Tree) :-
    compare(Order, Key, K),
    (   Order == (<) -> del_assoc(Key, Left, Value, New), rebalance(K, V, New, Right, Tree)
    ;   Order == (>) -> del_assoc(Key, Right, Value, New), rebalance(K, V, Left, New, Tree)
    ;   Value = V,
        ( del_min_assoc(Right, Next, NextValue, New) -> rebalance(Next, NextValue, Left, New, Tree) ; Tree = Left )
    ).

del_min_assoc(t(K, V, _, Left, Right), Key, Value, Tree) :-
    (   Left == t -> Key = K, Value = V, Tree = Right
    ;   del_min_assoc(Left, Key, Value, New), rebalance(K, V, New, Right, Tree)
    ).

del_max_assoc(Tree, Key, Value, Smaller) :- max_assoc(Tree, Key, Value), del_assoc(Key, Tree, _, Smaller).

height(t, 0).
height(t(_, _, Height, _, _), Height).

node(K, V, Left, Right, t(K, V, Height, Left, Right)) :- height(Left, L), height(Right, R), Height is max(L, R) + 1.

rebalance(K, V, Left, Right, Tree) :-
    height(Left, L), height(Right, R),
    (   L > R + 1 -> lift_left(Left, K, V, Right, Tree)
    ;   R > L + 1 -> lift_right(Right, K, V, Left, Tree)
    ;   Height is max(L, R) + 1, Tree = t(K, V, Height, Left, Right)
    ).

lift_left(t(LK, LV, _, Outer, Inner), K, V, Right, Tree) :-
    height(Outer, O), height(Inner, I),
    (   O >= I -> node(K, V, Inner, Right, Lower), node(LK, LV, Outer, Lower, Tree)
    ;   Inner = t(IK, IV, _, A, B), node(LK, LV, Outer, A, First), node(K, V, B, Right, Second), node(IK, IV, First, Second, Tree)
    ).

lift_right(t(RK, RV, _, Inner, Outer), K, V, Left, Tree) :-
    height(Outer, O), height(Inner, I),
    (   O >= I -> node(K, V, Left, Inner, Lower), node(RK, RV, Lower, Outer, Tree)
    ;   Inner = t(IK, IV, _, A, B), node(K, V, Left, A, First), node(RK, RV, B, Outer, Second), node(IK, IV, First, Second, Tree)
    ).

list_to_assoc(Pairs, Tree) :-
    keysort(Pairs, Sorted),
    ( ascending(Sorted) -> from_sorted(Sorted, Tree) ; domain_error(unique_key_pairs, Pairs) ).

ord_list_to_assoc(Pairs, Tree) :- ( ascending(Pairs) -> from_sorted(Pairs, Tree) ; domain_error(key_ordered_pairs, Pairs) ).

ascending(Pairs) :- pairs_keys(Pairs, Keys), is_ordset(Keys).

from_sorted(Pairs, Tree) :- length(Pairs, Size), grow(Size, Pairs, [], Tree).

grow(0, Rest, Rest, Tree) :- !, Tree = t.
grow(Size, Pairs, Rest, Tree) :-
    Before is Size // 2,
    After is Size - Before - 1,
    grow(Before, Pairs, [K-V|More], Left),
    grow(After, More, Rest, Right),
    node(K, V, Left, Right, Tree).

assoc_to_list(Tree, Pairs) :- check(Tree), in_order(Tree, Pairs, []).

in_order(t) --> [].
in_order(t(K, V, _, Left, Right)) --> in_order(Left), [K-V], in_order(Right).

assoc_to_keys(Tree, Keys) :- assoc_to_list(Tree, Pairs), pairs_keys(Pairs, Keys).

assoc_to_values(Tree, Values) :- assoc_to_list(Tree, Pairs), pairs_values(Pairs, Values).

gen_assoc(Key, Tree, Value) :- assoc_to_list(Tree, Pairs), member(Key-Value, Pairs).

min_assoc(t(K, V, _, Left, _), Key, Value) :- ( Left == t -> Key = K, Value = V ; min_assoc(Left, Key, Value) ).

max_assoc(t(K, V, _, _, Right), Key, Value) :- ( Right == t -> Key = K, Value = V ; max_assoc(Right, Key, Value) ).

map_assoc(Goal, Tree) :- assoc_to_values(Tree, Values), maplist(Goal, Values).

map_assoc(_, t, t).
map_assoc(Goal, t(K, V, Height, Left, Right), t(K, W, Height, NewLeft, NewRight)) :-
    map_assoc(Goal, Left, NewLeft),
    call(Goal, V, W),
    map_assoc(Goal, Right, NewRight).
