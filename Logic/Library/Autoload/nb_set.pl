% Sets that outlive backtracking. The members are in a search tree on their hashes, which grows in place. Variants count as equal.
:- module(nb_set, [empty_nb_set/1, add_nb_set/2, add_nb_set/3, gen_nb_set/2, size_nb_set/2, nb_set_to_list/2]).

empty_nb_set(nb_set(leaf, 0)).

add_nb_set(Key, Set) :- add_nb_set(Key, Set, _).

add_nb_set(Key, Set, IsNew) :-
    size_nb_set(Set, Size),
    '$variant_hash'(Key, Hash),
    (   vacancy(1, Set, Hash, Key, Position, Parent)
    ->  IsNew = true, nb_setarg(Position, Parent, node(leaf, leaf, Hash, Key)), Larger is Size + 1, nb_setarg(2, Set, Larger)
    ;   IsNew = false
    ).

vacancy(Here, Node, Hash, Key, Position, Parent) :-
    arg(Here, Node, Tree),
    (   Tree == leaf -> Position = Here, Parent = Node
    ;   Tree = node(_, _, KnownHash, Known),
        (   Hash < KnownHash -> vacancy(1, Tree, Hash, Key, Position, Parent)
        ;   \+ ( Hash =:= KnownHash, Known =@= Key ), vacancy(2, Tree, Hash, Key, Position, Parent)
        )
    ).

gen_nb_set(Set, Key) :- nb_set_to_list(Set, Keys), member(Key, Keys).

size_nb_set(Set, Size) :- arg(2, Set, Size).

nb_set_to_list(Set, Keys) :- must_be(nonvar, Set), Set = nb_set(Tree, _), members(Tree, Found, []), sort(Found, Keys).

members(leaf) --> [].
members(node(Left, Right, _, Key)) --> [Key], members(Left), members(Right).
