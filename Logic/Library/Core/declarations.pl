% Directives about predicates and about the file that is being loaded.
:- module(declarations,
          [ (initialization)/1, (initialization)/2, (thread_initialization)/1, at_halt/1, (meta_predicate)/1, (dynamic)/2,
            (volatile)/1, (public)/1, mode/1, non_terminal/1, noprofile/1, license/1, license/2,
            predicate_options/3, compile_predicates/1, redefine_system_predicate/1, det/1, '$det'/2, ($)/0, ($)/1,
            style_check/1, encoding/1, prolog_load_context/2, source_location/2, compiling/0, compile_aux_clauses/1
          ]).

:- meta_predicate initialization(0), initialization(0, +), thread_initialization(0), at_halt(0), meta_predicate(:), dynamic(:, +),
                  redefine_system_predicate(:), det(:), $(0).

initialization(Goal) :- ( '$initialization'(Goal) -> true ; once(Goal) ).

initialization(Goal, When) :-
    must_be(oneof([now, after_load, main, program, restore, restore_state, prepare_state]), When),
    (   When == now -> once(Goal)
    ;   When == main -> initialization(( run_main(Goal) -> halt ; halt(1) ))
    ;   memberchk(When, [after_load, program]) -> initialization(Goal)
    ;   true
    ).

thread_initialization(Goal) :- once(Goal).

at_halt(Goal) :- assertz(user:'$at_halt'(Goal)).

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

dynamic(Indicators, Options) :-
    ( option(incremental(true), Options) -> dynamic(Indicators as incremental) ; dynamic(Indicators) ),
    ( option(multifile(true), Options) -> multifile(Indicators) ; true ),
    ( option(discontiguous(true), Options) -> discontiguous(Indicators) ; true ).


% These tell other systems things that this one does not need to know.
volatile(_).
public(_).
mode(_).
encoding(_).
non_terminal(_).
noprofile(_).
license(_).
license(_, _).
predicate_options(_, _, _).
compile_predicates(_).

redefine_system_predicate(Qualified) :-
    strip_module(Qualified, Module, Head), functor(Head, Name, Arity), '$redefine'(Module:Name/Arity).

det(Qualified) :-
    strip_module(Qualified, Module, Spec),
    must_be(callable, Spec),
    (   ( Spec = (First, Rest) ; Spec = [First|Rest] ) -> det(Module:First), det(Module:Rest)
    ;   Spec == [] -> true
    ;   Spec = Name//Own -> Arity is Own + 2, det(Module:Name/Arity)
    ;   Spec = Name/Arity -> wrap_det(Module, Name, Arity)
    ;   type_error(predicate_indicator, Spec)
    ).

wrap_det(Module, Name, Arity) :-
    functor(Head, Name, Arity),
    Head =.. [_|Arguments],
    atom_concat('$det ', Name, WorkerName),
    Worker =.. [WorkerName|Arguments],
    ( Module == user -> Indicator = Name/Arity ; Indicator = Module:Name/Arity ),
    '$wrap'(Module:(Head :- '$det'(Module:Worker, Indicator)), WorkerName).

'$det'(Goal, Indicator) :- exactly_once(Goal, Indicator, property).

% In a clause the compiler deals with $/0.
($).

$(Goal) :- strip_module(Goal, _, Plain), exactly_once(Goal, Plain, goal).

exactly_once(Goal, Culprit, Declared) :-
    (   '$level'(Before), call(Goal), '$level'(After), ( Before == After -> ! ; not_det(Culprit, nondet, Declared) )
    ;   not_det(Culprit, fail, Declared), fail
    ).

not_det(Culprit, Found, Declared) :-
    Error = error(determinism_error(Culprit, det, Found, Declared), _),
    current_prolog_flag(determinism_error, Action),
    ( Action == error -> throw(Error) ; print_message(Action, Error) ).

style_check(Checks) :- is_list(Checks), !, maplist(style_check, Checks).
style_check(+Check) :- '$style_check'(Check, true).
style_check(-Check) :- '$style_check'(Check, false).

prolog_load_context(Key, Value) :-
    ( var(Key) -> member(Key, [module, source, file, directory, term_position, term, variable_names, dialect]) ; true ),
    (   Key == dialect -> '$load_context'(module, _), Value = swi
    ;   memberchk(Key, [term, variable_names]), nb_current('$expanding', Term-Names) -> ( Key == term -> Value = Term ; Value = Names )
    ;   '$load_context'(Key, Found) -> Value = Found
    ;   Key == module, Value = user
    ).

source_location(File, Line) :- '$load_context'(file, File), '$load_context'(term_position, '$stream_position'(_, Line, _, _)).

% Nothing is ever compiled to a file.
compiling :- fail.

compile_aux_clauses(Clauses) :-
    (   is_list(Clauses) -> maplist(compile_aux_clauses, Clauses)
    ;   '$load_context'(module, _) -> '$add_clause'(Clauses)
    ;   assertz(user:Clauses)
    ).
