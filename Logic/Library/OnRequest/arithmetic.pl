% Predicates as functions. Goal expansion calls them before the arithmetic in which they are written.
:- module(arithmetic, [(arithmetic_function)/1, arithmetic_expression_value/2]).

:- meta_predicate arithmetic_function(:), arithmetic_expression_value(:, -).

arithmetic_function(Qualified) :-
    ( source_location(_, _) -> true ; throw(error(context_error(nodirective, arithmetic_function(Qualified)), _)) ),
    strip_module(Qualified, Module, Indicator),
    ( is_predicate_indicator(Indicator) -> pi_head(Indicator, Function) ; type_error(predicate_indicator, Indicator) ),
    (   clause(user:'$function'(_, _), true) -> true
    ;   assertz(system:( goal_expansion(Goal, Expanded) :- '$arithmetic':expand(Goal, Expanded) ))
    ),
    retractall(user:'$function'(Function, Module)),
    assertz(user:'$function'(Function, Module)).

expand(Goal, Expanded) :-
    compound(Goal),
    Goal =.. [Name, Left, Right],
    memberchk(Name, [is, =:=, =\=, <, >, =<, >=]),
    prolog_load_context(module, Module),
    ( Name == (is) -> First = Left, Calls = Later ; lift(Module, Left, First, Calls, Later) ),
    lift(Module, Right, Second, Later, [Plain]),
    Calls = [_, _|_],
    Plain =.. [Name, First, Second],
    comma_list(Expanded, Calls).

% lift(+Module, +Expression, -Plain)// gives the calls that must come before the plain expression.
lift(Module, Expression, Plain) -->
    (   { callable(Expression), default_module(Module, Home), clause(user:'$function'(Expression, Home), true) }
    ->  { Expression =.. [Name|Arguments] },
        foldl(argument(Module), Arguments, Values),
        { append(Values, [Plain], All), Call =.. [Name|All] },
        [Home:Call]
    ;   { compound(Expression) }
    ->  { compound_name_arguments(Expression, Name, Arguments) },
        foldl(lift(Module), Arguments, Parts),
        { compound_name_arguments(Plain, Name, Parts) }
    ;   { Plain = Expression }
    ).

argument(Module, Expression, Value) --> lift(Module, Expression, Plain), ( { number(Plain) } -> { Value = Plain } ; [Value is Plain] ).

arithmetic_expression_value(Qualified, Value) :-
    strip_module(Qualified, Module, Expression),
    lift(Module, Expression, Plain, Calls, []),
    maplist(call, Calls),
    Value is Plain.
