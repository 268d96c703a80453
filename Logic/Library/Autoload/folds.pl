% The rarer folds of library(apply), apart so that most programs need not read them.
:- module(folds, [foldl/7, scanl/4, scanl/5, scanl/6, scanl/7]).

:- meta_predicate foldl(6, ?, ?, ?, ?, ?, ?), scanl(3, ?, ?, ?), scanl(4, ?, ?, ?, ?), scanl(5, ?, ?, ?, ?, ?),
                  scanl(6, ?, ?, ?, ?, ?, ?).

foldl(_, [], [], [], [], Result, Result).
foldl(Goal, [A|As], [B|Bs], [C|Cs], [D|Ds], SoFar, Result) :-
    call(Goal, A, B, C, D, SoFar, Next),
    foldl(Goal, As, Bs, Cs, Ds, Next, Result).

scanl(_, [], Last, [Last]).
scanl(Goal, [A|As], SoFar, [SoFar|Later]) :- call(Goal, A, SoFar, Next), scanl(Goal, As, Next, Later).

scanl(_, [], [], Last, [Last]).
scanl(Goal, [A|As], [B|Bs], SoFar, [SoFar|Later]) :- call(Goal, A, B, SoFar, Next), scanl(Goal, As, Bs, Next, Later).

scanl(_, [], [], [], Last, [Last]).
scanl(Goal, [A|As], [B|Bs], [C|Cs], SoFar, [SoFar|Later]) :- call(Goal, A, B, C, SoFar, Next), scanl(Goal, As, Bs, Cs, Next, Later).

scanl(_, [], [], [], [], Last, [Last]).
scanl(Goal, [A|As], [B|Bs], [C|Cs], [D|Ds], SoFar, [SoFar|Later]) :-
    call(Goal, A, B, C, D, SoFar, Next),
    scanl(Goal, As, Bs, Cs, Ds, Next, Later).
