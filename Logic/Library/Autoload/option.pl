% Lists of options. An option is Name(Value) or Name = Value, and the first form wins.
:- module(option, [option/2, option/3, select_option/3, select_option/4, merge_options/3, meta_options/3]).

:- meta_predicate meta_options(1, :, -).

option(Option, Options) :- select_option(Option, Options, _).

option(Option, Options, Default) :- select_option(Option, Options, _, Default).

select_option(Option, Options, Others) :- given(Option, Options, Found, Others), Option = Found.

select_option(Option, Options, Others, Default) :-
    ( given(Option, Options, Found, Rest) -> Option = Found, Others = Rest ; arg(1, Option, Default), Others = Options ).

given(Option, Options, Found, Others) :-
    functor(Option, Name, Arity),
    functor(Found, Name, Arity),
    (   selectchk(Found, Options, Others) -> true
    ;   Arity == 1, arg(1, Found, Value), selectchk(Name = Value, Options, Others) -> true
    ;   must_be(list, Options), fail
    ).

merge_options(New, Old, Merged) :-
    maplist(canonical, New, Winners),
    maplist(canonical, Old, Defaults),
    exclude(is_among(Winners), Defaults, Kept),
    append(Winners, Kept, All),
    ( ( New == [] ; Old == [] ) -> Merged = All ; sort(All, Merged) ).

canonical(Option, Canonical) :- must_be(nonvar, Option), ( Option = (Name = Value) -> Canonical =.. [Name, Value] ; Canonical = Option ).

is_among(Options, Option) :- \+ \+ given(Option, Options, _, _).

meta_options(IsMeta, Qualified, Options) :- strip_module(Qualified, Module, Plain), maplist(qualify(IsMeta, Module), Plain, Options).

qualify(IsMeta, Module, Option, Qualified) :-
    (   Option = (Name = Value), call(IsMeta, Name) -> Qualified = (Name = Home:Plain), strip_module(Module:Value, Home, Plain)
    ;   Option =.. [Name, Value], call(IsMeta, Name) -> Qualified =.. [Name, Home:Plain], strip_module(Module:Value, Home, Plain)
    ;   Qualified = Option
    ).
