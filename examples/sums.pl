% Left-recursive and ambiguous, so it needs the chart.
sum(N) --> sum(A), [minus], sum(B), { N is A - B }.
sum(N) --> [N], { integer(N) }.
