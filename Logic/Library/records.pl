% Recorded terms and generated names. The records are clauses of a hidden predicate of the engine.
:- module(records, [recorda/2, recorda/3, recordz/2, recordz/3, recorded/2, recorded/3, erase/1, instance/2, gensym/2, reset_gensym/0, reset_gensym/1]).

recorda(Key, Term) :- recorda(Key, Term, _).

recordz(Key, Term) :- recordz(Key, Term, _).

recorda(Key, Term, Reference) :- new_record(Key, Term, Reference, Fact), asserta(Fact).

recordz(Key, Term, Reference) :- new_record(Key, Term, Reference, Fact), assertz(Fact).

new_record(Key, Term, Reference, user:'$recorded'(General, Number, Term)) :-
    must_be(nonvar, Key),
    must_be(var, Reference),
    general(Key, General),
    flag('$records', Number, Number + 1),
    Reference = '$record'(Number).

% Only the name and arity of a compound key count.
general(Key, General) :- ( compound(Key) -> functor(Key, Name, Arity), functor(General, Name, Arity) ; General = Key ).

recorded(Key, Term) :- recorded(Key, Term, _).

recorded(Key, Term, '$record'(Number)) :- general(Key, General), clause(user:'$recorded'(General, Number, Term), true).

erase(Reference) :-
    number_of(Reference, Number),
    ( retract(user:'$recorded'(_, Number, _)) -> true ; existence_error(db_reference, Reference) ).

instance(Reference, Term) :- number_of(Reference, _), recorded(_, Term, Reference), !.

number_of(Reference, Number) :-
    must_be(nonvar, Reference),
    ( Reference = '$record'(Number), integer(Number) -> true ; type_error(db_reference, Reference) ).

gensym(Base, Name) :-
    counter(Base, Counter),
    flag(Counter, Last, Last + 1),
    Number is Last + 1,
    ( Last =:= 0 -> assertz(user:'$generated'(Base)) ; true ),
    atom_concat(Base, Number, Name).

reset_gensym :- forall(retract(user:'$generated'(Base)), reset_gensym(Base)).

reset_gensym(Base) :- counter(Base, Counter), flag(Counter, _, 0).

counter(Base, Counter) :- atom_concat('$gensym ', Base, Counter).
