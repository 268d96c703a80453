% Comparing, mapping and factorizing whole terms.
:- module(terms,
          [ variant/2, subsumes_chk/2, subsumes/2, term_subsumer/3, term_factorized/3, mapargs/3, mapsubterms/3, mapsubterms_var/3,
            foldsubterms/4, foldsubterms/5, same_functor/2, same_functor/3, same_functor/4
          ]).

:- meta_predicate mapargs(2, ?, ?), mapsubterms(2, ?, ?), mapsubterms_var(2, ?, ?), foldsubterms(3, +, +, -), foldsubterms(4, +, ?, +, -).

variant(A, B) :- A =@= B.

subsumes_chk(General, Specific) :- subsumes_term(General, Specific).

subsumes(General, Specific) :- subsumes_term(General, Specific), General = Specific.

term_subsumer(A, B, General) :- empty_assoc(None), generalize(A, B, Found, None, _), General = Found.

% Each pair of subterms is generalized once, which shares variables and ends cycles.
generalize(A, B, General, Known, More) :-
    (   A == B -> General = A, More = Known
    ;   get_assoc(A-B, Known, General) -> More = Known
    ;   put_assoc(A-B, Known, General, With),
        (   compound(A), compound(B), same_functor(A, B)
        ->  same_functor(A, General), A =.. [_|As], B =.. [_|Bs], General =.. [_|Parts], foldl(generalize, As, Bs, Parts, With, More)
        ;   More = With
        )
    ).

term_factorized(Term, Skeleton, Substitutions) :-
    empty_assoc(None),
    count_parts(Term, None, Counts),
    assoc_to_list(Counts, Pairs),
    convlist(repeated, Pairs, Repeated),
    ord_list_to_assoc(Repeated, Variables),
    abbreviate(Variables, Term, Skeleton),
    maplist(substitution(Variables), Repeated, Substitutions).

count_parts(Term, Counts, More) :-
    (   \+ compound(Term) -> More = Counts
    ;   get_assoc(Term, Counts, _) -> put_assoc(Term, Counts, repeated, More)
    ;   put_assoc(Term, Counts, once, With), Term =.. [_|Arguments], foldl(count_parts, Arguments, With, More)
    ).

repeated(Term-repeated, Term-_).

abbreviate(Variables, Term, Short) :-
    ( \+ compound(Term) -> Short = Term ; get_assoc(Term, Variables, Short) -> true ; mapargs(abbreviate(Variables), Term, Short) ).

substitution(Variables, Term-Variable, Variable = Short) :- mapargs(abbreviate(Variables), Term, Short).

mapargs(Goal, A, B) :- same_functor(A, B), A =.. [_|As], B =.. [_|Bs], maplist(Goal, As, Bs).

mapsubterms(Goal, Term, Mapped) :- foldsubterms(map_bound(Goal), Term, Mapped, [], _).

mapsubterms_var(Goal, Term, Mapped) :- foldsubterms(map_any(Goal), Term, Mapped, [], _).

map_bound(Goal, Term, Mapped, State, State) :- nonvar(Term), call(Goal, Term, Mapped).

map_any(Goal, Term, Mapped, State, State) :- call(Goal, Term, Mapped).

foldsubterms(Goal, Term, Start, End) :- foldsubterms(fold_only(Goal), Term, _, Start, End).

fold_only(Goal, Term, _, Start, End) :- call(Goal, Term, Start, End).

foldsubterms(Goal, Term, Mapped, Start, End) :-
    (   call(Goal, Term, Mapped, Start, End) -> true
    ;   is_list(Term) -> foldl(foldsubterms(Goal), Term, Mapped, Start, End)
    ;   fold_parts(Goal, Term, Mapped, Start, End)
    ).

% The term is known to be no proper list, so its tail need not be tested again.
fold_parts(Goal, Term, Mapped, Start, End) :-
    (   \+ compound(Term) -> Mapped = Term, End = Start
    ;   Term = [X|Xs]
    ->  Mapped = [Y|Ys],
        foldsubterms(Goal, X, Y, Start, Next),
        ( call(Goal, Xs, Ys, Next, End) -> true ; fold_parts(Goal, Xs, Ys, Next, End) )
    ;   same_functor(Term, Mapped), Term =.. [_|Arguments], Mapped =.. [_|Parts], foldl(foldsubterms(Goal), Arguments, Parts, Start, End)
    ).

same_functor(A, B) :- same_functor(A, B, _, _).

same_functor(A, B, Arity) :- same_functor(A, B, _, Arity).

same_functor(A, B, Name, Arity) :-
    (   nonvar(A) -> functor(A, Name, Arity, Type), functor(B, Name, Arity, Type)
    ;   nonvar(B) -> same_functor(B, A, Name, Arity)
    ;   functor(A, Name, Arity), functor(B, Name, Arity)
    ).
