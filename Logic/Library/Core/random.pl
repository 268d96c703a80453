:- module(random,
          [ random/1, random/3, random_between/3, random_member/2, random_select/3, random_permutation/2,
            randseq/3, randset/3, maybe/0, maybe/1, maybe/2, random_perm2/4, random_subseq/3, random_numlist/4, set_random/1,
            random_property/1, getrand/1, setrand/1
          ]).

random(X) :- X is random_float.

random(Low, High, X) :- integer(Low), integer(High), !, Low < High, X is Low + random(High - Low).
random(Low, High, X) :- must_be(number, Low), must_be(number, High), X is Low + (High - Low) * random_float.

random_between(Low, High, N) :- must_be(integer, Low), must_be(integer, High), Beyond is High + 1, random(Low, Beyond, N).

random_member(X, List) :- must_be(list, List), random_select(X, List, _).

random_select(X, List, Others) :-
    ( is_list(List) -> length(List, Length) ; must_be(list, Others), length([X|Others], Length) ),
    random_between(1, Length, Index),
    nth1(Index, List, X, Others).

random_permutation(List, Shuffled) :- is_list(List), !, shuffle(List, Shuffled).
random_permutation(List, Shuffled) :- must_be(list, Shuffled), shuffle(Shuffled, List).

shuffle(List, Shuffled) :- map_list_to_pairs(random_key, List, Pairs), keysort(Pairs, Sorted), pairs_values(Sorted, Shuffled).

random_key(_, Key) :- Key is random_float.

randseq(Count, High, Numbers) :- randset(Count, High, Set), shuffle(Set, Numbers).

randset(Count, High, Set) :- must_be(nonneg, Count), Count =< High, choose(Count, High, [], Set).

choose(0, _, Set, Result) :- !, Result = Set.
choose(Count, High, SoFar, Set) :-
    Lower is High - 1,
    ( random(High) < Count -> Fewer is Count - 1, choose(Fewer, Lower, [High|SoFar], Set) ; choose(Count, Lower, SoFar, Set) ).

maybe :- maybe(0.5).

maybe(Probability) :- must_be(between(0.0, 1.0), Probability), random_float < Probability.

maybe(Chances, Total) :-
    must_be(nonneg, Chances), must_be(nonneg, Total),
    ( Chances =< Total -> random(Total) < Chances ; domain_error(not_less_than_zero, Total - Chances) ).

random_perm2(A, B, X, Y) :- ( maybe -> X-Y = A-B ; X-Y = B-A ).

random_subseq([], [], []).
random_subseq([X|Xs], Chosen, Others) :-
    ( maybe -> Chosen = [X|Cs], Others = Os ; Chosen = Cs, Others = [X|Os] ),
    random_subseq(Xs, Cs, Os).

random_numlist(Probability, Low, High, Numbers) :-
    must_be(between(0.0, 1.0), Probability),
    findall(N, ( between(Low, High, N), random_float < Probability ), Numbers).

set_random(seed(Seed)) :- !, ( Seed == random -> '$seed_random'(_) ; must_be(integer, Seed), '$seed_random'(Seed) ).
set_random(state(State)) :- !, setrand(State).
set_random(Option) :- domain_error(random_option, Option).

random_property(state(State)) :- getrand(State).

% The generator does not show its state, so it starts again from a seed of its own drawing, and that seed is the state.
getrand(State) :- Seed is random(0x7FFFFFFF), '$seed_random'(Seed), State = Seed.

setrand(State) :-
    ( nonvar(State), State = rand(A, B, C) -> Seed is ((A * 30011 + B) * 30011 + C) mod 0x7FFFFFFF ; Seed = State ),
    must_be(integer, Seed),
    '$seed_random'(Seed).
