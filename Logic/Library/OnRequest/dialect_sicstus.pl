% Built-ins of SICStus Prolog 3: the blackboard, mutable terms, block declarations and a few others.
:- module(dialect_sicstus,
          [ (block)/1, if/3, bb_put/2, bb_get/2, bb_delete/2, bb_update/3, create_mutable/2, get_mutable/2, update_mutable/2,
            is_mutable/1, prolog_flag/3, read_line/1, read_line/2, trimcore/0, use_module/3,
            op(1150, fx, block), op(1150, fx, mode), op(900, fy, spy), op(900, fy, nospy)
          ]).

:- meta_predicate block(:), if(0, 0, 0), bb_put(:, +), bb_get(:, -), bb_delete(:, -), bb_update(:, -, +), use_module(?, :, +).

% Each declaration becomes a clause that comes before the predicate's own, and suspends the call.
block(Qualified) :- strip_module(Qualified, Module, Specs), must_be(callable, Specs), comma_list(Specs, List), maplist(guard(Module), List).

guard(Module, Spec) :-
    Spec =.. [Name|Modes],
    must_be(list(oneof([-, ?, +])), Modes),
    same_functor(Spec, Head, Arity),
    Head =.. [_|Arguments],
    foldl(awaited, Modes, Arguments, Tests, []),
    ( semicolon_list(Ready, Tests) -> true ; domain_error(block_declaration, Spec) ),
    discontiguous(Module:Name/Arity),
    compile_aux_clauses((Head :- \+ Ready, !, when(Ready, Module:Head))).

awaited(Mode, Argument) --> ( { Mode == (-) } -> [nonvar(Argument)] ; [] ).

if(Condition, Then, Else) :- ( call(Condition) *-> call(Then) ; call(Else) ).

slot(Qualified, Value, user:'$blackboard'(Key, Module, Value)) :- strip_module(Qualified, Module, Key), must_be(atomic, Key).

bb_put(Key, Value) :- slot(Key, _, Old), retractall(Old), slot(Key, Value, New), assertz(New).

bb_get(Key, Value) :- slot(Key, Value, Slot), clause(Slot, true), !.

bb_delete(Key, Value) :- slot(Key, Value, Slot), retract(Slot), !.

bb_update(Key, Old, New) :- bb_get(Key, Old), bb_put(Key, New).

% The variable keeps a mutable term from being ground.
create_mutable(Value, '$mutable'(Value, _)).

get_mutable(Value, Mutable) :- must_be(nonvar, Mutable), Mutable = '$mutable'(Value, _).

update_mutable(Value, Mutable) :- get_mutable(_, Mutable), setarg(1, Mutable, Value).

is_mutable(Term) :- nonvar(Term), Term = '$mutable'(_, _).

prolog_flag(Flag, Old, New) :- current_prolog_flag(Flag, Old), ( Old == New -> true ; set_prolog_flag(Flag, New) ).

read_line(Codes) :- current_input(Stream), read_line(Stream, Codes).

read_line(Stream, Codes) :- read_line_to_codes(Stream, Line), ( Line == -1 -> Codes = end_of_file ; Codes = Line ).

trimcore :- garbage_collect.

use_module(Module, Qualified, Imports) :-
    strip_module(Qualified, Into, File),
    ( var(File) -> must_be(atom, Module), module_property(Module, file(File)) ; true ),
    load_files(Into:File, [if(not_loaded), must_be_module(true), imports(Imports)]),
    ( var(Module), exists_source(File, Path) -> ignore(module_property(Module, file(Path))) ; true ).
