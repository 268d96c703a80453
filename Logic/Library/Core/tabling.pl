% Tabling. A tabled predicate's one clause calls '$tabled'/1 or '$moded'/5 on a worker, which has the clauses as written.
:- module(tabling,
          [ (table)/1, untable/1, current_table/2, abolish_table_subgoals/1, abolish_module_tables/1, abolish_private_tables/0,
            abolish_shared_tables/0, '$table_goal'/3, '$tabled'/1, '$moded'/5, '$produce'/4
          ]).

:- meta_predicate table(:), untable(:), current_table(:, -), abolish_table_subgoals(:).

table(Qualified) :- declare_all(Qualified, []).

declare_all(Qualified, Options) :- strip_module(Qualified, Module, Spec), must_be(callable, Spec), declare(Spec, Module, Options).

declare([], _, _) :- !.
declare([Spec|Specs], Module, Options) :- !, declare_all(Module:Spec, Options), declare_all(Module:Specs, Options).
declare((Spec, Specs), Module, Options) :- !, declare([Spec|Specs], Module, Options).
declare(Spec as (Option, More), Module, Options) :- !, declare((Spec as Option) as More, Module, Options).
declare(Spec as Option, Module, Options) :-
    !,
    must_be(oneof([variant, subsumptive, shared, private, incremental, monotonic, lazy, opaque, dynamic]), Option),
    declare_all(Module:Spec, [Option|Options]).
