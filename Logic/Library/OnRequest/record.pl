% Named fields. The directive `:- record point(x:integer=0, y)` defines predicates that make, read and change such terms.
:- module(record, [(record)/1, current_record/2, current_record_predicate/2, op(1150, fx, record)]).

:- meta_predicate record(:), current_record(?, :), current_record_predicate(?, :).

record(Qualified) :-
    strip_module(Qualified, Module, Specs),
    must_be(nonvar, Specs),
    ( source_location(_, _) -> true ; throw(error(context_error(nodirective, record(Specs)), _)) ),
    comma_list(Specs, List),
    maplist(define(Module), List).

define(Module, Spec) :-
    must_be(compound, Spec),
    findall(Clause, defines(Spec, Clause), Clauses),
    compile_aux_clauses(Clauses),
    functor(Spec, Name, _),
    retractall(user:'$record_type'(Name, Module, _)),
    assertz(user:'$record_type'(Name, Module, Spec)),
    add_type(Module, Name).

% Lets the record's name be the type of a field, and of must_be/2.
add_type(Module, Name) :-
    goal([is_, Name], [Record], Test),
    (   current_type(Name, _, _) -> true
    ;   multifile(error:has_type/2), compile_aux_clauses((error:has_type(Name, Record) :- Module:Test))
    ).

current_record(Name, Qualified) :- strip_module(Qualified, Module, Spec), clause(user:'$record_type'(Name, Module, Spec), true).

current_record_predicate(Name, Qualified) :-
    strip_module(Qualified, Module, Indicator),
    current_record(Name, Module:Spec),
    distinct(Indicator, ( defines(Spec, (Head :- _)), pi_head(Indicator, Head) )).

goal(NameParts, Arguments, Goal) :- atomic_list_concat(NameParts, Name), Goal =.. [Name|Arguments].

field(Declared, field(Name, Type, Default)) :-
    must_be(nonvar, Declared),
    ( Declared = (Typed = Default) -> true ; Typed = Declared ),
    ( Typed = Name:Type -> true ; Name = Typed, Type = any ),
    must_be(atom, Name).

defines(Spec, Clause) :-
    compound_name_arguments(Spec, Name, Declared),
    maplist(field, Declared, Fields),
    same_functor(Spec, Record),
    (   whole(Name, Fields, Record, Clause)
    ;   member(Kind, [data, set_field]), nth1(Position, Fields, Field), for_field(Kind, Name, Record, Position, Field, Clause)
    ;   nth1(Position, Fields, Field), for_field(own, Name, Record, Position, Field, Clause)
    ).

whole(Name, Fields, Record, (Head :- nonvar(Term), Term = Record, Tests)) :-
    goal([is_, Name], [Term], Head),
    Record =.. [_|Values],
    foldl(add_test, Fields, Values, true, Tests).
whole(Name, Fields, Record, (Head :- true)) :-
    maplist(arg(3), Fields, Defaults),
    Record =.. [_|Defaults],
    goal([default_, Name], [Record], Head).
whole(Name, _, _, (Head :- Make)) :- goal([make_, Name], [Given, New], Head), goal([make_, Name], [Given, New, []], Make).
whole(Name, _, _, (Head :- Default, Set)) :-
    goal([make_, Name], [Given, New, Rest], Head),
    goal([default_, Name], [Old], Default),
    goal([set_, Name, '_fields'], [Given, Old, New, Rest], Set).
whole(Name, _, _, (Head :- Set)) :-
    goal([set_, Name, '_fields'], [Given, Old, New], Head),
    goal([set_, Name, '_fields'], [Given, Old, New, []], Set).
whole(Name, _, _, (Head :- true)) :- goal([set_, Name, '_fields'], [[], Same, Same, []], Head).
whole(Name, _, _, (Head :- ( SetOne -> Rest = Later ; Next = Old, Rest = [Field|Later] ), SetOthers)) :-
    goal([set_, Name, '_fields'], [[Field|Given], Old, New, Rest], Head),
    goal([set_, Name, '_field'], [Field, Old, Next], SetOne),
    goal([set_, Name, '_fields'], [Given, Next, New, Later], SetOthers).

add_test(field(_, Type, _), Value, Tests, More) :- ( Type == any -> More = Tests ; mkconj(Tests, is_of_type(Type, Value), More) ).

for_field(data, Name, Record, Position, field(Field, _, _), (Head :- true)) :-
    arg(Position, Record, Value),
    goal([Name, '_data'], [Field, Record, Value], Head).
for_field(set_field, Name, _, _, field(Field, _, _), (Head :- Set)) :-
    Given =.. [Field, Value],
    goal([set_, Name, '_field'], [Given, Old, New], Head),
    goal([set_, Field, '_of_', Name], [Value, Old, New], Set).
for_field(own, Name, Record, Position, field(Field, _, _), (Head :- true)) :-
    arg(Position, Record, Value),
    goal([Name, '_', Field], [Record, Value], Head).
for_field(own, Name, Old, Position, field(Field, Type, _), (Head :- Check)) :-
    Old =.. [_|Values],
    nth1(Position, Values, _, Others),
    nth1(Position, Changed, Value, Others),
    New =.. [Name|Changed],
    goal([set_, Field, '_of_', Name], [Value, Old, New], Head),
    check(Type, Value, Check).
for_field(own, Name, _, Position, field(Field, Type, _), (Head :- Check, Set)) :-
    member(Prefix, ['', nb_]),
    goal([Prefix, set_, Field, '_of_', Name], [Value, Record], Head),
    goal([Prefix, setarg], [Position, Record, Value], Set),
    check(Type, Value, Check).

check(Type, Value, Check) :- ( Type == any -> Check = true ; Check = must_be(Type, Value) ).
