% Prints one line for each goal of a file: its first answers, what it wrote, and its error. It runs on any Prolog with SWI's library.
% A directive in the file is run, and a clause with a body is asserted, for the goals after it.
:- use_module(library(dcg/basics)), use_module(library(dcg/high_order)).

run_cases(File) :- open(File, read, In), each_case(In), close(In).

each_case(In) :-
    read_term(In, Goal, [variable_names(Names)]),
    (   Goal == end_of_file -> true
    ;   Goal = (:- Directive) -> once(Directive), each_case(In)
    ;   Goal = (_ :- _) -> assertz(Goal), each_case(In)
    ;   \+ \+ show(Goal), write(' => '), \+ \+ run_case(Goal, Names), nl, each_case(In)
    ).

run_case(Goal, Names) :-
    exclude(hidden, Names, Shown),
    with_output_to(string(Written), catch(findall(Plain, ( limit(8, Goal), copy_term_nat(Shown, Plain) ), Result), Ball,
        outcome(Ball, Result))),
    show(Result),
    ( Written == "" -> true ; write(' wrote '), writeq(Written) ).

hidden(Name = _) :- sub_atom(Name, 0, 1, _, '_').

outcome(error(Formal, _), error(Kind)) :-
    !, ( memberchk(Formal, [syntax_error(_), format(_), format(_, _)]) -> functor(Formal, Kind, _) ; Kind = Formal ).
outcome(Ball, thrown(Ball)).

show(Term) :- copy_term_nat(Term, Copy), numbervars(Copy, 0, _), writeq(Copy).

% What the cases call.
n(1). n(2). n(3).
age(ann, 30). age(bob, 25). age(cy, 30).
likes(ann, tea, hot). likes(bob, tea, cold). likes(ann, gin, cold).
double(X, Y) :- Y is 2 * X.
add(X, Y, Z) :- Z is X + Y.
add(W, X, Y, Z) :- Z is W + X + Y.
add(V, W, X, Y, Z) :- Z is V + W + X + Y.
add(U, V, W, X, Y, Z) :- Z is U + V + W + X + Y.
small(X) :- X < 3.
by_length(Order, A, B) :- atom_length(A, M), atom_length(B, N), compare(Order, M, N).
down(0).
down(N) :- N > 0, M is N - 1, down(M).
chain :- link.
link :- end.
end.
spin :- spin.
say(X) :- write(X).
tree(Tree) :- list_to_assoc([b-2, a-1, c-3], Tree).
parses(Body, Text, Rest) :- string_codes(Text, Codes), phrase(Body, Codes, Left), atom_codes(Rest, Left).
writes(Body, Text) :- phrase(Body, Codes), atom_codes(Text, Codes).
item(X) --> [X], { X \== 0', }.
with_file(Text, Goal) :-
    setup_call_cleanup(open('scratch.txt', write, Out), write(Out, Text), close(Out)),
    call_cleanup(Goal, delete_file('scratch.txt')).
reading(Text, In, Goal) :- with_file(Text, setup_call_cleanup(open('scratch.txt', read, In), Goal, close(In))).
one(1) :- !.
one(other).
:- dynamic fact/1, verdict/2.
fact(1). fact("two"). fact('Three'(_, X, X)).
verdict(A, B) :- fact(A), ( A > 1 -> B = big, ! ; A < 0 -> B = negative ; \+ fact(B), \+ ( fact(B), B > 1 ) ), ( n(_) *-> true ; fail ).
colour:attr_unify_hook(Allowed, Value) :- ( var(Value) -> true ; memberchk(Value, Allowed) ).

:- table path/2, fib/2, even/1, odd/1, sum//1, shortest(_, _, min), longest(_, max), joined(_, lattice(shorter/3)), broken/1.
edge(a, b, 1). edge(b, c, 2). edge(c, a, 3). edge(a, c, 9). edge(c, d, 1).
path(X, Y) :- path(X, Z), edge(Z, Y, _).
path(X, Y) :- edge(X, Y, _).
fib(0, 0).
fib(1, 1).
fib(N, F) :- N > 1, A is N - 1, B is N - 2, fib(A, FA), fib(B, FB), F is FA + FB.
even(0).
even(N) :- odd(M), M < 6, N is M + 1.
odd(N) :- even(M), N is M + 1.
sum(A+B) --> sum(A), [+], sum(B).
sum(N) --> [N], { number(N) }.
shortest(X, Y, D) :- edge(X, Y, D).
shortest(X, Y, D) :- shortest(X, Z, A), shortest(Z, Y, B), D is A + B.
longest(X, D) :- edge(X, _, D).
joined(b, [a, b]).
joined(Y, Path) :- joined(X, Before), edge(X, Y, _), append(Before, [Y], Path).
shorter(A, B, Best) :- length(A, M), length(B, N), ( M =< N -> Best = A ; Best = B ).
broken(X) :- broken(X).
broken(_) :- throw(oops).
