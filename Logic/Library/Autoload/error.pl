:- module(error,
          [ must_be/2, is_of_type/2, type_error/2, domain_error/2, existence_error/2, existence_error/3, permission_error/3,
            instantiation_error/1, uninstantiation_error/1, resource_error/1, representation_error/1, syntax_error/1, current_type/3
          ]).

type_error(Type, Culprit) :- throw(error(type_error(Type, Culprit), _)).
domain_error(Domain, Culprit) :- throw(error(domain_error(Domain, Culprit), _)).
existence_error(Kind, Culprit) :- throw(error(existence_error(Kind, Culprit), _)).
existence_error(Kind, Culprit, Set) :- throw(error(existence_error(Kind, Culprit, Set), _)).
permission_error(Action, Kind, Culprit) :- throw(error(permission_error(Action, Kind, Culprit), _)).
instantiation_error(_) :- throw(error(instantiation_error, _)).
uninstantiation_error(Culprit) :- throw(error(uninstantiation_error(Culprit), _)).
resource_error(Resource) :- throw(error(resource_error(Resource), _)).
representation_error(Limit) :- throw(error(representation_error(Limit), _)).
syntax_error(Message) :- throw(error(syntax_error(Message), _)).

must_be(Type, X) :- ( is_of_type(Type, X) -> true ; refuse(Type, X) ).

refuse(Type, _) :- \+ current_type(Type, _, _), !, existence_error(type, Type).
refuse(var, X) :- !, uninstantiation_error(X).
refuse(cyclic, X) :- !, domain_error(cyclic_term, X).
refuse(Type, X) :- memberchk(Type, [ground, rational, oneof(_)]), \+ ground(X), !, instantiation_error(X).
refuse(_, X) :- var(X), !, instantiation_error(X).
refuse(list, X) :- !, refuse_list(list, X).
refuse(list(Type), X) :- !, ( is_list(X) -> maplist(must_be(Type), X) ; refuse_list(list(Type), X) ).
refuse(chars, X) :- !, refuse(list(char), X).
refuse(codes, X) :- !, refuse(list(code), X).
refuse(list_or_partial_list, X) :- !, type_error(list, X).
refuse(acyclic, X) :- !, domain_error(acyclic_term, X).
refuse(Type, X) :- type_error(Type, X).

refuse_list(Type, X) :- '$skip_list'(_, X, Tail), ( var(Tail) -> instantiation_error(X) ; type_error(Type, X) ).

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
is_of_type(list_or_partial_list, X) :- !, '$skip_list'(_, X, Tail), ( var(Tail) -> true ; Tail == [] ).
is_of_type(chars, X) :- !, is_of_type(list(char), X).
is_of_type(codes, X) :- !, is_of_type(list(code), X).
is_of_type(text, X) :- !, once(( atom(X) ; string(X) ; is_of_type(chars, X) ; is_of_type(codes, X) )).
is_of_type(oneof(Values), X) :- !, ground(X), \+ \+ memberchk(X, Values).
is_of_type(between(Low, High), X) :-
    !,
    ( integer(Low), integer(High) -> integer(X) ; number(X) ),
    X >= Low, ( High == infinite -> true ; X =< High ).
is_of_type(assoc, X) :- !, is_assoc(X).
is_of_type(symbol, X) :- !, atom(X).
is_of_type(constant, X) :- !, atomic(X).
is_of_type(rational, X) :- !, rational(X).
is_of_type(cyclic, X) :- !, cyclic_term(X).
is_of_type(proper_list, X) :- !, is_list(X).
is_of_type(stream, X) :- !, nonvar(X), is_stream(X).
is_of_type(encoding, X) :- !, atom(X), memberchk(X, [octet, ascii, iso_latin_1, text, utf8, unicode_be, unicode_le, wchar_t]).
is_of_type(type, X) :- !, nonvar(X), \+ \+ current_type(X, _, _).
is_of_type(Type, X) :- '$predicates'(error, has_type, 2), call(error:has_type, Type, X).

current_type(Type, X, is_of_type(Type, X)) :-
    member(Type,
           [ any, var, nonvar, atom, atomic, callable, compound, number, integer, float, string, ground, acyclic, nonneg,
             positive_integer, negative_integer, boolean, char, code, pair, list, list(_), list_or_partial_list, chars, codes, text,
             oneof(_), between(_, _), assoc, symbol, constant, rational, cyclic, proper_list, stream, encoding, type, dict
           ]).
current_type(Type, X, Body) :- '$predicates'(error, has_type, 2), clause(error:has_type(Type, X), Body).
