% Lists that are made as they are unified. The open end has the attribute lazy(Next, Slice). The slice is kept once it is fetched,
% so that backtracking does not fetch it again.
:- module(lazy_lists,
          [ lazy_list/2, lazy_list/3, lazy_list_materialize/1, lazy_list_length/2, lazy_findall/3, lazy_findall/4,
            lazy_get_codes/4, lazy_read_terms/4, lazy_read_lines/4
          ]).

:- meta_predicate lazy_list(2, -), lazy_list(3, +, -), lazy_findall(?, 0, -), lazy_findall(+, ?, 0, -).

lazy_list(Next, List) :- put_attr(List, '$lazy_lists', lazy(Next, unread)).

lazy_list(Next, State, List) :- lazy_list(step(Next, state(State)), List).

step(Next, Holder, List, Tail) :-
    arg(1, Holder, State),
    ( call(Next, State, NewState, Item) -> nb_setarg(1, Holder, NewState), List = [Item|Tail] ; List = [], Tail = [] ).

attr_unify_hook(Lazy, Value) :- ( Lazy = lazy(Next, unread) -> fetch(Next, Lazy) ; true ), arg(2, Lazy, read(Value, _)).

% The slice is copied to outlast backtracking, but Next is linked in afterwards, since it may change its own arguments.
fetch(Next, Lazy) :-
    once(call(Next, Items, Tail)),
    ( var(Tail) -> lazy_list(true, Tail) ; true ),
    nb_setarg(2, Lazy, read(Items, Tail)),
    arg(2, Lazy, read(_, End)),
    ( get_attr(End, '$lazy_lists', Later) -> nb_linkarg(1, Later, Next) ; true ).

attribute_goals(List) --> { get_attr(List, '$lazy_lists', lazy(Next, _)) }, [lazy_list(Next, List)].

lazy_list_materialize(List) :- lazy_list_length(List, _).

lazy_list_length(List, Length) :- count(List, 0, Length).

count(List, Before, Length) :-
    '$skip_list'(Known, List, Tail),
    SoFar is Before + Known,
    (   Tail == [] -> Length = SoFar
    ;   get_attr(Tail, '$lazy_lists', _) -> once(( Tail = [] ; Tail = [_|_] )), count(Tail, SoFar, Length)
    ;   must_be(list, List)
    ).

% A goal cannot be suspended between its solutions, so all are found when the first is needed.
lazy_findall(Template, Goal, List) :- lazy_list(all_solutions(Template, Goal), List).

lazy_findall(Chunk, Template, Goal, List) :- must_be(positive_integer, Chunk), lazy_findall(Template, Goal, List).

all_solutions(Template, Goal, List, []) :- findall(Template, Goal, List).

lazy_get_codes(Stream, Chunk, List, Tail) :- slice(Chunk, get_code(Stream), -1, List, Tail).

lazy_read_terms(Stream, Options, List, Tail) :-
    select_option(chunk(Chunk), Options, ReadOptions, 10),
    slice(Chunk, next_term(Stream, ReadOptions), end_of_file, List, Tail).

next_term(Stream, Options, Term) :- read_term(Stream, Term, Options).

lazy_read_lines(Stream, Options, List, Tail) :-
    option(chunk(Chunk), Options, 10),
    option(as(Type), Options, string),
    must_be(oneof([string, atom, codes, chars]), Type),
    slice(Chunk, next_line(Stream, Type), -1, List, Tail).

next_line(Stream, Type, Line) :- read_line_to_string(Stream, Text), ( Text == end_of_file -> Line = -1 ; text_as(Type, Text, Line) ).

text_as(string, Text, Text).
text_as(atom, Text, Atom) :- atom_string(Atom, Text).
text_as(codes, Text, Codes) :- string_codes(Text, Codes).
text_as(chars, Text, Chars) :- string_chars(Text, Chars).

slice(Count, Read, End, List, Tail) :-
    (   Count =< 0 -> List = Tail
    ;   call('$lazy_lists':Read, Item),
        ( Item == End -> List = [], Tail = [] ; List = [Item|Rest], Fewer is Count - 1, slice(Fewer, Read, End, Rest, Tail) )
    ).
