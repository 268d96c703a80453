% Building goals and predicate indicators, and taking them apart.
:- module(prolog_code,
          [ comma_list/2, semicolon_list/2, mkconj/3, mkdisj/3, pi_head/2, head_name_arity/3, most_general_goal/2, extend_goal/3,
            is_control_goal/1, is_predicate_indicator/1, predicate_label/2, predicate_sort_key/2, body_term_calls/2
          ]).

:- meta_predicate body_term_calls(:, -).

comma_list(Term, Goals) :- operand_list(',', Term, Goals).

semicolon_list(Term, Goals) :- operand_list(;, Term, Goals).

operand_list(Operator, Term, Goals) :-
    ( var(Term) -> must_be(list, Goals), nested(Goals, Operator, Term) ; operands(Operator, Term, Found, []), Goals = Found ).

nested([Goal|Goals], Operator, Term) :- ( Goals == [] -> Term = Goal ; Term =.. [Operator, Goal, Rest], nested(Goals, Operator, Rest) ).

operands(Operator, Term) --> ( { compound(Term), Term =.. [Operator, A, B] } -> operands(Operator, A), operands(Operator, B) ; [Term] ).

mkconj(A, B, Both) :- joined(',', [true], A, B, Both).

mkdisj(A, B, Either) :- joined(;, [false, fail], A, B, Either).

joined(Operator, Units, A, B, Term) :-
    (   atom(A), memberchk(A, Units) -> Term = B
    ;   atom(B), memberchk(B, Units) -> Term = A
    ;   operands(Operator, A, Goals, [B]), nested(Goals, Operator, Term)
    ).

pi_head(Indicator, Head) :-
    (   ( subsumes_term(_:_, Indicator) ; subsumes_term(_:_, Head) )
    ->  Indicator = Module:PlainIndicator, Head = Module:Plain, pi_head(PlainIndicator, Plain)
    ;   nonvar(Indicator), Indicator = Name//Written
    ->  ( var(Written) -> functor(Head, Name, Arity), Written is Arity - 2 ; Arity is Written + 2, functor(Head, Name, Arity) )
    ;   Indicator = Name/Arity, head_name_arity(Head, Name, Arity)
    ).

head_name_arity(Head, Name, Arity) :- functor(Head, Name, Arity).

most_general_goal(Goal, General) :-
    must_be(callable, Goal),
    ( Goal = Module:Plain -> General = Module:Inner, most_general_goal(Plain, Inner) ; same_functor(Goal, General) ).

extend_goal(Goal, Extra, Extended) :-
    (   Extra == [] -> Extended = Goal
    ;   var(Goal) -> Extended =.. [call, Goal|Extra]
    ;   Goal = Module:Plain -> Extended = Module:Inner, extend_goal(Plain, Extra, Inner)
    ;   must_be(callable, Goal), Goal =.. Parts, append(Parts, Extra, All), Extended =.. All
    ).

is_control_goal(Goal) :- nonvar(Goal), memberchk(Goal, [(_, _), (_ ; _), (_ -> _), (_ *-> _), '|'(_, _), \+ _]).

is_predicate_indicator(Term) :-
    strip_module(Term, _, Plain),
    compound(Plain), Plain =.. [Slash, Name, Arity], memberchk(Slash, [/, //]),
    atom(Name), integer(Arity), Arity >= 0.

predicate_label(Subject, Label) :-
    indicator(Subject, Module, Indicator),
    ( memberchk(Module, [user, system]) -> Shown = Indicator ; Shown = Module:Indicator ),
    format(atom(Label), '~q', [Shown]).

predicate_sort_key(Subject, Name) :- indicator(Subject, _, Indicator), arg(1, Indicator, Name).

indicator(Subject, Module, Indicator) :-
    strip_module(user:Subject, Module, Plain),
    ( is_predicate_indicator(Plain) -> Indicator = Plain ; pi_head(Indicator, Plain) ).

body_term_calls(Body, Called) :-
    strip_module(Body, Module, Goal),
    callable(Goal),
    (   ( subsumes_term(_:_, Called) -> Called = Module:Goal ; Called = Goal )
    ;   inner_goal(Module, Goal, Inner), body_term_calls(Module:Inner, Called)
    ).

inner_goal(_, Goal, Inner) :- is_control_goal(Goal), !, '$arg'(_, Goal, Inner).
inner_goal(Module, Goal, Inner) :-
    predicate_property(Module:Goal, meta_predicate(Spec)),
    '$arg'(Position, Spec, Kind),
    arg(Position, Goal, Closure),
    callable(Closure),
    ( integer(Kind) -> length(Extra, Kind), extend_goal(Closure, Extra, Inner) ; Kind == (^), Inner = Closure ).
