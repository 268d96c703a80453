% Directed graphs as ordered lists of Vertex-Neighbours, where the neighbours are an ordered set.
:- module(ugraphs,
          [ vertices/2, edges/2, vertices_edges_to_ugraph/3, add_vertices/3, del_vertices/3, add_edges/3, del_edges/3, ugraph_union/3,
            neighbors/3, neighbours/3, transpose_ugraph/2, transitive_closure/2, reachable/3, compose/3, complement/2, top_sort/2,
            top_sort/3, connect_ugraph/3
          ]).

vertices(Graph, Vertices) :- pairs_keys(Graph, Vertices).

edges(Graph, Edges) :- foldl(edges_from, Graph, Edges, []).

edges_from(From-Targets) --> foldl(edge(From), Targets).

edge(From, To) --> [From-To].

vertices_edges_to_ugraph(Vertices, Edges, Graph) :-
    sort(Edges, Sorted),
    pairs_keys_values(Sorted, _, Targets),
    group_pairs_by_key(Sorted, Sources),
    append(Vertices, Targets, Others),
    add_vertices(Sources, Others, Graph).

add_vertices(Graph, Vertices, Larger) :- sort(Vertices, Set), maplist(isolated, Set, Added), ugraph_union(Graph, Added, Larger).

isolated(Vertex, Vertex-[]).

del_vertices(Graph, Vertices, Smaller) :- sort(Vertices, Set), convlist(without(Set), Graph, Smaller).

without(Set, Vertex-Targets, Vertex-Kept) :- \+ ord_memberchk(Vertex, Set), ord_subtract(Targets, Set, Kept).

add_edges(Graph, Edges, Larger) :- vertices_edges_to_ugraph([], Edges, Added), ugraph_union(Graph, Added, Larger).

del_edges(Graph, Edges, Smaller) :-
    sort(Edges, Unwanted),
    edges(Graph, All),
    ord_subtract(All, Unwanted, Kept),
    group_pairs_by_key(Kept, Sources),
    vertices(Graph, Vertices),
    add_vertices(Sources, Vertices, Smaller).

ugraph_union([], Graph, Union) :- !, Union = Graph.
ugraph_union(Graph, [], Union) :- !, Union = Graph.
ugraph_union([A-As|Left], [B-Bs|Right], [Entry|Union]) :-
    compare(Order, A, B),
    (   Order == (<) -> Entry = A-As, ugraph_union(Left, [B-Bs|Right], Union)
    ;   Order == (>) -> Entry = B-Bs, ugraph_union([A-As|Left], Right, Union)
    ;   ord_union(As, Bs, Both), Entry = A-Both, ugraph_union(Left, Right, Union)
    ).

neighbors(Vertex, Graph, Targets) :- neighbours(Vertex, Graph, Targets).

neighbours(Vertex, [Here-Found|Graph], Targets) :- ( Here == Vertex -> Targets = Found ; neighbours(Vertex, Graph, Targets) ).

transpose_ugraph(Graph, Transposed) :-
    vertices(Graph, Vertices),
    edges(Graph, Edges),
    transpose_pairs(Edges, Reversed),
    vertices_edges_to_ugraph(Vertices, Reversed, Transposed).

transitive_closure(Graph, Closure) :- list_to_assoc(Graph, Map), maplist(closed(Map), Graph, Closure).

closed(Map, Vertex-Targets, Vertex-Reached) :- reached(Map, Targets, Reached).

reachable(Vertex, Graph, Reached) :- list_to_assoc(Graph, Map), get_assoc(Vertex, Map, _), reached(Map, [Vertex], Reached).

reached(Map, Starts, Reached) :- empty_assoc(None), foldl(visit(Map), Starts, None, Seen), assoc_to_keys(Seen, Reached).

visit(Map, Vertex, Seen, More) :-
    (   get_assoc(Vertex, Seen, _) -> More = Seen
    ;   put_assoc(Vertex, Seen, true, With), targets(Map, Vertex, Targets), foldl(visit(Map), Targets, With, More)
    ).

targets(Map, Vertex, Targets) :- ( get_assoc(Vertex, Map, Found) -> Targets = Found ; Targets = [] ).

compose(First, Second, Composed) :-
    vertices(Second, Vertices),
    add_vertices(First, Vertices, All),
    list_to_assoc(Second, Map),
    maplist(two_steps(Map), All, Composed).

two_steps(Map, Vertex-Middles, Vertex-Ends) :- maplist(targets(Map), Middles, Sets), ord_union(Sets, Ends).

complement(Graph, Complement) :- vertices(Graph, Vertices), maplist(unconnected(Vertices), Graph, Complement).

unconnected(Vertices, Vertex-Targets, Vertex-Others) :- sort([Vertex|Targets], Own), ord_subtract(Vertices, Own, Others).

top_sort(Graph, Sorted) :- top_sort(Graph, [], Sorted).

% The tail comes before the result, as SWI-Prolog 9.0 has it, though its manual says otherwise.
top_sort(Graph, Tail, Sorted) :-
    transpose_ugraph(Graph, Transposed),
    maplist(in_degree, Transposed, Degrees),
    convlist(source, Degrees, Sources),
    list_to_assoc(Graph, Map),
    list_to_assoc(Degrees, Waiting),
    emit(Sources, Map, Waiting, Order),
    same_length(Order, Degrees),
    append(Order, Tail, Sorted).

in_degree(Vertex-Sources, Vertex-Degree) :- length(Sources, Degree).

source(Vertex-0, Vertex).

emit([], _, _, []).
emit([Vertex|Ready], Map, Waiting, [Vertex|Order]) :-
    targets(Map, Vertex, Targets),
    foldl(release, Targets, Ready-Waiting, NowReady-StillWaiting),
    emit(NowReady, Map, StillWaiting, Order).

release(Vertex, Ready-Waiting, NowReady-StillWaiting) :-
    get_assoc(Vertex, Waiting, Degree, StillWaiting, Less),
    Less is Degree - 1,
    ( Less == 0 -> NowReady = [Vertex|Ready] ; NowReady = Ready ).

connect_ugraph([], 0, []).
connect_ugraph([First-Targets|Graph], Start, [Start-[First|Vertices], First-Targets|Graph]) :-
    must_be(nonvar, First),
    vertices(Graph, Vertices),
    ( number(First) -> Start is First - 1 ; Start = 0 ).
