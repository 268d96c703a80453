% Attributed variables. The attributes of a variable are a chain att(Module, Value, More) that ends in [].
:- module(attributes, [del_attr/2, del_attrs/1, term_attvars/2, copy_term/3,
                       call_residue_vars/2, '$wake'/1, '$subsumes_awake'/2]).

:- meta_predicate call_residue_vars(0, -).

del_attr(Variable, Module) :- ( get_attrs(Variable, Old) -> without(Old, Module, New), put_attrs(Variable, New) ; true ).

without([], _, []).
without(att(Owner, Value, More), Module, Rest) :-
    ( Owner == Module -> Rest = More ; Rest = att(Owner, Value, Later), without(More, Module, Later) ).

del_attrs(Variable) :- ( attvar(Variable) -> put_attrs(Variable, []) ; true ).

% The machine calls this with Attributes-Value for each attributed variable that was bound.
'$wake'([]).
'$wake'([Attributes-Value|Woken]) :- hooks(Attributes, Value), '$wake'(Woken).

hooks([], _).
hooks(att(Module, Own, More), Value) :-
    ( Module == '$postponed' -> call(Own) ; call(Module:attr_unify_hook(Own, Value)) ),
    hooks(More, Value).

% subsumes_term/2, when the match wakes goals.
'$subsumes_awake'(General, Specific) :-
    \+ \+ ( term_variables(Specific, Before), General = Specific, term_variables(Before, After), Before == After ).

% Also finds those that only the attributes of others mention.
term_attvars(Term, Variables) :- more_attvars([], Term, Variables).

more_attvars(Known, Term, Variables) :-
    term_variables(Known-Term, All),
    append(Known, Met, All),
    include(attvar, Met, New),
    (   New == [] -> Variables = Known
    ;   append(Known, New, More), maplist(get_attrs, New, Attributes), more_attvars(More, Attributes, Variables)
    ).

% While the global variable is a list, put_attrs/2 adds to it. Copies of attributed variables are found on the heap.
call_residue_vars(Goal, Variables) :-
    ( nb_current('$residue', Outer) -> true ; Outer = none ),
    b_setval('$residue', [mark]),
    functor(Mark, mark, 1),
    call(Goal),
    b_getval('$residue', Changed),
    '$attributed_since'(Mark, New),
    term_variables(Changed-New, All),
    include(attvar, All, Found), sort(Found, Variables),
    ( Outer == none -> b_setval('$residue', none) ; b_setval('$residue', [Changed|Outer]) ).

copy_term(Term, Copy, Goals) :-
    term_attvars(Term, Variables),
    findall(Plain, ( once(foldl(goals_of, Variables, Found, [])), copy_term_nat(Term-Found, Plain) ), [Copy-Goals]).

goals_of(Variable) --> { get_attrs(Variable, Attributes) }, !, goals_of(Attributes, Variable).
goals_of(_) --> [].

goals_of([], _) --> [].
goals_of(att(Module, Value, More), Variable) -->
    (   { predicate_property(Module:attribute_goals(_, _, _), defined) }, call(Module:attribute_goals, Variable)
    ->  []
    ;   [put_attr(Variable, Module, Value)]
    ),
    goals_of(More, Variable).
