% Lambda expressions: Params>>Body, Free/Params>>Body and Free/Body.
:- module(yall,
          [ (>>)/2, (>>)/3, (>>)/4, (>>)/5, (>>)/6, (>>)/7, (>>)/8,
            (/)/2, (/)/3, (/)/4, (/)/5
          ]).

:- meta_predicate >>(?, 0), >>(?, :, ?), >>(?, :, ?, ?), >>(?, :, ?, ?, ?), >>(?, :, ?, ?, ?, ?),
                  >>(?, :, ?, ?, ?, ?, ?), >>(?, :, ?, ?, ?, ?, ?, ?),
                  /(?, 0), /(?, 1, ?), /(?, 2, ?, ?), /(?, 3, ?, ?, ?).

>>(Params, Body) :- lambda(Params, Body, []).
>>(Params, Body, A) :- lambda(Params, Body, [A]).
>>(Params, Body, A, B) :- lambda(Params, Body, [A, B]).
>>(Params, Body, A, B, C) :- lambda(Params, Body, [A, B, C]).
>>(Params, Body, A, B, C, D) :- lambda(Params, Body, [A, B, C, D]).
>>(Params, Body, A, B, C, D, E) :- lambda(Params, Body, [A, B, C, D, E]).
>>(Params, Body, A, B, C, D, E, F) :- lambda(Params, Body, [A, B, C, D, E, F]).

/(Free, Body) :- lambda(Free/[], Body, []).
/(Free, Body, A) :- lambda(Free/[], Body, [A]).
/(Free, Body, A, B) :- lambda(Free/[], Body, [A, B]).
/(Free, Body, A, B, C) :- lambda(Free/[], Body, [A, B, C]).

% Each call works on a fresh copy, which shares only the free variables with the original.
lambda(Head, Body, Arguments) :-
    must_be(nonvar, Head),
    ( Head = Free/Params -> true ; Free = [], Params = Head ),
    copy_term_nat(Free/Params-Body, Free/Formals-Goal),
    must_be(list, Formals),
    (   append(Formals, Extra, Arguments) -> true
    ;   length(Formals, Wanted), length(Arguments, Given), Wanted > Given,
        domain_error(lambda_parameters, Head>>Body)
    ),
    ( Extra == [] -> call(Goal) ; apply(Goal, Extra) ).
