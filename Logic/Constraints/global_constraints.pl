% The constraints on lists, for library(clpfd). Each is a propagator of the solver's, or is put together from others.

% The goal is what the propagator shows among pending goals. Several that share a source show it once.
global(Kind, Goal, Data, Xs) :- '$fd_global'(Kind, Goal-_, Data, Xs).

all_different(Xs) :- global(all_different, all_different(Xs), 0, Xs).

all_distinct(Xs) :- distinct_for(all_distinct(Xs)-_, Xs).

distinct_for(Source, Xs) :- '$fd_global'(all_different, Source, 0, Xs), '$fd_global'(all_distinct, Source, [], Xs).

element(Index, Xs, X) :- must_be(list, Xs), global(element, element(Index, Xs, X), [], [Index, X|Xs]).

tuples_in(Tuples, Relation) :-
    must_be(list(list), Tuples),
    must_be(list(list(integer)), Relation),
    maplist(tuple_in(Relation), Tuples).

tuple_in(Relation, Tuple) :- global(tuples, tuples_in([Tuple], Relation), Relation, Tuple).

global_cardinality(Xs, Pairs) :- global_cardinality(Xs, Pairs, []).

global_cardinality(Xs, Pairs, Options) :-
    integers(Xs),
    must_be(list, Pairs),
    must_be(list, Options),
    maplist(key_and_count, Pairs, Keys, Counts),
    ( is_set(Keys) -> true ; domain_error(gcc_unique_key_pairs, Pairs) ),
    list_to_fdset(Keys, Set), fdset_to_range(Set, Domain), Xs ins Domain,
    length(Keys, Size), append([Keys, Counts, Xs], All),
    global(cardinality, global_cardinality(Xs, Pairs), Size, All),
    length(Xs, Length), sum(Counts, #=, Length),
    (   memberchk(cost(Cost, Matrix), Options)
    ->  must_be(list(list(integer)), Matrix), maplist(cost_of(Keys), Xs, Matrix, Costs), sum(Costs, #=, Cost)
    ;   true
    ).

key_and_count(Pair, Key, Count) :-
    must_be(nonvar, Pair),
    ( Pair = Key-Count -> must_be(integer, Key), integer_or_variable(Count) ; domain_error(gcc_pair, Pair) ).

cost_of(Keys, X, Row, Cost) :- transpose([Keys, Row], Table), tuples_in([[X, Cost]], Table).

circuit(Xs) :-
    must_be(list, Xs),
    length(Xs, Length),
    Xs ins 1..Length,
    Source = circuit(Xs)-_,
    '$fd_global'(circuit, Source, [], Xs),
    distinct_for(Source, Xs).

serialized(Starts, Durations) :-
    integers(Starts),
    must_be(list(integer), Durations),
    Durations ins 0..sup,
    pairs_keys_values(Tasks, Starts, Durations),
    each_pair(Tasks, apart_in_time(serialized(Starts, Durations)-_)).

apart_in_time(Source, S-D, T-E) :- '$fd_global'(disjunctive, Source, [], [S, D, T, E]).

each_pair([], _).
each_pair([First|Rest], Goal) :- maplist(call('$clpfd':Goal, First), Rest), each_pair(Rest, Goal).

cumulative(Tasks) :- cumulative(Tasks, [limit(1)]).

cumulative(Tasks, Options) :-
    must_be(list, Tasks),
    must_be(list, Options),
    (   Options == [] -> Limit = 1
    ;   Options = [limit(Limit)] -> must_be(integer, Limit)
    ;   domain_error(cumulative_options_empty_or_limit, Options)
    ),
    foldl(task_variables(Limit), Tasks, Xs, []),
    global(cumulative, cumulative(Tasks, Options), [], [Limit|Xs]).

task_variables(Limit, Task, [Start, Duration, End, Use|Rest], Rest) :-
    ( Task = task(Start, Duration, End, Use, _) -> true ; type_error(task, Task) ),
    Duration #> 0, Use in 0..Limit, Start + Duration #= End.

disjoint2(Rectangles) :- must_be(list, Rectangles), maplist(sides, Rectangles, Sides), each_pair(Sides, apart_in_plane).

sides(Rectangle, Sides) :-
    must_be(compound, Rectangle),
    ( Rectangle =.. [_|Sides], Sides = [_, _, _, _] -> integers(Sides) ; type_error(rectangle, Rectangle) ).

apart_in_plane([X, W, Y, H], [P, V, Q, G]) :- X + W #=< P #\/ P + V #=< X #\/ Y + H #=< Q #\/ Q + G #=< Y.

lex_chain(Lists) :-
    must_be(list, Lists),
    maplist(integers, Lists),
    ( Lists = [First|Rest] -> foldl(lex_link, Rest, First, _) ; true ).

lex_link(List, Previous, List) :- lex_at_most(Previous, List, 1).

% The truth value says that the lists are equal so far.
lex_at_most([], _, _).
lex_at_most([X|Xs], List, Equal) :-
    (   List = [Y|Ys]
    ->  Equal #==> X #=< Y, ( Xs == [] -> true ; Still #<==> Equal #/\ X #= Y, lex_at_most(Xs, Ys, Still) )
    ;   Equal #= 0
    ).

automaton(Xs, Nodes, Arcs) :- automaton(Xs, _, Xs, Nodes, Arcs, [], [], _).

% Each step is a row of the table of arcs, and each counter's next value is the element that its arc chooses.
automaton(Sequence, Template, Signature, Nodes, Arcs, Counters, Initials, Finals) :-
    integers(Signature),
    maplist(must_be(list), [Nodes, Arcs, Counters, Initials]),
    ( var(Sequence) -> Sequence = Signature ; true ),
    maplist(arc_parts(Counters), Arcs, Moves, Updates),
    findall(Node, ( member(End, Nodes), arg(1, End, Node) ; member(move(From, _, To), Moves), member(Node, [From, To]) ), Named),
    sort(Named, States),
    findall([From, Label, To, Number],
            ( nth1(Number, Moves, move(A, Label, B)), state_number(States, A, From), state_number(States, B, To) ),
            Table),
    state_among(source, Nodes, States, Start),
    foldl(transition(Table, Template-Counters-Updates), Signature, Sequence, Start-Initials, Last-Finals),
    state_among(sink, Nodes, States, Last).

arc_parts(Counters, Arc, move(From, Label, To), Update) :-
    must_be(nonvar, Arc),
    ( Arc = arc(From, Label, To) -> Update = Counters ; Arc = arc(From, Label, To, Update) -> true ; type_error(arc, Arc) ),
    must_be(integer, Label).

state_number(States, State, Number) :- once(nth1(Number, States, State)).

state_among(Kind, Nodes, States, X) :-
    findall(Number, ( member(Node, Nodes), Node =.. [Kind, State], state_number(States, State, Number) ), Numbers),
    list_to_fdset(Numbers, Set),
    X in_set Set.

transition(Table, Rules, Label, Item, From-Before, To-After) :-
    (   Before == []
    ->  After = [], maplist(without_number, Table, Rows), tuple_in(Rows, [From, Label, To])
    ;   tuple_in(Table, [From, Label, To, Arc]),
        copy_term_nat(Rules, Item-Before-Updates),
        transpose(Updates, ByCounter),
        maplist(next_count(Arc), ByCounter, After)
    ).

without_number([From, Label, To, _], [From, Label, To]).

next_count(Arc, Expressions, Count) :- maplist(#=, Values, Expressions), element(Arc, Values, Count).
