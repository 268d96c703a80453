% The steps of the parts that a grammar in C# can use.
:- module(dcg_parts, ['$part'/4, '$enter_label'/3, '$leave_label'/1, '$current_label'/1, '$is_writing'/2]).

'$part'(Part, Value, S0, S) :- '$cell_goal'(Part, Value, S0, Outcome), outcome(Outcome, S).

% Each choice is a pair of terms to unify.
outcome(rest(S), S).
outcome(choices(Choices, S), S) :- member(Same-Same, Choices).

% A label matters only where an explanation is watching for what comes next. The outermost one counts.
'$enter_label'(Label, Input, Outer) :-
    (   var(Input), '$current_label'([]) -> b_setval('$label', Label), Outer = none
    ;   Outer = kept
    ).

'$leave_label'(kept).
'$leave_label'(none) :- b_setval('$label', []).

'$current_label'(Label) :- ( nb_current('$label', Current) -> Label = Current ; Label = [] ).

'$is_writing'(Value, Input) :- nonvar(Value), ( var(Input) -> true ; Input = [Item|_], var(Item) ).