declare(Name//Own, Module, Options) :- !, must_be(nonneg, Own), Arity is Own + 2, declare(Name/Arity, Module, Options).
declare(Name/Arity, Module, Options) :- !, must_be(atom, Name), functor(Spec, Name, Arity), declare_one(Spec, Module, Options).
declare(Spec, Module, Options) :- declare_one(Spec, Module, Options).

% The engine knows an incremental table by its worker's name.
declare_one(Spec, Module, Options) :-
    functor(Spec, Name, Arity),
    (   ( memberchk(incremental, Options) ; memberchk(monotonic, Options) )
    ->  Prefix = '$incremental ', Declared = (Name/Arity as incremental)
    ;   Prefix = '$tabled ', Declared = Name/Arity
    ),
    ( memberchk(dynamic, Options) -> dynamic(Module:Declared) ; true ),
    wrap(Spec, Module, Prefix).

untable(Indicators) :- '$unwrap'(Indicators), abolish_all_tables.

current_table(Qualified, Call) :-
    strip_module(Qualified, Module, Goal),
    ( var(Goal) -> table_of(Module, Goal, Call) ; table_of(Module, Found, Call), Found =@= Goal -> true ).

table_of(Module, Goal, Call) :- '$table_calls'(Calls, _), member(Call, Calls), '$table_goal'(Call, _, Module:Goal).

% Gives the call as the program made it. That of a table with modes has variables for the moded arguments.
'$table_goal'(Module:Worker, Prefix, Module:Goal) :-
    Worker =.. [WorkerName|_],
    member(Prefix, ['$tabled ', '$incremental ']), atom_concat(Prefix, Name, WorkerName),
    '$predicates'(Module, Name, Arity), functor(Goal, Name, Arity),
    '$clause'(Module:Goal, Wrapper),
    memberchk(Wrapper, ['$tabled'(Module:Worker), '$moded'(Module:Worker, _, _, _, _)]).

abolish_table_subgoals(Qualified) :-
    strip_module(Qualified, Context, Goal),
    ( predicate_property(Context:Goal, implementation_module(Module)) -> true ; Module = Context ),
    abolish_tables(Module, Goal).

abolish_module_tables(Module) :- abolish_tables(Module, _).

abolish_tables(Module, Goal) :- '$note_abolition', forall(table_of(Module, Goal, Call), '$table_abolish'(Call)).

abolish_private_tables :- abolish_all_tables.
abolish_shared_tables :- abolish_all_tables.

wrap(Spec, Module, Prefix) :-
    Spec =.. [Name|Specs],
    atom_concat(Prefix, Name, WorkerName),
    split(Specs, Module, Outer, Inner, Keys, Modes, Values, Results),
    Head =.. [Name|Outer],
    Worker =.. [WorkerName|Inner],
    Variant =.. [WorkerName|Keys],
    ( Modes == [] -> Body = '$tabled'(Module:Worker) ; Body = '$moded'(Module:Variant, Module:Worker, Modes, Values, Results) ),
    '$wrap'(Module:(Head :- Body), WorkerName).

% The worker gets a fresh variable for each moded argument, and the caller's is unified only with the best value.
split([], _, [], [], [], [], [], []).
split([Spec|Specs], Module, [X|Outer], [Y|Inner], Keys, Modes, Values, Results) :-
    (   ( var(Spec) ; Spec == index ; Spec == (+) )
    ->  Y = X, Keys = [X|Ks], Modes = Ms, Values = Vs, Results = Rs
    ;   mode_of(Spec, Module, Mode)
    ->  Keys = Ks, Modes = [Mode|Ms], Values = [Y|Vs], Results = [X|Rs]
    ;   domain_error(tabled_mode, Spec)
    ),
    split(Specs, Module, Outer, Inner, Ks, Ms, Vs, Rs).

mode_of(Mode, _, Mode) :- memberchk(Mode, [min, max, first, -, last, sum]).
mode_of(lattice(Join), Module, lattice(Closure)) :- closure(Module:Join, Closure).
mode_of(po(Order), Module, po(Closure)) :- closure(Module:Order, Closure).

closure(Qualified, Module:Name) :- strip_module(Qualified, Module, Spec), ( Spec = Name/_ -> true ; functor(Spec, Name, _) ).

'$tabled'(Worker) :-
    '$table_find'(Worker, Answer, Status, Table),
    solve(Status, Table, Worker, Answer, [], Answer).

'$moded'(Variant, Worker, Modes, Values, Results) :-
    '$table_find'(Variant, Key, Status, Table),
    solve(Status, Table, Worker, Key-Values, Modes, Key-Results).

solve(complete, _, _, _, _, Wanted) :- '$table_answer'(Wanted).
solve(open, Table, _, _, _, Wanted) :- '$table_suspend'(Table, Wanted).
solve(fresh, Table, Worker, Answer, Modes, Wanted) :-
    (   '$produce'(Table, Worker, Answer, Modes)
    ;   saturate(Table)
    ;   '$table_complete'(Table) -> '$table_answer'(Wanted)
    ;   '$table_suspend'(Table, Wanted)
    ).

% Always fails. A suspended call takes with it all frames up to this one, so that resuming it ends by adding an answer.
'$produce'(Table, Worker, Answer, Modes) :- call(Worker), record(Modes, Table, Answer), fail.

saturate(Table) :- '$table_has_work'(Table), ( '$table_resume'(Table) ; saturate(Table) ).

record([], Table, Answer) :- '$table_add'(Table, Answer, Answer).
record([Mode|Modes], Table, Key-Values) :-
    (   '$table_current'(Table, Key, Key-Old)
    ->  once(maplist(improve, [Mode|Modes], Old, Values, Best)), Best \=@= Old
    ;   Best = Values
    ),
    '$table_add'(Table, Key, Key-Best).

improve(min, Old, New, Best) :- ( New @< Old -> Best = New ; Best = Old ).
improve(max, Old, New, Best) :- ( New @> Old -> Best = New ; Best = Old ).
improve(first, Old, _, Old).
improve(-, Old, _, Old).
improve(last, _, New, New).
improve(sum, Old, New, Sum) :- Sum is Old + New.
improve(lattice(Join), Old, New, Best) :- call(Join, Old, New, Best).
improve(po(Order), Old, New, Best) :- ( call(Order, Old, New) -> Best = Old ; Best = New ).
