% Unit tests. The tests of a unit become clauses of a module of its own, which inherits from the one around it.
:- module(plunit,
          [ begin_tests/1, begin_tests/2, end_tests/1, run_tests/0, run_tests/1, set_test_options/1, load_test_files/1,
            current_test_flag/2, test_report/1, '$run_tests'/4, '$test_results'/3
          ]).

begin_tests(Unit) :- begin_tests(Unit, []).

begin_tests(Unit, Options) :-
    must_be(atom, Unit), must_be(list, Options),
    '$beyond_iso',
    prolog_load_context(module, Outer),
    atom_concat(plunit_, Unit, Module),
    set_module(Module:base(Outer)),
    '$set_source_module'(Module),
    discontiguous(Module:['$test'/4, '$test_body'/2]),
    retractall(Module:'$last_expansion'(_, _)),
    assertz(Module:('$last_expansion'(Term, Clauses) :- '$plunit':expand(Term, Clauses))),
    retractall(user:'$test_unit'(Unit, _, _)),
    assertz(user:'$test_unit'(Unit, Module, Options)).

end_tests(Unit) :-
    prolog_load_context(module, Module),
    (   unit(Unit, Module, _) -> import_module(Module, Outer), !, '$set_source_module'(Outer)
    ;   format(atom(Text), 'end_tests(~q) does not end the unit that is open', [Unit]), throw(error(load_error(Text), _))
    ).

unit(Unit, Module, Options) :- clause(user:'$test_unit'(Unit, Module, Options), true).

expand(Term, []) :- current_test_flag(load, never), Term \= (:- end_tests(_)), !.
expand(Term, ['$test'(Name, File:Line, Options, Goal), (Goal :- Body)]) :-
    test_parts(Term, Name, Given, Body),
    ( is_list(Given) -> Listed = Given ; Listed = [Given] ),
    maplist(test_option, Listed, Options),
    source_location(File, Line),
    flag('$tests', Number, Number + 1),
    term_variables(Options, Variables),
    Goal = '$test_body'(Number, Variables).

test_parts((Head :- Body), Name, Options, Body) :- !, test_head(Head, Name, Options).
test_parts((Head => Body), Name, Options, Body) :- !, test_head(Head, Name, Options).

test_head(Head, Name, Options) :- nonvar(Head), ( Head = test(Name) -> Options = [] ; Head = test(Name, Options) ).

test_option(Given, Option) :-
    must_be(callable, Given),
    (   usual_form(Given, Usual) -> Option = Usual
    ;   is_option(Given) -> Option = Given
    ;   domain_error(test_option, Given)
    ).

usual_form(Test, true(Test)) :- functor(Test, Name, 2), memberchk(Name, [=, ==, =@=, =:=, \=, \==, <, >, =<, >=]).
usual_form(true, true(true)).
usual_form(false, fail).
usual_form(exception(Ball), throws(Ball)).
usual_form(error(Formal), throws(error(Formal, _))).
usual_form(error(Formal, Context), throws(error(Formal, Context))).

is_option(Option) :-
    memberchk(Option, [ true(_), all(_), set(_), fail, throws(_), nondet, forall(_), setup(_), cleanup(_), condition(_), blocked(_),
                        fixme(_), sto(_), timeout(_), occurs_check(_)
                      ]).

set_test_options(Options) :- must_be(list, Options), forall(member(Option, Options), asserta(user:'$test_option'(Option))).

current_test_flag(Name, Value) :-
    member(Name-Default, [load-normal, run-make, silent-false, sto-false]),
    Option =.. [Name, Chosen],
    ( clause(user:'$test_option'(Option), true) -> Value = Chosen ; Value = Default ).

load_test_files(_) :-
    forall(( source_file(File), atom_concat(Stem, '.pl', File), atom_concat(Stem, '.plt', Tests), exists_file(Tests) ),
           ( ( module_property(Module, file(File)) -> true ; Module = user ), load_files(Module:Tests, [if(changed)]) )).

run_tests :- run_tests(all).

