% Counts the ways to place six queens, with SWI-Prolog's library(clpb), so many times.
work(Size) :- forall(between(1, Size, _), ( queens(6, Count), print(Count) )).

queens(N, Count) :-
    length(Rows, N), maplist(row(N), Rows), maplist(just_one, Rows),
    numlist(1, N, Numbers), maplist(column(Rows), Numbers, Columns), maplist(just_one, Columns),
    Last is 2 * N, numlist(2, Last, Sums), maplist(diagonals(Rows, N), Sums),
    append(Rows, Squares), sat_count(+[1|Squares], Count).

row(N, Row) :- length(Row, N).

column(Rows, Number, Column) :- maplist(nth1(Number), Rows, Column).

just_one(Squares) :- sat(card([1], Squares)).

diagonals(Rows, N, Sum) :-
    findall(I-J, ( between(1, N, I), J is Sum - I, between(1, N, J) ), Rising), at_most_one(Rows, Rising),
    findall(I-J, ( between(1, N, I), J is I + Sum - N - 1, between(1, N, J) ), Falling), at_most_one(Rows, Falling).

at_most_one(Rows, Places) :- maplist(square(Rows), Places, Squares), sat(card([0, 1], Squares)).

square(Rows, I-J, Square) :- nth1(I, Rows, Row), nth1(J, Row, Square).
