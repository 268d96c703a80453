% The positions that the option subterm_positions of read_term/2 gives.
:- module(prolog_source, [valid_term_position/2]).

% Whether the position has the term's shape, with each part inside the whole.
valid_term_position(Term, Position) :- fits(0-inf, Term, Position).

fits(_, _, Position) :- var(Position), !.
fits(Low-High, Term, Position) :-
    arg(1, Position, From), arg(2, Position, To),
    Low =< From, From =< To, To =< High,
    has_shape(Position, From-To, Term).

has_shape(_-_, _, Term) :- \+ ( compound(Term), arg(1, Term, _) ).
has_shape(string_position(_, _), _, Term) :- is_of_type(text, Term).
has_shape(parentheses_term_position(_, _, Inner), Span, Term) :- fits(Span, Term, Inner).
has_shape(brace_term_position(_, _, Inner), Span, Term) :- nonvar(Term), Term = {Content}, fits(Span, Content, Inner).
has_shape(list_position(_, _, Items, Tail), Span, Term) :-
    same_length(Items, Elements), append(Elements, Rest, List), subsumes_term(List, Term), List = Term,
    maplist(fits(Span), Elements, Items),
    ( Tail == none -> Rest == [] ; fits(Span, Rest, Tail) ).
has_shape(term_position(_, _, NameFrom, NameTo, Parts), Span, Term) :-
    compound(Term), compound_name_arguments(Term, Name, Arguments),
    fits(Span, Name, NameFrom-NameTo),
    maplist(fits(Span), Arguments, Parts).