run_tests(Spec) :-
    '$run_tests'(Spec, user_error, Passed, Failed),
    (   Failed > 0 -> format(user_error, '% ~d passed, ~d failed~n', [Passed, Failed]), fail
    ;   current_test_flag(silent, true) -> true
    ;   Passed =:= 0 -> format(user_error, '% No tests to run~n', [])
    ;   format(user_error, '% All ~d tests passed~n', [Passed])
    ).

% '$run_tests'(+Spec, +Stream, -Passed, -Failed) writes a line for each test that did not simply pass.
'$run_tests'(Spec, Stream, Passed, Failed) :-
    retractall(user:'$test_result'(_, _, _)),
    forall(chosen(Spec, Unit, Names), run_unit(Unit, Names, Stream)),
    aggregate_all(count, '$test_results'(_, _, passed), Passed),
    aggregate_all(count, '$test_results'(_, _, failed), Failed).

% '$test_results'(?Unit:Name, ?File:Line, ?Verdict) has the results of the last run.
'$test_results'(Test, Place, Verdict) :- clause(user:'$test_result'(Test, Place, Verdict), true).

test_report(fixme) :-
    forall(( '$test_results'(Test, Place, Verdict), Verdict = fixme(_) ), report(user_error, Test, Place, '~w'-[Verdict])).

chosen(Spec, _, _) :- var(Spec), !, instantiation_error(Spec).
chosen(all, Unit, all) :- \+ unit(all, _, _), !, unit(Unit, _, _).
chosen(Specs, Unit, Names) :- is_list(Specs), !, member(Spec, Specs), chosen(Spec, Unit, Names).
chosen(Unit:Given, Unit, Names) :- !, chosen(Unit, Unit, _), ( is_list(Given) -> Names = Given ; Names = [Given] ).
chosen(Unit, Unit, all) :- ( unit(Unit, _, _) -> true ; existence_error(unit_test, Unit) ).

run_unit(Unit, Names, Stream) :-
    unit(Unit, Module, Options),
    (   memberchk(blocked(_), Options) -> true
    ;   prepared(Options, Module, run_all(Unit, Module, Names, Stream), Outcome),
        (   Outcome = failed(Why) -> once(test(Module, _, Place, _, _)), record(Stream, Unit:setup, Place, [], failed(Why))
        ;   true
        )
    ).

test(Module, Name, Place, Options, Goal) :- clause(Module:'$test'(Name, Place, Options, Goal), true).

run_all(Unit, Module, Names, Stream, passed) :-
    forall(( test(Module, Name, Place, Options, Goal), ( Names == all -> true ; memberchk(Name, Names) ) ),
           forall(outcome(Module, Options, Goal, Instance, Outcome),
                  ( instance_name(Name, Instance, Shown), record(Stream, Unit:Shown, Place, Options, Outcome) ))).

instance_name(Name, Instance, Shown) :- ( Instance == [] -> Shown = Name ; Shown = @(Name, Instance) ).

% One outcome for each solution of the option forall.
outcome(_, Options, _, [], blocked(Why)) :- memberchk(blocked(Why), Options), !.
outcome(Module, Options, Goal, Instance, Outcome) :-
    ( memberchk(forall(Generator), Options) -> term_variables(Generator, Instance) ; Generator = true, Instance = [] ),
    catch(Module:Generator, Ball, true),
    (   nonvar(Ball) -> raised(Ball, Outcome)
    ;   findall(Found, prepared(Options, Module, judge(Module, Options, Goal), Found), [Outcome])
    ).

% Runs the work between the setup and the cleanup, if the conditions hold.
prepared(Options, Module, Work, Outcome) :-
    catch(prepare(Options, Module, Work, Outcome), Ball, raised(Ball, Outcome)),
    !.

prepare(Options, Module, Work, Outcome) :-
    (   all_hold(Options, condition, Module)
    ->  (   all_hold(Options, setup, Module)
        ->  call_cleanup(once(call('$plunit':Work, Outcome)), ignore(all_hold(Options, cleanup, Module)))
        ;   Outcome = failed('the setup failed'-[])
        )
    ;   Outcome = skipped
    ).

all_hold([], _, _).
all_hold([Option|Options], Kind, Module) :-
    ( Option =.. [Kind, Goal] -> once(Module:Goal) ; true ),
    all_hold(Options, Kind, Module).

