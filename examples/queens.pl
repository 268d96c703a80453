% queens(+N, -Rows): N queens on an N by N board, none attacking another. Rows has the row of each column's queen.
queens(N, Rows) :-
    findall(Row, between(1, N, Row), Free),
    place(Free, [], Rows).

place([], Rows, Rows).
place(Free, Placed, Rows) :-
    select(Row, Free, StillFree),
    safe(Placed, Row, 1),
    place(StillFree, [Row|Placed], Rows).

safe([], _, _).
safe([Other|Placed], Row, Distance) :-
    abs(Other - Row) =\= Distance,
    Further is Distance + 1,
    safe(Placed, Row, Further).
