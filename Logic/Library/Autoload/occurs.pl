% Finding and counting subterms. The predicates named after terms unify, and those named after variables compare.
:- module(occurs,
          [ sub_term/2, sub_var/2, contains_term/2, contains_var/2, free_of_term/2, free_of_var/2, occurrences_of_term/3,
            occurrences_of_var/3, sub_term_shared_variables/3
          ]).

sub_term(Term, Term).
sub_term(Part, Term) :- compound(Term), functor(Term, _, Arity), between(1, Arity, N), arg(N, Term, Argument), sub_term(Part, Argument).

sub_var(Part, Term) :- sub_term(Found, Term), Found == Part.

contains_term(Part, Term) :- once(sub_term(Part, Term)).

contains_var(Part, Term) :- once(sub_var(Part, Term)).

free_of_term(Part, Term) :- \+ sub_term(Part, Term).

free_of_var(Part, Term) :- \+ sub_var(Part, Term).

occurrences_of_term(Part, Term, Count) :- aggregate_all(count, sub_term(Part, Term), Count).

occurrences_of_var(Part, Term, Count) :- aggregate_all(count, sub_var(Part, Term), Count).

sub_term_shared_variables(Part, Term, Shared) :-
    term_variables(Part, Variables),
    include(occurs_outside(Part, Term), Variables, Found),
    sort(Found, Shared).

occurs_outside(Part, Term, Variable) :-
    occurrences_of_var(Variable, Part, Inside),
    occurrences_of_var(Variable, Term, Everywhere),
    Everywhere > Inside.