raised(Ball, _) :- Ball == '$aborted', !, throw(Ball).
raised(Ball, failed('~w'-[Text])) :- '$message_text'(Ball, Text).

judge(Module, Options, Goal, Outcome) :-
    ( memberchk(timeout(Seconds), Options), Seconds > 0 -> Limited = call_with_time_limit(Seconds, Module:Goal) ; Limited = Module:Goal ),
    ( occurs_check_of(Options, Check) -> true ; current_prolog_flag(occurs_check, Check) ),
    current_prolog_flag(occurs_check, Before),
    setup_call_cleanup(set_prolog_flag(occurs_check, Check),
                       once(compare_with(Options, Module, Limited, Outcome)),
                       set_prolog_flag(occurs_check, Before)).

occurs_check_of(Options, Check) :- memberchk(occurs_check(Check), Options), Check \== all.
occurs_check_of(Options, true) :- memberchk(sto(finite_trees), Options).

compare_with(Options, _, Goal, Outcome) :-
    memberchk(throws(Expected), Options),
    !,
    (   catch(Goal, Ball, true)
    ->  (   var(Ball) -> Outcome = failed('expected the exception ~p, but it succeeded'-[Expected])
        ;   subsumes_term(Expected, Ball) -> Outcome = passed
        ;   Outcome = failed('expected the exception ~p, found ~p'-[Expected, Ball])
        )
    ;   Outcome = failed('expected the exception ~p, but it failed'-[Expected])
    ).
compare_with(Options, _, Goal, Outcome) :-
    memberchk(fail, Options),
    !,
    ( call(Goal) -> Outcome = failed('expected it to fail, but it succeeded'-[]) ; Outcome = passed ).
compare_with(Options, Module, Goal, Outcome) :-
    member(Option, Options), Option =.. [Kind, Test], memberchk(Kind, [all, set]),
    !,
    Test =.. [Relation, Answer, Listed],
    findall(Answer, Goal, Answers),
    ( Kind == set -> sort(Answers, Found), sort(Listed, Expected) ; Found = Answers, Expected = Listed ),
    ( maplist(Module:Relation, Found, Expected) -> Outcome = passed ; wrong(Expected, Found, Outcome) ).
compare_with(Options, Module, Goal, Outcome) :-
    (   '$level'(Before), call(Goal), '$level'(After)
    ->  (   member(true(Test), Options), \+ call(Module:Test) -> untrue(Test, Outcome)
        ;   ( Before == After ; memberchk(nondet, Options) ) -> Outcome = passed
        ;   Outcome = nondet
        )
    ;   Outcome = failed('it failed'-[])
    ).

untrue(Test, Outcome) :-
    (   Test =.. [Relation, Found, Expected], memberchk(Relation, [=, ==, =@=, =:=]) -> wrong(Expected, Found, Outcome)
    ;   Outcome = failed('~p does not hold'-[Test])
    ).

wrong(Expected, Found, failed('expected ~p, found ~p'-[Expected, Found])).

record(Stream, Test, Place, Options, Outcome) :-
    (   memberchk(fixme(_), Options), verdict(Outcome, Plain) -> Verdict = fixme(Plain)
    ;   verdict(Outcome, Verdict), ( remark(Outcome, Remark) -> report(Stream, Test, Place, Remark) ; true )
    ),
    ( acyclic_term(Test) -> Kept = Test ; Test = Unit:_, Kept = Unit:cyclic ),
    assertz(user:'$test_result'(Kept, Place, Verdict)).

verdict(passed, passed).
verdict(nondet, passed).
verdict(skipped, skipped).
verdict(blocked(_), blocked).
verdict(failed(_), failed).

remark(failed(Why), Why).
remark(nondet, 'it passed, but left a choice point'-[]).
remark(blocked(Why), 'blocked: ~w'-[Why]).

report(Stream, Unit:Name, File:Line, Format-Arguments) :-
    ( catch('$locate'(File, [''], Path), error(permission_error(_, _, _), _), fail) -> true ; Path = File ),
    format(Stream, '~N~w:~d: test ~q:~W: ', [Path, Line, Unit, Name, [quoted(true), max_depth(10)]]),
    format(Stream, Format, Arguments),
    nl(Stream).
