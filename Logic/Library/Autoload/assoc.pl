% Maps as AVL trees. The empty one is t; a node is t(Key, Value, Balance, Left, Right).
% The balance is < if the left side is the deeper, > if the right is, and otherwise -.
:- module(assoc,
          [ empty_assoc/1, is_assoc/1, get_assoc/3, get_assoc/5, put_assoc/4, del_assoc/4, del_min_assoc/4, del_max_assoc/4,
            list_to_assoc/2, ord_list_to_assoc/2, assoc_to_list/2, assoc_to_keys/2, assoc_to_values/2, gen_assoc/3,
            min_assoc/3, max_assoc/3, map_assoc/2, map_assoc/3
          ]).

:- meta_predicate map_assoc(1, ?), map_assoc(2, ?, ?).

empty_assoc(t).

is_assoc(Tree) :- acyclic_term(Tree), height(Tree, _), assoc_to_keys(Tree, Keys), is_ordset(Keys).

height(Tree, 0) :- Tree == t, !.
height(Tree, Height) :-
    nonvar(Tree),
    Tree = t(_, _, Balance, Left, Right),
    height(Left, L), height(Right, R),
    Excess is L - R,
    balance(Excess, Expected), Balance == Expected,
    Height is max(L, R) + 1.

balance(1, <).
balance(0, -).
balance(-1, >).

check(Tree) :- nonvar(Tree), ( Tree = t ; Tree = t(_, _, _, _, _) ), !.
check(Tree) :- must_be(nonvar, Tree), type_error(btree, Tree).

% A tree that the first release wrote has heights in place of balances, and is built anew.
changeable(Given, Tree) :-
    (   nonvar(Given), Given = t(_, _, Mark, _, _), integer(Mark)
    ->  assoc_to_list(Given, Pairs), ord_list_to_assoc(Pairs, Tree)
    ;   Tree = Given
    ).

get_assoc(Key, Tree, Value) :- check(Tree), find(Tree, Key, Value).

find(t(Here, Found, _, Left, Right), Key, Value) :-
    compare(Order, Key, Here),
    ( Order == (=) -> Value = Found ; Order == (<) -> find(Left, Key, Value) ; find(Right, Key, Value) ).

get_assoc(Key, Tree, Old, Changed, New) :- get_assoc(Key, Tree, Old), put_assoc(Key, Tree, New, Changed).

put_assoc(Key, Given, Value, Changed) :- check(Given), changeable(Given, Tree), insert(Tree, Key, Value, Changed, _).

% The last argument says whether the tree has become deeper.
insert(t, Key, Value, t(Key, Value, -, t, t), true).
insert(t(K, V, Balance, Left, Right), Key, Value, Tree, Grew) :-
    compare(Order, Key, K),
    (   Order == (=) -> Tree = t(K, Value, Balance, Left, Right), Grew = false
    ;   Order == (<)
    ->  insert(Left, Key, Value, New, Deeper),
        ( Deeper == true -> tip_left(Balance, K, V, New, Right, Tree, Grew) ; Tree = t(K, V, Balance, New, Right), Grew = false )
    ;   insert(Right, Key, Value, New, Deeper),
        ( Deeper == true -> tip_right(Balance, K, V, Left, New, Tree, Grew) ; Tree = t(K, V, Balance, Left, New), Grew = false )
    ).

% One side has gained a level on the other. The last argument says whether the resulting tree leans.
tip_left(>, K, V, Left, Right, t(K, V, -, Left, Right), false).
tip_left(-, K, V, Left, Right, t(K, V, <, Left, Right), true).
tip_left(<, K, V, t(LK, LV, Balance, Outer, Inner), Right, Tree, Leans) :-
    (   Balance == (<) -> Tree = t(LK, LV, -, Outer, t(K, V, -, Inner, Right)), Leans = false
    ;   Balance == (-) -> Tree = t(LK, LV, >, Outer, t(K, V, <, Inner, Right)), Leans = true
    ;   lift(Inner, Outer, LK, LV, K, V, Right, Tree), Leans = false
    ).

tip_right(<, K, V, Left, Right, t(K, V, -, Left, Right), false).
tip_right(-, K, V, Left, Right, t(K, V, >, Left, Right), true).
tip_right(>, K, V, Left, t(RK, RV, Balance, Inner, Outer), Tree, Leans) :-
    (   Balance == (>) -> Tree = t(RK, RV, -, t(K, V, -, Left, Inner), Outer), Leans = false
    ;   Balance == (-) -> Tree = t(RK, RV, <, t(K, V, >, Left, Inner), Outer), Leans = true
    ;   lift(Inner, Left, K, V, RK, RV, Outer, Tree), Leans = false
    ).

% The double rotation: an inner grandchild becomes the root.
lift(t(K, V, Balance, A, B), Left, LK, LV, RK, RV, Right, t(K, V, -, t(LK, LV, First, Left, A), t(RK, RV, Second, B, Right))) :-
    split_balance(Balance, First, Second).

