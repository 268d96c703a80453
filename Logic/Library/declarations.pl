% Loading, modules, expansion, and questions about the program.
:- module(declarations,
          [ consult/1, '.'/2, ensure_loaded/1, use_module/1, use_module/2, reexport/1, module/2, include/1,
            autoload/1, autoload/2, exists_source/1,
            (initialization)/1, (initialization)/2, (meta_predicate)/1, (module_transparent)/1, (thread_local)/1, (public)/1, mode/1,
            style_check/1, encoding/1, prolog_load_context/2, expand_term/2, expand_goal/2, '$expand'/3,
            current_predicate/1, current_predicate/2, predicate_property/2, current_module/1, current_op/3
          ]).

:- meta_predicate consult(:), '.'(:, +), ensure_loaded(:), use_module(:), use_module(:, +), reexport(:),
                  autoload(:), autoload(:, +),
                  initialization(0), initialization(0, +), meta_predicate(:), thread_local(:), expand_term(:, -),
                  expand_goal(:, -), current_predicate(:), current_predicate(?, :), predicate_property(:, ?), current_op(?, ?, :).

consult(Files) :- load(Files, always).

[Module:File|Files] :- consult(Module:[File|Files]).

ensure_loaded(Files) :- load(Files, once).

use_module(Files) :- load(Files, once).

autoload(File) :- use_module(File).

autoload(File, Imports) :- use_module(File, Imports).

exists_source(File) :- catch('$locate'(File), error(existence_error(source_sink, _), _), fail).

load(Spec, How) :-
    strip_module(Spec, Module, Files),
    ( is_list(Files) -> forall(member(File, Files), load(Module:File, How)) ; '$load'(Module:Files, How, _) ).

use_module(Into:File, Imports) :-
    '$load'(Into:File, quietly, From),
    must_be(nonvar, Imports),
    (   From == [] -> domain_error(module_file, File)
    ;   Imports = except(Unwanted)
    ->  '$exports'(From, Exports),
        maplist(indicator, Unwanted, Dropped),
        subtract(Exports, Dropped, Wanted),
        '$import'(From, Into:Wanted, true),
        forall(member(Old as New, Unwanted), import(Old as New, From, Into))
    ;   must_be(list, Imports), forall(member(Import, Imports), import(Import, From, Into))
    ).

