% What library(terms) of SICStus Prolog 4 has beyond the autoloaded predicates.
:- module(dialect_sicstus4_terms, [subsumeschk/2, term_order/3, term_variables_bag/2, term_variables_set/2]).

subsumeschk(General, Specific) :- subsumes_term(General, Specific).

term_order(A, B, Order) :- compare(Order, A, B).

term_variables_bag(Term, Variables) :- term_variables(Term, Variables).

term_variables_set(Term, Set) :- term_variables(Term, Variables), sort(Variables, Set).
