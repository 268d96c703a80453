:- module(apply,
          [ maplist/2, maplist/3, maplist/4, maplist/5, maplist/6, maplist/7, foldl/4, foldl/5, foldl/6,
            include/3, exclude/3, partition/4, partition/5, convlist/3, predsort/3, max_member/3, min_member/3
          ]).

:- meta_predicate maplist(1, ?), maplist(2, ?, ?), maplist(3, ?, ?, ?), maplist(4, ?, ?, ?, ?),
                  maplist(5, ?, ?, ?, ?, ?), maplist(6, ?, ?, ?, ?, ?, ?),
                  foldl(3, ?, ?, ?), foldl(4, ?, ?, ?, ?), foldl(5, ?, ?, ?, ?, ?),
                  include(1, ?, ?), exclude(1, ?, ?), partition(1, ?, ?, ?), partition(2, ?, ?, ?, ?),
                  convlist(2, ?, ?), predsort(3, ?, ?), max_member(2, ?, ?), min_member(2, ?, ?).

maplist(_, []).
maplist(Goal, [A|As]) :- call(Goal, A), maplist(Goal, As).

maplist(_, [], []).
maplist(Goal, [A|As], [B|Bs]) :- call(Goal, A, B), maplist(Goal, As, Bs).

maplist(_, [], [], []).
maplist(Goal, [A|As], [B|Bs], [C|Cs]) :- call(Goal, A, B, C), maplist(Goal, As, Bs, Cs).

maplist(_, [], [], [], []).
maplist(Goal, [A|As], [B|Bs], [C|Cs], [D|Ds]) :-
    call(Goal, A, B, C, D),
    maplist(Goal, As, Bs, Cs, Ds).

maplist(_, [], [], [], [], []).
maplist(Goal, [A|As], [B|Bs], [C|Cs], [D|Ds], [E|Es]) :-
    call(Goal, A, B, C, D, E),
    maplist(Goal, As, Bs, Cs, Ds, Es).

maplist(_, [], [], [], [], [], []).
maplist(Goal, [A|As], [B|Bs], [C|Cs], [D|Ds], [E|Es], [F|Fs]) :-
    call(Goal, A, B, C, D, E, F),
    maplist(Goal, As, Bs, Cs, Ds, Es, Fs).

foldl(_, [], Result, Result).
foldl(Goal, [A|As], SoFar, Result) :-
    call(Goal, A, SoFar, Next),
    foldl(Goal, As, Next, Result).

foldl(_, [], [], Result, Result).
foldl(Goal, [A|As], [B|Bs], SoFar, Result) :-
    call(Goal, A, B, SoFar, Next),
    foldl(Goal, As, Bs, Next, Result).

foldl(_, [], [], [], Result, Result).
foldl(Goal, [A|As], [B|Bs], [C|Cs], SoFar, Result) :-
    call(Goal, A, B, C, SoFar, Next),
    foldl(Goal, As, Bs, Cs, Next, Result).

include(Test, List, Passed) :- partition(Test, List, Passed, _).

exclude(Test, List, Failed) :- partition(Test, List, _, Failed).

partition(_, [], [], []).
partition(Test, [X|Xs], Passed, Failed) :-
    ( call(Test, X) -> Passed = [X|Ps], Failed = Fs ; Passed = Ps, Failed = [X|Fs] ),
    partition(Test, Xs, Ps, Fs).

partition(_, [], [], [], []).
partition(Rank, [X|Xs], Less, Equal, Greater) :-
    call(Rank, X, Order),
    must_be(oneof([<, =, >]), Order),
    place(Order, X, Less, Equal, Greater, Ls, Es, Gs),
    partition(Rank, Xs, Ls, Es, Gs).

place(<, X, [X|Ls], Es, Gs, Ls, Es, Gs).
place(=, X, Ls, [X|Es], Gs, Ls, Es, Gs).
place(>, X, Ls, Es, [X|Gs], Ls, Es, Gs).

convlist(_, [], []).
convlist(Goal, [X|Xs], Converted) :-
    ( call(Goal, X, Y) -> Converted = [Y|Rest] ; Converted = Rest ),
    convlist(Goal, Xs, Rest).

predsort(Compare, List, Sorted) :- length(List, Length), sort_first(Length, Compare, List, _, Result), !, Sorted = Result.

% sort_first(+N, +Compare, +List, -Rest, -Sorted) sorts the first N items.
sort_first(0, _, Rest, Rest, []) :- !.
sort_first(1, _, [X|Rest], Rest, [X]) :- !.
sort_first(N, Compare, List, Rest, Sorted) :-
    Half is N // 2,
    Others is N - Half,
    sort_first(Half, Compare, List, Middle, Left),
    sort_first(Others, Compare, Middle, Rest, Right),
    merge(Left, Right, Compare, Sorted).

merge([], Ys, _, Ys) :- !.
merge(Xs, [], _, Xs) :- !.
merge([X|Xs], [Y|Ys], Compare, Merged) :-
    call(Compare, Order, X, Y),
    !,
    (   Order == (<) -> Merged = [X|Rest], merge(Xs, [Y|Ys], Compare, Rest)
    ;   Order == (>) -> Merged = [Y|Rest], merge([X|Xs], Ys, Compare, Rest)
    ;   Order == (=), merge([X|Xs], Ys, Compare, Merged)
    ).

max_member(AtMost, Max, [X|Xs]) :- foldl(higher(AtMost), Xs, X, Max).

min_member(AtMost, Min, [X|Xs]) :- foldl(lower(AtMost), Xs, X, Min).

higher(AtMost, X, Best, Higher) :- ( call(AtMost, X, Best) -> Higher = Best ; Higher = X ).

lower(AtMost, X, Best, Lower) :- ( call(AtMost, Best, X) -> Lower = Best ; Lower = X ).
