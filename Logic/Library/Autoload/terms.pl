% Subterms, and lists of options.
:- module(terms,
          [ compound_name_arguments/3, numbervars/1, (?=)/2, variant/2, subsumes_chk/2,
            sub_term/2, sub_var/2, contains_term/2, free_of_term/2, occurrences_of_term/3, option/2, option/3, select_option/3
          ]).

compound_name_arguments(Term, Name, Arguments) :-
    ( var(Term) -> must_be(list, Arguments), length(Arguments, Arity) ; true ),
    compound_name_arity(Term, Name, Arity),
    Term =.. [_|Arguments].

numbervars(Term) :- numbervars(Term, 0, _).

?=(A, B) :- ( A == B -> true ; \+ unifiable(A, B, _) ).

variant(A, B) :- A =@= B.

subsumes_chk(General, Specific) :- subsumes_term(General, Specific).

sub_term(Term, Term).
sub_term(Part, Term) :- compound(Term), functor(Term, _, Arity), between(1, Arity, N), arg(N, Term, Argument), sub_term(Part, Argument).

sub_var(Part, Term) :- sub_term(Found, Term), Found == Part, !.

contains_term(Part, Term) :- once(sub_term(Part, Term)).

free_of_term(Part, Term) :- \+ sub_term(Part, Term).

occurrences_of_term(Part, Term, Count) :- aggregate_all(count, sub_term(Part, Term), Count).

option(Option, Options) :- select_option(Option, Options, _).

option(Option, Options, Default) :-
    ( given(Option, Options, Value, _) -> arg(1, Option, Value) ; arg(1, Option, Default) ).

select_option(Option, Options, Others) :- given(Option, Options, Value, Others), arg(1, Option, Value).

given(Option, Options, Value, Others) :-
    functor(Option, Name, 1),
    General =.. [Name, Value],
    ( selectchk(General, Options, Others) -> true ; selectchk(Name = Value, Options, Others) ).
