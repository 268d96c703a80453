% Trees, heaps, tables and graphs.
colours(Tree) :- list_to_rbtree([b-2, a-1, c-3, d-4], Tree).
scattered(Keys) :- findall(Key, ( between(1, 300, N), Key is N * N * 31 mod 211 ), Keys).
assoc_toggle(Key, Old, New) :- ( del_assoc(Key, Old, _, New) -> true ; put_assoc(Key, Old, x, New) ), is_assoc(New).
rb_toggle(Key, Old, New) :- ( rb_delete(Old, Key, New) -> true ; rb_insert(Old, Key, x, New) ), is_rbtree(New).
rb_drain(Tree, Keys) :- is_rbtree(Tree), ( rb_del_min(Tree, Key, _, Rest) -> Keys = [Key|More], rb_drain(Rest, More) ; Keys = [] ).
queue(Heap) :- list_to_heap([2-a, 1-b, 1-c, 3-d, 1-e, 0-f, 2-g, 1-h], Heap).
graph(Graph) :- vertices_edges_to_ugraph([f], [a-b, a-c, b-d, c-d, d-e, a-b], Graph).

list_to_assoc([a-1, b-2, c-3, d-4, e-5], A). tree(_T), put_assoc(d, _T, 4, _U), put_assoc(e, _U, 5, A). tree(_T), del_assoc(b, _T, V, A).
scattered(_Ks), foldl(assoc_toggle, _Ks, t, _A), assoc_to_keys(_A, Keys). tree(_T), gen_assoc(b, _T, V). is_assoc(t(a, 1, <, t, t)).
rb_new(T), rb_empty(T). colours(T). colours(_T), rb_empty(_T). is_rbtree(_). is_rbtree(foo). ord_list_to_rbtree([a-1, b-2], T).
colours(_T), rb_lookup(c, V, _T). colours(_T), rb_lookup(_, V, _T). catch(rb_lookup(a, _, foo), error(existence_error(Kind, _), _), true).
colours(_T), rb_min(_T, A, B), rb_max(_T, C, D), rb_size(_T, N), rb_keys(_T, Ks). rb_new(_T), rb_min(_T, _, _).
colours(_T), member(K, [a, b, c, d, z]), rb_next(_T, K, N, V). colours(_T), member(K, [a, b, c, d, z]), rb_previous(_T, K, N, V).
colours(_T), rb_update(_T, a, 9, _U), rb_update(_U, b, Old, 8, _V), rb_apply(_V, c, double, _W), rb_visit(_W, Pairs).
colours(_T), rb_update(_T, z, 9, _). colours(_T), rb_in(K, V, _T). colours(_T), rb_insert_new(_T, a, 1, _).
colours(_T), rb_insert_new(_T, e, 5, _U), rb_delete(_U, b, V, _V), rb_del_max(_V, K, W, _W), rb_visit(_W, Pairs).
scattered(_Ks), rb_new(_E), foldl(rb_toggle, _Ks, _E, _T), rb_drain(_T, Keys).
forall(( between(1, 40, _N), findall(_K-x, between(1, _N, _K), _Ps) ), ( ord_list_to_rbtree(_Ps, _T), rb_drain(_T, _) )).
colours(_T), rb_map(_T, integer), rb_map(_T, double, _U), rb_partial_map(_U, [a, c], double, _V), rb_visit(_V, Pairs).
colours(_T), rb_fold([_-V, S, R]>>(R is S * 10 + V), _T, 0, N). colours(_T), rb_clone(_T, _, Pairs).
scattered(_Ks), rb_new(_T), forall(member(_K, _Ks), ignore(( \+ rb_lookup(_K, _, _T), nb_rb_insert(_T, _K, f(_K)) ))), rb_drain(_T, Keys).
rb_new(_T), nb_rb_insert(_T, a, 1), \+ \+ ( nb_rb_get_node(_T, a, _N), nb_rb_set_node_value(_N, f(2)) ),
    nb_rb_get_node(_T, a, _M), nb_rb_node_value(_M, V).
