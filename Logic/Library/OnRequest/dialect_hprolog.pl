% Predicates of hProlog. Those with eq in their names compare, and do not unify.
:- module(dialect_hprolog,
          [ memberchk_eq/2, intersect_eq/3, list_difference_eq/3, substitute_eq/4, chr_delete/3, take/3, drop/3, split_at/4,
            sublist/2, bounded_sublist/3, max_go_list/2, or_list/2, empty_ds/1, get_ds/3, put_ds/4, ds_to_list/2,
            init_store/2, get_store/2, update_store/2, make_init_store_goal/3, make_get_store_goal/3, make_get_store_goal_no_error/3,
            make_update_store_goal/3, time/3
          ]).

:- meta_predicate time(0, -, -).

memberchk_eq(X, [Y|Ys]) :- ( X == Y -> true ; memberchk_eq(X, Ys) ).

is_among(List, X) :- memberchk_eq(X, List).

intersect_eq(Xs, Ys, Common) :- include(is_among(Ys), Xs, Common).

list_difference_eq(Xs, Ys, OnlyXs) :- exclude(is_among(Ys), Xs, OnlyXs).

substitute_eq(Old, Olds, New, News) :- maplist(replace(Old, New), Olds, News).

replace(Old, New, X, Y) :- ( X == Old -> Y = New ; Y = X ).

chr_delete(List, X, Kept) :- exclude(==(X), List, Kept).

take(Count, List, Front) :- split_at(Count, List, Front, _).

drop(Count, List, Back) :- split_at(Count, List, _, Back).

split_at(Count, List, Front, Back) :- length(Front, Count), append(Front, Back, List).

sublist(List, List).
sublist(Part, [X|Xs]) :- ( sublist(Part, Xs) ; Part = [X|Rest], sublist(Rest, Xs), \+ same_length(Rest, Xs) ).

bounded_sublist([], _, _).
bounded_sublist([X|Part], List, Most) :- Most > 0, Fewer is Most - 1, append(_, [X|Rest], List), bounded_sublist(Part, Rest, Fewer).

max_go_list(List, Max) :- max_member(Max, List).

or_list(Numbers, Bits) :- foldl(with_bits, Numbers, 0, Bits).

with_bits(Number, Bits, More) :- More is Bits \/ Number.

empty_ds(Map) :- empty_assoc(Map).

get_ds(Key, Map, Value) :- get_assoc(Key, Map, Value).

put_ds(Key, Map, Value, Changed) :- put_assoc(Key, Map, Value, Changed).

ds_to_list(Map, Pairs) :- assoc_to_list(Map, Pairs).

init_store(Name, Value) :- nb_setval(Name, Value).

get_store(Name, Value) :- b_getval(Name, Value).

update_store(Name, Value) :- b_setval(Name, Value).

make_init_store_goal(Name, Value, nb_setval(Name, Value)).

make_get_store_goal(Name, Value, nb_getval(Name, Value)).

make_get_store_goal_no_error(Name, Value, nb_current(Name, Value)).

make_update_store_goal(Name, Value, b_setval(Name, Value)).

time(Goal, Processor, Wall) :-
    get_time(Start), statistics(cputime, Before),
    call(Goal),
    statistics(cputime, After), get_time(End),
    Processor is After - Before,
    Wall is End - Start.
