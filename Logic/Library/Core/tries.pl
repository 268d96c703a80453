% Tables of terms up to variance, with the interface of SWI-Prolog's tries. A trie is an atom, and its entries are hidden clauses
% '$trie_entry'(Hash, Trie, Handle, Key, Value).
:- module(tries,
          [ trie_new/1, trie_destroy/1, is_trie/1, current_trie/1, trie_insert/2, trie_insert/3, trie_insert/4, trie_update/3,
            trie_lookup/3, trie_delete/3, trie_term/2, trie_gen/2, trie_gen/3, trie_gen_compiled/2, trie_gen_compiled/3, trie_property/2
          ]).

trie_new(Trie) :- must_be(var, Trie), flag('$tries', N, N + 1), atomic_list_concat(['<trie>(', N, ')'], Trie), assertz(user:'$trie'(Trie)).

trie_destroy(Trie) :- check(Trie), retractall(user:'$trie'(Trie)), retractall(user:'$trie_entry'(_, Trie, _, _, _)).

is_trie(Trie) :- atom(Trie), once(current_trie(Trie)).

current_trie(Trie) :- clause(user:'$trie'(Trie), true).

check(Trie) :-
    (   is_trie(Trie) -> true
    ;   atom(Trie), sub_atom(Trie, 0, _, _, '<trie>(') -> existence_error(trie, Trie)
    ;   must_be(nonvar, Trie), type_error(trie, Trie)
    ).

hash(Trie, Key, Hash) :-
    check(Trie),
    (   '$has_attributes'(Key) -> type_error(free_of_attvar, Key)
    ;   cyclic_term(Key) -> type_error(acyclic_term, Key)
    ;   '$variant_hash'(Trie-Key, Hash)
    ).

entry(Hash, Trie, Key, Handle, Value) :-
    clause(user:'$trie_entry'(Hash, Owner, Handle, Known, Value), true),
    Owner-Known =@= Trie-Key,
    !.

add(Hash, Trie, Key, Handle, Value) :- flag('$tries', Handle, Handle + 1), assertz(user:'$trie_entry'(Hash, Trie, Handle, Key, Value)).

remove(Hash, Handle) :- retractall(user:'$trie_entry'(Hash, _, Handle, _, _)).

trie_insert(Trie, Key) :- trie_insert(Trie, Key, trienode, _).

trie_insert(Trie, Key, Value) :- trie_insert(Trie, Key, Value, _).

trie_insert(Trie, Key, Value, Handle) :-
    hash(Trie, Key, Hash),
    ( entry(Hash, Trie, Key, _, Old) -> Old \=@= Value, permission_error(modify, trie_key, Key) ; add(Hash, Trie, Key, Handle, Value) ).

trie_update(Trie, Key, Value) :-
    hash(Trie, Key, Hash),
    ( entry(Hash, Trie, Key, Handle, _) -> remove(Hash, Handle) ; true ),
    add(Hash, Trie, Key, _, Value).

trie_lookup(Trie, Key, Value) :- hash(Trie, Key, Hash), entry(Hash, Trie, Key, _, Found), Value = Found.

trie_delete(Trie, Key, Value) :- hash(Trie, Key, Hash), entry(Hash, Trie, Key, Handle, Found), Value = Found, remove(Hash, Handle).

trie_term(Handle, Key) :- must_be(integer, Handle), clause(user:'$trie_entry'(_, _, Handle, Key, _), true), !.

trie_gen(Trie, Key) :- trie_gen(Trie, Key, _).

% A key and its value share no variables.
trie_gen(Trie, Key, Value) :-
    check(Trie),
    clause(user:'$trie_entry'(_, Trie, _, Known, Found), true),
    copy_term(Found, Value),
    Key = Known.

trie_gen_compiled(Trie, Key) :- trie_gen(Trie, Key).

trie_gen_compiled(Trie, Key, Value) :- trie_gen(Trie, Key, Value).

trie_property(Trie, value_count(Count)) :- current_trie(Trie), aggregate_all(count, trie_gen(Trie, _), Count).
