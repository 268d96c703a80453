% Folds, solutions, lambdas, signals and lazy lists.
count_up(Before, After, After) :- Before < 3, After is Before + 1.
from(Text, In) :- open_string(Text, In).

foldl(add, [1], [2], [3], [4], [5], R). foldl([A, B, C, D, S, T]>>(T is A + B + C + D + S), [1], [2], [3], [4], 0, R).
scanl(add, [1, 2], [3, 4], 0, L). scanl(add, [1], [2], [3], 0, L).
scanl([A, B, C, D, S, T]>>(T is A + B + C + D + S), [1], [2], [3], [4], 0, L).
reduced(member(X, [a, b, a])). reduced(X, member(X, [a, a, b]), [size_limit(10)]). group_by(A, N, age(N, A), Names).
free_variables(X^f(X, Y, Z, W), Y, [], Vs). order_by([], true). offset(-1, true). call_nth(true, 0). aggregate_all(foo, true, _).
_S = s(0), foreach(n(_N), setarg(1, _S, _N)), arg(1, _S, Last). foreach(n(_X), dif(_X, Y)), member(Y, [2, 5]).
aggregate_all(max(_A, _N), age(_N, _A), Max), aggregate_all(min(_A, _N), age(_N, _A), Min). aggregate_all(min(_X), fail, _).
call([A, B, C, D, E, F, G]>>(G = A-F), 1, 2, 3, 4, 5, 6, R). >>([A], add(A, 1, 1, 1), 1, 1, 1, 1, 1, 1, 1).
/({}, add, 1, 2, 3, R). /({}, add, 1, 2, 3, 4, R). /({}, add, 1, 2, 3, 4, 5, R). /({}, [_, _, _, _, _, _, x]>>true, 1, 2, 3, 4, 5, 6, R).
 is_lambda([X]>>a). is_lambda(a/[X]>>a). is_lambda(_). lambda_calls([X]>>f(X), 2, G). lambda_calls({X}/f(X), [a], G).
lambda_calls(>>([X], f(X), a, b), G).
maybe(0, 5). maybe(5, 5). maybe(3, 2). random_perm2(a, a, X, Y). random_numlist(1.0, 1, 3, L). random_numlist(0.0, 1, 3, L).
random_subseq([a, b, c], _A, _B), append(_A, _B, _C), msort(_C, L).
getrand(_S), random(_X), setrand(_S), random(_Y), _X == _Y. random_property(state(_S)), random(_X), set_random(state(_S)), random(_X).
freeze(_X, b), freeze(_X, a), freeze(_X, b), frozen(_X, _G), comma_list(_G, _L), length(_L, N).
intercept(( send_signal(a), send_signal(b) ), X, say(X)). intercept(send_signal(a), X, =(X), Y). send_signal(a). send_silent_signal(a).
intercept(intercept(send_signal(a), b, say(inner)), a, say(outer)). intercept(true, _, true), send_signal(late).
intercept_all(X, ( send_signal(1), n(N), send_signal(N) ), X, L). nb_intercept_all(X, forall(n(N), send_signal(f(N))), X, L).
listen(greet(X), say(X)), listen(me, greet(_), fail), listen(me, ask(N), n(N)), broadcast(greet(hello)).
broadcast_request(ask(N)). listening(me, T, G). unlisten(me, greet(_), fail), unlisten(user, greet(_)), listening(Who, T, _), Who == me.
unlisten(me), broadcast_request(ask(_)).
% SWI-Prolog drops unwritten output when it stops a worker.
flushed(Goal) :- flush_output(user_output), findall(Goal, Goal, Answers), member(Goal, Answers).
flushed(concurrent_maplist(small, [1, 2])). flushed(concurrent_maplist(double, [1, 2], L)). flushed(concurrent_maplist(add, [1], [2], L)).
flushed(concurrent(2, [X = 1, n(Y)], [])). concurrent(0, [], []). flushed(first_solution(X, [fail, X = 1], [on_fail(continue)])).
flushed(concurrent_forall(n(_X), small(_X))). flushed(concurrent_forall(n(_X), _X > 0, [])).
flushed(concurrent_and(n(X), X > 2)). flushed(concurrent_and(n(X), X > 2, [])).
lazy_list(count_up, 0, L), lazy_list_materialize(L). lazy_findall(X, n(X), _L), lazy_list_length(_L, N). lazy_list_length(foo, _).
lazy_findall(2, X, n(X), _L), member(Y, _L). from("abc", _In), lazy_list(lazy_get_codes(_In, 1), _L), ( _L = `abd` ; _L = `abc` ).
from("a. b. c.", _In), lazy_list(lazy_read_terms(_In, [chunk(2)]), L), lazy_list_materialize(L).
from("a\nb", _In), lazy_read_lines(_In, [as(atom)], L, T).
