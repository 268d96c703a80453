% Tabled negation, under the well-founded semantics. Where a goal depends on its own negation, the truth of all the negated goals
% that it reaches is found by Van Gelder's alternating fixpoint.
:- module(negation, [tnot/1, not_exists/1, undefined/0, call_delays/2, call_residual_program/2, delays_residual_program/2]).

:- meta_predicate tnot(0), not_exists(0), call_delays(0, -), call_residual_program(0, -), delays_residual_program(:, -).

tnot(Goal) :-
    (   predicate_property(Goal, tabled) -> not_exists(Goal)
    ;   strip_module(Goal, Module, Plain), must_be(callable, Plain), functor(Plain, Name, Arity),
        ( Module == user -> Indicator = Name/Arity ; Indicator = Module:Name/Arity ),
        permission_error(tnot, non_tabled_procedure, Indicator)
    ).

not_exists(Goal) :- nb_current('$round', Round), !, assumed_false(Goal, Round).
not_exists(Goal) :- truth(Goal, Value), Value \== true.

undefined :- not_exists(undefined).

call_delays(Goal, Condition) :-
    call(Goal),
    ( has_met_undefined, well_founded(Goal, undefined) -> strip_module(Goal, _, Condition) ; Condition = true ).

call_residual_program(Goal, Clauses) :-
    call_delays(Goal, Condition),
    strip_module(Goal, Module, _),
    delays_residual_program(Module:Condition, Clauses).

% The instances of clauses that leave the condition undefined, without their literals that are true.
delays_residual_program(Module:Condition, Clauses) :-
    findall(Literal, ( phrase(undefined_literals(Condition, Module), Literals), member(Literal, Literals) ), Open),
    residual(Open, Module, [], Clauses).

residual([], _, _, []).
residual([Literal|Open], Module, Seen, Clauses) :-
    ( Literal = tnot(Goal) -> true ; Goal = Literal ),
    (   member(Old, Seen), Old =@= Goal
    ->  residual(Open, Module, Seen, Clauses)
    ;   findall(Goal-Literals, distinct(Goal-Literals, undefined_instance(Module:Goal, Literals)), Instances),
        findall((Head :- Body), ( member(Head-Literals, Instances), comma_list(Body, Literals) ), Clauses, More),
        findall(Next, ( member(_-Literals, Instances), member(Next, Literals) ), Reached, Open),
        residual(Reached, Module, [Goal|Seen], More)
    ).

undefined_instance(_:undefined, [tnot(undefined)]) :- !.
undefined_instance(Goal, Literals) :-
    strip_module(Goal, Module, _),
    clause(Goal, Body),
    phrase(undefined_literals(Body, Module), Literals),
    truth(Goal, undefined).

undefined_literals((A, B), Module) --> !, undefined_literals(A, Module), undefined_literals(B, Module).
undefined_literals((A ; B), Module) --> { A \= (_ -> _) }, !, ( undefined_literals(A, Module) ; undefined_literals(B, Module) ).
undefined_literals(Negation, Module) -->
    { memberchk(Negation, [tnot(Goal), not_exists(Goal)]) },
    !,
    { truth(Module:Goal, Value) },
    ( { Value == undefined } -> [tnot(Goal)] ; { Value == false } ).
undefined_literals(Goal, Module) --> { call_delays(Module:Goal, Condition) }, ( { Condition == true } -> [] ; [Goal] ).

% Tables do not say which of their answers are undefined, so once there are such, an answer proves nothing by itself.
truth(Goal, Value) :-
    (   known(Goal, Known) -> Value = Known
    ;   Goal \== '$negation':undefined,
        catch(findall(x, once(Goal), Found), error(permission_error(collect_from, incomplete_table, _), _), fail),
        ( Found == [] -> Simple = false ; \+ has_met_undefined, Simple = true )
    ->  Value = Simple
    ;   well_founded(Goal, Value)
    ).

% What has been found is kept as tables, so that it goes when they do.
known(Goal, Value) :- Call = '$negation':'$incremental truth'(Goal, Found), '$table_is_complete'(Call), '$tabled'(Call), Value = Found.

'$incremental truth'(_, Value) :- b_getval('$truth', Value).

remember(Goal, Value) :- \+ \+ ( b_setval('$truth', Value), '$tabled'('$negation':'$incremental truth'(Goal, _)) ).

has_met_undefined :- known(some_goal, _).

well_founded(Goal, Value) :-
    key(Goal, Key),
    empty_assoc(Nothing), put_assoc(Key, Nothing, false, Start),
    alternate(Start, True, Possible),
    forall(gen_assoc(Each, Possible, _), ( value(Each, True, Possible, Its), varnumbers(Each, Found), remember(Found, Its) )),
    ( gen_assoc(Other, Possible, _), value(Other, True, Possible, undefined) -> remember(some_goal, undefined) ; true ),
    value(Key, True, Possible, Value).

% A key is ground, so that variants have the same one.
key(Goal, Key) :- copy_term_nat(Goal, Key), numbervars(Key, 0, _).

value(Key, True, Possible, Value) :-
    ( get_assoc(Key, True, true) -> Value = true ; get_assoc(Key, Possible, true) -> Value = undefined ; Value = false ).

% Negating only what is surely true gives all that is possible, and negating all that is possible gives what is surely true.
alternate(Before, True, Possible) :-
    '$with_own_tables'(round(Before, Over), Over),
    '$with_own_tables'(round(Over, Under), Under),
    ( assoc_to_list(Under, Same), assoc_to_list(Before, Same) -> True = Under, Possible = Over ; alternate(Under, True, Possible) ).

% Says of each negated goal whether it follows, when the negations go by the last round. Those that are met on the way are added.
round(Last, Next) :-
    Round = round(Last, []),
    b_setval('$round', Round),
    assoc_to_keys(Last, Keys),
    empty_assoc(Nothing),
    derive(Keys, Round, Nothing, Next).

derive([], Round, SoFar, Next) :-
    arg(2, Round, Met),
    ( Met == [] -> Next = SoFar ; nb_setarg(2, Round, []), derive(Met, Round, SoFar, Next) ).
derive([Key|Keys], Round, SoFar, Next) :-
    (   get_assoc(Key, SoFar, _) -> More = SoFar
    ;   varnumbers(Key, Goal), ( \+ Goal -> Follows = false ; Follows = true ), put_assoc(Key, SoFar, Follows, More)
    ),
    derive(Keys, Round, More, Next).

assumed_false(Goal, Round) :-
    key(Goal, Key),
    Round = round(Last, Met),
    ( get_assoc(Key, Last, Followed) -> Followed == false ; nb_linkarg(2, Round, [Key|Met]) ).
