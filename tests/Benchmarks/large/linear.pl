% Solves so many integer programs with SWI-Prolog's library(simplex).
work(Size) :- forall(between(1, Size, Seed), ( optimum(Seed, Value), print(Value) )).

optimum(Seed, Value) :-
    gen_state(Empty), numlist(1, 12, Numbers),
    foldl(bound(Seed, Numbers), Numbers, Empty, Bounded),
    foldl(whole, [1, 2, 3, 4], Bounded, Problem),
    maplist(product(Seed, 0), Numbers, Objective),
    maximize(Objective, Problem, Solved), objective(Solved, Value).

bound(Seed, Numbers, Row, S0, S) :-
    maplist(product(Seed, Row), Numbers, Sum), Most is 300 + Row * Row * 7 mod 90, constraint(Sum =< Most, S0, S).

whole(I, S0, S) :- constraint(integral(x(I)), S0, S).

product(Seed, Row, I, Factor * x(I)) :- Factor is 1 + (Seed * 17 + Row * Row * 31 + I * I * I * 13 + Row * I * 7) mod 23.
