% Questions about the program, and changes to its modules.
:- module(reflection,
          [ current_predicate/1, current_predicate/2, predicate_property/2, current_op/3, current_arithmetic_function/1,
            source_file/1, source_file/2, source_file_property/2, current_module/1, module_property/2, set_module/1,
            import_module/2, default_module/2, add_import_module/3, delete_import_module/2, in_temporary_module/3,
            '$current_source_module'/1, '$set_source_module'/2, '$module'/2
          ]).

:- meta_predicate current_predicate(:), current_predicate(?, :), predicate_property(:, ?), current_op(?, ?, :),
                  source_file(:, ?), set_module(:), in_temporary_module(?, :, :).

current_predicate(Spec) :-
    module_and_term(Spec, Module, Indicator, Scope),
    (   Indicator = Qualified/Arity, nonvar(Qualified), Qualified = Home:Name -> current_predicate(Home:(Name/Arity))
    ;   Indicator = Name/Arity, ( var(Name) ; atom(Name) ), ( var(Arity) ; integer(Arity) ) -> visible(Scope, Module, Name, Arity)
    ;   Indicator = Name//Own, integer(Own) -> Arity is Own + 2, visible(Scope, Module, Name, Arity)
    ;   Indicator = Name//Own -> visible(Scope, Module, Name, Arity), Own is Arity - 2, Own >= 0
    ;   type_error(predicate_indicator, Indicator)
    ).

% With a name, it finds what a call would. Without one, it lists the module's own and what that imports.
visible(Scope, Module, Name, Arity) :- ( var(Name) ; Scope == own ), !, '$predicates'(Module, Name, Arity).
visible(_, Module, Name, Arity) :- integer(Arity), !, Arity >= 0, '$is_inherited'(Module, Name, Arity).
visible(_, Module, Name, Arity) :-
    findall(Count, ( default_module(Module, Home), '$predicates'(Home, Name, Count) ), Own),
    findall(Count, ( between(0, 8, Count), '$is_inherited'(Module, Name, Count) ), Others),
    append(Own, Others, Counts), list_to_set(Counts, Arities),
    member(Arity, Arities).

current_predicate(Name, Spec) :-
    module_and_term(Spec, Module, Head, Scope),
    ( nonvar(Head) -> functor(Head, Name, Arity), visible(Scope, Module, Name, Arity) ; '$predicates'(Module, Name, Arity) ),
    functor(Head, Name, Arity).

% Like strip_module/3, but an unbound module ranges over all modules.
module_and_term(Spec, Module, Term, Scope) :-
    strip_module(Spec, Known, Plain),
    (   nonvar(Plain), Plain = Module:Term, var(Module) -> Scope = own, current_module(Module)
    ;   Module = Known, Term = Plain, Scope = inherited
    ).

predicate_property(Spec, Property) :-
    module_and_term(Spec, Module, Head, _),
    ( var(Head) -> current_predicate(_, Module:Head) ; true ),
    callable(Head),
    (   nonvar(Property), by_clauses(Property, Module:Head, Goal) -> call('$reflection':Goal)
    ;   '$properties'(Module:Head, Properties)
    ->  ( nonvar(Property) -> memberchk(Property, Properties) ; member(Property, Properties) )
    ;   Property == undefined
    ).

% These take time to find, so they are given only when asked for.
by_clauses(line_count(Line), Head, ( own_clause(Head, _, First) -> clause_property(First, line_count(Line)) )).
by_clauses(number_of_rules(Count), Head, ( predicate_property(Head, interpreted), aggregate_all(count, own_rule(Head), Count) )).

own_clause(Qualified, Body, Reference) :-
    predicate_property(Qualified, interpreted),
    strip_module(Qualified, Module, Head), functor(Head, Name, Arity), functor(General, Name, Arity),
    clause(Module:General, Body, Reference).

own_rule(Head) :- own_clause(Head, Body, _), Body \== true.

current_op(Priority, Type, Spec) :- strip_module(Spec, Module, Name), '$current_op'(Priority, Type, Name, Module).

current_arithmetic_function(Qualified) :-
    strip_module(Qualified, _, Head),
    ( nonvar(Head) -> functor(Head, Name, Arity), once(evaluable(Name/Arity)) ; evaluable(Name/Arity), functor(Head, Name, Arity) ).

evaluable(Indicator) :- '$evaluable'(Indicator).
evaluable(Indicator) :- member(Indicator, [random/1, random_float/0, powm/3]).

source_file(File) :- '$source_files'(File).

source_file(Head, File) :- predicate_property(Head, file(File)), \+ predicate_property(Head, imported_from(_)).

source_file_property(File, module(Module)) :- module_property(Module, file(File)).
source_file_property(File, modified(Time)) :- source_file(File), exists_file(File), time_file(File, Time).

current_module(Module) :- '$modules'(Module).

module_property(Module, Property) :- current_module(Module), module_has(Property, Module).

module_has(class(Class), Module) :- ( Module == system -> Class = system ; Class = user ).
module_has(file(File), Module) :- '$module_file'(Module, File).
module_has(exports(Exports), Module) :- '$exports'(Module, Exports).
module_has(exported_operators(Operators), Module) :- '$exported_ops'(Module, Operators), Operators \== [].

set_module(Qualified) :-
    strip_module(Qualified, Module, Setting),
    must_be(compound, Setting),
    (   Setting = base(Parent) -> '$set_parents'(Module, [Parent])
    ;   memberchk(Setting, [class(_), program_space(_)]) -> true
    ;   domain_error(module_property, Setting)
    ).

% The module system is made only once a program names it.
import_module(Module, Parent) :- ( var(Module) -> current_module(Module) ; true ), parents(Module, Parents), member(Parent, Parents).

parents(Module, Parents) :- '$parents'(Module, Own), ( Module == user, Own == [] -> Parents = [system] ; Parents = Own ).

default_module(Module, Module).
default_module(Module, Ancestor) :- parents(Module, Parents), member(Parent, Parents), default_module(Parent, Ancestor).

add_import_module(Module, Parent, Where) :-
    must_be(oneof([start, end]), Where),
    '$parents'(Module, Old),
    (   memberchk(Parent, Old) -> true
    ;   Where == start -> '$set_parents'(Module, [Parent|Old])
    ;   append(Old, [Parent], New), '$set_parents'(Module, New)
    ).

delete_import_module(Module, Parent) :- '$parents'(Module, Old), selectchk(Parent, Old, New), '$set_parents'(Module, New).

in_temporary_module(Module, Setup, Goal) :-
    ( var(Module) -> gensym('tmp-', Module) ; true ),
    strip_module(Setup, Home, First), strip_module(Goal, Place, Second),
    call_cleanup(( @(Home:First, Module) -> @(Place:Second, Module) ), empty_module(Module)).

empty_module(Module) :-
    forall(( current_predicate(Name, Module:Head), \+ predicate_property(Module:Head, imported_from(_)) ),
           ( functor(Head, Name, Arity), dynamic(Module:Name/Arity), abolish(Module:Name/Arity) )).

% SWI-Prolog's own steps, which programs that expand terms have come to call.
'$current_source_module'(Module) :- prolog_load_context(module, Module).
'$set_source_module'(Old, New) :- prolog_load_context(module, Old), ( New == Old -> true ; '$set_source_module'(New) ).
'$module'(Old, _) :- prolog_load_context(module, Old).
