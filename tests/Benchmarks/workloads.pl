% Work that is not plain resolution. Each goal prints an answer, which must be the same as SWI-Prolog's.
:- use_module(library(dcg/basics)).
:- dynamic(fact/2).
:- dynamic(counter/1).
:- table(path/2).
:- table(fib/2).

next_random(Seed, Next) :- Next is (Seed * 1103515245 + 12345) mod 2147483648.

randoms(0, _, []) :- !.
randoms(N, Seed, [Next|Rest]) :- next_random(Seed, Next), M is N - 1, randoms(M, Next, Rest).

work(assert, Size) :-
    forall(between(1, Size, I), ( K is I mod 1000, assertz(fact(I, f(K, x))) )),
    forall(between(1, Size, I), ( I mod 2 =:= 0 -> retract(fact(I, _)) ; true )),
    assertz(counter(0)),
    forall(between(1, Size, _), ( retract(counter(C)), D is C + 1, assertz(counter(D)) )),
    aggregate_all(count, fact(_, _), Left), counter(Count), print(Left-Count).
work(findall, Size) :-
    findall(Length, ( between(1, 10, _), findall(I-f(I), between(1, Size, I), All), length(All, Length) ), Lengths),
    findall(K-Set, setof(V, I^( between(1, Size, I), K is I mod 100, V is I mod 1009 ), Set), Sets),
    length(Sets, Count), sum_list(Lengths, Sum), print(Sum-Count).
work(sort, Size) :-
    randoms(Size, 1, Numbers), msort(Numbers, Sorted), sort(0, @>=, Numbers, [Largest|_]),
    findall(K-N, ( member(N, Numbers), K is N mod 1000 ), Pairs), keysort(Pairs, [First|_]),
    findall(p(A, N), ( member(K-N, Pairs), atom_concat(k, K, A) ), Terms), sort(Terms, Set),
    last(Sorted, Largest), length(Set, Count), print(Largest-First-Count).
work(atoms, Size) :-
    aggregate_all(sum(Length), (
        between(1, Size, I), atom_concat(word_, I, Atom), upcase_atom(Atom, Upper), atom_codes(Upper, Codes), string_codes(String, Codes),
        split_string(String, "_", "", [_, Digits]), number_string(I, Digits), sub_atom(Atom, 0, 4, _, Stem),
        atomic_list_concat([Stem, I, Digits], -, Joined), atom_length(Joined, Length) ), Sum),
    print(Sum).
work(calls, Size) :-
    numlist(1, Size, Numbers),
    forall(between(1, 5, _), ( maplist(succ, Numbers, Next), include(even, Next, Evens), foldl(add, Evens, 0, _) )),
    aggregate_all(count, ( member(N, Numbers), Goal = ( even(N), \+ N < 10 ; N =:= 7 ), catch(Goal, _, fail) ), Count),
    print(Count).
work(tabling, Size) :-
    Nodes is truncate(sqrt(Size)), nb_setval(nodes, Nodes),
    aggregate_all(count, ( between(1, Nodes, From), path(From, _) ), Paths),
    N is Size // 20, fib(N, F), print(Paths-F).
work(text, File) :-
    read_file_to_codes(File, Codes, []), phrase(tokens(0, Words, 0, Sum), Codes), print(Words-Sum).
work(floats, Size) :-
    aggregate_all(sum(Steps), ( between(1, Size, I), I mod 25 =:= 0, X is -2 + 2.5 * I / Size, orbit(0, X, 0.0, 0.0, Steps) ), Sum),
    print(Sum).
work(terms, Size) :-
    aggregate_all(count, (
        between(1, Size, I), I mod 5 =:= 0, term_to_atom(f(I, [a, "b"], 'C d' - 1.5), Atom), term_to_atom(f(I, _, _), Atom) ), Count),
    print(Count).
work(integers, Size) :-
    aggregate_all(sum(Rest), ( between(1, Size, I), I mod 1000 =:= 0, N is I // 1000, factorial(N, F), Rest is F mod 1000003 ), Sum),
    print(Sum).
work(errors, Size) :-
    aggregate_all(count, ( between(1, Size, I), I mod 5 =:= 0, catch(atom_length(_, _), error(_, _), true) ), Count),
    print(Count).
work(coroutines, Size) :-
    Rounds is Size // 1000 + 1,
    aggregate_all(count, ( between(1, Rounds, _), length(Row, 5), distinct_items(Row), maplist(between(1, 5), Row) ), Count),
    aggregate_all(sum(Total), ( between(1, Rounds, _), consume(Stream, 0, Total), numlist(1, 1000, Items), produce(Items, Stream) ), Sum),
    print(Count-Sum).

distinct_items([]).
distinct_items([Item|Items]) :- maplist(dif(Item), Items), distinct_items(Items).

consume(Stream, Sum, Total) :- freeze(Stream, consume_now(Stream, Sum, Total)).

consume_now([], Total, Total).
consume_now([Item|Stream], Sum, Total) :- Next is Sum + Item, consume(Stream, Next, Total).

produce([], []).
produce([Item|Items], [Item|Stream]) :- produce(Items, Stream).

orbit(Steps, _, A, B, Steps) :- ( Steps >= 200 ; A * A + B * B > 4.0 ), !.
orbit(Step, X, A, B, Steps) :- C is A * A - B * B + X, D is 2 * A * B + 0.3, Next is Step + 1, orbit(Next, X, C, D, Steps).

factorial(0, 1) :- !.
factorial(N, F) :- M is N - 1, factorial(M, G), F is N * G.

even(N) :- N mod 2 =:= 0.

add(X, Sum, Next) :- Next is Sum + X.

edge(X, Y) :- nb_getval(nodes, Nodes), ( Y is X mod Nodes + 1 ; Y is X * 7 mod Nodes + 1 ).

path(X, Y) :- edge(X, Y).
path(X, Z) :- path(X, Y), edge(Y, Z).

fib(0, 0).
fib(1, 1).
fib(N, F) :- N > 1, A is N - 1, B is N - 2, fib(A, FA), fib(B, FB), F is (FA + FB) mod 1000003.

tokens(W0, W, S0, S) --> blank, !, tokens(W0, W, S0, S).
tokens(W0, W, S0, S) --> integer(N), !, { S1 is S0 + N }, tokens(W0, W, S1, S).
tokens(W0, W, S0, S) --> nonblanks([_|_]), !, { W1 is W0 + 1 }, tokens(W1, W, S0, S).
tokens(W, W, S, S) --> [].
