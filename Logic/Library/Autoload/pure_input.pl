% Streams as lists that are read as far as a grammar looks.
:- module(pure_input,
          [ phrase_from_file/2, phrase_from_file/3, phrase_from_stream/2, stream_to_lazy_list/2, syntax_error//1,
            lazy_list_location//1, lazy_list_character_count//1
          ]).

:- meta_predicate phrase_from_file(//, +), phrase_from_file(//, +, +), phrase_from_stream(//, +).

phrase_from_file(Body, File) :- phrase_from_file(Body, File, []).

phrase_from_file(Body, File, Options) :- '$reading'(File, Options, Stream, parse_before_closing(Body, Stream)).

% A grammar may hand out input that it has not looked at, as remainder//1 does. That is read while the file is still open.
parse_before_closing(Body, Stream) :- phrase_from_stream(Body, Stream), term_attvars(Body, Open), maplist(read_rest(Stream), Open).

read_rest(Stream, List) :- ( get_attr(List, '$pure_input', frontier(Stream, _, _, _, _)) -> to_end(List) ; true ).

to_end(List) :- ( List = [_|_] -> '$skip_list'(_, List, Tail), to_end(Tail) ; List = [] ).

phrase_from_stream(Body, Stream) :- stream_to_lazy_list(Stream, List), phrase(Body, List).

stream_to_lazy_list(Stream, List) :- frontier(Stream, 0, "", Frontier), put_attr(List, '$pure_input', Frontier).

% The open end of a list has frontier(Stream, Place, Column, Before, Next). Before is the block that ends there, which began at that
% column. Next is unread until it becomes block(Text, Frontier), and stays so on backtracking, since a stream is read only once.
frontier(Stream, Column, Before, frontier(Stream, place(Count, Line, Reached), Column, Before, unread)) :-
    character_count(Stream, Count), line_count(Stream, Line), line_position(Stream, Reached).

attr_unify_hook(Frontier, Value) :-
    (   Frontier = frontier(Stream, place(_, _, Column), _, _, unread)
    ->  '$read_block'(Stream, Read), frontier(Stream, Column, Read, Further), nb_setarg(5, Frontier, block(Read, Further))
    ;   true
    ),
    arg(5, Frontier, block(Text, Next)),
    (   Text == "" -> Value = []
    ;   Value \== [], '$to_sink'(codes(Codes, Tail), Text), put_attr(Tail, '$pure_input', Next), Value = Codes
    ).

attribute_goals(List) --> { get_attr(List, '$pure_input', Frontier), arg(1, Frontier, Stream) }, [stream_to_lazy_list(Stream, List)].

syntax_error(Error) --> lazy_list_location(Location), { throw(error(syntax_error(Error), Location)) }.

lazy_list_character_count(Count, List, List) :-
    '$skip_list'(Ahead, List, Tail),
    ( get_attr(Tail, '$pure_input', frontier(_, place(End, _, _), _, _, _)) -> Count is End - Ahead ; Count = end_of_file-Ahead ).

lazy_list_location(Location, List, List) :-
    '$skip_list'(Ahead, List, Tail),
    (   get_attr(Tail, '$pure_input', frontier(Stream, place(End, LastLine, _), FirstColumn, Block, _))
    ->  Count is End - Ahead,
        line_before(List, LastLine, Line),
        column_in(Block, FirstColumn, Ahead, Column),
        (   stream_property(Stream, file_name(File)) -> Location = file(File, Line, Column, Count)
        ;   Location = stream(Stream, Line, Column, Count)
        )
    ;   Location = end_of_file-Ahead
    ).

line_before(List, Last, Line) :-
    (   var(List) -> Line = Last
    ;   List = [Code|Rest], ( Code == 0'\n -> Earlier is Last - 1 ; Earlier = Last ), line_before(Rest, Earlier, Line)
    ).

% Only the last block is kept, so a place before it is given column 0.
column_in(Block, First, Ahead, Column) :-
    ( sub_string(Block, 0, _, Ahead, Passed) -> string_codes(Passed, Codes), foldl(advance, Codes, First, Column) ; Column = 0 ).

advance(0'\n, _, Column) :- !, Column = 0.
advance(0'\t, Before, Column) :- !, Column is (Before \/ 7) + 1.
advance(_, Before, Column) :- Column is Before + 1.
