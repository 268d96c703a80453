% Prints clauses, laid out as SWI-Prolog lays them out.
:- module(listing, [listing/0, listing/1, listing/2, portray_clause/1, portray_clause/2, portray_clause/3]).

:- meta_predicate listing(:), listing(:, +).
:- module_transparent listing/0.

listing :- context_module(Module), listing(Module:_).

% The text of a source is not kept, so no option has anything to choose.
listing(Qualified, Options) :- must_be(list, Options), listing(Qualified).

listing(Qualified) :-
    strip_module(Qualified, Module, Spec),
    (   is_list(Spec) -> forall(member(Each, Spec), listing(Module:Each))
    ;   setof(Head, named(Module, Spec, Head), Found) -> forall(member(_-Head, Found), list(Module, Head))
    ;   var(Spec) -> true
    ;   existence_error(procedure, Spec)
    ).

named(Module, Spec, Name/Arity-Head) :-
    (   atom(Spec) -> Indicator = Spec/_
    ;   compound(Spec), Spec \= _/_, Spec \= _//_ -> functor(Spec, Name, Arity), Indicator = Name/Arity, Head = Spec
    ;   Indicator = Spec
    ),
    findall(Indicator, current_predicate(Module:Indicator), Indicators),
    member(Each, Indicators),
    ( Each = Name//Own -> Arity is Own + 2 ; Each = Name/Arity ),
    functor(Head, Name, Arity).

list(Module, Head) :-
    findall(Word-Subject, declaration(Module, Head, Word, Subject), Declarations),
    forall(member(Word-Subject, Declarations), format(':- ~w ~q.~n', [Word, Subject])),
    ( Declarations == [] -> true ; nl ),
    forall(( rule(Module:Head, Rule), \+ \+ head_of(Rule, Head) ), portray_clause(Rule)),
    nl.

declaration(Module, Head, Word, Name/Arity) :-
    functor(Head, Name, Arity),
    member(Property-Word, [tabled-(table), (dynamic)-(dynamic), (multifile)-(multifile)]),
    predicate_property(Module:Head, Property).
declaration(Module, Head, meta_predicate, Kinds) :- predicate_property(Module:Head, meta_predicate(Kinds)).

head_of((Left => _), Head) :- !, ( Left = (Own, _) -> Head = Own ; Head = Left ).
head_of((Own :- _), Head) :- !, Head = Own.
head_of(Head, Head).

portray_clause(Stream, Clause) :- portray_clause(Stream, Clause, []).

portray_clause(Stream, Clause, Options) :- must_be(list, Options), format(Stream, '~@', ['$listing':show(Clause, Options)]).

portray_clause(Clause) :- show(Clause, []).

show(Clause, Options) :-
    must_be(acyclic, Clause),
    option(variable_names(Given), Options, []),
    option(indent(Indent), Options, 0),
    exclude(is_layout_option, Options, Writing),
    \+ \+ ( copy_term_nat(Clause-Given, Copy-Bindings),
            maplist(name_variable, Bindings),
            '$variable_names'(Copy, Names),
            tab(Indent),
            Style = [quoted(true), numbervars(true), named_variables(true), spacing(next_argument)|Writing],
            layout(Copy, Indent, [variable_names(Names)|Style]) ).

is_layout_option(variable_names(_)).
is_layout_option(indent(_)).

name_variable(Name = Variable) :- ignore(Variable = '$VAR'(Name)).

layout(Clause, Indent, How) :-
    (   var(Clause) -> leaf(Clause, 1200, last, How)
    ;   Clause = (Head :- Body), Body == true -> leaf(Head, 1199, last, How)
    ;   Clause =.. [Neck, Head, Body], memberchk(Neck, [:-, -->, =>])
    ->  leaf(Head, 1199, more, How), format(' ~w', [Neck]), Inner is Indent + 4, line(Inner), body(Body, Inner, last, How)
    ;   Clause = (:- Body) -> write(':- '), Inner is Indent + 3, body(Body, Inner, last, How)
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
body({Goal}, Indent, Place, How) :-
    !,
    write('{ '), Inner is Indent + 2, body(Goal, Inner, more, How), line(Indent), write('}'), finish(Place).
body(Goal, Indent, Place, How) :-
    spread(Goal, Indent, How, Kinds),
    !,
    Goal =.. [Name|Arguments],
    format(string(Opening), '~q(', [Name]), write(Opening), string_length(Opening, Length),
    Inner is Indent + Length,
    arguments(Arguments, Kinds, Inner, How),
    close_bracket(Place).
body(Goal, _, Place, How) :- leaf(Goal, 999, Place, How).

% A goal gets a line for each argument if one of them is a body of several goals, or if it is too long.
spread(Goal, Indent, How, Kinds) :-
    compound(Goal), Goal \= [_|_], Goal =.. [Name|Arguments], Arguments \== [],
    \+ ( current_op(_, _, user:Name), Arguments \= [_, _, _|_] ),
    (   Goal = catch(_, _, _) -> Kinds = [0, ?, 0]
    ;   predicate_property(user:Goal, meta_predicate(Declared)) -> Declared =.. [_|Kinds]
    ;   same_length(Arguments, Kinds)
    ),
    (   nth1(Index, Kinds, Kind), is_goal(Kind), nth1(Index, Arguments, Argument), is_control(Argument) -> true
    ;   write_length(Goal, Length, How), Indent + Length > 79
    ).

is_goal(Kind) :- ( integer(Kind) -> true ; Kind == (^) ).

is_control(Goal) :- nonvar(Goal), ( Goal = (_, _) -> true ; Goal = (\+ _) -> true ; branching(Goal, _, _, _) ).

arguments([Argument|Arguments], [Kind|Kinds], Indent, How) :-
    (   \+ is_goal(Kind) -> leaf(Argument, 999, more, How)
    ;   nonvar(Argument), Argument = (_, _)
    ->  write('( '), Inner is Indent + 2, body(Argument, Inner, more, How), line(Indent), write(')')
    ;   body(Argument, Indent, more, How)
    ),
    ( Arguments == [] -> true ; write(','), line(Indent), arguments(Arguments, Kinds, Indent, How) ).

close_bracket(Place) :- write(')'), finish(Place).

finish(more).
finish(last) :- write('.'), nl.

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
