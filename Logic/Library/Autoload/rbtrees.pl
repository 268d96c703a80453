% Red-black trees. A tree is t(Nil, Root), and a node is red(Left, Key, Value, Right) or black(Left, Key, Value, Right).
% Nil, the empty node, is black('', _, _, '').
:- module(rbtrees,
          [ rb_new/1, rb_empty/1, rb_lookup/3, rb_min/3, rb_max/3, rb_next/4, rb_previous/4, rb_update/4, rb_update/5, rb_apply/4,
            rb_in/3, rb_insert/4, rb_insert_new/4, rb_delete/3, rb_delete/4, rb_del_min/4, rb_del_max/4, rb_visit/2, rb_keys/2,
            rb_map/2, rb_map/3, rb_partial_map/4, rb_fold/4, rb_clone/3, rb_size/2, list_to_rbtree/2, ord_list_to_rbtree/2, is_rbtree/1,
            '$rb_find'/3, '$rb_rotated'/5
          ]).

:- meta_predicate rb_apply(+, +, 2, -), rb_map(?, 1), rb_map(+, 2, -), rb_partial_map(+, +, 2, -), rb_fold(3, +, +, -).

rb_new(t(Nil, Nil)) :- Nil = black('', _, _, '').

rb_empty(Tree) :- rb_new(Tree).

% The error is of the kind that SWI-Prolog raises for what is no tree.
root(Tree, Nil, Root) :- ( nonvar(Tree), Tree = t(Nil, Root) -> true ; existence_error(matching_rule, Tree) ).

% node(+Node, ?Colour, -Left, -Key, -Value, -Right) fails for the empty node.
node(red(Left, Key, Value, Right), red, Left, Key, Value, Right).
node(black(Left, Key, Value, Right), black, Left, Key, Value, Right) :- Left \== ''.

make(red, Left, Key, Value, Right, red(Left, Key, Value, Right)).
make(black, Left, Key, Value, Right, black(Left, Key, Value, Right)).

is_nil(black(Left, _, _, _)) :- Left == ''.

blacken(red(Left, Key, Value, Right), black(Left, Key, Value, Right)).
blacken(black(Left, Key, Value, Right), black(Left, Key, Value, Right)).

rb_lookup(Key, Value, Tree) :- root(Tree, _, Root), '$rb_find'(Root, Key, Node), arg(3, Node, Value).

'$rb_find'(Node, Key, Found) :-
    node(Node, _, Left, Here, _, Right),
    compare(Order, Key, Here),
    ( Order == (=) -> Found = Node ; Order == (<) -> '$rb_find'(Left, Key, Found) ; '$rb_find'(Right, Key, Found) ).

rb_min(Tree, Key, Value) :- root(Tree, _, Root), first(Root, Key-Value).

rb_max(Tree, Key, Value) :- root(Tree, _, Root), final(Root, Key-Value).

first(Node, Pair) :- node(Node, _, Left, K, V, _), ( is_nil(Left) -> Pair = K-V ; first(Left, Pair) ).

final(Node, Pair) :- node(Node, _, _, K, V, Right), ( is_nil(Right) -> Pair = K-V ; final(Right, Pair) ).

rb_next(Tree, Key, Next, Value) :- root(Tree, _, Root), neighbours(Root, Key, none, none, _, Next-Value).

rb_previous(Tree, Key, Previous, Value) :- root(Tree, _, Root), neighbours(Root, Key, none, none, Previous-Value, _).

% Below and Above are the nearest pairs that were passed on the way down.
neighbours(Node, Key, Below, Above, Previous, Next) :-
    node(Node, _, Left, K, V, Right),
    compare(Order, Key, K),
    (   Order == (<) -> neighbours(Left, Key, Below, K-V, Previous, Next)
    ;   Order == (>) -> neighbours(Right, Key, K-V, Above, Previous, Next)
    ;   ( is_nil(Left) -> Previous = Below ; final(Left, Previous) ), ( is_nil(Right) -> Next = Above ; first(Right, Next) )
    ).

rb_update(Tree, Key, New, Changed) :- rb_update(Tree, Key, _, New, Changed).

rb_update(Tree, Key, Old, New, Changed) :- rb_lookup(Key, Old, Tree), rb_insert(Tree, Key, New, Changed).

