% Goals that need far more time or memory than they are given, each by another way.

limit(error_term) :- length(L, 3000000), atom_length(L, _).
limit(grammar_body) :- conjunction(40, G), phrase(G, _).
limit(radix) :- X is 7 ** 5000000, format(atom(_), "~7r", [X]).
limit(divisor) :- X is 3 ** 2000000 + 1, Y is 5 ** 1300000 + 2, _ is gcd(X, Y).
limit(numeral) :- doubled(23, '1', A), atom_number(A, _).
limit(kept_atoms) :- doubled(21, a, A), findall(B, ( between(1, 250, I), atom_concat(A, I, B) ), _).
limit(passing_atoms) :- doubled(21, a, A), between(1, inf, I), atom_concat(A, I, _), fail.
limit(global_variables) :- numlist(1, 100000, L), between(1, 500, I), atom_concat(k, I, K), nb_setval(K, L), fail.
limit(records) :- numlist(1, 100000, L), repeat, recordz(k, L), fail.
limit(reading) :- doubled(23, 'f(', A), term_to_atom(_, A).
limit(writing) :- conjunction(40, G), term_to_atom(G, _).
limit(compiling) :- between(1, inf, I), assertz(( rule(I, X) :- X = a ; X = b )), rule(I, b), fail.
limit(searching) :- doubled(22, a, A), atomic_list_concat([A, A, A], B), atomic_list_concat([A, b, A], C), sub_atom(B, _, _, _, C).

conjunction(N, Goal) :- ( N =:= 0 -> Goal = true ; M is N - 1, conjunction(M, Half), Goal = (Half, Half) ).

doubled(N, Atom, Long) :- ( N =:= 0 -> Long = Atom ; M is N - 1, atom_concat(Atom, Atom, Twice), doubled(M, Twice, Long) ).
