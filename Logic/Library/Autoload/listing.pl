% Prints clauses, laid out as SWI-Prolog lays them out.
:- module(listing, [listing/0, listing/1, portray_clause/1, portray_clause/2]).

:- meta_predicate listing(:).

listing :- listing(user:_).

listing(Qualified) :-
    strip_module(Qualified, Module, Spec),
    (   is_list(Spec) -> forall(member(Each, Spec), listing(Module:Each))
    ;   ( atom(Spec) -> Indicator = Spec/_ ; Indicator = Spec ),
        (   setof(Name/Arity, named(Module, Indicator, Name, Arity), Found)
        ->  forall(member(Name/Arity, Found), list(Module, Name, Arity))
        ;   var(Spec) -> true
        ;   existence_error(procedure, Spec)
        )
    ).

named(Module, Indicator, Name, Arity) :-
    findall(Indicator, current_predicate(Module:Indicator), Indicators),
    member(Each, Indicators),
    ( Each = Name//Own -> Arity is Own + 2 ; Each = Name/Arity ).

list(Module, Name, Arity) :-
    functor(Head, Name, Arity),
    findall(Word, ( member(Property-Word, [tabled-(table), (dynamic)-(dynamic), (multifile)-(multifile)]),
                    predicate_property(Module:Head, Property) ), Words),
    forall(member(Word, Words), format(':- ~w ~q.~n', [Word, Name/Arity])),
    ( Words == [] -> true ; nl ),
    forall(clause(Module:Head, Body), portray_clause((Head :- Body))),
    nl.

portray_clause(Stream, Clause) :- format(Stream, '~@', [portray_clause(Clause)]).

portray_clause(Clause) :-
    must_be(acyclic, Clause),
    '$variable_names'(Clause, Names),
    layout(Clause, [quoted(true), numbervars(true), spacing(next_argument), variable_names(Names)]).

layout(Clause, How) :-
    (   var(Clause) -> leaf(Clause, 1200, last, How)
    ;   Clause = (Head :- Body), Body == true -> leaf(Head, 1199, last, How)
    ;   Clause =.. [Neck, Head, Body], memberchk(Neck, [:-, -->])
    ->  leaf(Head, 1199, more, How), format(' ~w', [Neck]), line(4), body(Body, 4, last, How)
    ;   Clause = (:- Body) -> write(':- '), body(Body, 3, last, How)
    ;   leaf(Clause, 1200, last, How)
    ).

line(Indent) :- nl, tab(Indent).

% The third argument says whether the goal ends the clause.
leaf(Term, Priority, more, How) :- write_term(Term, [priority(Priority)|How]).
leaf(Term, Priority, last, How) :- write_term(Term, [priority(Priority), fullstop(true), nl(true)|How]).

body(Goal, _, Place, How) :- var(Goal), !, leaf(Goal, 999, Place, How).
body((A, B), Indent, Place, How) :- !, body(A, Indent, more, How), write(','), line(Indent), body(B, Indent, Place, How).
body(Goal, Indent, Place, How) :-
    branching(Goal, _, _, _),
    !,
    write('(   '), branches(Goal, Indent, How), line(Indent), close_bracket(Place).
body(\+ Goal, Indent, Place, How) :-
    !,
    write('\\+ '),
    (   nonvar(Goal), Goal = (_, _)
    ->  write('( '), Inner is Indent + 5, body(Goal, Inner, more, How), Outer is Indent + 3, line(Outer), close_bracket(Place)
    ;   Inner is Indent + 3, body(Goal, Inner, Place, How)
    ).
body(Goal, _, Place, How) :- leaf(Goal, 999, Place, How).

close_bracket(more) :- write(')').
close_bracket(last) :- write(').'), nl.

branching(Goal, Operator, Left, Right) :- compound(Goal), Goal =.. [Operator, Left, Right], memberchk(Operator, [;, ->, *->]).

branches(Goal, Indent, How) :-
    (   branching(Goal, ;, Left, Right)
    ->  branch(Left, Indent, How), line(Indent), write(';   '), branches(Right, Indent, How)
    ;   branch(Goal, Indent, How)
    ).

branch(Goal, Indent, How) :-
    Inner is Indent + 4,
    (   branching(Goal, Arrow, If, Then), Arrow \== (;)
    ->  body(If, Inner, more, How), line(Indent), format('~w~t~4+', [Arrow]), body(Then, Inner, more, How)
    ;   body(Goal, Inner, more, How)
    ).
