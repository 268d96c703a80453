% Collecting, aggregating and limiting the solutions of a goal.
:- module(solutions,
          [ bagof/3, setof/3, (^)/2, aggregate_all/3, aggregate_all/4, aggregate/3, aggregate/4, foreach/2,
            limit/2, offset/2, call_nth/2, distinct/1, distinct/2, order_by/2, reduced/1, reduced/3, group_by/4, free_variables/4
          ]).

:- meta_predicate bagof(?, ^, -), setof(?, ^, -), ^(?, 0), aggregate_all(?, 0, -), aggregate_all(?, ?, 0, -),
                  aggregate(?, ^, -), aggregate(?, ?, ^, -), foreach(0, 0), limit(+, 0), offset(+, 0), call_nth(0, ?),
                  distinct(0), distinct(?, 0), order_by(+, 0), reduced(0), reduced(?, 0, +), group_by(?, ?, 0, -).

_ ^ Goal :- call(Goal).

bagof(Template, Quantified, Bag) :-
    '$partial_list'(Bag),
    unquantify(Quantified, Template, Bound, Goal),
    term_variables(Bound, BoundVariables),
    term_variables(BoundVariables-Goal, AllVariables),
    append(BoundVariables, Free, AllVariables),
    (   Free == []
    ->  findall(Template, Goal, Found), Found \== [], Bag = Found
    ;   findall(Free-Template, Goal, Pairs),
        maplist(share_variables(_), Pairs),
        keysort(Pairs, Sorted),
        group_pairs_by_key(Sorted, Groups),
        member(Free-Bag, Groups)
    ).

unquantify(Quantified, SoFar, Bound, Goal) :-
    strip_module(Quantified, Module, Plain),
    (   nonvar(Plain), Plain = Variables^Inner
    ->  unquantify(Module:Inner, SoFar-Variables, Bound, Goal)
    ;   Bound = SoFar, Goal = Module:Plain
    ).

% Witnesses that are variants become identical when their variables are taken in order from one list.
share_variables(Shared, Witness-_) :- term_variables(Witness, Shared, _).

setof(Template, Goal, Set) :- '$partial_list'(Set), bagof(Template, Goal, Bag), sort(Bag, Set).

% Counts, sums and extremes are kept as they go, so that they need no memory.
aggregate_all(Spec, Goal, Result) :-
    must_be(nonvar, Spec),
    (   running(Spec, Step)
    ->  State = total(0),
        ( call(Goal), arg(1, State, SoFar), Next is SoFar + Step, nb_setarg(1, State, Next), fail ; arg(1, State, Result) )
    ;   extreme(Spec, Better, Expression-Witness, Best, Found)
    ->  State = best(none),
        ( call(Goal), value(Expression, Value), improve(State, Better, Value, Witness), fail ; arg(1, State, Best), Result = Found )
    ;   operand(Spec, Operand), findall(Operand, Goal, Operands), summary(Spec, Operands, Result)
    ).

running(count, 1).
running(sum(Expression), Expression).

extreme(max(X), >, X-[], Max-_, Max).
extreme(min(X), <, X-[], Min-_, Min).
extreme(max(X, Witness), >, X-Witness, Max-Its, max(Max, Its)).
extreme(min(X, Witness), <, X-Witness, Min-Its, min(Min, Its)).

improve(State, Better, Value, Witness) :-
    ( arg(1, State, Best-_) -> compare(Better, Value, Best) ; true ),
    nb_setarg(1, State, Value-Witness).

aggregate_all(Spec, Discriminator, Goal, Result) :-
    operand(Spec, Operand),
    findall(Discriminator-Operand, Goal, Pairs),
    sort(Pairs, Distinct),
    pairs_values(Distinct, Operands),
    summary(Spec, Operands, Result).

aggregate(Spec, Goal, Result) :- operand(Spec, Operand), bagof(Operand, Goal, Operands), summary(Spec, Operands, Result).

aggregate(Spec, Discriminator, Goal, Result) :-
    operand(Spec, Operand),
    setof(Discriminator-Operand, Goal, Pairs),
    pairs_values(Pairs, Operands),
    summary(Spec, Operands, Result).

operand(Spec, Operand) :-
    must_be(callable, Spec),
    (   simple_operand(Spec, Simple) -> Operand = Simple
    ;   Spec =.. [_|Specs], Specs \== [], maplist(simple_operand, Specs, Operand) -> true
    ;   domain_error(aggregate_template, Spec)
    ).

simple_operand(count, 1).
simple_operand(sum(X), X).
simple_operand(max(X), X).
simple_operand(min(X), X).
simple_operand(max(X, Witness), X-Witness).
simple_operand(min(X, Witness), X-Witness).
simple_operand(bag(X), X).
simple_operand(set(X), X).

summary(count, Operands, Count) :- !, length(Operands, Count).
summary(sum(_), Operands, Sum) :- !, sum_list(Operands, Sum).
summary(bag(_), Operands, Bag) :- !, Bag = Operands.
summary(set(_), Operands, Set) :- !, sort(Operands, Set).
summary(max(_), Operands, Max) :- !, maplist(value, Operands, Values), max_member(Max, Values).
summary(min(_), Operands, Min) :- !, maplist(value, Operands, Values), min_member(Min, Values).
summary(max(_, _), Pairs, max(Max, Witness)) :- !, best(@>=, Pairs, Max-Witness).
summary(min(_, _), Pairs, min(Min, Witness)) :- !, best(@=<, Pairs, Min-Witness).
summary(Spec, Rows, Result) :-
    Spec =.. [Name|Specs],
    columns(Specs, Rows, Results),
    Result =.. [Name|Results].