rb_apply(Tree, Key, Goal, Changed) :- rb_update(Tree, Key, Old, New, Changed), call(Goal, Old, New).

rb_in(Key, Value, Tree) :- root(Tree, _, Root), within(Root, Key, Value).

within(Node, Key, Value) :- node(Node, _, Left, K, V, Right), ( within(Left, Key, Value) ; Key-Value = K-V ; within(Right, Key, Value) ).

rb_insert(Tree, Key, Value, t(Nil, Black)) :- root(Tree, Nil, Root), insert(Root, Key, Value, New), blacken(New, Black).

rb_insert_new(Tree, Key, Value, Changed) :- \+ rb_lookup(Key, _, Tree), rb_insert(Tree, Key, Value, Changed).

% Insertion follows Okasaki: two reds in a row under a black node become a red node with two black children.
insert(Node, Key, Value, Changed) :-
    (   node(Node, Colour, Left, K, V, Right)
    ->  compare(Order, Key, K),
        (   Order == (=) -> make(Colour, Left, K, Value, Right, Changed)
        ;   Order == (<) -> insert(Left, Key, Value, New), balance(Colour, New, K, V, Right, Changed)
        ;   insert(Right, Key, Value, New), balance(Colour, Left, K, V, New, Changed)
        )
    ;   Changed = red(Node, Key, Value, Node)
    ).

balance(red, Left, K, V, Right, red(Left, K, V, Right)).
balance(black, Left, K, V, Right, Node) :- ( '$rb_rotated'(Left, K, V, Right, Red) -> Node = Red ; Node = black(Left, K, V, Right) ).

'$rb_rotated'(red(red(A, K1, V1, B), K2, V2, C), K3, V3, D, red(black(A, K1, V1, B), K2, V2, black(C, K3, V3, D))).
'$rb_rotated'(red(A, K1, V1, red(B, K2, V2, C)), K3, V3, D, red(black(A, K1, V1, B), K2, V2, black(C, K3, V3, D))).
'$rb_rotated'(A, K1, V1, red(red(B, K2, V2, C), K3, V3, D), red(black(A, K1, V1, B), K2, V2, black(C, K3, V3, D))).
'$rb_rotated'(A, K1, V1, red(B, K2, V2, red(C, K3, V3, D)), red(black(A, K1, V1, B), K2, V2, black(C, K3, V3, D))).

rb_delete(Tree, Key, Smaller) :- rb_delete(Tree, Key, _, Smaller).

rb_delete(Tree, Key, Value, t(Nil, Black)) :- root(Tree, Nil, Root), remove(Root, Key, Value, New, _), blacken(New, Black).

rb_del_min(Tree, Key, Value, Smaller) :- rb_min(Tree, Key, Value), rb_delete(Tree, Key, Smaller).

rb_del_max(Tree, Key, Value, Smaller) :- rb_max(Tree, Key, Value), rb_delete(Tree, Key, Smaller).

% The last argument is short if the paths of the result have one black node fewer, and otherwise whole.
remove(Node, Key, Value, Changed, Depth) :-
    node(Node, Colour, Left, K, V, Right),
    compare(Order, Key, K),
    (   Order == (<) -> remove(Left, Key, Value, New, Below), mend_left(Below, Colour, New, K, V, Right, Changed, Depth)
    ;   Order == (>) -> remove(Right, Key, Value, New, Below), mend_right(Below, Colour, Left, K, V, New, Changed, Depth)
    ;   Value = V,
        (   first(Right, Next-NextValue)
        ->  remove(Right, Next, _, New, Below), mend_right(Below, Colour, Left, Next, NextValue, New, Changed, Depth)
        ;   blacken(Left, Changed), ( Colour == black, is_nil(Left) -> Depth = short ; Depth = whole )
        )
    ).

mend_left(whole, Colour, Left, K, V, Right, Node, whole) :- make(Colour, Left, K, V, Right, Node).
mend_left(short, Colour, Left, K, V, Right, Node, Depth) :-
    (   Right = red(Inner, RK, RV, Outer)
    ->  mend_left(short, red, Left, K, V, Inner, Lower, Depth), Node = black(Lower, RK, RV, Outer)
    ;   Right = black(Inner, RK, RV, Outer), even_out(Colour, Left, K, V, red(Inner, RK, RV, Outer), Node, Depth)
    ).

