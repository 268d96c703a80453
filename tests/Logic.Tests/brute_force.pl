% What each constraint says of known integers, by plain arithmetic. It is the reference for the solver.
:- use_module(library(clpfd)).

by_brute_force(Xs, Values, Alias, Constraint, All) :- findall(Xs, ( maplist(member, Xs, Values), Alias, once(holds(Constraint)) ), All).

% The domains come first or last, so that propagators also meet infinite ones.
by_solver(first, Options, Xs, Values, Alias, Constraint, All) :-
    findall(Xs, ( maplist(among, Xs, Values), Constraint, Alias, labeling(Options, Xs) ), All).
by_solver(last, Options, Xs, Values, Alias, Constraint, All) :-
    findall(Xs, ( Constraint, Alias, maplist(among, Xs, Values), labeling(Options, Xs) ), All).

among(X, [Value|Values]) :- foldl(union_with, Values, Value, Domain), X in Domain.

union_with(Value, Domain, Domain \/ Value).

holds(Constraint) :- truth(Constraint, Truth), !, Truth == 1.
holds(scalar_product(Cs, Xs, Relation, Y)) :- foldl([C, X, S, S + C * X]>>true, Cs, Xs, 0, Sum), Goal =.. [Relation, Sum, Y], holds(Goal).
holds(all_different(Xs)) :- is_set(Xs).
holds(all_distinct(Xs)) :- is_set(Xs).
holds(element(I, Xs, X)) :- I > 0, nth1(I, Xs, X).
holds(tuples_in([Tuple], Rows)) :- memberchk(Tuple, Rows).
holds(global_cardinality(Xs, Pairs)) :-
    forall(member(X, Xs), memberchk(X-_, Pairs)), forall(member(Key-Count, Pairs), aggregate_all(count, member(Key, Xs), Count)).
holds(circuit(Xs)) :- length(Xs, N), numlist(1, N, Nodes), msort(Xs, Nodes), foldl(visit(Xs), Nodes, Visited, 1, _), msort(Visited, Nodes).
holds(serialized(Starts, Durations)) :-
    pairs_keys_values(Tasks, Starts, Durations), forall(two(Tasks, S-D, T-E), ( S + D =< T ; T + E =< S )).
holds(cumulative(Tasks, [limit(Limit)])) :-
    forall(member(task(_, D, _, _, _), Tasks), D > 0),
    forall(between(0, 12, Time), ( aggregate_all(sum(C), ( member(task(S, D, _, C, _), Tasks), S =< Time, Time < S + D ), L), L =< Limit )).
holds(disjoint2(Rectangles)) :-
    forall(two(Rectangles, r(X, W, Y, H), r(P, V, Q, G)), ( X + W =< P ; P + V =< X ; Y + H =< Q ; Q + G =< Y )).
holds(lex_chain(Lists)) :- msort(Lists, Lists).
holds(chain(Xs, Relation)) :- forall(nextto(X, Y, Xs), ( Goal =.. [Relation, X, Y], holds(Goal) )).
holds(zcompare(Order, X, Y)) :- compare(Order, X, Y).
holds(automaton(Xs, _, _, Nodes, Arcs, [N], [First], [Last])) :-
    member(source(Start), Nodes), foldl(move(N-Arcs), Xs, Start-First, End-Last), memberchk(sink(End), Nodes).

visit(Xs, _, Node, Node, Next) :- nth1(Node, Xs, Next).

two(List, First, Second) :- append(_, [First|Rest], List), member(Second, Rest).

move(Rules, X, From-Count, To-Next) :-
    copy_term(Rules, Count-Arcs),
    ( member(arc(From, X, To), Arcs), Next = Count ; member(arc(From, X, To, [Update]), Arcs), Next is Update ).

% A number that is no truth value makes the whole formula false.
truth(N, N) :- integer(N).
truth(X in Low..High \/ Other, Truth) :- test(( between(Low, High, X) ; X =:= Other ), Truth).
truth(#\ P, Truth) :- truth(P #\ 1, Truth).
truth(Formula, Truth) :-
    Formula =.. [Name, P, Q],
    (   memberchk(Name-Test, [(#=)-(=:=), (#\=)-(=\=), (#<)-(<), (#=<)-(=<), (#>)-(>), (#>=)-(>=)])
    ->  test(catch(call(Test, P, Q), error(_, _), fail), Truth)
    ;   memberchk(Name-Value, [(#/\)-(A /\ B), (#\/)-(A \/ B), (#\)-(A xor B), (#==>)-max(1 - A, B),
                               (#<==)-max(A, 1 - B), (#<==>)-(1 - (A xor B))]),
        truth(P, A), truth(Q, B),
        ( subset([A, B], [0, 1]) -> Truth is Value ; Truth = none )
    ).

test(Goal, Truth) :- ( Goal -> Truth = 1 ; Truth = 0 ).
