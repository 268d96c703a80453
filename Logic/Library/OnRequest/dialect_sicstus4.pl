% Built-ins of SICStus Prolog 4. Most are those of version 3.
:- module(dialect_sicstus4,
          [ (block)/1, if/3, bb_put/2, bb_get/2, bb_delete/2, bb_update/3, create_mutable/2, get_mutable/2, update_mutable/2,
            mutable/1, nonmember/2, prolog_flag/3, read_line/1, read_line/2, trimcore/0, use_module/3,
            op(1150, fx, block), op(1150, fx, mode), op(900, fy, spy), op(900, fy, nospy)
          ]).

:- meta_predicate block(:), if(0, 0, 0), bb_put(:, +), bb_get(:, -), bb_delete(:, -), bb_update(:, -, +), use_module(?, :, +).

nonmember(X, List) :- \+ memberchk(X, List).

mutable(Term) :- version_3(is_mutable(Term)).

block(Specs) :- version_3(block(Specs)).
if(Condition, Then, Else) :- version_3(if(Condition, Then, Else)).
bb_put(Key, Value) :- version_3(bb_put(Key, Value)).
bb_get(Key, Value) :- version_3(bb_get(Key, Value)).
bb_delete(Key, Value) :- version_3(bb_delete(Key, Value)).
bb_update(Key, Old, New) :- version_3(bb_update(Key, Old, New)).
create_mutable(Value, Mutable) :- version_3(create_mutable(Value, Mutable)).
get_mutable(Value, Mutable) :- version_3(get_mutable(Value, Mutable)).
update_mutable(Value, Mutable) :- version_3(update_mutable(Value, Mutable)).
prolog_flag(Flag, Old, New) :- version_3(prolog_flag(Flag, Old, New)).
read_line(Codes) :- version_3(read_line(Codes)).
read_line(Stream, Codes) :- version_3(read_line(Stream, Codes)).
trimcore :- version_3(trimcore).
use_module(Module, File, Imports) :- version_3(use_module(Module, File, Imports)).

version_3(Goal) :- '$library'(dialect_sicstus, Module), call(Module:Goal).
