% Terms, types, numbers and options.
functor(T, a, 0, compound). functor(_, a, 0, _). functor(a, N, A, T). functor(1, N, A, T). functor(f(x), _, _, callable).
functor(T, f, 2, K). functor(_, a, 1, atom).
numbervars(f(X, _Y, X), 0, E, [singletons(true)]), var_number(_Y, N). T = f(_), numbervars(T, 3, E, [functor_name(v)]).
freeze(X, true), numbervars(X-Y, 0, E, [attvar(skip)]). freeze(X, fail), numbervars(X, 0, E, [attvar(skip)]).
var_number('$VAR'(3), N). var_number(_, _). nonground(f(a, X, _), V). nonground(a, _). term_singletons(f(X, Y, X), L).
member(T, [a, 1, f(_, _), f(X, X), f(a), [_, _], [_|_]]), is_most_general_term(T).
copy_term([X], f(X, Y), Vs, T). freeze(X, fail), copy_term_nat([X], f(X, Y), [1], T). freeze(X, fail), copy_term(X, f(X), 1, _).
term_hash(f(_), H). term_hash(f("a", 1.5), _A), term_hash(f("a", 1.5), _B), integer(_A), _A == _B.
term_hash(f(a), 1, 100, _H), term_hash(f(_), 1, 100, _G), _H == _G. term_hash(f(_), 2, 100, H).
_X = f(_X), _Y = f(f(_Y)), term_hash(_X, _H), term_hash(_Y, _H).
variant_hash(f(_X, _X), _H), variant_hash(f(_Y, _Y), _H), \+ variant_hash(f(_, _), _H).
variant_sha1(f(_), _H), variant_sha1(f(_), _H), \+ variant_sha1(g(_), _H), atom_length(_H, N).
blob(a, T). blob(1, _). blob("a", _). current_output(_S), blob(_S, T). size_abstract_term(2, f(g(h(a), h(b)), k(b), c), T).
rational(3, N, D). _X is 2 rdiv 6, rational(_X, N, D). rational(0.5, _, _).
member(_X, [0.0, 1.0, 1.0e-310, inf, nan]), _Y is _X, float_class(_Y, C). float_class(1, _).
member(X, [8.0, -0.3, 0.0, 1.0e-310, 1.0e300]), float_parts(X, M, B, E).
bounded_number(L, H, 1). bounded_number(L, H, 1.0). bounded_number(0, 1, 1). _X is inf, bounded_number(_, _, _X).
nth_integer_root_and_remainder(2, 27, R, M). nth_integer_root_and_remainder(3, -30, R, M). nth_integer_root_and_remainder(2, -4, _, _).
subsumes(f(X), f(a)). subsumes(f(a), f(_)). term_subsumer(f(a, a, g(b)), f(c, c, g(b)), G).
term_factorized(f(g(a), g(a), h(g(a)), h(g(a)), b, b), T, S). _X = a(_X), term_factorized(b(_X, _X), T, S).
mapargs(double, f(1, 2), T). mapsubterms([a, b]>>true, f(a, [a, X], g(c)), T). mapsubterms_var([V, v]>>var(V), f(_, a), T).
foldsubterms([N, A, B]>>( integer(N), B is A + N ), f(1, [2, g(3)]), 0, S). foldsubterms([a, N, N, M]>>succ(N, M), f(a, b, a), T, 0, C).
mapsubterms([a, b]>>true, [a, c, a|a], T). same_functor(f(a), T). same_functor(T, f(a, b), N). same_functor(A, B, f, 1). same_functor(_, _).
sub_var(X, f(X, X)). contains_var(X, f(X)). contains_var(_, f(_)). free_of_var(_, f(_)). occurrences_of_var(X, f(X, _, X), N).
_S = g(X, Y), sub_term_shared_variables(_S, f(_S, X), Vs).
varnumbers(f('$VAR'(0), '$VAR'(1), '$VAR'(0)), T), T = f(a, b, _). varnumbers(f('$VAR'(0), '$VAR'(2)), 1, T), T = f(_, b).
max_var_number(f('$VAR'(4), '$VAR'(a)), 0, M). varnumbers_names(f('$VAR'(b), '$VAR'(a), '$VAR'(b)), T, Names).
must_be(foo, _). must_be(cyclic, a). must_be(rational, f(_)). must_be(list(integer), a). must_be(oneof([f(a)]), f(_)).
must_be(symbol, 1). must_be(constant, 1). must_be(proper_list, a). must_be(encoding, utf8). must_be(stream, a). must_be(type, foo).
is_of_type(foo, 1). existence_error(key, a, [b]). once(current_type(atom, _, _)). current_type(foo, _, _).
select_option(a(X), [b(1)], R, 2). select_option(a(X), [a=1, b(2), a(3)], R, 0). option(a(X), [a=1, a(2)]). option(a, [a]).
option(a(X, Y), [a(1, 2)]). option(a(2), [a(1), a(2)]). option(_, []).
merge_options([a(1), b=2], [b(3), c=4], M). merge_options([], [c=2, a(1)], M). meta_options(==(a), [a(x), a=y, b(z), a(m:k)], O).
comma_list(((a, b), c), L). comma_list(T, [a, b]). comma_list(_, []). semicolon_list((a ; b), L). mkconj(true, a, A), mkconj((a, b), c, B).
mkdisj(fail, a, A), mkdisj(a, b, B). pi_head(m:a//1, H). pi_head(P, m:a(1)). pi_head(_, _). head_name_arity(f(x), N, A).
most_general_goal(m:a(1), G). once(extend_goal(m:a(1), [b], G)). extend_goal(V, [b], G). is_control_goal(\+ a). is_control_goal(a).
is_predicate_indicator(m:a//1). is_predicate_indicator(a/b). predicate_label(m:foo/1, L). predicate_sort_key(m:foo/1, K).
once(body_term_calls((true, n(_)), n(_))).
