% SWI-Prolog's library(thread), with the goals run one after another.
:- module(thread,
          [ concurrent/3, concurrent_maplist/2, concurrent_maplist/3, concurrent_maplist/4, concurrent_forall/2, concurrent_forall/3,
            concurrent_and/2, concurrent_and/3, first_solution/3
          ]).

:- meta_predicate concurrent(+, :, +), concurrent_maplist(1, +), concurrent_maplist(2, ?, ?), concurrent_maplist(3, ?, ?, ?),
                  concurrent_forall(0, 0), concurrent_forall(0, 0, +), concurrent_and(0, 0), concurrent_and(0, 0, +),
                  first_solution(-, :, +).

concurrent(Workers, Qualified, _) :-
    must_be(positive_integer, Workers),
    strip_module(Qualified, Module, Goals),
    must_be(list(callable), Goals),
    maplist(once_in(Module), Goals).

once_in(Module, Goal) :- once(Module:Goal).

concurrent_maplist(Goal, As) :- maplist(once_with(Goal), As).
concurrent_maplist(Goal, As, Bs) :- maplist(once_with(Goal), As, Bs).
concurrent_maplist(Goal, As, Bs, Cs) :- maplist(once_with(Goal), As, Bs, Cs).

once_with(Goal, A) :- call(Goal, A), !.
once_with(Goal, A, B) :- call(Goal, A, B), !.
once_with(Goal, A, B, C) :- call(Goal, A, B, C), !.

concurrent_forall(Generator, Test) :- forall(Generator, Test).
concurrent_forall(Generator, Test, _) :- forall(Generator, Test).

concurrent_and(Generator, Test) :- call(Generator), call(Test).
concurrent_and(Generator, Test, _) :- concurrent_and(Generator, Test).

first_solution(Template, Qualified, Options) :-
    strip_module(Qualified, Module, Goals),
    must_be(list(callable), Goals),
    member(Goal, Goals),
    catch(findall(Template, once(Module:Goal), Found), error(Formal, Context), ( on_error(error(Formal, Context), Options), fail )),
    \+ ( Found == [], option(on_fail(continue), Options) ),
    !,
    Found = [Template].

on_error(Error, Options) :- ( option(on_error(continue), Options) -> true ; throw(Error) ).
