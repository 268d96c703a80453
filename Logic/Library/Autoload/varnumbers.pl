% The inverse of numbervars/3.
:- module(varnumbers, [varnumbers/2, varnumbers/3, max_var_number/3, varnumbers_names/3]).

varnumbers(Term, Copy) :- varnumbers(Term, 0, Copy).

varnumbers(Term, Start, Copy) :- must_be(integer, Start), restore(numbered_from(Start), Term, Copy, _).

numbered_from(Start, Label) :- integer(Label), Label >= Start.

varnumbers_names(Term, Copy, Bindings) :- restore(nonvar, Term, Copy, Pairs), maplist(binding, Pairs, Bindings).

binding(Label-Variable, Label = Variable).

restore(Test, Term, Copy, Pairs) :-
    must_be(acyclic, Term),
    empty_assoc(None),
    foldsubterms(variable_for(Test), Term, Restored, None, Variables),
    Copy = Restored,
    assoc_to_list(Variables, Pairs).

variable_for(Test, Term, Variable, Known, More) :-
    var_number(Term, Label),
    call('$varnumbers':Test, Label),
    ( get_assoc(Label, Known, Variable) -> More = Known ; put_assoc(Label, Known, Variable, More) ).

max_var_number(Term, Start, Max) :- must_be(acyclic, Term), foldsubterms(higher, Term, Start, Max).

higher(Term, SoFar, Max) :- var_number(Term, Number), integer(Number), Max is max(SoFar, Number).
