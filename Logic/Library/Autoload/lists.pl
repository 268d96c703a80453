:- module(lists,
          [ append/2, append/3, prefix/2, member/2, memberchk/2, reverse/2, select/3, select/4, selectchk/3, selectchk/4,
            nextto/3, delete/3, nth0/3, nth1/3, nth0/4, nth1/4, last/2, same_length/2, proper_length/2, permutation/2,
            flatten/2, clumped/2, sum_list/2, sumlist/2, max_list/2, min_list/2, max_member/2, min_member/2, numlist/3,
            is_set/1, list_to_set/2, intersection/3, union/3, subset/2, subtract/3
          ]).

append([], List, List).
append([X|Xs], List, [X|Rest]) :- append(Xs, List, Rest).

append(Lists, Joined) :- must_be(list, Lists), join(Lists, Joined).

join([], []).
join([List|Lists], Joined) :- append(List, Rest, Joined), join(Lists, Rest).

prefix(Prefix, List) :- append(Prefix, _, List).

% Several predicates here pass the tail first, so that the last item leaves no choice point.
member(X, [First|Rest]) :- member_(Rest, First, X).

member_(_, X, X).
member_([Next|Rest], _, X) :- member_(Rest, Next, X).

memberchk(X, [Y|Ys]) :- !, ( X = Y -> true ; memberchk(X, Ys) ).
memberchk(_, List) :- List \== [], type_error(list, List).

reverse(List, Reversed) :- reverse_(List, Reversed, [], Reversed).

% The second argument shrinks with the first, so that the predicate also ends when only the result is known.
reverse_([], [], Reversed, Reversed).
reverse_([X|Xs], [_|Bound], Done, Reversed) :- reverse_(Xs, Bound, [X|Done], Reversed).

select(X, [First|Rest], Others) :- select_(Rest, First, X, Others).

select_(Rest, X, X, Rest).
select_([Next|Rest], First, X, [First|Others]) :- select_(Rest, Next, X, Others).

select(Old, [Old|Rest], New, [New|Rest]).
select(Old, [Same|Olds], New, [Same|News]) :- select(Old, Olds, New, News).

selectchk(X, List, Others) :- select(X, List, Found), !, Others = Found.

selectchk(Old, Olds, New, News) :- select(Old, Olds, New, News), !.

nextto(X, Y, [X, Y|_]).
nextto(X, Y, [_|Rest]) :- nextto(X, Y, Rest).

delete([], _, []).
delete([X|Xs], Unwanted, Kept) :-
    ( X \= Unwanted -> Kept = [X|Rest] ; Kept = Rest ),
    delete(Xs, Unwanted, Rest).

nth0(Index, List, X) :- nth(Index, 0, List, X).

nth1(Index, List, X) :- nth(Index, 1, List, X).

nth(Index, Base, [First|Rest], X) :- var(Index), !, numbered(Rest, First, Base, Index, X).
nth(Index, Base, List, X) :- nonvar(Index), skips(Index, Base, Skips), after(Skips, List, X).

skips(Index, Base, Skips) :- ( integer(Index) -> Skips is Index - Base, Skips >= 0 ; must_be(integer, Index) ).

numbered(_, X, Index, Index, X).
numbered([Next|Rest], _, Here, Index, X) :- There is Here + 1, numbered(Rest, Next, There, Index, X).

after(0, List, X) :- !, List = [X|_].
after(Skips, [_|Rest], X) :- Fewer is Skips - 1, after(Fewer, Rest, X).

nth0(Index, List, X, Others) :- take_nth(Index, 0, List, X, Others).

nth1(Index, List, X, Others) :- take_nth(Index, 1, List, X, Others).

take_nth(Index, Base, List, X, Others) :- var(Index), !, take_any(Base, Index, List, X, Others).
take_nth(Index, Base, List, X, Others) :- skips(Index, Base, Skips), take_after(Skips, List, X, Others).

take_any(Index, Index, [X|Others], X, Others).
take_any(Here, Index, [Y|Rest], X, [Y|Others]) :- There is Here + 1, take_any(There, Index, Rest, X, Others).