split_balance(<, -, >).
split_balance(-, -, -).
split_balance(>, <, -).

del_assoc(Key, Given, Value, Smaller) :- changeable(Given, Tree), remove(Tree, key(Key), _-Value, Smaller, _).

del_min_assoc(Given, Key, Value, Smaller) :- changeable(Given, Tree), remove(Tree, min, Key-Value, Smaller, _).

del_max_assoc(Given, Key, Value, Smaller) :- changeable(Given, Tree), remove(Tree, max, Key-Value, Smaller, _).

% remove(+Tree, +Which, -Pair, -Smaller, -KeptDepth)
remove(t(K, V, Balance, Left, Right), Which, Pair, Tree, Kept) :-
    way(Which, K, Left, Right, Order),
    (   Order == (<) -> remove(Left, Which, Pair, New, Same), after_left(Same, Balance, K, V, New, Right, Tree, Kept)
    ;   Order == (>) -> remove(Right, Which, Pair, New, Same), after_right(Same, Balance, K, V, Left, New, Tree, Kept)
    ;   Pair = K-V, join(Balance, Left, Right, Tree, Kept)
    ).

way(key(Key), Here, _, _, Order) :- compare(Order, Key, Here).
way(min, _, Left, _, Order) :- ( Left == t -> Order = (=) ; Order = (<) ).
way(max, _, _, Right, Order) :- ( Right == t -> Order = (=) ; Order = (>) ).

join(Balance, Left, Right, Tree, Kept) :-
    (   Left == t -> Tree = Right, Kept = false
    ;   Right == t -> Tree = Left, Kept = false
    ;   Balance == (>) -> remove(Right, min, K-V, New, Same), after_right(Same, Balance, K, V, Left, New, Tree, Kept)
    ;   remove(Left, max, K-V, New, Same), after_left(Same, Balance, K, V, New, Right, Tree, Kept)
    ).

after_left(true, Balance, K, V, Left, Right, t(K, V, Balance, Left, Right), true).
after_left(false, Balance, K, V, Left, Right, Tree, Kept) :- tip_right(Balance, K, V, Left, Right, Tree, Kept).

after_right(true, Balance, K, V, Left, Right, t(K, V, Balance, Left, Right), true).
after_right(false, Balance, K, V, Left, Right, Tree, Kept) :- tip_left(Balance, K, V, Left, Right, Tree, Kept).

list_to_assoc(Pairs, Tree) :-
    keysort(Pairs, Sorted),
    ( ascending(Sorted) -> from_sorted(Sorted, Tree) ; domain_error(unique_key_pairs, Pairs) ).

ord_list_to_assoc(Pairs, Tree) :- ( ascending(Pairs) -> from_sorted(Pairs, Tree) ; domain_error(key_ordered_pairs, Pairs) ).

ascending(Pairs) :- pairs_keys(Pairs, Keys), is_ordset(Keys).

from_sorted(Pairs, Tree) :- length(Pairs, Size), grow(Size, Pairs, [], Tree, _).

grow(0, Rest, Rest, Tree, Height) :- !, Tree = t, Height = 0.
grow(Size, Pairs, Rest, t(K, V, Balance, Left, Right), Height) :-
    Before is Size // 2,
    After is Size - Before - 1,
    grow(Before, Pairs, [K-V|More], Left, L),
    grow(After, More, Rest, Right, R),
    ( L > R -> Balance = (<) ; Balance = (-) ),
    Height is L + 1.

assoc_to_list(Tree, Pairs) :- check(Tree), in_order(Tree, Pairs, []).

in_order(t) --> [].
in_order(t(K, V, _, Left, Right)) --> in_order(Left), [K-V], in_order(Right).

assoc_to_keys(Tree, Keys) :- assoc_to_list(Tree, Pairs), pairs_keys(Pairs, Keys).

assoc_to_values(Tree, Values) :- assoc_to_list(Tree, Pairs), pairs_values(Pairs, Values).

gen_assoc(Key, Tree, Value) :- ground(Key), !, get_assoc(Key, Tree, Value).
gen_assoc(Key, Tree, Value) :- assoc_to_list(Tree, Pairs), member(Key-Value, Pairs).

min_assoc(t(K, V, _, Left, _), Key, Value) :- ( Left == t -> Key = K, Value = V ; min_assoc(Left, Key, Value) ).

max_assoc(t(K, V, _, _, Right), Key, Value) :- ( Right == t -> Key = K, Value = V ; max_assoc(Right, Key, Value) ).

map_assoc(Goal, Tree) :- assoc_to_values(Tree, Values), maplist(Goal, Values).

map_assoc(_, t, t).
map_assoc(Goal, t(K, V, Balance, Left, Right), t(K, W, Balance, NewLeft, NewRight)) :-
    map_assoc(Goal, Left, NewLeft),
    call(Goal, V, W),
    map_assoc(Goal, Right, NewRight).
