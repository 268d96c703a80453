% What library(between) of SICStus Prolog 4 has beyond the autoloaded predicates.
:- module(dialect_sicstus4_between, [gen_nat/1, gen_int/1, numlist/2]).

gen_nat(N) :- between(0, inf, N).

gen_int(N) :- nonvar(N), !, must_be(integer, N).
gen_int(N) :- gen_nat(Size), ( N = Size ; Size > 0, N is -Size ).

numlist(High, Numbers) :- numlist(1, High, Numbers).
