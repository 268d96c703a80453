% Hash tables that change in place, and change back on backtracking: ht(Count, Buckets), where a bucket is a list of pairs.
:- module(hashtable,
          [ ht_new/1, ht_is_hashtable/1, ht_size/2, ht_get/3, ht_put/3, ht_put/5, ht_put_new/3, ht_update/4, ht_del/3, ht_gen/3,
            ht_pairs/2, ht_keys/2
          ]).

ht_new(ht(0, Buckets)) :- buckets(4, Buckets).

buckets(Size, Buckets) :- length(Lists, Size), maplist(=([]), Lists), Buckets =.. [buckets|Lists].

ht_is_hashtable(Table) :- nonvar(Table), Table = ht(Count, Buckets), integer(Count), compound(Buckets).

ht_size(ht(Count, _), Count).

bucket(Buckets, Key, Index, Pairs) :-
    must_be(nonvar, Key),
    '$stable_hash'(Key, Hash),
    functor(Buckets, _, Size),
    Index is Hash mod Size + 1,
    arg(Index, Buckets, Pairs).

take([Pair|Pairs], Key, Value, Others) :-
    Pair = Here-Found,
    ( Here == Key -> Value = Found, Others = Pairs ; Others = [Pair|More], take(Pairs, Key, Value, More) ).

ht_get(ht(_, Buckets), Key, Value) :- bucket(Buckets, Key, _, Pairs), take(Pairs, Key, Value, _).

ht_put(Table, Key, Value) :- ht_put(Table, Key, Value, _, _).

ht_put_new(Table, Key, Value) :- \+ ht_get(Table, Key, _), ht_put(Table, Key, Value).

ht_update(Table, Key, Old, New) :- ht_get(Table, Key, Old), ht_put(Table, Key, New).

% Old is the value that is replaced, or IfNew if there was none.
ht_put(Table, Key, Value, IfNew, Old) :-
    Table = ht(Count, Buckets),
    bucket(Buckets, Key, Index, Pairs),
    (   take(Pairs, Key, Found, Others) -> Old = Found, setarg(Index, Buckets, [Key-Value|Others])
    ;   Old = IfNew, setarg(Index, Buckets, [Key-Value|Pairs]), More is Count + 1, setarg(1, Table, More), make_room(Table)
    ).

make_room(Table) :-
    Table = ht(Count, Buckets),
    functor(Buckets, _, Size),
    (   Count =< Size -> true
    ;   entries(Table, Pairs), Larger is Size * 4, buckets(Larger, New), maplist(enter(New), Pairs), setarg(2, Table, New)
    ).

enter(Buckets, Key-Value) :- bucket(Buckets, Key, Index, Pairs), setarg(Index, Buckets, [Key-Value|Pairs]).

entries(ht(_, Buckets), Pairs) :- Buckets =.. [_|Lists], append(Lists, Pairs).

ht_del(Table, Key, Value) :-
    Table = ht(Count, Buckets),
    bucket(Buckets, Key, Index, Pairs),
    take(Pairs, Key, Value, Others),
    setarg(Index, Buckets, Others),
    Fewer is Count - 1,
    setarg(1, Table, Fewer).

ht_gen(Table, Key, Value) :- entries(Table, Pairs), member(Key-Value, Pairs).

ht_pairs(Table, Pairs) :- nonvar(Table), !, entries(Table, Found), keysort(Found, Pairs).
ht_pairs(Table, Pairs) :- must_be(list(pair), Pairs), ht_new(Table), maplist(put_pair(Table), Pairs).

put_pair(Table, Key-Value) :- ht_put(Table, Key, Value).

ht_keys(Table, Keys) :- entries(Table, Pairs), pairs_keys(Pairs, Found), sort(Found, Keys).
