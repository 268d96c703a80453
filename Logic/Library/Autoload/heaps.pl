% Priority queues as pairing heaps: heap(Tree, Size), where a tree is nil or t(Key, Priority, Children).
:- module(heaps,
          [ empty_heap/1, singleton_heap/3, add_to_heap/4, get_from_heap/4, delete_from_heap/4, heap_size/2, heap_to_list/2,
            list_to_heap/2, is_heap/1, min_of_heap/3, min_of_heap/5, merge_heaps/3
          ]).

empty_heap(heap(nil, 0)).

singleton_heap(heap(t(Key, Priority, []), 1), Priority, Key).

add_to_heap(Heap, Priority, Key, Larger) :- merge_heaps(Heap, heap(t(Key, Priority, []), 1), Larger).

merge_heaps(heap(A, M), heap(B, N), heap(Tree, Size)) :- link(A, B, Tree), Size is M + N.

link(nil, Tree, Tree) :- !.
link(Tree, nil, Tree) :- !.
link(A, B, Tree) :-
    A = t(KeyA, PriorityA, UnderA),
    B = t(KeyB, PriorityB, UnderB),
    ( PriorityA @< PriorityB -> Tree = t(KeyA, PriorityA, [B|UnderA]) ; Tree = t(KeyB, PriorityB, [A|UnderB]) ).

get_from_heap(heap(t(Key, Priority, Children), Size), Priority, Key, heap(Tree, Smaller)) :- link_all(Children, Tree), Smaller is Size - 1.

link_all([], nil).
link_all([A|Trees], Tree) :- ( Trees = [B|More] -> link(A, B, Pair), link_all(More, Rest), link(Pair, Rest, Tree) ; Tree = A ).

delete_from_heap(Heap, Priority, Key, Smaller) :-
    get_from_heap(Heap, Least, First, Rest),
    (   Least-First = Priority-Key -> Smaller = Rest
    ;   delete_from_heap(Rest, Priority, Key, Without), add_to_heap(Without, Least, First, Smaller)
    ).

heap_size(heap(_, Size), Size).

heap_to_list(Heap, Pairs) :-
    must_be(nonvar, Heap),
    ( get_from_heap(Heap, Priority, Key, Rest) -> Pairs = [Priority-Key|More], heap_to_list(Rest, More) ; empty_heap(Heap), Pairs = [] ).

list_to_heap(Pairs, Heap) :- must_be(list, Pairs), foldl(add_pair, Pairs, heap(nil, 0), Heap).

add_pair(Priority-Key, Heap, Larger) :- add_to_heap(Heap, Priority, Key, Larger).

is_heap(Heap) :-
    nonvar(Heap), acyclic_term(Heap),
    Heap = heap(Tree, Size),
    ( Tree == nil -> Count = 0 ; nonvar(Tree), Tree = t(_, Least, _), ordered(Least, Tree, 0, Count) ),
    Size == Count.

ordered(Least, Tree, Before, Count) :-
    nonvar(Tree), Tree = t(_, Priority, Children), Least @=< Priority, is_list(Children),
    With is Before + 1,
    foldl(ordered(Priority), Children, With, Count).

min_of_heap(heap(t(Key, Priority, _), _), Priority, Key).

min_of_heap(Heap, Priority, Key, NextPriority, NextKey) :-
    get_from_heap(Heap, Priority, Key, Rest),
    min_of_heap(Rest, NextPriority, NextKey).
