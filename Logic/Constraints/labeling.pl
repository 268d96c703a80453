% Search, for library(clpfd).

indomain(X) :- label([X]).

label(Xs) :- labeling([], Xs).

labeling(Options, Xs) :-
    must_be(list, Options),
    must_be(list, Xs),
    maplist(finite, Xs),
    maplist(known_option, Options),
    option_of(selection, Options, leftmost, Selection),
    option_of(order, Options, up, Order),
    option_of(branching, Options, step, Branching),
    convlist(objective, Options, Objectives),
    optimise(Objectives, Xs, strategy(Selection, Order, Branching)).

known_option(Option) :- must_be(nonvar, Option), ( category(Option, _) -> true ; domain_error(labeling_option, Option) ).

category(leftmost, selection).
category(ff, selection).
category(ffc, selection).
category(min, selection).
category(max, selection).
category(up, order).
category(down, order).
category(step, branching).
category(enum, branching).
category(bisect, branching).
category(min(_), objective).
category(max(_), objective).

option_of(Category, Options, Default, Option) :-
    include(in_category(Category), Options, Given),
    (   Given == [] -> Option = Default
    ;   Given = [Option] -> true
    ;   Given = [Same, Same|_] -> domain_error(nonrepeating_labeling_options, Options)
    ;   domain_error(consistent_labeling_options, Options)
    ).

in_category(Category, Option) :- category(Option, Category).

objective(min(Expression), Expression).
objective(max(Expression), -Expression).

% The solutions with the lowest cost come first, and then the search starts again for the rest.
optimise([], Xs, Strategy) :- search(Xs, Strategy, none).
optimise([Expression|Objectives], Xs, Strategy) :- Cost #= Expression, cheapest_first(Cost, Objectives, Xs, Strategy).

cheapest_first(Cost, Objectives, Xs, Strategy) :-
    lowest(Cost, Xs, Strategy, Lowest),
    (   '$fd_fix'(Cost, Lowest), optimise(Objectives, Xs, Strategy)
    ;   Next is Lowest + 1, '$fd_at_least'(Cost, Next), cheapest_first(Cost, Objectives, Xs, Strategy)
    ).

% Branch and bound. The limit outlives backtracking, and each later branch starts by keeping to it.
lowest(Cost, Xs, Strategy, Lowest) :-
    Limit = limit(Cost, none),
    (   search(Xs, Strategy, Limit), must_be(integer, Cost), Most is Cost - 1, nb_setarg(2, Limit, Most), fail
    ;   arg(2, Limit, Most), integer(Most), Lowest is Most + 1
    ).

keep_to(none).
keep_to(limit(Cost, Most)) :- ( Most == none -> true ; '$fd_at_most'(Cost, Most) ).

search(Xs, Strategy, Limit) :-
    Strategy = strategy(Selection, Order, Branching),
    '$fd_select'(Selection, Xs, X, Rest),
    !,
    branch(Branching, Order, X, Limit),
    search(Rest, Strategy, Limit).
search(_, _, _).

branch(step, Order, X, Limit) :- first_value(Order, X, Value), ( '$fd_fix'(X, Value) ; '$fd_remove'(X, Value), keep_to(Limit) ).
branch(enum, Order, X, Limit) :- '$fd_set'(X, Set), value_in(Order, Set, Value), keep_to(Limit), '$fd_fix'(X, Value).
branch(bisect, Order, X, Limit) :-
    '$fd_min'(X, Min), '$fd_max'(X, Max),
    Middle is (Min + Max) div 2,
    ( half(Order, X, Middle) ; opposite(Order, Other), half(Other, X, Middle), keep_to(Limit) ).

first_value(up, X, Value) :- '$fd_min'(X, Value).
first_value(down, X, Value) :- '$fd_max'(X, Value).

value_in(up, Set, Value) :- member(From-To, Set), between(From, To, Value).
value_in(down, Set, Value) :- reverse(Set, Reversed), member(From-To, Reversed), between(From, To, Step), Value is To + From - Step.

half(up, X, Middle) :- '$fd_at_most'(X, Middle).
half(down, X, Middle) :- Next is Middle + 1, '$fd_at_least'(X, Next).

opposite(up, down).
opposite(down, up).
