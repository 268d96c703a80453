% Constraints on integers, with the interface that SWI-Prolog's manual gives. The solver, and the other parts, are in Constraints.
:- module(clpfd,
          [ op(760, yfx, #<==>), op(750, xfy, #==>), op(750, yfx, #<==), op(740, yfx, #\/), op(730, yfx, #\), op(720, yfx, #/\),
            op(710, fy, #\), op(700, xfx, #>), op(700, xfx, #<), op(700, xfx, #>=), op(700, xfx, #=<), op(700, xfx, #=),
            op(700, xfx, #\=), op(700, xfx, in), op(700, xfx, ins), op(700, xfx, in_set), op(450, xfx, ..),
            (#=)/2, (#\=)/2, (#<)/2, (#>)/2, (#=<)/2, (#>=)/2, (#\)/1, (#\)/2, (#/\)/2, (#\/)/2, (#==>)/2, (#<==)/2, (#<==>)/2,
            (in)/2, (ins)/2, sum/3, scalar_product/4, chain/2, zcompare/3, transpose/2,
            fd_var/1, fd_inf/2, fd_sup/2, fd_size/2, fd_dom/2, fd_degree/2,
            indomain/1, label/1, labeling/2,
            all_different/1, all_distinct/1, element/3, tuples_in/2, global_cardinality/2, global_cardinality/3, circuit/1,
            serialized/2, cumulative/1, cumulative/2, disjoint2/1, lex_chain/1, automaton/3, automaton/8,
            (in_set)/2, fd_set/2, is_fdset/1, empty_fdset/1, fdset_parts/4, empty_interval/2, fdset_interval/3, fdset_singleton/2,
            fdset_min/2, fdset_max/2, fdset_size/2, list_to_fdset/2, fdset_to_list/2, range_to_fdset/2, fdset_to_range/2,
            fdset_add_element/3, fdset_del_element/3, fdset_disjoint/2, fdset_intersect/2, fdset_intersection/3, fdset_member/2,
            fdset_eq/2, fdset_subset/2, fdset_subtract/3, fdset_union/2, fdset_union/3, fdset_complement/2,
            make_propagator/2, init_propagator/2, trigger_once/1, kill/1
          ]).

:- on_integers(((#=) - (=:=), (#\=) - (=\=), (#<) - (<), (#>) - (>), (#=<) - (=<), (#>=) - (>=))).

:- include(labeling).
:- include(global_constraints).
:- include(fd_sets).

X #= Y :- '$fd_post'(X #= Y).
X #\= Y :- '$fd_post'(X #\= Y).
X #< Y :- '$fd_post'(X #< Y).
X #> Y :- '$fd_post'(X #> Y).
X #=< Y :- '$fd_post'(X #=< Y).
X #>= Y :- '$fd_post'(X #>= Y).

#\ Q :- '$fd_post'(#\ Q).
P #\ Q :- '$fd_post'(P #\ Q).
P #/\ Q :- '$fd_post'(P #/\ Q).
P #\/ Q :- '$fd_post'(P #\/ Q).
P #==> Q :- '$fd_post'(P #==> Q).
P #<== Q :- '$fd_post'(P #<== Q).
P #<==> Q :- '$fd_post'(P #<==> Q).

X in Domain :- '$fd_in'([X], Domain).
Xs ins Domain :- '$fd_in'(Xs, Domain).

sum(Xs, Relation, Expression) :- must_be(list, Xs), maplist(one, Xs, Ones), scalar_product(Ones, Xs, Relation, Expression).

one(_, 1).

scalar_product(Coefficients, Xs, Relation, Expression) :-
    must_be(list(integer), Coefficients),
    integers(Xs),
    one_of([#=, #\=, #<, #>, #=<, #>=], scalar_product_relation, Relation),
    foldl(add_product, Coefficients, Xs, 0, Sum),
    related(Relation, Sum, Expression).

add_product(Coefficient, X, Sum, Sum + Coefficient * X).

related(Relation, X, Y) :- Constraint =.. [Relation, X, Y], '$fd_post'(Constraint).

chain(Xs, Relation) :-
    integers(Xs),
    one_of([#=, #<, #>, #=<, #>=], chain_relation, Relation),
    ( Xs = [First|Rest] -> foldl(link(Relation), Rest, First, _) ; true ).

link(Relation, X, Previous, X) :- related(Relation, Previous, X).

zcompare(Order, X, Y) :- integer(X), integer(Y), !, compare(Found, X, Y), Order = Found.
zcompare(Order, X, Y) :- nonvar(Order), !, integers([X, Y]), ordered(Order, X, Y).
zcompare(Order, X, Y) :- global(order, zcompare(Order, X, Y), Order, [X, Y]), freeze(Order, clpfd:zcompare(Order, X, Y)).

ordered(<, X, Y) :- X #< Y.
ordered(=, X, Y) :- X #= Y.
ordered(>, X, Y) :- X #> Y.

transpose(Rows, Columns) :-
    must_be(list(list), Rows),
    ( Rows = [First|_] -> foldl(column, First, Found, Rows, Ends), maplist(==([]), Ends) ; Found = [] ),
    Columns = Found.

column(_, Column, Rows, Rests) :- maplist(first_and_rest, Rows, Column, Rests).

first_and_rest([First|Rest], First, Rest).

fd_var(X) :- get_attr(X, '$clpfd', _).
fd_inf(X, Inf) :- '$fd_min'(X, Inf).
fd_sup(X, Sup) :- '$fd_max'(X, Sup).
fd_size(X, Size) :- '$fd_size'(X, Size).
fd_dom(X, Domain) :- ( integer(X) -> Domain = X..X ; '$fd_set'(X, Set), '$fd_set_to_range'(Set, Domain) ).
fd_degree(X, Degree) :- '$fd_degree'(X, Degree).

make_propagator(Constraint, Propagator) :- '$fd_custom'(Constraint, Propagator).
init_propagator(X, Propagator) :- '$fd_watch'(X, Propagator).
trigger_once(Propagator) :- '$fd_control'(trigger, Propagator).
kill(Propagator) :- '$fd_control'(kill, Propagator).

run_custom(Constraint, Propagator) :-
    ( '$fd_control'(is_alive, Propagator) -> once(clpfd:run_propagator(Constraint, Propagator)) ; true ).

attr_unify_hook(Record, Value) :- '$fd_unify'(Record, Value).

attribute_goals(X, Goals, Rest) :- '$fd_goals'(X, Own), foldl(qualified, Own, Goals, Rest).

qualified(Goal, [clpfd:Goal|Rest], Rest).

integers(Xs) :- must_be(list, Xs), maplist(integer_or_variable, Xs).

integer_or_variable(X) :- ( var(X) -> true ; must_be(integer, X) ).

one_of(Choices, Kind, X) :- must_be(nonvar, X), ( memberchk(X, Choices) -> true ; domain_error(Kind, X) ).

finite(X) :- ( '$fd_size'(X, sup) -> instantiation_error(X) ; true ).