take_after(0, List, X, Others) :- !, List = [X|Others].
take_after(Skips, [Y|Rest], X, [Y|Others]) :- Fewer is Skips - 1, take_after(Fewer, Rest, X, Others).

last([First|Rest], Last) :- last_(Rest, First, Last).

last_([], Last, Last).
last_([Next|Rest], _, Last) :- last_(Rest, Next, Last).

same_length([], []).
same_length([_|Xs], [_|Ys]) :- same_length(Xs, Ys).

proper_length(List, Length) :- '$skip_list'(Known, List, Tail), Tail == [], Length = Known.

permutation(Xs, Ys) :-
    must_be(list_or_partial_list, Xs),
    must_be(list_or_partial_list, Ys),
    same_length(Xs, Ys),
    arrange(Ys, Xs).

arrange([], []).
arrange([Y|Ys], Xs) :- select(Y, Xs, Others), arrange(Ys, Others).

flatten(Nested, Flat) :- leaves(Nested, Leaves, []), Flat = Leaves.

leaves(Term, [Term|Rest], Rest) :- var(Term), !.
leaves([], Rest, Rest) :- !.
leaves([X|Xs], Leaves, Rest) :- !, leaves(X, Leaves, More), leaves(Xs, More, Rest).
leaves(Term, [Term|Rest], Rest).

clumped([], []).
clumped([X|Xs], Runs) :- run(Xs, X, 1, Runs).

run([Y|Ys], X, Count, Runs) :- X == Y, !, More is Count + 1, run(Ys, X, More, Runs).
run(Rest, X, Count, [X-Count|Runs]) :- clumped(Rest, Runs).

sum_list(Numbers, Sum) :- sum(Numbers, 0, Sum).

sumlist(Numbers, Sum) :- sum(Numbers, 0, Sum).

sum([], Sum, Sum).
sum([N|Ns], SoFar, Sum) :- More is SoFar + N, sum(Ns, More, Sum).

max_list([N|Ns], Max) :- foldl(larger, Ns, N, Max).

min_list([N|Ns], Min) :- foldl(smaller, Ns, N, Min).

larger(N, M, Max) :- Max is max(M, N).

smaller(N, M, Min) :- Min is min(M, N).

max_member(Max, [X|Xs]) :- foldl(later, Xs, X, Max).

min_member(Min, [X|Xs]) :- foldl(earlier, Xs, X, Min).

later(X, Y, Later) :- ( X @> Y -> Later = X ; Later = Y ).

earlier(X, Y, Earlier) :- ( X @< Y -> Earlier = X ; Earlier = Y ).

numlist(Low, High, Numbers) :- must_be(integer, Low), must_be(integer, High), Low =< High, range(Low, High, Numbers).

range(Low, High, Numbers) :- Low > High, !, Numbers = [].
range(Low, High, [Low|Rest]) :- Next is Low + 1, range(Next, High, Rest).

is_set(List) :- is_list(List), sort(List, Distinct), same_length(List, Distinct).

% Sorting on the items keeps the first of equals; sorting on the positions restores their order.
list_to_set(List, Set) :-
    must_be(list, List),
    positions(List, 0, Pairs),
    sort(2, @<, Pairs, Distinct),
    keysort(Distinct, InOrder),
    pairs_values(InOrder, Set).

positions([], _, []).
positions([X|Xs], Here, [Here-X|Pairs]) :- There is Here + 1, positions(Xs, There, Pairs).

intersection([], _, Common) :- !, Common = [].
intersection([X|Xs], Ys, Common) :-
    ( memberchk(X, Ys) -> Common = [X|Rest] ; Common = Rest ),
    intersection(Xs, Ys, Rest).

union(Xs, Ys, Union) :- subtract(Xs, Ys, Extra), append(Extra, Ys, Union).

subset([], _) :- !.
subset([X|Xs], Ys) :- memberchk(X, Ys), subset(Xs, Ys).

subtract([], _, Kept) :- !, Kept = [].
subtract([X|Xs], Ys, Kept) :-
    ( memberchk(X, Ys) -> Kept = Rest ; Kept = [X|Rest] ),
    subtract(Xs, Ys, Rest).
