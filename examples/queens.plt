:- begin_tests(queens).

test(four, all(Rows == [[3, 1, 4, 2], [2, 4, 1, 3]])) :- queens(4, Rows).
test(three, fail) :- queens(3, _).
test(eight, Count == 92) :- aggregate_all(count, queens(8, _), Count).

:- end_tests(queens).
