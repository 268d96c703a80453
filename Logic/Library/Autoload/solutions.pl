% Collecting, aggregating and limiting the solutions of a goal.
:- module(solutions,
          [ bagof/3, setof/3, (^)/2, aggregate_all/3, aggregate_all/4, aggregate/3, aggregate/4, foreach/2,
            limit/2, offset/2, call_nth/2, distinct/1, distinct/2, order_by/2
          ]).

:- meta_predicate bagof(?, ^, -), setof(?, ^, -), ^(?, 0), aggregate_all(?, 0, -), aggregate_all(?, ?, 0, -),
                  aggregate(?, ^, -), aggregate(?, ?, ^, -), foreach(0, 0), limit(+, 0), offset(+, 0), call_nth(0, ?),
                  distinct(0), distinct(?, 0), order_by(+, 0).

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

% Counts and sums are kept as they go, so that they need no memory.
aggregate_all(Spec, Goal, Result) :-
    must_be(nonvar, Spec),
    (   running(Spec, Step)
    ->  State = total(0),
        ( call(Goal), arg(1, State, SoFar), Next is SoFar + Step, nb_setarg(1, State, Next), fail ; arg(1, State, Result) )
    ;   operand(Spec, Operand), findall(Operand, Goal, Operands), summary(Spec, Operands, Result)
    ).

running(count, 1).
running(sum(Expression), Expression).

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
    ;   type_error(aggregate_template, Spec)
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
    term_variables(Own-Goal, All),
    append(Own, Shared, All),
    findall(Shared-Goal, Generator, Instances),
    maplist(prove_sharing(Shared), Instances).

prove_sharing(Shared, Shared-Goal) :- call(Goal).

call_nth(Goal, Nth) :-
    ( var(Nth) -> true ; must_be(nonneg, Nth), Nth > 0 ),
    State = count(0),
    call(Goal),
    arg(1, State, Before),
    Count is Before + 1,
    nb_setarg(1, State, Count),
    ( var(Nth) -> Nth = Count ; Nth =:= Count, ! ).

limit(Most, Goal) :- Most == infinite, !, call(Goal).
limit(Most, Goal) :- Most > 0, call_nth(Goal, Nth), ( Nth =:= Most -> ! ; true ).

offset(Skipped, Goal) :- must_be(nonneg, Skipped), call_nth(Goal, Nth), Nth > Skipped.

distinct(Goal) :- distinct(Goal, Goal).

distinct(Witness, Goal) :-
    Seen = seen(leaf),
    call(Goal),
    '$variant_hash'(Witness, Hash),
    remember(1, Seen, Hash, Witness).

% The witnesses so far are in a search tree on their hashes, which grows in place and outlives backtracking.
remember(Position, Parent, Hash, Witness) :-
    arg(Position, Parent, Tree),
    (   Tree == leaf -> nb_setarg(Position, Parent, node(leaf, leaf, Hash, Witness))
    ;   Tree = node(_, _, Here, Known),
        (   Hash < Here -> remember(1, Tree, Hash, Witness)
        ;   \+ ( Hash =:= Here, Known =@= Witness ), remember(2, Tree, Hash, Witness)
        )
    ).

order_by(Orders, Goal) :-
    must_be(list, Orders),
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
