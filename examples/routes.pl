% The shortest distance between towns. The roads form a cycle and the rule is left-recursive, so it needs its table.
:- table distance(_, _, min).

distance(From, To, Miles) :- road(From, To, Miles).
distance(From, To, Miles) :- distance(From, Via, First), road(Via, To, Second), Miles is First + Second.

road(ash, birch, 4).
road(birch, cole, 3).
road(ash, cole, 9).
road(cole, ash, 2).
