% Lambda expressions: Params>>Body, Free/Params>>Body and Free/Body.
:- module(yall,
          [ (>>)/2, (>>)/3, (>>)/4, (>>)/5, (>>)/6, (>>)/7, (>>)/8, (>>)/9,
            (/)/2, (/)/3, (/)/4, (/)/5, (/)/6, (/)/7, (/)/8, (/)/9, is_lambda/1, lambda_calls/2, lambda_calls/3
          ]).

:- meta_predicate >>(?, 0), >>(?, :, ?), >>(?, :, ?, ?), >>(?, :, ?, ?, ?), >>(?, :, ?, ?, ?, ?),
                  >>(?, :, ?, ?, ?, ?, ?), >>(?, :, ?, ?, ?, ?, ?, ?), >>(?, :, ?, ?, ?, ?, ?, ?, ?),
                  /(?, 0), /(?, 1, ?), /(?, 2, ?, ?), /(?, 3, ?, ?, ?), /(?, 4, ?, ?, ?, ?), /(?, 5, ?, ?, ?, ?, ?),
                  /(?, 6, ?, ?, ?, ?, ?, ?), /(?, 7, ?, ?, ?, ?, ?, ?, ?).

>>(Params, Body) :- lambda(Params, Body, []).
>>(Params, Body, A) :- lambda(Params, Body, [A]).
>>(Params, Body, A, B) :- lambda(Params, Body, [A, B]).
>>(Params, Body, A, B, C) :- lambda(Params, Body, [A, B, C]).
>>(Params, Body, A, B, C, D) :- lambda(Params, Body, [A, B, C, D]).
>>(Params, Body, A, B, C, D, E) :- lambda(Params, Body, [A, B, C, D, E]).
>>(Params, Body, A, B, C, D, E, F) :- lambda(Params, Body, [A, B, C, D, E, F]).
>>(Params, Body, A, B, C, D, E, F, G) :- lambda(Params, Body, [A, B, C, D, E, F, G]).

/(Free, Body) :- lambda(Free/[], Body, []).
/(Free, Body, A) :- lambda(Free/[], Body, [A]).
/(Free, Body, A, B) :- lambda(Free/[], Body, [A, B]).
/(Free, Body, A, B, C) :- lambda(Free/[], Body, [A, B, C]).
/(Free, Body, A, B, C, D) :- lambda(Free/[], Body, [A, B, C, D]).
/(Free, Body, A, B, C, D, E) :- lambda(Free/[], Body, [A, B, C, D, E]).
/(Free, Body, A, B, C, D, E, F) :- lambda(Free/[], Body, [A, B, C, D, E, F]).
/(Free, Body, A, B, C, D, E, F, G) :- lambda(Free/[], Body, [A, B, C, D, E, F, G]).

% Each call works on a fresh copy, which shares only the free variables with the original.
lambda(Head, Body, Arguments) :-
    must_be(nonvar, Head),
    ( Head = Free/Params -> true ; Free = [], Params = Head ),
    copy_term_nat(Free/Params-Body, Free/Formals-Goal),
    bind(Formals, Arguments, Head>>Body, Extra),
    ( Extra == [] -> call(Goal) ; apply(Goal, Extra) ).

check_free(Free) :- ( is_free(Free) -> true ; must_be(nonvar, Free), type_error(lambda_free, Free) ).

is_free(Free) :- nonvar(Free), ( Free = {_} -> true ; Free == {} ).

bind(Formals, Arguments, Lambda, Extra) :-
    must_be(list, Formals),
    (   append(Formals, Extra, Arguments) -> true
    ;   length(Formals, Wanted), length(Arguments, Given), Wanted > Given,
        domain_error(lambda_parameters, Lambda)
    ).

is_lambda(Term) :- nonvar(Term), parts(Term, Free, Formals, Body), is_free(Free), is_list(Formals), callable(Body).

parts(Free/Body, Free, [], Body).
parts(Head>>Body, Free, Formals, Body) :- ( nonvar(Head), Head = Free/Formals -> true ; Free = {}, Formals = Head ).

lambda_calls(Call, Goal) :-
    Call =.. [Name, Head, Body|Arguments],
    Lambda =.. [Name, Head, Body],
    lambda_calls(Lambda, Arguments, Goal).

lambda_calls(Lambda, Given, Goal) :-
    must_be(callable, Lambda),
    ( integer(Given) -> length(Arguments, Given) ; must_be(list, Given), Arguments = Given ),
    parts(Lambda, Free, Formals, Body),
    check_free(Free),
    copy_term_nat(Formals-Body, Fresh-Copy),
    bind(Fresh, Arguments, Lambda, Extra),
    ( Fresh == [] -> extend_goal(Body, Extra, Goal) ; extend_goal(Copy, Extra, Goal) ).
