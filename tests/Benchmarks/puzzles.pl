% Standard problems for finite-domain solvers. The benchmark adds the predicates that systems name differently.

timed(Name, Size) :-
    milliseconds(Start), puzzle(Name, Size, Answer), milliseconds(End), Time is End - Start,
    write(Answer), nl, write(Time), nl.

% All ways to place the queens.
puzzle(queens, N, Count) :- length(Queens, N), within(Queens, 1, N), safe(Queens), count(search(ff, Queens), Count).
% All completions of a sudoku with so many empty squares.
puzzle(sudoku, Holes, Count) :- sudoku(Holes, Cells), count(search(ff, Cells), Count).
% The shortest Golomb ruler, by trying each length.
puzzle(golomb, Marks, Length) :- between(0, 1000, Length), golomb(Marks, Length), !.
% All magic series up to this length.
puzzle(magic, Longest, Count) :- count(( between(1, Longest, N), magic(N) ), Count).
% DONALD + GERALD = ROBERT in all bases up to this one.
puzzle(alphametic, Highest, Count) :- count(( between(10, Highest, Base), donald(Base) ), Count).
% All Langford pairings.
puzzle(langford, N, Count) :- count(langford(N), Count).
% The shortest schedule of so many jobs on as many machines, by trying each length.
puzzle(job_shop, N, Length) :- between(0, 1000, Length), job_shop(N, Length), !.
% So many closed tours of a knight on a board of six by six.
puzzle(knight, Tours, Tours) :- knight(6, Moves), tour(Moves), findnsols(Tours, x, search(ff, Moves), Found), length(Found, Tours), !.

count(Goal, Count) :- findall(x, Goal, All), length(All, Count).

safe([]).
safe([Queen|Queens]) :- no_attack(Queens, Queen, 1), safe(Queens).

no_attack([], _, _).
no_attack([Q|Queens], Queen, Distance) :-
    Queen #\= Q, Queen #\= Q + Distance, Queen #\= Q - Distance, Next is Distance + 1, no_attack(Queens, Queen, Next).

sudoku(Holes, Cells) :-
    findall(Row/Column-Cell, ( between(0, 8, Row), between(0, 8, Column), clue(Holes, Row, Column, Cell) ), Grid),
    values(Grid, _, Cells), within(Cells, 1, 9),
    findall(Unit, ( between(0, 8, N), member(Unit, [row(N), column(N), box(N)]) ), Units),
    units(Units, Grid).

clue(Holes, Row, Column, Cell) :-
    ( (Row * 9 + Column) * 37 mod 81 < Holes -> true ; Cell is (Row * 3 + Row // 3 + Column) mod 9 + 1 ).

units([], _).
units([Unit|Units], Grid) :- values(Grid, Unit, Cells), distinct_strongly(Cells), units(Units, Grid).

values([], _, []).
values([Place-Cell|Grid], Unit, Cells) :- ( \+ \+ in_unit(Unit, Place) -> Cells = [Cell|Rest] ; Cells = Rest ), values(Grid, Unit, Rest).

in_unit(row(N), N/_).
in_unit(column(N), _/N).
in_unit(box(N), Row/Column) :- N is Row // 3 * 3 + Column // 3.

golomb(N, Length) :-
    length(Marks, N), within(Marks, 0, Length), Marks = [0|_], last(Marks, Length),
    gaps(Marks, Gaps, []), within(Gaps, 1, Length), distinct_values(Gaps), search(leftmost, Marks).

gaps([], Gaps, Gaps).
gaps([Mark|Marks], Gaps, Rest) :- gaps_from(Marks, Mark, Gaps, Later), gaps(Marks, Later, Rest).

gaps_from([], _, Gaps, Gaps).
gaps_from([Mark|Marks], From, [Gap|Gaps], Rest) :- Gap #= Mark - From, gaps_from(Marks, From, Gaps, Rest).

magic(N) :- length(Series, N), Most is N - 1, within(Series, 0, Most), counts(Series, 0, Series, 0, Sum), Sum #= N, search(ff, Series).

counts([], _, _, Sum, Sum).
counts([Count|Counts], Value, Series, Before, Sum) :-
    occurrences(Series, Value, 0, Total), Count #= Total, Next is Value + 1, counts(Counts, Next, Series, Before + Count, Sum).

occurrences([], _, Total, Total).
occurrences([X|Xs], Value, Before, Total) :- iff(X #= Value, Truth), occurrences(Xs, Value, Before + Truth, Total).

donald(Base) :-
    Letters = [D, O, N, A, L, G, E, R, B, T], Most is Base - 1, within(Letters, 0, Most), distinct_values(Letters), D #> 0, G #> 0,
    numeral([D, L, A, N, O, D], Base, 1, First), numeral([D, L, A, R, E, G], Base, 1, Second), numeral([T, R, E, B, O, R], Base, 1, Sum),
    First + Second #= Sum, search(ff, Letters).

numeral([], _, _, 0).
numeral([Digit|Digits], Base, Weight, Weight * Digit + Rest) :- Next is Weight * Base, numeral(Digits, Base, Next, Rest).

langford(N) :- pairs(N, Places), Last is 2 * N, within(Places, 1, Last), distinct_values(Places), search(ff, Places).

pairs(0, []) :- !.
pairs(N, [First, Second|Places]) :- Gap is N + 1, Second #= First + Gap, Fewer is N - 1, pairs(Fewer, Places).

job_shop(N, Length) :-
    findall(task(Job, Machine, Duration, _),
            ( between(1, N, Job), between(1, N, Step), operation(N, Job, Step, Machine, Duration) ), Tasks),
    in_order(Tasks, Length, Starts), conflicts(Tasks, Choices, []), search(leftmost, Choices), search(leftmost, Starts).

operation(N, Job, Step, Machine, Duration) :-
    Machine is (Job * Job + Step * (1 - 2 * (Job mod 2))) mod N, Duration is 1 + (Job * 7 + Step * Step * 5 + Job * Step) mod 11.

in_order([], _, []).
in_order([task(Job, _, Duration, Start)|Tasks], Length, [Start|Starts]) :-
    within([Start], 0, Length), in_order(Tasks, Length, Starts),
    ( Tasks = [task(Job, _, _, Next)|_] -> Start + Duration #=< Next ; Start + Duration #=< Length ).

conflicts([], Choices, Choices).
conflicts([Task|Tasks], Choices, Rest) :- conflicts_with(Tasks, Task, Choices, Later), conflicts(Tasks, Later, Rest).

conflicts_with([], _, Choices, Choices).
conflicts_with([task(_, Other, E, T)|Tasks], Task, Choices, Rest) :-
    Task = task(_, Machine, D, S),
    (   Machine == Other -> iff(S + D #=< T, Before), iff(T + E #=< S, After), Before + After #= 1, Choices = [Before|Later]
    ;   Choices = Later
    ),
    conflicts_with(Tasks, Task, Later, Rest).

knight(N, Moves) :-
    Squares is N * N, findall(Targets, ( between(1, Squares, Square), targets(N, Square, Targets) ), All), moves(All, Moves).

targets(N, Square, Targets) :-
    findall([Target],
            ( member(Down/Right, [1/2, 2/1, -1/2, -2/1, 1/(-2), 2/(-1), -1/(-2), -2/(-1)]),
              Row is (Square - 1) // N + Down, Column is (Square - 1) mod N + Right,
              Row >= 0, Row < N, Column >= 0, Column < N, Target is Row * N + Column + 1
            ),
            Targets).

moves([], []).
moves([Targets|All], [Move|Moves]) :- tuples_in([[Move]], Targets), moves(All, Moves).