mend_right(whole, Colour, Left, K, V, Right, Node, whole) :- make(Colour, Left, K, V, Right, Node).
mend_right(short, Colour, Left, K, V, Right, Node, Depth) :-
    (   Left = red(Outer, LK, LV, Inner)
    ->  mend_right(short, red, Inner, K, V, Right, Lower, Depth), Node = black(Outer, LK, LV, Lower)
    ;   Left = black(Outer, LK, LV, Inner), even_out(Colour, red(Outer, LK, LV, Inner), K, V, Right, Node, Depth)
    ).

% The sibling of the short side has been made red, so both sides are short.
even_out(Colour, Left, K, V, Right, Node, Depth) :-
    (   '$rb_rotated'(Left, K, V, Right, red(A, Key, Value, B)) -> make(Colour, A, Key, Value, B, Node), Depth = whole
    ;   Node = black(Left, K, V, Right), ( Colour == red -> Depth = whole ; Depth = short )
    ).

rb_visit(Tree, Pairs) :- root(Tree, _, Root), in_order(Root, Pairs, []).

in_order(Node) --> ( { node(Node, _, Left, K, V, Right) } -> in_order(Left), [K-V], in_order(Right) ; [] ).

rb_keys(Tree, Keys) :- rb_visit(Tree, Pairs), pairs_keys(Pairs, Keys).

rb_size(Tree, Size) :- rb_visit(Tree, Pairs), length(Pairs, Size).

rb_fold(Goal, Tree, Start, End) :- rb_visit(Tree, Pairs), foldl(Goal, Pairs, Start, End).

rb_map(Tree, Goal) :- rb_visit(Tree, Pairs), pairs_values(Pairs, Values), maplist(Goal, Values).

rb_map(Tree, Goal, t(Nil, Mapped)) :- root(Tree, Nil, Root), map(Root, Goal, Mapped).

map(Node, Goal, Mapped) :-
    (   node(Node, Colour, Left, K, V, Right)
    ->  make(Colour, NewLeft, K, W, NewRight, Mapped), map(Left, Goal, NewLeft), call(Goal, V, W), map(Right, Goal, NewRight)
    ;   Mapped = Node
    ).

rb_clone(Tree, Clone, Pairs) :- rb_map(Tree, unbound, Clone), rb_visit(Clone, Pairs).

unbound(_, _).

rb_partial_map(Tree, Keys, Goal, Changed) :- root(Tree, _, _), is_ordset(Keys), foldl(apply_at(Goal), Keys, Tree, Changed).

apply_at(Goal, Key, Tree, Changed) :- rb_apply(Tree, Key, Goal, Changed).

list_to_rbtree(Pairs, Tree) :- sort(Pairs, Sorted), ord_list_to_rbtree(Sorted, Tree).

% The full levels are black, and what is left over is red.
ord_list_to_rbtree(Pairs, t(Nil, Root)) :-
    must_be(list, Pairs),
    rb_new(t(Nil, _)),
    length(Pairs, Size),
    Levels is msb(Size + 1),
    grow(Size, Levels, Nil, Root, Pairs, []).

grow(0, _, Nil, Node, Pairs, Rest) :- !, Node = Nil, Rest = Pairs.
grow(Size, Levels, Nil, Node, Pairs, Rest) :-
    After is Size // 2, Before is Size - After - 1, Fewer is Levels - 1,
    grow(Before, Fewer, Nil, Left, Pairs, [K-V|More]),
    grow(After, Fewer, Nil, Right, More, Rest),
    ( Levels > 0 -> Node = black(Left, K, V, Right) ; Node = red(Left, K, V, Right) ).

is_rbtree(Tree) :- nonvar(Tree), acyclic_term(Tree), Tree = t(_, Root), black_depth(Root, red, _), rb_keys(Tree, Keys), is_ordset(Keys).

black_depth(Node, Parent, Depth) :-
    nonvar(Node),
    (   is_nil(Node) -> Depth = 0
    ;   node(Node, Colour, Left, _, _, Right),
        black_depth(Left, Colour, Below), black_depth(Right, Colour, Below),
        ( Colour == black -> Depth is Below + 1 ; Parent == black, Depth = Below )
    ).
