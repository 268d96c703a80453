% An application's settings. Each is known as Module:Name, and its declaration, default and value are hidden clauses of the engine.
:- module(settings,
          [ setting/2, setting/4, set_setting/2, set_setting_default/2, restore_setting/1, current_setting/1, setting_property/2,
            load_settings/1, load_settings/2, save_settings/0, save_settings/1, list_settings/0, list_settings/1, convert_setting_text/3
          ]).

:- meta_predicate setting(:, ?), setting(:, +, +, +), set_setting(:, +), set_setting_default(:, +), restore_setting(:), current_setting(:).

stored(Kind, Module:Name, Value) :- clause(user:'$setting'(Name, Module, Kind, Value), true).

store(Kind, Module:Name, Value) :- forget(Kind, Module:Name), assertz(user:'$setting'(Name, Module, Kind, Value)).

forget(Kind, Module:Name) :- retractall(user:'$setting'(Name, Module, Kind, _)).

key(Qualified, Key) :- strip_module(Qualified, Module, Name), ( subsumes_term(_:_, Name) -> Key = Name ; Key = Module:Name ).

declared(Key, Type, Default, Comment) :- stored(declaration, Key, declared(Type, Default, Comment)).

type_of(Module:Name, Type) :- must_be(atom, Name), ( declared(Module:Name, Type, _, _) -> true ; existence_error(setting, Name) ).

setting(Qualified, Type, Default, Comment) :-
    key(Qualified, Key),
    Key = _:Name,
    must_be(atom, Name),
    ( source_location(File, Line) -> true ; throw(error(context_error(nodirective, setting(Name, Type, Default, Comment)), _)) ),
    (   declared(Key, OldType, OldDefault, _), OldType-OldDefault \=@= Type-Default, \+ stored(source, Key, File:_)
    ->  permission_error(redefine, setting, Key)
    ;   evaluate(Type, Default, _), store(declaration, Key, declared(Type, Default, Comment)), store(source, Key, File:Line)
    ).

setting(Qualified, Value) :-
    key(Qualified, Key),
    ( \+ ground(Key) -> declared(Key, _, _, _) ; declared(Key, _, _, _) -> true ; existence_error(setting, Key) ),
    ( stored(value, Key, Found) -> true ; default(Key, Found) ),
    Value = Found.

default(Key, Value) :-
    once(declared(Key, Type, Declared, _)),
    ( stored(default, Key, Default) -> true ; Default = Declared ),
    evaluate(Type, Default, Value).

evaluate(Type, Default, Value) :-
    (   nonvar(Default), reference(Type, Default, Found) -> Value = Found
    ;   is_numeric(Type)
    ->  mapsubterms(reference(number), Default, Expression), ( Type == float -> Value is float(Expression) ; Value is Expression )
    ;   Type == atom, subsumes_term(_+_, Default) -> text(Default, Value)
    ;   Value = Default
    ),
    must_be(Type, Value).

text(Term, Text) :-
    (   Term = A+B -> text(A, First), text(B, Second), atom_concat(First, Second, Text)
    ;   reference(atom, Term, Text) -> true
    ;   Text = Term
    ).

reference(Type, env(Name), Value) :- ( environment(Type, Name, Value) -> true ; existence_error(environment_variable, Name) ).
reference(Type, env(Name, Default), Value) :- ( environment(Type, Name, Value) -> true ; Value = Default ).
reference(_, setting(Name), Value) :- setting(user:Name, Value).

environment(Type, Name, Value) :- call(user:getenv, Name, Text), convert_setting_text(Type, Text, Value).

is_numeric(Type) :- memberchk(Type, [number, integer, float, nonneg, positive_integer, negative_integer, between(_, _)]).

convert_setting_text(Type, Text, Value) :-
    ( Type == atom -> atom_string(Term, Text) ; term_to_atom(Term, Text) ),
    evaluate(Type, Term, Value).

set_setting(Qualified, Value) :-
    key(Qualified, Key),
    type_of(Key, Type),
    must_be(Type, Value),
    changing(Key, ( default(Key, Default), Default == Value -> forget(value, Key) ; store(value, Key, Value) )).

restore_setting(Qualified) :- key(Qualified, Key), type_of(Key, _), changing(Key, forget(value, Key)).

set_setting_default(Qualified, Default) :-
    key(Qualified, Key),
    ( declared(Key, Type, _, _) -> evaluate(Type, Default, _), changing(Key, store(default, Key, Default)) ; store(default, Key, Default) ).

changing(Key, Change) :-
    setting(Key, Old),
    call('$settings':Change),
    setting(Key, New),
    ( Old == New -> true ; broadcast(settings(changed(Key, Old, New))) ).

current_setting(Qualified) :- key(Qualified, Key), declared(Key, _, _, _).

setting_property(Setting, Property) :-
    ( var(Setting) -> Key = Setting ; key(user:Setting, Key) ),
    declared(Key, Type, _, Comment),
    (   member(Property, [comment(Comment), type(Type)])
    ;   Property = default(Default), default(Key, Found), Default = Found
    ;   Property = source(Place), stored(source, Key, Place)
    ).

load_settings(File) :- load_settings(File, []).

load_settings(File, Options) :-
    store(file, settings:file, File),
    ( exists_file(File) -> read_file_to_terms(File, Terms, []), maplist(load(Options), Terms) ; true ).

load(Options, Term) :-
    (   Term = setting(Key, Value), option(undefined(load), Options), \+ declared(Key, _, _, _) -> store(value, Key, Value)
    ;   Term = setting(Key, Value) -> catch(set_setting(Key, Value), error(Formal, Context), print_message(error, error(Formal, Context)))
    ;   type_error(setting, Term)
    ).

save_settings :-
    (   \+ stored(value, _, _), \+ stored(file, _, _) -> true
    ;   stored(file, _, File) -> save_settings(File)
    ;   throw(error(context_error(settings, no_default_file), _))
    ).

save_settings(File) :-
    setup_call_cleanup(open(File, write, Out),
                       forall(stored(value, Key, Value), format(Out, '~k.~n', [setting(Key, Value)])),
                       close(Out)).

list_settings :- list_settings(_).

list_settings(Module) :-
    format('~`=t~72|~nName~26|Value (*=modified) Comment~n~`=t~72|~n'),
    forall(declared(Module:Name, _, _, Comment),
           ( setting(Module:Name, Value),
             ( stored(value, Module:Name, _) -> Mark = (*) ; Mark = '' ),
             format('~w ~26|~q~w ~41|~w~n', [Module:Name, Value, Mark, Comment])
           )).
