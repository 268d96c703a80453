% What library(ordsets) of SICStus Prolog 4 has beyond the autoloaded predicates.
:- module(dialect_sicstus4_ordsets, [ord_member/2, ord_nonmember/2]).

ord_member(X, Set) :- ord_memberchk(X, Set).

ord_nonmember(X, Set) :- \+ ord_memberchk(X, Set).
