% Clauses by their references.
:- module(clauses, [clause/3, nth_clause/3, clause_property/2, rule/2, rule/3, abolish/2, copy_predicate_clauses/2]).

:- meta_predicate clause(:, ?, ?), nth_clause(:, ?, ?), rule(:, -), rule(:, -, ?), abolish(:, +), copy_predicate_clauses(:, :).

clause(Head, Body, Reference) :- var(Reference), !, '$clause_search'(Head, Body, Reference).
clause(Qualified, Body, Reference) :- '$clause_term'(Reference, Home, Head, Body), head_in(Qualified, Home, Head).

% The head is qualified unless the caller's module sees it.
head_in(Qualified, Home, Head) :-
    strip_module(Qualified, Module, Plain),
    (   nonvar(Plain) -> ( Plain = _:_ -> Plain = Home:Head ; Plain = Head )
    ;   predicate_property(Module:Head, implementation_module(Home)) -> Plain = Head
    ;   Plain = Home:Head
    ).

nth_clause(Qualified, Number, Reference) :-
    nonvar(Reference),
    !,
    '$clause_term'(Reference, Home, Found, _),
    general(Found, Head),
    call_nth(clause(Home:Head, _, Each), Count), Each == Reference,
    !,
    general(Found, Shown), head_in(Qualified, Home, Shown),
    Number = Count.
nth_clause(Qualified, Number, Reference) :-
    strip_module(Qualified, Module, Given), general(Given, Head),
    call_nth(clause(Module:Head, _, Reference), Number).

general(Term, General) :- functor(Term, Name, Arity), functor(General, Name, Arity).

clause_property(Reference, Property) :-
    '$clause_properties'(Reference, Properties),
    ( nonvar(Property) -> memberchk(Property, Properties) ; member(Property, Properties) ).

rule(Head, Rule) :- rule(Head, Rule, _).

rule(Qualified, Rule, Reference) :-
    strip_module(Qualified, Module, Given),
    ( var(Reference) -> general(Given, Head) ; true ),
    clause(Module:Head, Body, Reference),
    ( '$written_rule'(Reference, Written) -> Rule = Written ; Body == true -> Rule = Head ; Rule = (Head :- Body) ).

abolish(Qualified, Arity) :- strip_module(Qualified, Module, Name), '$beyond_iso', abolish(Module:Name/Arity).

copy_predicate_clauses(Source, Target) :-
    head_of(Source, From, Arguments), head_of(Target, To, Others),
    ( Arguments = Others -> true ; domain_error(predicate_indicator, Target) ),
    ( predicate_property(From, defined) -> true ; existence_error(procedure, Source) ),
    dynamic(Target),
    From = Module:_,
    forall(clause(From, Body), assertz(Module:(To :- Body))).

head_of(Qualified, Module:Head, Arguments) :-
    strip_module(Qualified, Module, Name/Arity), length(Arguments, Arity), Head =.. [Name|Arguments].