empty_heap(H), heap_size(H, N), is_heap(H). singleton_heap(H, 1, a). queue(_H), heap_to_list(_H, L), is_heap(_H). is_heap(foo).
queue(_H), add_to_heap(_H, -1, z, _I), get_from_heap(_I, P, K, _J), min_of_heap(_J, Q, L), min_of_heap(_J, _, _, R, M).
queue(_H), delete_from_heap(_H, P, d, _I), merge_heaps(_I, _I, _J), heap_size(_J, N). empty_heap(_H), get_from_heap(_H, _, _, _).
empty_nb_set(_S), forall(member(_X, [b, f(a), b, 1]), add_nb_set(_X, _S)), nb_set_to_list(_S, L), size_nb_set(_S, N).
empty_nb_set(_S), add_nb_set(a, _S, A), add_nb_set(a, _S, B), \+ add_nb_set(b, _S, false), gen_nb_set(_S, K).
ht_new(_H), ht_is_hashtable(_H), ht_put(_H, a, 1), ht_put(_H, a, 2), \+ \+ ht_put(_H, b, 3), ht_pairs(_H, Ps), ht_size(_H, N).
ht_pairs(_H, [a-1, b-2]), \+ ht_put_new(_H, a, 0), ht_put_new(_H, c, 3), ht_update(_H, a, Old, 5), ht_del(_H, b, V), ht_keys(_H, Ks).
ht_new(_H), ht_put(_H, k, [a|A], [], A), ht_put(_H, k, [b|B], [], B), ht_get(_H, k, V), ht_gen(_H, K, W). ht_new(_H), ht_put(_H, _, 1).
ht_new(_H), foreach(between(1, 100, _N), ht_put(_H, _N, x)), ht_size(_H, N), ht_get(_H, 77, V).
graph(G), vertices(G, Vs), edges(G, Es). graph(_G), add_vertices(_G, [z, a], A), del_vertices(_G, [d, a], B).
graph(_G), add_edges(_G, [e-z, a-d], A), del_edges(_G, [a-b, x-y], B). ugraph_union([1-[2], 2-[3]], [2-[4], 3-[1]], G).
graph(_G), neighbors(a, _G, A), neighbours(e, _G, B). graph(_G), neighbours(z, _G, _). graph(_G), transpose_ugraph(_G, T).
graph(_G), transitive_closure(_G, C). transitive_closure([a-[b], b-[a]], C). graph(_G), reachable(b, _G, R). reachable(z, [], _).
compose([1-[2], 2-[3]], [2-[4], 3-[1, 2, 4]], G). graph(_G), complement(_G, C). connect_ugraph([a-[], b-[]], S, G).
graph(_G), top_sort(_G, A), top_sort(_G, [end], B). top_sort([a-[b], b-[a]], _).
oset_is([a, b]), oset_union([a], [b], U), oset_int([a, b], [b], I), oset_diff([a, b], [b], D), oset_power([a, b, c], P).
oset_dint([[a, b], [b]], I), oset_dunion([[b], [a]], U), oset_addel([b], a, A), oset_delel([a, b], a, D). oset_is([b, a]).
trie_new(_T), is_trie(_T), once(current_trie(_T)), trie_insert(_T, f(_), 1), \+ trie_insert(_T, f(_), 1), trie_lookup(_T, f(_), V).
trie_new(_T), trie_insert(_T, a, 1), trie_insert(_T, a, 2). trie_insert(a, b). trie_new(_T), trie_destroy(_T), is_trie(_T).
trie_new(_T), trie_update(_T, a, 1), trie_update(_T, a, 2), trie_gen(_T, K, V), trie_gen_compiled(_T, L, W), trie_delete(_T, a, X).
trie_new(_T), trie_insert(_T, f(_)), trie_gen(_T, K), trie_gen_compiled(_T, f(1)), trie_property(_T, value_count(N)).
trie_new(_T), trie_insert(_T, f(X, X), 1, _Handle), trie_term(_Handle, Term).
