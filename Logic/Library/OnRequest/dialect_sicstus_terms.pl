% What library(terms) of SICStus Prolog 3 has beyond the autoloaded predicates.
:- module(dialect_sicstus_terms, [term_variables_bag/2]).

term_variables_bag(Term, Variables) :- term_variables(Term, Variables).
