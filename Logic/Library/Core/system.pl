% The built-ins that read best in Prolog. A name that starts with $ is not for programs.
:- module(system,
          [ (\+)/1, once/1, ignore/1, forall/2, repeat/0, findall/3, findall/4, between/3, length/2,
            phrase/2, phrase/3, halt/0, halt/1, context_module/1, '$arg'/3, '$run_at_halt'/0, '$call'/3, '$here'/3, '$moved_from'/3
          ]).

:- meta_predicate \+(0), once(0), ignore(0), forall(0, 0), findall(?, 0, -), findall(?, 0, -, ?),
                  phrase(//, ?), phrase(//, ?, ?), context_module(:).

% '$call'(+Body, +Module, +Level) runs a body that call/1 was given as a term.
'$call'((A, B), M, Level) :- !, '$call'(A, M, Level), '$call'(B, M, Level).
'$call'(!, _, Level) :- !, '$cut'(Level).
'$call'((A ; B), M, Level) :- !, either(A, B, M, Level).
'$call'('|'(A, B), M, Level) :- !, either(A, B, M, Level).
'$call'((If -> Then), M, Level) :- !, '$call_in'(If, M), !, '$call'(Then, M, Level).
'$call'((If *-> Then), M, Level) :- !, '$call_in'(If, M), '$call'(Then, M, Level).
'$call'(M:Body, _, Level) :- atom(M), nonvar(Body), !, '$call'(Body, M, Level).
'$call'(Goal, M, _) :- '$call_in'(Goal, M).

either((If -> Then), Else, M, Level) :-
    !,
    ( '$call_in'(If, M) -> '$call'(Then, M, Level) ; '$call'(Else, M, Level) ).
either((If *-> Then), Else, M, Level) :-
    !,
    ( '$call_in'(If, M) *-> '$call'(Then, M, Level) ; '$call'(Else, M, Level) ).
either(A, B, M, Level) :-
    ( '$call'(A, M, Level) ; '$call'(B, M, Level) ).

\+ Goal :- call(Goal), !, fail.
\+ _.

once(Goal) :- call(Goal), !.

ignore(Goal) :- call(Goal), !.
ignore(_).

forall(Condition, Action) :- \+ ( Condition, \+ Action ).

repeat.
repeat :- repeat.

findall(Template, Goal, List) :-
    '$partial_list'(List),
    findall(Template, Goal, List, []).

findall(Template, Goal, List, Tail) :-
    '$bag_open'(Bag),
    (   call(Goal), '$bag_add'(Bag, Template), fail
    ;   '$bag_close'(Bag, List, Tail)
    ).

between(Low, High, N) :-
    must_be_integer(Low, between/3),
    (   integer(High) -> Limit = High
    ;   ( High == inf ; High == infinite ) -> Limit is inf
    ;   must_be_integer(High, between/3)
    ),
    (   var(N)
    ->  Low =< Limit, count_up(Low, Limit, N)
    ;   must_be_integer(N, between/3), N >= Low, N =< Limit
    ).

count_up(Low, High, N) :- Low =:= High, !, N = Low.
count_up(Low, _, Low).
count_up(Low, High, N) :- Next is Low + 1, count_up(Next, High, N).

length(List, Length) :-
    (   var(Length) -> true
    ;   must_be_integer(Length, length/2), Length >= 0 -> true
    ;   throw(error(domain_error(not_less_than_zero, Length), context(length/2, _)))
    ),
    '$skip_list'(Known, List, Tail),
    (   Tail == [] -> Length = Known
    ;   nonvar(Tail) -> throw(error(type_error(list, List), context(length/2, _)))
    ;   nonvar(Length) -> Missing is Length - Known, Missing >= 0, fresh_list(Missing, Tail)
    ;   Tail == Length -> throw(error(resource_error(finite_memory), context(length/2, _)))
    ;   longer_list(Tail, Known, Length)
    ).

fresh_list(0, List) :- !, List = [].
fresh_list(N, [_|Rest]) :- M is N - 1, fresh_list(M, Rest).

longer_list([], Length, Length).
longer_list([_|Rest], Known, Length) :- Next is Known + 1, longer_list(Rest, Next, Length).

phrase(Body, List) :- phrase(Body, List, []).

phrase(Body, List, Rest) :- '$grammar_goal'(Body, List, Rest, Goal), call(Goal).

halt :- halt(0).
halt(Status) :- must_be_integer(Status, halt/1), '$run_at_halt', '$halt'(Status).

'$run_at_halt' :- forall(retract(user:'$at_halt'(Goal)), ignore(catch(Goal, Ball, print_message(warning, Ball)))).

context_module(Module:Module).

'$arg'(N, Term, Argument) :- var(N), compound(Term), !, functor(Term, _, Arity), Arity > 0, count_up(1, Arity, N), arg(N, Term, Argument).
'$arg'(N, Term, Argument) :- arg(N, Term, Argument).

% A repetition in a C# rule goes on only while it reads something.
'$here'(Input, Input, Input).

'$moved_from'(Before, Input, Input) :- \+ same_term(Before, Input).

must_be_integer(N, _) :- integer(N), !.
must_be_integer(N, Where) :- var(N), !, throw(error(instantiation_error, context(Where, _))).
must_be_integer(N, Where) :- throw(error(type_error(integer, N), context(Where, _))).
