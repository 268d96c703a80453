% What library(ordsets) of SICStus Prolog 3 has beyond the autoloaded predicates.
:- module(dialect_sicstus_ordsets, [ord_member/2]).

ord_member(X, Set) :- ord_memberchk(X, Set).
