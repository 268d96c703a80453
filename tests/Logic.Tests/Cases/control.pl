\+ fail. not(true). once(n(X)). ignore(fail). forall(n(X), X > 0). once((repeat, true)). apply(add, [1, 2, X]). false. !.
call(n, X). call(add, 1, 2, X). call(add, 1, 2, 3, X). call(add, 1, 2, 3, 4, X). call(add, 1, 2, 3, 4, 5, X). call(say(a)).
call(lists:append([1]), [2], L).
catch(throw(a), X, true). catch_with_backtrace(throw(a), X, true). throw(_).
findall(X, n(X), L). findall(X, n(X), L, T). between(1, 3, X). between(1, inf, X). between(2, 1, X). between(1, 3, 3). between(a, 2, X).
between(1, _, X). between(1, 2, a).
bagof(P, age(P, A), L). bagof(P, A^age(P, A), L). bagof(X, fail, L). bagof(D-T, likes(P, D, T), L). bagof(P, likes(P, D, T), L).
bagof(X, member(X-Y, [1-A, 2-B, 3-A]), L).
setof(A-P, age(P, A), L). setof(D, P^T^likes(P, D, T), L). setof(P-L, setof(D, T^likes(P, D, T), L), S). setof(X, n(X), [A|B]).
aggregate_all(count, n(_), N). aggregate_all(count, fail, N). aggregate_all(sum(X * 2), n(X), S). aggregate_all(max(X), n(X), M).
aggregate_all(max(X), fail, M).
aggregate_all(min(X + 1), n(X), M). aggregate_all(max(A, P), age(P, A), M). aggregate_all(min(A, P), age(P, A), M).
aggregate_all(bag(A), age(_, A), L). aggregate_all(set(A), age(_, A), L). aggregate_all(r(count, sum(X), max(X)), n(X), R).
aggregate_all(_, n(_), R).
aggregate_all(count, A, age(_, A), N). aggregate(count, P^age(P, A), N). aggregate(max(A), P^age(P, A), M).
aggregate(bag(D), T^likes(P, D, T), L).
foreach(n(X), X > 0). foreach(n(X), dif(X, Y)), Y = 2. foreach(member(X, [1, 2]), member(X, L)), !.
limit(2, n(X)). limit(0, n(X)). offset(1, n(X)). call_nth(n(X), N). call_nth(n(X), 2). distinct(member(X, [a, b, a])).
distinct(A, age(P, A)).
order_by([asc(A), desc(P)], age(P, A)).
succ(1, X). succ(X, 1). succ(X, 0). succ(a, X). succ(-1, X). succ(1, 2). plus(1, 2, X). plus(1, X, 3). plus(X, 2, 3).
maplist([X, Y]>>(Y is X + 1), [1, 2], L). call([X]>>(X = Y), 1). call({Y}/[X]>>(X = Y), 1). call([]>>double, 2, X).
call([X]>>double(X), 2, Y). []>>true.
call([A, B, C]>>add(A, B, C), 1, 2, X). call([]>>add, 1, 2, 3, X). call([]>>add, 1, 2, 3, 4, X). call([]>>add, 1, 2, 3, 4, 5, X).
call([X, Y]>>true, 1).
{X}/n(X). call({Y}/double(1), X). call({Y}/double, 1, X). call({Y}/add, 1, 2, X).
setup_call_cleanup(say(s), say(g), say(c)), say(after). setup_call_cleanup(true, n(X), say(c)), say(X).
setup_call_cleanup(true, fail, say(c)).
setup_call_cleanup(true, n(X), say(c(X))), !, say(after). catch(setup_call_cleanup(true, throw(a), say(c)), a, say(caught)).
setup_call_cleanup(fail, say(g), say(c)). setup_call_cleanup(true, true, _). setup_call_cleanup(true, X = 1, Y = 2).
call_cleanup(true, throw(late)).
catch((call_cleanup(n(_), say(c)), throw(a)), a, say(caught)). call_cleanup(call_cleanup(n(_), say(inner)), say(outer)), !.
catch(call_cleanup(throw(a), throw(b)), X, true).
\+ call_cleanup(n(_), say(c)). ( call_cleanup(n(X), say(c)) -> say(then) ; true ).
call_with_depth_limit(chain, 10, R). call_with_depth_limit(chain, 3, R). call_with_depth_limit(chain, 2, R).
call_with_depth_limit(spin, 50, R).
call_with_depth_limit(true, 5, R). call_with_depth_limit(fail, 5, R). call_with_depth_limit(n(X), 5, R).
call_with_inference_limit(spin, 1000, R). call_with_inference_limit(chain, 1000, R). call_with_inference_limit(n(X), 1000, R).
call_with_inference_limit(fail, 1000, R).
call_with_inference_limit(throw(a), 1000, R).
nb_setval(k, f(1)), nb_getval(k, V). b_setval(j, 1), ( b_setval(j, 2), fail ; b_getval(j, V) ).
nb_setval(k, 1), ( nb_setval(k, 2), fail ; nb_getval(k, V) ).
b_setval(j, X), X = 1, b_getval(j, V). nb_getval(missing, V). nb_setval(gone, 1), nb_delete(gone), nb_current(gone, V). nb_current(k, V).
flag(f, Old, Old + 1), flag(f, New, New). flag(g, _, a), flag(g, V, 0).
recordz(r, a), recorda(r, b), recordz(r, c, _R), erase(_R), recorded(r, X). recorda(s(1), x, _R), instance(_R, T), recorded(s(2), U, _).
recorded(none, X). recorda(_, a).
gensym(g, A), gensym(g, B), reset_gensym(g), gensym(g, C), reset_gensym, gensym(g, D).
T = f(a), ( setarg(1, T, b), say(T), fail ; true ). T = f(a), ( nb_setarg(1, T, g(1.5)), fail ; true ). setarg(2, f(a), b).
freeze(X, say(woke)), say(before), X = 1, say(after). freeze(X, fail), X = 1. freeze(1, say(now)).
freeze(X, say(a)), freeze(Y, say(b)), X = Y, say(c), X = 1.
freeze(X, member(Y, [a, b])), X = 1. freeze(X, X \== 1), one(X). freeze(X, Y = 1), X = a, Y > 0. freeze(X, n(Y)), one(X).
freeze(X, fail), ( X = 1 -> Y = then ; Y = else ). freeze(X, say(a)), frozen(X, _G), _G \== true. frozen(_, G).
freeze(X, throw(a)), catch(X = 1, B, true).
dif(X, a), member(X, [a, b]). dif(a, a). dif(a, b). dif(X, Y), X = Y. dif(f(X, Y), f(1, 2)), X = 1, member(Y, [2, 3]). dif(X, a), X \= a.
dif(X, a), X \= b.
dif(X, a), memberchk(X, [a, b]). dif(f(X, X), f(Y, Z)), Y = Z, X = Y. dif(X, a), copy_term(X, Y), Y = a. findall(X, dif(X, a), [Y]), Y = a.
dif(X, a), copy_term(X, Y, G).
when(nonvar(X), say(a)), X = 1. when(ground(X + Y), say(g)), X = 1, say(x), Y = 2. when(?=(X, Y), say(d)), X = a, say(x), Y = b.
when(?=(X, Y), say(d)), X = Y.
when((nonvar(X) ; nonvar(Y)), say(once)), X = 1, Y = 2. when((nonvar(X), nonvar(Y)), say(both)), Y = 1, say(y), X = 2. when(_, true).
when(foo, true).
put_attr(X, colour, [red]), member(X, [blue, red]). put_attr(X, colour, [red]), get_attr(X, colour, V), attvar(X), \+ attvar(_).
put_attr(X, a, 1), put_attr(X, b, 2), put_attr(X, a, 3), get_attrs(X, A), del_attr(X, a), get_attrs(X, B), del_attrs(X), \+ attvar(X).
put_attrs(X, att(a, 1, [])), term_attvars(f(X, _), L), copy_term(X, Y, G). put_attr(a, b, c).
put_attr(X, a, 1), ( put_attr(X, a, 2), fail ; get_attr(X, a, V) ).
setof(Y, path(a, Y), L). aggregate_all(count, path(_, _), N). path(d, _). fib(200, F). setof(N, odd(N), L).
setof(T, phrase(sum(T), [1, +, 2, +, 3]), L).
setof(Y-D, shortest(a, Y, D), L). longest(a, D). joined(d, P). broken(X). broken(X). abolish_all_tables, path(a, d).
must_be(integer, 1). must_be(integer, a). must_be(integer, _). must_be(positive_integer, 0). must_be(nonneg, -1). must_be(nonneg, a).
must_be(list, [a|_]). must_be(list, a).
must_be(list(atom), [a, 1]). must_be(oneof([a]), b). must_be(between(1, 2), 3). must_be(between(1, 2), a). must_be(boolean, a).
must_be(var, a). must_be(ground, f(_)).
must_be(callable, 1). must_be(pair, a). must_be(text, 1). must_be(chars, [ab]). must_be(nonsense, a).
is_of_type(list_or_partial_list, [a|_]). is_of_type(char, ab).
type_error(a, b). domain_error(a, b). existence_error(a, b). permission_error(a, b, c). instantiation_error(a). uninstantiation_error(a).
resource_error(a).
representation_error(a). syntax_error(a). assertion(true).
assertz(d(1)), asserta(d(0)), assert(d(2)), d(X). retract(d(X)). assertz(d(1)), retractall(d(_)), d(X). retractall(fresh(_)), fresh(_).
clause(fact(X), B). clause(n(X), B).
assertz(i(ant)), assertz(i(bee)), retract(i(X)), say(X), retract(i(bee)), fail. assertz((e(X) :- n(X))), retract((e(Y) :- B)).
assertz(v(1)), abolish(v/1), \+ current_predicate(v/1).
dynamic(w/1), \+ w(_). current_predicate(double/N). current_predicate(nothing/_). current_predicate(n, H). current_predicate(item//N).
predicate_property(fact(_), dynamic). predicate_property(n(_), number_of_clauses(N)). predicate_property(atom(_), built_in).
predicate_property(nothing, defined). predicate_property(path(_, _), tabled).
assertz(m:p(1)), m:p(X), \+ current_predicate(p/1), current_module(m). strip_module(a:b:c, M, T). strip_module(c, M, T).
current_op(P, T, mod). op(200, xfy, ~>), current_op(P, T, ~>). op(1201, xfx, a). op(200, foo, a). op(200, xfx, ',').
current_prolog_flag(bounded, B).
create_prolog_flag(mine, 1, []), set_prolog_flag(mine, 2), current_prolog_flag(mine, V).
expand_term((a --> []), (_H :- _)) -> true ; true. dcg_translate_rule((a --> b), C). expand_goal(foo, G). expand_term(foo, T).
X is 7 / 2, Y is 2 ** -1, Z is 2 ** 0.5, W is 2 ^ 100. X is max(1, 2.0), Y is min(1, 2.0).
X is truncate(1.0e20), Y is round(-2.5), Z is ceiling(2.1), W is integer(2.5).
X is sign(-2.0), Y is abs(-3), Z is gcd(12, 18), W is msb(1000). X is 5 xor 3, Y is \ 5, Z is -5 >> 1. X is sqrt(-1). X is 1 / 0.
X is 1 / 0.0. X is "a" + 0, Y is [1] + 0.
X is atan2(1, 2), W is copysign(2.0, -0.0). X is float_integer_part(-2.5), Y is float_fractional_part(2.75).
X is 10 ** 20 / 4, Y is 10 ** 20 / 3.
1 < 2, 2 > 1, 1 =< 1, 1 >= 1, 1 =:= 1.0, 1 =\= 2.
random(_X), _X > 0, _X < 1. random(3, 4, X). random_between(2, 2, X). random_between(2, 1, X). random_member(X, [a]).
random_select(X, [a], R). random_select(x, L, []).
random_permutation([a, b, c], _P), msort(_P, S). randseq(3, 3, _L), msort(_L, S). randset(2, 2, S). maybe(1.0). ( maybe ; true ), !.
set_random(seed(7)), _A is random(1000000), set_random(seed(7)), _B is random(1000000), _A == _B.
statistics(runtime, [_T, _]), integer(_T). statistics(cputime, _T), float(_T). statistics(nonsense, _). get_time(_T), _T > 1.0e9.
garbage_collect. time(n(X)).
debug(topic), debugging(topic), debug(other, 'x', []), nodebug(topic), \+ debugging(topic). print_message(silent, a). tracing.
divmod(-7, 2, Q, R). aggregate(count, A, P^age(P, A), N). ansi_format([], "~w", [a]). exists_source(library(lists)).
exists_source(library(absent)). exists_source(absent).
forall(member(G, [(a, b), (a ; b), (a -> b), (a *-> b), memberchk(_, _), succ(_, _), char_type(_, _)]), predicate_property(G, built_in)).
format("~w~t~8|~w~t~8+~w", [alexandria, b, c]).
