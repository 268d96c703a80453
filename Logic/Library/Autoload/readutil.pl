% Reading lines, fields, blocks and whole files.
:- module(readutil,
          [ read_line_to_codes/2, read_line_to_codes/3, read_stream_to_codes/2, read_stream_to_codes/3, read_file_to_codes/3,
            read_file_to_string/3, read_file_to_terms/3, read_string/5, read_pending_codes/3, read_pending_chars/3, fill_buffer/1,
            read_clause/3, stream_position_data/3, '$reading'/4
          ]).

:- meta_predicate '$reading'(+, +, -, 0).

read_line_to_codes(Stream, Codes) :-
    read_line_to_string(Stream, Line),
    ( Line == end_of_file -> Codes = Line ; string_codes(Line, Codes) ).

read_line_to_codes(Stream, Codes, Tail) :-
    '$read_field'(Stream, "\n", Last, Line),
    ( Last < 0 -> End = [], Tail = [] ; End = [Last|Tail] ),
    '$to_sink'(codes(Codes, End), Line).

read_string(Stream, Separators, Padding, Separator, String) :-
    skip_padding(Stream, Padding),
    '$read_field'(Stream, Separators, Separator, Field),
    split_string(Field, "", Padding, [String]).

skip_padding(Stream, Padding) :- string_codes(Padding, Codes), ( Codes == [] -> true ; skip_any(Stream, Codes) ).

skip_any(Stream, Codes) :- peek_code(Stream, Next), ( memberchk(Next, Codes) -> get_code(Stream, _), skip_any(Stream, Codes) ; true ).

read_pending_codes(Stream, Codes, Tail) :- pending(Stream, codes(Codes, Tail), Tail).

read_pending_chars(Stream, Chars, Tail) :- pending(Stream, chars(Chars, Tail), Tail).

pending(Stream, Sink, Tail) :- '$read_block'(Stream, Text), ( Text == "" -> Tail = [] ; true ), '$to_sink'(Sink, Text).

fill_buffer(Stream) :- ignore(at_end_of_stream(Stream)).

read_stream_to_codes(Stream, Codes) :- read_stream_to_codes(Stream, Codes, []).

read_stream_to_codes(Stream, Codes, Tail) :-
    '$read_block'(Stream, Text),
    ( Text == "" -> Codes = Tail ; '$to_sink'(codes(Codes, More), Text), read_stream_to_codes(Stream, More, Tail) ).

% '$reading'(+Spec, +Options, -Stream, :Goal) takes from the options those of absolute_file_name/3 and open/4.
'$reading'(Spec, Options, Stream, Goal) :-
    only([extensions, file_type, relative_to, expand], Options, Search),
    (   atomic(Spec), Search == [], \+ prolog_load_context(directory, _) -> File = Spec
    ;   absolute_file_name(Spec, File, [access(read)|Search])
    ),
    only([type, alias, eof_action, reposition, encoding, bom], Options, Opening),
    setup_call_cleanup(open(File, read, Stream, Opening), Goal, close(Stream)).

only(Names, Options, Chosen) :- must_be(list, Options), include(is_named(Names), Options, Chosen).

is_named(Names, Option) :- ( Option = (Name = _) -> true ; functor(Option, Name, _) ), memberchk(Name, Names).

read_file_to_codes(File, Codes, Options) :-
    option(tail(Tail), Options, []),
    '$reading'(File, Options, Stream, read_stream_to_codes(Stream, Codes, Tail)).

read_file_to_string(File, String, Options) :- '$reading'(File, Options, Stream, read_string(Stream, _, String)).

read_file_to_terms(File, Terms, Options) :-
    option(tail(Tail), Options, []),
    only([module, double_quotes, back_quotes, character_escapes, syntax_errors, variable_names], Options, Syntax),
    '$reading'(File, Options, Stream, terms(Stream, Syntax, Terms, Tail)).

terms(Stream, Syntax, Terms, Tail) :-
    read_term(Stream, Term, Syntax),
    ( Term == end_of_file -> Terms = Tail ; Terms = [Term|More], terms(Stream, Syntax, More, Tail) ).

% As in loading, a clause with a syntax error is reported and passed over.
read_clause(Stream, Term, Options) :-
    only([variable_names, term_position, subterm_positions, comments], Options, Wanted),
    option(syntax_errors(Action), Options, dec10),
    read_term(Stream, Term, [syntax_errors(Action)|Wanted]).

stream_position_data(Field, Position, Value) :-
    ( Position = '$stream_position'(Characters, Line, Column, Bytes) -> true ; type_error(stream_position, Position) ),
    Fields = [char_count-Characters, line_count-Line, line_position-Column, byte_count-Bytes],
    ( var(Field) -> member(Field-Value, Fields) ; memberchk(Field-Value, Fields) ).
