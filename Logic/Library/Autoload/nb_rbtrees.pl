% Changes to a red-black tree that outlive backtracking.
:- module(nb_rbtrees, [nb_rb_insert/3, nb_rb_get_node/3, nb_rb_node_value/2, nb_rb_set_node_value/2]).

nb_rb_insert(Tree, Key, Value) :-
    insert(2, Tree, Key, Value),
    ( arg(2, Tree, red(Left, K, V, Right)) -> place(2, Tree, black(Left, K, V, Right), _) ; true ).

insert(Position, Parent, Key, Value) :-
    arg(Position, Parent, Node),
    (   arg(1, Node, '')
    ->  place(Position, Parent, red(Node, [], [], Node), New), nb_setarg(2, New, Key), nb_setarg(3, New, Value)
    ;   arg(2, Node, Here),
        compare(Order, Key, Here),
        (   Order == (=) -> nb_setarg(3, Node, Value)
        ;   ( Order == (<) -> insert(1, Node, Key, Value) ; insert(4, Node, Key, Value) ), rebalance(Position, Parent, Node)
        )
    ).

rebalance(Position, Parent, black(Left, K, V, Right)) :-
    '$rb_rotated'(Left, K, V, Right, red(First, Key, Value, Second)),
    !,
    place(Position, Parent, red([], Key, Value, []), New),
    place(1, New, First, _),
    place(4, New, Second, _).
rebalance(_, _, _).

% The parts are linked one by one into a lasting node, since backtracking may undo the bindings of the given one.
place(Position, Parent, Node, Lasting) :-
    Node =.. [Colour|Parts],
    Blank =.. [Colour, [], [], [], []],
    nb_setarg(Position, Parent, Blank),
    arg(Position, Parent, Lasting),
    maplist(link(Lasting), [1, 2, 3, 4], Parts).

link(Node, Position, Part) :- nb_linkarg(Position, Node, Part).

% A rotation replaces nodes, so what the caller holds is the tree and the key.
nb_rb_get_node(Tree, Key, entry(Tree, Key)) :- rb_lookup(Key, _, Tree).

nb_rb_node_value(entry(Tree, Key), Value) :- rb_lookup(Key, Value, Tree).

nb_rb_set_node_value(entry(t(_, Root), Key), Value) :- '$rb_find'(Root, Key, Node), nb_setarg(3, Node, Value).
