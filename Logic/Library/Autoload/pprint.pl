% Prints a term over several lines if it does not fit on one.
:- module(pprint, [print_term/2]).

print_term(Term, Options) :-
    must_be(list, Options),
    option(output(Stream), Options, current_output),
    option(left_margin(Left), Options, 0),
    option(right_margin(Right), Options, 72),
    option(tab_width(TabWidth), Options, 8),
    option(indent_arguments(Arguments), Options, auto),
    option(write_options(Given), Options, [quoted(true), numbervars(true), portray(true)]),
    '$variable_names'(Term, Names),
    ( option(operators(false), Options) -> Operators = [ignore_ops(true)] ; Operators = [] ),
    append([Operators, [variable_names(Names)], Given], Writing),
    Layout = layout(Stream, Right, Arguments, Writing, TabWidth),
    ( cyclic_term(Term) -> flat(Term, 1200, Layout, Text), write(Stream, Text) ; show(Term, 1200, Left, Layout) ),
    ( option(fullstop(true), Options) -> write(Stream, '.') ; true ),
    ( option(nl(true), Options) -> nl(Stream) ; true ).

flat(Term, Priority, layout(_, _, _, Writing, _), Text) :- format(string(Text), '~W', [Term, [priority(Priority)|Writing]]).

show(Term, Priority, Column, Layout) :-
    Layout = layout(Stream, Right, _, _, _),
    flat(Term, Priority, Layout, Text),
    string_length(Text, Length),
    ( compound(Term), Column + Length >= Right, \+ is_leaf(Term) -> broken(Term, Priority, Column, Layout) ; write(Stream, Text) ).

is_leaf(Term) :- ( Term = '$VAR'(_) ; compound_name_arity(Term, _, 0) ).

broken([Item|Items], _, Column, Layout) :-
    !, emit('[ ', Layout), items([Item|Items], Column, Layout), line(Column, Layout), emit(']', Layout).
broken(Term, Priority, Column, Layout) :-
    Layout = layout(_, _, _, Writing, _),
    \+ memberchk(ignore_ops(true), Writing),
    Term =.. [Name, _, _], current_op(Own, Type, user:Name), memberchk(Type, [xfx, xfy, yfx]),
    !,
    (   Own > Priority
    ->  emit('( ', Layout), Inner is Column + 2, infix(Term, Own, Type, Inner, Layout), line(Column, Layout), emit(')', Layout)
    ;   infix(Term, Own, Type, Column, Layout)
    ).
broken(Term, _, Column, Layout) :-
    Term =.. [Name|Arguments],
    format(string(Opening), '~q(', [Name]),
    emit(Opening, Layout),
    arg(3, Layout, Indent),
    (   integer(Indent), Indent < 0 -> domain_error(indent_arguments, Indent)
    ;   integer(Indent) -> Inner is Column + Indent
    ;   string_length(Opening, Length), Inner is Column + Length
    ),
    arguments(Arguments, Inner, Layout),
    emit(')', Layout).

infix(Term, Own, Type, Column, Layout) :-
    Term =.. [Name, Left, Right],
    ( Type == yfx -> LeftPriority = Own ; LeftPriority is Own - 1 ),
    ( Type == xfy -> RightPriority = Own ; RightPriority is Own - 1 ),
    show(Left, LeftPriority, Column, Layout),
    ( Name == (',') -> emit(',', Layout), line(Column, Layout) ; format(string(Text), ' ~q ', [Name]), emit(Text, Layout) ),
    (   Name == (','), nonvar(Right), Right = (_, _) -> infix(Right, Own, Type, Column, Layout)
    ;   show(Right, RightPriority, Column, Layout)
    ).

items([Item|Items], Column, Layout) :-
    Inner is Column + 2,
    show(Item, 999, Inner, Layout),
    (   Items == [] -> true
    ;   nonvar(Items), Items = [_|_] -> emit(',', Layout), line(Inner, Layout), items(Items, Column, Layout)
    ;   line(Column, Layout), emit('| ', Layout), show(Items, 999, Inner, Layout)
    ).

arguments([Argument|Arguments], Column, Layout) :-
    show(Argument, 999, Column, Layout),
    (   Arguments == [] -> true
    ;   emit(',', Layout), ( arg(3, Layout, false) -> true ; line(Column, Layout) ), arguments(Arguments, Column, Layout)
    ).

line(Column, layout(Stream, _, _, _, TabWidth)) :-
    ( TabWidth > 0 -> divmod(Column, TabWidth, Tabs, Spaces) ; Tabs = 0, Spaces = Column ),
    format(Stream, '~n~*c~*c', [Tabs, 0'\t, Spaces, 0'\s]).

emit(Text, layout(Stream, _, _, _, _)) :- write(Stream, Text).
