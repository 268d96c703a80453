% Recorded terms and generated names. The records are clauses of a hidden predicate of the engine.
:- module(records,
          [ recorda/2, recorda/3, recordz/2, recordz/3, recorded/2, recorded/3,
            erase/1, instance/2, current_key/1, get_flag/2, set_flag/2, gensym/2, reset_gensym/0, reset_gensym/1
          ]).

recorda(Key, Term) :- recorda(Key, Term, _).

recordz(Key, Term) :- recordz(Key, Term, _).

recorda(Key, Term, Reference) :- new_record(Key, Term, Reference, Clause), asserta(Clause).

recordz(Key, Term, Reference) :- new_record(Key, Term, Reference, Clause), assertz(Clause).

% A clause has no attributes, so the record of a term with any is a rule that puts them back.
new_record(Key, Term, Reference, user:('$recorded'(General, Number, Recorded) :- Body)) :-
    must_be(nonvar, Key),
    must_be(var, Reference),
    general(Key, General),
    flag('$records', Number, Number + 1),
    Reference = '$record'(Number),
    (   '$has_attributes'(Term)
    ->  term_attvars(Term, Variables),
        maplist(get_attrs, Variables, Attributes),
        Body = '$records':restore(Variables, Attributes, Term, Recorded)
    ;   Body = true, Recorded = Term
    ).

restore(Variables, Attributes, Term, Recorded) :- maplist(put_attrs, Variables, Attributes), Recorded = Term.

% Only the name and arity of a compound key count.
general(Key, General) :- ( compound(Key) -> functor(Key, Name, Arity), functor(General, Name, Arity) ; General = Key ).

recorded(Key, Term) :- recorded(Key, Term, _).

recorded(Key, Term, '$record'(Number)) :-
    general(Key, General),
    clause(user:'$recorded'(General, Number, Term), Body),
    ( Body == true -> true ; call(Body) ).

erase(Reference) :- '$is_clause'(Reference), !, '$erase_clause'(Reference).
erase(Reference) :-
    number_of(Reference, Number),
    ( retract(user:('$recorded'(_, Number, _) :- _)) -> true ; existence_error(db_reference, Reference) ).

instance(Reference, Term) :- '$is_clause'(Reference), !, rule(_, Term, Reference).
instance(Reference, Term) :- number_of(Reference, _), recorded(_, Term, Reference), !.

number_of(Reference, Number) :-
    must_be(nonvar, Reference),
    ( Reference = '$record'(Number), integer(Number) -> true ; type_error(db_reference, Reference) ).

current_key(Key) :- distinct(Key, recorded(Key, _)).

get_flag(Key, Value) :- flag(Key, Value, Value).
set_flag(Key, Value) :- flag(Key, _, Value).

gensym(Base, Name) :-
    counter(Base, Counter),
    flag(Counter, Last, Last + 1),
    Number is Last + 1,
    ( Last =:= 0 -> assertz(user:'$generated'(Base)) ; true ),
    atom_concat(Base, Number, Name).

reset_gensym :- forall(retract(user:'$generated'(Base)), reset_gensym(Base)).

reset_gensym(Base) :- counter(Base, Counter), flag(Counter, _, 0).

counter(Base, Counter) :- atom_concat('$gensym ', Base, Counter).
