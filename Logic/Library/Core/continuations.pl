% Delimited continuations. shift/1 finds the frame of '$delimited'/2, and leaves it with the continuation filled in.
:- module(continuations, [reset/3, shift_for_copy/1, '$delimited'/2]).

:- meta_predicate reset(0, ?, -).

reset(Goal, Ball, Continuation) :- '$delimited'(Goal, reset(Ball, Continuation)).

'$delimited'(Goal, Record) :- call(Goal), Record = reset(_, 0).

shift_for_copy(Ball) :- shift(Ball).
