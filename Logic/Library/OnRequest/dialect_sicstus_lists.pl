% What library(lists) of SICStus Prolog 3 has beyond the autoloaded predicates.
:- module(dialect_sicstus_lists, [nth/3, nth/4, same_length/3, sublist/2, substitute/4, suffix/2]).

nth(Index, List, X) :- nth1(Index, List, X).

nth(Index, List, X, Others) :- nth1(Index, List, X, Others).

same_length(Xs, Ys, Length) :- ( is_list(Ys) -> length(Ys, Length), length(Xs, Length) ; length(Xs, Length), length(Ys, Length) ).

sublist([], []).
sublist(Part, [X|Xs]) :- ( Part = [X|Rest] ; Part = Rest ), sublist(Rest, Xs).

substitute(Old, Olds, New, News) :- maplist(replace(Old, New), Olds, News).

replace(Old, New, X, Y) :- ( X == Old -> Y = New ; Y = X ).

suffix(Suffix, List) :- append(_, Suffix, List).