columns([], _, []).
columns([Spec|Specs], Rows, [Result|Results]) :-
    maplist(first_and_rest, Rows, Column, Rests),
    summary(Spec, Column, Result),
    columns(Specs, Rests, Results).

first_and_rest([First|Rest], First, Rest).

% What is not arithmetic is compared by the standard order.
value(Expression, Value) :-
    ( number(Expression) -> Value = Expression ; catch(Value is Expression, error(type_error(_, _), _), Value = Expression) ).

best(Order, Pairs, Best) :-
    pairs_keys_values(Pairs, Expressions, Witnesses),
    maplist(value, Expressions, Values),
    pairs_keys_values(Valued, Values, Witnesses),
    sort(1, Order, Valued, [Best|_]).

foreach(Generator, Goal) :-
    term_variables(Generator, Own),
    ( acyclic_term(Goal) -> hide_constant(Own, Goal, Skeleton, Hidden, []) ; Skeleton = Goal, Hidden = [] ),
    pairs_keys_values(Hidden, Holes, Parts),
    term_variables(Own-Holes-Skeleton, All),
    append([Own, Holes, Shared], All),
    findall(Holes-Shared-Skeleton, Generator, Instances),
    maplist(prove_sharing(Parts-Shared), Instances).

% What the generator cannot bind is kept out of the copies, so that the goals can change it in place.
hide_constant(Own, Term, Skeleton) -->
    (   { \+ compound(Term) } -> { Skeleton = Term }
    ;   { has_none_of(Own, Term) } -> [Skeleton-Term]
    ;   { Term = [_|_] } -> { Skeleton = Term }
    ;   { Term =.. [Name|Arguments] }, foldl(hide_constant(Own), Arguments, Parts), { Skeleton =.. [Name|Parts] }
    ).

has_none_of(Variables, Term) :-
    term_variables(Term, Others),
    append(Variables, Others, All),
    term_variables(All, Distinct),
    All == Distinct.

prove_sharing(Shared, Shared-Goal) :- call(Goal).

call_nth(Goal, Nth) :-
    ( var(Nth) -> true ; must_be(integer, Nth), Nth > 0 -> true ; domain_error(not_less_than_one, Nth) ),
    State = count(0),
    call(Goal),
    arg(1, State, Before),
    Count is Before + 1,
    nb_setarg(1, State, Count),
    ( var(Nth) -> Nth = Count ; Nth =:= Count, ! ).

limit(Most, Goal) :- Most == infinite, !, call(Goal).
limit(Most, Goal) :- Most > 0, call_nth(Goal, Nth), ( Nth =:= Most -> ! ; true ).

offset(Skipped, Goal) :- ( Skipped < 0 -> domain_error(not_less_than_zero, Skipped) ; call_nth(Goal, Nth), Nth > Skipped ).

distinct(Goal) :- distinct(Goal, Goal).

distinct(Witness, Goal) :- empty_nb_set(Seen), call(Goal), add_nb_set(Witness, Seen, true).

reduced(Goal) :- reduced(Goal, Goal, []).

reduced(Witness, Goal, Options) :-
    option(size_limit(Most), Options, 10000),
    empty_nb_set(Empty),
    duplicate_term(seen(Empty), State),
    call(Goal),
    arg(1, State, Seen),
    add_nb_set(Witness, Seen, true),
    ( size_nb_set(Seen, Size), Size > Most -> nb_setarg(1, State, Empty) ; true ).

group_by(By, Template, Goal, Bag) :-
    term_variables(By, Free),
    term_variables(Free-Goal, All),
    append(Free, Others, All),
    bagof(Template, Others^Goal, Bag).

% The variables that would group the solutions of bagof/3 are put in front of those known, the last one first.
free_variables(Goal, Bound, Known, Free) :-
    (   var(Goal) -> ( free_of_var(Goal, Bound-Known) -> Free = [Goal|Known] ; Free = Known )
    ;   Goal = (\+ _) -> Free = Known
    ;   Goal = Variables^Inner -> free_variables(Inner, Variables-Bound, Known, Free)
    ;   ( Goal = setof(Template, Inner, Result) ; Goal = bagof(Template, Inner, Result) )
    ->  free_variables(Result-Inner, Template-Bound, Known, Free)
    ;   compound(Goal) -> Goal =.. [_|Arguments], reverse(Arguments, Reversed), foldl(free_in(Bound), Reversed, Known, Free)
    ;   Free = Known
    ).

free_in(Bound, Term, Known, Free) :- free_variables(Term, Bound, Known, Free).

order_by(Orders, Goal) :-
    must_be(list, Orders),
    ( Orders == [] -> domain_error(non_empty_list, Orders) ; true ),
    term_variables(Goal, Variables),
    maplist(direction, Orders, Keys, Directions),
    append(Keys, [Variables], Columns),
    Row =.. [row|Columns],
    findall(Row, Goal, Rows),
    sort_columns(Directions, 1, Rows, Sorted),
    member(Row, Sorted).

direction(Order, Key, Direction) :-
    must_be(nonvar, Order),
    ( Order = asc(Key) -> Direction = (@=<) ; Order = desc(Key) -> Direction = (@>=) ; domain_error(order_specifier, Order) ).

sort_columns([], _, Rows, Rows).
sort_columns([Direction|Directions], Column, Rows, Sorted) :-
    Next is Column + 1,
    sort_columns(Directions, Next, Rows, ByLater),
    sort(Column, Direction, ByLater, Sorted).
