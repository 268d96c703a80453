:- module(lists, [append/3, member/2, memberchk/2, reverse/2, select/3]).

append([], List, List).
append([X|Xs], List, [X|Rest]) :- append(Xs, List, Rest).

% The tail goes first, so that the last item leaves no choice point.
member(X, [First|Rest]) :- member_(Rest, First, X).

member_(_, X, X).
member_([Next|Rest], _, X) :- member_(Rest, Next, X).

memberchk(X, List) :- member(X, List), !.

reverse(List, Reversed) :- reverse_(List, Reversed, [], Reversed).

% The second argument shrinks with the first, so that the predicate also ends when only the result is known.
reverse_([], [], Reversed, Reversed).
reverse_([X|Xs], [_|Bound], Done, Reversed) :- reverse_(Xs, Bound, [X|Done], Reversed).

select(X, [First|Rest], Others) :- select_(Rest, First, X, Others).

select_(Rest, X, X, Rest).
select_([Next|Rest], First, X, [First|Others]) :- select_(Rest, Next, X, Others).