indicator(Old as _, Indicator) :- !, indicator(Old, Indicator).
indicator(Name//Arity, Name/Full) :- !, Full is Arity + 2.
indicator(Indicator, Indicator).

import(op(Priority, Type, Name), _, Into) :- !, op(Priority, Type, Into:Name).
import(Old as New, From, Into) :-
    !,
    indicator(Old, Name/Arity),
    length(Arguments, Arity),
    Original =.. [Name|Arguments],
    Head =.. [New|Arguments],
    retractall(Into:Head),
    assertz(Into:(Head :- From:Original)).
import(Indicator, From, Into) :- '$import'(From, Into:Indicator, false).

reexport(Into:File) :- '$load'(Into:File, once, From), '$exports'(From, Exports), '$export'(Into:Exports).

module(Name, Exports) :- must_be(list, Exports), '$module'(Name), forall(member(Export, Exports), export(Export, Name)).

export(Export, Module) :-
    (   nonvar(Export), Export = op(Priority, Type, Names)
    ->  forall(( is_list(Names) -> member(Name, Names) ; Name = Names ), ( op(Priority, Type, Module:Name), '$export_op'(Module) ))
    ;   '$export'(Module:Export)
    ).

include(File) :- '$include'(File).

initialization(Goal) :- ( '$initialization'(Goal) -> true ; once(Goal) ).

initialization(Goal, When) :-
    must_be(oneof([now, after_load, main]), When),
    (   When == now -> once(Goal)
    ;   When == main -> initialization(( run_main(Goal) -> halt ; halt(1) ))
    ;   initialization(Goal)
    ).

% A script may define main/1 only, which gets the flag argv.
run_main(Goal) :-
    (   strip_module(Goal, Module, main), \+ current_predicate(Module:main/0), current_predicate(Module:main/1)
    ->  current_prolog_flag(argv, Arguments), call(Goal, Arguments)
    ;   call(Goal)
    ).

meta_predicate(Spec) :-
    strip_module(Spec, Module, Heads),
    must_be(callable, Heads),
    (   ( Heads = (First, Rest) ; Heads = [First|Rest] ) -> meta_predicate(Module:First), meta_predicate(Module:Rest)
    ;   Heads == [] -> true
    ;   '$meta_predicate'(Module:Heads)
    ).

thread_local(Indicators) :- dynamic(Indicators).

% These tell other systems things that this one does not need to know.
module_transparent(_).
public(_).
mode(_).
encoding(_).

style_check(Checks) :- is_list(Checks), !, maplist(style_check, Checks).
style_check(+Check) :- '$style_check'(Check, true).
style_check(-Check) :- '$style_check'(Check, false).

prolog_load_context(module, Module) :- '$load_context'(Module, _).
prolog_load_context(source, File) :- '$load_context'(_, File).
prolog_load_context(file, File) :- '$load_context'(_, File).

% '$expand'(+Module, +Term, -Clauses) is the loader's way in. A grammar rule is kept beside its translation.
'$expand'(Module, Term, Clauses) :-
    ( hook(Module, term_expansion(Term, Result)) -> true ; Result = Term ),
    ( is_list(Result) -> Terms = Result ; Terms = [Result] ),
    maplist(expand_one(Module), Terms, Clauses).

hook(Module, Goal) :- ( Home = Module ; Module \== user, Home = user ), current_predicate(_, Home:Goal), call(Home:Goal).

expand_one(_, Term, Term) :- var(Term), !.
expand_one(Module, (Head --> Body), '$translated'((Head --> Body), Clause)) :-
    !,
    dcg_translate_rule((Head --> Body), Translated),
    expand_one(Module, Translated, Clause).
expand_one(Module, (Head :- Body), (Head :- Expanded)) :- !, expand_goals(Module, [], Body, Expanded).
expand_one(Module, (:- Goal), (:- Expanded)) :- !, expand_goals(Module, [], Goal, Expanded).
expand_one(_, Fact, Fact).

expand_term(Qualified, Expanded) :-
    strip_module(Qualified, Module, Term),
    '$expand'(Module, Term, Marked),
    maplist(unmarked, Marked, Clauses),
    ( Clauses = [Clause] -> Expanded = Clause ; Expanded = Clauses ).

unmarked(Marked, Clause) :- ( nonvar(Marked), Marked = '$translated'(_, Clause) -> true ; Clause = Marked ).

expand_goal(Qualified, Expanded) :- strip_module(Qualified, Module, Goal), expand_goals(Module, [], Goal, Expanded).

% A goal is expanded again until nothing applies, but never twice within itself.
expand_goals(_, _, Goal, Goal) :- \+ callable(Goal), !.
expand_goals(Module, Within, Goal, Expanded) :-
    \+ ( member(Outer, Within), Outer =@= Goal ),
    hook(Module, goal_expansion(Goal, Next)),
    !,
    expand_goals(Module, [Goal|Within], Next, Expanded).
expand_goals(Module, Within, Goal, Expanded) :-
    goal_places(Module:Goal, Spec),
    !,
    Goal =.. [Name|Arguments],
    Spec =.. [_|Kinds],
    maplist(expand_argument(Module, Within), Kinds, Arguments, Results),
    Rebuilt =.. [Name|Results],
    same_control(Goal, Rebuilt, Expanded).
expand_goals(_, _, Goal, Goal).

goal_places(_:Goal, Spec) :-
    functor(Goal, Name, Arity),
    functor(Spec, Name, Arity),
    memberchk(Spec, [(0, 0), (0 ; 0), '|'(0, 0), (0 -> 0), (0 *-> 0), call(0), catch(0, ?, 0)]).
goal_places(Goal, Spec) :- predicate_property(Goal, meta_predicate(Spec)).

expand_argument(Module, Within, Kind, Argument, Result) :-
    (   Kind == 0 -> expand_goals(Module, Within, Argument, Result)
    ;   Kind == (^) -> expand_quantified(Module, Within, Argument, Result)
    ;   Result = Argument
    ).

% A variable that expansion brings into the goal of bagof/3 must not group its solutions.
expand_quantified(Module, Within, Quantified, Result) :-
    (   nonvar(Quantified), Quantified = Bound^Goal
    ->  Result = Bound^Inner, expand_quantified(Module, Within, Goal, Inner)
    ;   expand_goals(Module, Within, Quantified, Expanded),
        term_variables(Quantified, Own),
        term_variables(Own-Expanded, All),
        append(Own, New, All),
        ( New == [] -> Result = Expanded ; Result = New^Expanded )
    ).

% A branch that has become an if-then must not take the other branch for its else.
same_control(Goal, Rebuilt, Expanded) :-
    (   Goal =.. [Or, Before, _], memberchk(Or, [;, '|']), Rebuilt =.. [Or, After, Other], if_then(After), \+ if_then(Before)
    ->  Expanded =.. [Or, (After, true), Other]
    ;   Expanded = Rebuilt
    ).

if_then(Goal) :- strip_module(Goal, _, Plain), nonvar(Plain), ( Plain = (_ -> _) ; Plain = (_ *-> _) ), !.

current_predicate(Spec) :-
    module_and_term(Spec, Module, Indicator),
    (   Indicator = Qualified/Arity, nonvar(Qualified), Qualified = Home:Name -> current_predicate(Home:(Name/Arity))
    ;   Indicator = Name/Arity, ( var(Name) ; atom(Name) ), ( var(Arity) ; integer(Arity) ) -> '$predicates'(Module, Name, Arity)
    ;   Indicator = Name//Own -> '$predicates'(Module, Name, Arity), Own is Arity - 2, Own >= 0
    ;   type_error(predicate_indicator, Indicator)
    ).

current_predicate(Name, Spec) :-
    module_and_term(Spec, Module, Head),
    ( nonvar(Head) -> functor(Head, Name, Arity) ; true ),
    '$predicates'(Module, Name, Arity),
    functor(Head, Name, Arity).

% Like strip_module/3, but an unbound module ranges over all modules.
module_and_term(Spec, Module, Term) :-
    strip_module(Spec, Known, Plain),
    ( nonvar(Plain), Plain = Module:Term, var(Module) -> current_module(Module) ; Module = Known, Term = Plain ).

current_module(Module) :- '$modules'(Module).

predicate_property(Spec, Property) :-
    module_and_term(Spec, Module, Head),
    ( var(Head) -> current_predicate(_, Module:Head) ; true ),
    '$properties'(Module:Head, Properties),
    ( nonvar(Property) -> memberchk(Property, Properties) ; member(Property, Properties) ).

current_op(Priority, Type, Spec) :- strip_module(Spec, Module, Name), '$current_op'(Priority, Type, Name, Module).
