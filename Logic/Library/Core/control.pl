:- module(control,
          [ not/1, apply/2, setup_call_cleanup/3, call_cleanup/2, call_with_inference_limit/3, catch_with_backtrace/3,
            setup_call_catcher_cleanup/4, call_cleanup/3, call_with_time_limit/2, findnsols/4, findnsols/5, call_dcg/3, abort/0,
            with_output_to/2, nb_linkval/2, succ/2, plus/3, divmod/4, b_getval/2, nb_getval/2, nb_current/2
          ]).

:- meta_predicate not(0), apply(:, +), setup_call_cleanup(0, 0, 0), call_cleanup(0, 0),
                  call_with_inference_limit(0, +, -), catch_with_backtrace(0, ?, 0), with_output_to(+, 0),
                  setup_call_catcher_cleanup(0, 0, ?, 0), call_cleanup(0, ?, 0), call_with_time_limit(+, 0),
                  findnsols(+, ?, 0, -), findnsols(+, ?, 0, -, ?), call_dcg(//, ?, ?).

not(Goal) :- \+ Goal.

apply(Closure, Extra) :-
    must_be(list, Extra),
    strip_module(Closure, Module, Plain),
    must_be(callable, Plain),
    Plain =.. Parts,
    append(Parts, Extra, All),
    Goal =.. All,
    call(Module:Goal).

catch_with_backtrace(Goal, Ball, Recovery) :- catch(Goal, Ball, Recovery).

% An inference limit must not fall between the setup and the choice point, so under one they are a single step.
setup_call_cleanup(Setup, Goal, Cleanup) :-
    (   '$has_inference_limit'
    ->  '$set_up'(Cleanup, Setup, Level), protected(Goal, Cleanup, Level)
    ;   once(Setup), call_cleanup(Goal, Cleanup)
    ).

call_cleanup(Goal, Cleanup) :- '$push_cleanup'(Cleanup, Level), protected(Goal, Cleanup, Level).

% The machine runs the cleanup when its choice point is backtracked into or cut. That leaves the goal that ends with no choices.
protected(Goal, Cleanup, Level) :- call(Goal), '$finish_cleanup'(Level, Left), ( Left == true -> ignore(Cleanup) ; true ).

call_cleanup(Goal, Catcher, Cleanup) :- setup_call_catcher_cleanup(true, Goal, Catcher, Cleanup).

% The state says how the goal ended. Unless it did, it was cut.
setup_call_catcher_cleanup(Setup, Goal, Catcher, Cleanup) :-
    State = ended(!),
    setup_call_cleanup(Setup, noting_end(Goal, State), ( arg(1, State, Catcher) -> Cleanup ; true )).

noting_end(Goal, State) :-
    (   '$level'(Before), catch(Goal, Ball, true), '$level'(After),
        (   nonvar(Ball) -> nb_setarg(1, State, exception(Ball)), throw(Ball)
        ;   Before == After -> !, nb_setarg(1, State, exit)
        ;   true
        )
    ;   nb_setarg(1, State, fail), fail
    ).

call_with_time_limit(Seconds, Goal) :-
    ( Seconds > 0 -> Limit is float(Seconds) ; throw(time_limit_exceeded) ),
    '$limit_time'(Limit, Outer),
    ( catch(( Goal, '$restore_time_limit'(Outer) ), Ball, true) -> Succeeded = true ; Succeeded = false ),
    '$restore_time_limit'(Outer),
    ( nonvar(Ball) -> throw(Ball) ; Succeeded == true ).

findnsols(Count, Template, Goal, List) :- findnsols(Count, Template, Goal, List, []).

% The chunk is a chain, newest first, which grows in place and so outlives backtracking.
findnsols(Size, Given, Generator, List, Tail) :-
    copy_term(Given-Generator, Template-Goal),
    ( nonvar(Size), Size = count(_) -> Most = Size ; Most = count(Size) ),
    arg(1, Most, First), must_be(nonneg, First),
    State = chunk(0, []),
    (   First > 0,
        '$level'(Before), call(Goal), '$level'(After),
        State = chunk(Count, Older),
        duplicate_term(Template, Copy), More is Count + 1,
        nb_linkarg(2, State, [Copy|Older]), nb_setarg(1, State, More),
        ( Before == After -> ! ; arg(1, Most, Limit), More >= Limit )
    ;   true
    ),
    arg(2, State, Found), nb_setarg(1, State, 0), nb_setarg(2, State, []),
    reverse(Found, InOrder), append(InOrder, Tail, List).

% Unlike phrase/3, this threads a state of any kind.
call_dcg(Qualified, Start, End) :-
    strip_module(Qualified, Module, Body),
    must_be(nonvar, Body),
    dcg_translate_rule((state --> {}, Body), (state(Start, End) :- Goal)),
    call(Module:Goal).

abort :- throw('$aborted').

nb_linkval(Name, Value) :- nb_setval(Name, Value).

% The machine knows the record, and renews it when tabling resumes the goal.
call_with_inference_limit(Goal, Limit, Result) :-
    '$current_inference_limit'(Outer),
    within_limit(Goal, '$inference_limit'(Limit, Outer), Result).

within_limit(Goal, Record, Result) :-
    '$level'(Before),
    catch(limited(Goal, Record), Ball, true),
    Record = '$inference_limit'(Limit, Outer),
    '$restore_inference_limit'(Outer),
    '$level'(After),
    (   Ball == inference_limit_exceeded -> !, Result = Ball
    ;   nonvar(Ball) -> throw(Ball)
    ;   After == Before -> !, Result = !
    ;   ( Result = true ; '$limit_inferences'(Limit), fail )
    ).
within_limit(_, '$inference_limit'(_, Outer), _) :- '$restore_inference_limit'(Outer), fail.

limited(Goal, '$inference_limit'(Limit, _)) :- '$limit_inferences'(Limit), call(Goal).

with_output_to(Sink, Goal) :-
    '$begin_capture'(Stream, Previous),
    ( catch(Goal, Ball, true) -> Succeeded = true ; Succeeded = false ),
    '$end_capture'(Stream, Previous, Text),
    ( nonvar(Ball) -> throw(Ball) ; Succeeded == true ),
    '$to_sink'(Sink, Text).

succ(N, M) :- integer(N), N >= 0, var(M), !, M is N + 1.
succ(N, M) :- var(N), var(M), !, instantiation_error(N).
succ(N, M) :- natural(N), natural(M), ( var(N) -> M > 0, N is M - 1 ; M =:= N + 1 ).

natural(N) :- var(N), !.
natural(N) :- must_be(integer, N), ( N >= 0 -> true ; domain_error(not_less_than_zero, N) ).

plus(A, B, Sum) :- nonvar(A), nonvar(B), !, must_be(number, A), must_be(number, B), Sum is A + B.
plus(A, B, Sum) :- nonvar(A), !, B is Sum - A.
plus(A, B, Sum) :- A is Sum - B.

divmod(A, B, Quotient, Remainder) :- Quotient is A div B, Remainder is A mod B.

b_getval(Name, Value) :- nb_getval(Name, Value).

nb_getval(Name, Value) :- ( '$global'(Name, Found) -> Value = Found ; made_on_demand(Name), nb_getval(Name, Value) ).

% A program may make its variables in the hook exception/3.
made_on_demand(Name) :-
    (   current_predicate(user:exception/3), user:exception(undefined_global_variable, Name, Action) -> true ; Action = error ),
    (   Action == retry, '$global'(Name, _) -> true ; Action \== fail, existence_error(variable, Name) ).

nb_current(Name, Value) :- ( var(Name) -> '$global_names'(Names), member(Name, Names) ; true ), '$global'(Name, Value).
