:- module(error,
          [ must_be/2, is_of_type/2, type_error/2, domain_error/2, existence_error/2, permission_error/3,
            instantiation_error/1, uninstantiation_error/1, resource_error/1, representation_error/1, syntax_error/1
          ]).

type_error(Type, Culprit) :- throw(error(type_error(Type, Culprit), _)).
domain_error(Domain, Culprit) :- throw(error(domain_error(Domain, Culprit), _)).
existence_error(Kind, Culprit) :- throw(error(existence_error(Kind, Culprit), _)).
permission_error(Action, Kind, Culprit) :- throw(error(permission_error(Action, Kind, Culprit), _)).
instantiation_error(_) :- throw(error(instantiation_error, _)).
uninstantiation_error(Culprit) :- throw(error(uninstantiation_error(Culprit), _)).
resource_error(Resource) :- throw(error(resource_error(Resource), _)).
representation_error(Limit) :- throw(error(representation_error(Limit), _)).
syntax_error(Message) :- throw(error(syntax_error(Message), _)).

must_be(Type, X) :- ( is_of_type(Type, X) -> true ; refuse(Type, X) ).

refuse(var, X) :- !, uninstantiation_error(X).
refuse(_, X) :- var(X), !, instantiation_error(X).
refuse(ground, X) :- !, instantiation_error(X).
refuse(list, X) :- !, '$skip_list'(X, _, Tail), ( var(Tail) -> instantiation_error(X) ; type_error(list, X) ).
refuse(list(Type), X) :- !, must_be(list, X), maplist(must_be(Type), X).
refuse(chars, X) :- !, refuse(list(char), X).
refuse(codes, X) :- !, refuse(list(code), X).
refuse(list_or_partial_list, X) :- !, type_error(list, X).
refuse(acyclic, X) :- !, domain_error(acyclic_term, X).
refuse(Type, X) :- type_error(Type, X).

is_of_type(Type, _) :- var(Type), !, instantiation_error(Type).
is_of_type(any, _) :- !.
is_of_type(var, X) :- !, var(X).
is_of_type(nonvar, X) :- !, nonvar(X).
is_of_type(atom, X) :- !, atom(X).
is_of_type(atomic, X) :- !, atomic(X).
is_of_type(callable, X) :- !, callable(X).
is_of_type(compound, X) :- !, compound(X).
is_of_type(number, X) :- !, number(X).
is_of_type(integer, X) :- !, integer(X).
is_of_type(float, X) :- !, float(X).
is_of_type(string, X) :- !, string(X).
is_of_type(ground, X) :- !, ground(X).
is_of_type(acyclic, X) :- !, acyclic_term(X).
is_of_type(nonneg, X) :- !, integer(X), X >= 0.
is_of_type(positive_integer, X) :- !, integer(X), X > 0.
is_of_type(negative_integer, X) :- !, integer(X), X < 0.
is_of_type(boolean, X) :- !, ( X == true -> true ; X == false ).
is_of_type(char, X) :- !, atom(X), atom_length(X, 1).
is_of_type(code, X) :- !, integer(X), between(0, 0x10FFFF, X).
is_of_type(pair, X) :- !, nonvar(X), X = _-_.
is_of_type(list, X) :- !, is_list(X).
is_of_type(list(Type), X) :- !, is_list(X), maplist(is_of_type(Type), X).
is_of_type(list_or_partial_list, X) :- !, '$skip_list'(X, _, Tail), ( var(Tail) -> true ; Tail == [] ).
is_of_type(chars, X) :- !, is_of_type(list(char), X).
is_of_type(codes, X) :- !, is_of_type(list(code), X).
is_of_type(text, X) :- !, once(( atom(X) ; string(X) ; is_of_type(chars, X) ; is_of_type(codes, X) )).
is_of_type(oneof(Values), X) :- !, nonvar(X), \+ \+ memberchk(X, Values).
is_of_type(between(Low, High), X) :-
    !,
    ( integer(Low), integer(High) -> integer(X) ; number(X) ),
    X >= Low, ( High == infinite -> true ; X =< High ).
is_of_type(assoc, X) :- !, is_assoc(X).
is_of_type(Type, _) :- existence_error(type, Type).
