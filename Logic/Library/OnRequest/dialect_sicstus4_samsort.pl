% Stable sorting that keeps duplicates, as in library(samsort) of SICStus Prolog 4.
:- module(dialect_sicstus4_samsort, [samsort/2, samsort/3, samkeysort/2, merge/3]).

:- meta_predicate samsort(2, +, -).

samsort(List, Sorted) :- msort(List, Sorted).

samsort(AtMost, List, Sorted) :- predsort(order(AtMost), List, Sorted).

order(AtMost, Order, A, B) :- ( call(AtMost, A, B) -> Order = (<) ; Order = (>) ).

samkeysort(Pairs, Sorted) :- keysort(Pairs, Sorted).

merge(Xs, Ys, Merged) :- append(Xs, Ys, All), msort(All, Merged).
