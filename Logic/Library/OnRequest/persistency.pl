% Dynamic facts that are kept in a file, as a journal of the changes to them. The journal is that of SWI-Prolog's library.
:- module(persistency,
          [ (persistent)/1, current_persistent_predicate/1, db_attach/2, db_attached/1, db_detach/0, db_sync/1, db_sync_all/1,
            op(1150, fx, persistent)
          ]).

:- meta_predicate persistent(:), current_persistent_predicate(:), db_attach(:, +), db_attached(:), db_sync(:).
:- module_transparent db_detach/0.

persistent(Qualified) :-
    strip_module(Qualified, Module, Spec),
    must_be(compound, Spec),
    ( Spec = (First, Rest) -> persistent(Module:First), persistent(Module:Rest) ; declare(Module, Spec) ).

declare(Module, Spec) :-
    Spec =.. [Name|Fields],
    maplist(field_type, Fields, Types),
    same_length(Fields, Values),
    Fact =.. [Name|Values],
    functor(Fact, Name, Arity),
    dynamic(Module:Name/Arity),
    retractall(user:'$persistent'(Module, Fact)),
    assertz(user:'$persistent'(Module, Fact)),
    forall(member(Action, [assert, asserta, retract, retractall]),
           ( changer(Action, Fact, Head), compile_aux_clauses(Module:(Head :- '$persistency':change(Action, Module, Fact, Types))) )).

field_type(Field, Type) :- ( nonvar(Field), Field = _:Type -> true ; type_error(field, Field) ).

changer(Action, Fact, Head) :- Fact =.. [Name|Values], atomic_list_concat([Action, '_', Name], Full), Head =.. [Full|Values].

declared(Module, Fact) :- clause(user:'$persistent'(Module, Fact), true).

current_persistent_predicate(Qualified) :-
    strip_module(Qualified, Module, Name/Arity),
    declared(Module, Fact),
    ( Head = Fact ; member(Action, [assert, retract, retractall]), changer(Action, Fact, Head) ),
    functor(Head, Name, Arity).

change(retract, Module, Fact, _) :- !, retract(Module:Fact), note(Module, retract(Fact)).
change(retractall, Module, Fact, _) :-
    !,
    aggregate_all(count, retract(Module:Fact), Count),
    ( Count > 0 -> note(Module, retractall(Fact, Count)) ; true ).
change(Action, Module, Fact, Types) :-
    Fact =.. [_|Values],
    maplist(must_be, Types, Values),
    Entry =.. [Action, Fact],
    note(Module, Entry),
    replay(Entry, Module).

% Each change is in the file before the goal that made it succeeds.
note(Module, Entry) :-
    (   db_attached(Module:File)
    ->  ( exists_file(File) -> write_entries(File, append, [Entry]) ; start(File, [Entry]) )
    ;   existence_error(db_file, Module)
    ).

start(File, Entries) :- get_time(Now), write_entries(File, write, [created(Now)|Entries]).

write_entries(File, Mode, Entries) :-
    setup_call_cleanup(open(File, Mode, Stream), forall(member(Entry, Entries), format(Stream, '~k.~n', [Entry])), close(Stream)).

replay(created(_), _).
replay(assert(Fact), Module) :- assertz(Module:Fact).
replay(asserta(Fact), Module) :- asserta(Module:Fact).
replay(retract(Fact), Module) :- ignore(retract(Module:Fact)).
replay(retractall(Fact, _), Module) :- retractall(Module:Fact).

db_attach(Qualified, _) :-
    strip_module(Qualified, Module, File),
    (   db_attached(Module:Other) -> ( Other == File -> true ; permission_error(attach, db, File) )
    ;   load(Module, File), assertz(user:'$journal'(Module, File))
    ).

db_attached(Qualified) :- strip_module(Qualified, Module, File), clause(user:'$journal'(Module, File), true).

db_detach :- context_module(Module), db_sync(Module:detach).

load(Module, File) :-
    ( exists_file(File) -> read_file_to_terms(File, Entries, []) ; Entries = [] ),
    forget(Module),
    forall(member(Entry, Entries), ( replay(Entry, Module) -> true ; domain_error(journal_entry, Entry) )).

forget(Module) :- forall(declared(Module, Fact), retractall(Module:Fact)).

db_sync(Qualified) :- strip_module(Qualified, Module, What), forall(db_attached(Module:File), sync(What, Module, File)).

db_sync_all(What) :- forall(clause(user:'$journal'(Module, _), true), db_sync(Module:What)).

sync(What, Module, File) :-
    (   ( var(What) ; memberchk(What, [reload, update]) ) -> load(Module, File)
    ;   memberchk(What, [gc, gc(_)]) -> compact(Module, File)
    ;   What == detach -> retractall(user:'$journal'(Module, _)), forget(Module)
    ;   must_be(oneof([close, nop]), What)
    ).

% The new journal takes the old one's place only when it is whole.
compact(Module, File) :-
    findall(assert(Fact), ( declared(Module, Fact), call(Module:Fact) ), Entries),
    atom_concat(File, '.new', Draft),
    start(Draft, Entries),
    rename_file(Draft, File).
