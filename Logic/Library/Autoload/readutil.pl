% Reading whole lines and files, and the input and output of Edinburgh Prolog.
:- module(readutil,
          [ read_line_to_codes/2, read_stream_to_codes/2, read_stream_to_codes/3, read_file_to_codes/3, read_file_to_string/3,
            read_file_to_terms/3, phrase_from_file/2, phrase_from_file/3, phrase_from_stream/2,
            see/1, seen/0, seeing/1, tell/1, append/1, told/0, telling/1, get0/1, get/1, put/1, skip/1, display/1, ttyflush/0
          ]).

:- meta_predicate phrase_from_file(//, +), phrase_from_file(//, +, +), phrase_from_stream(//, +).

read_line_to_codes(Stream, Codes) :-
    read_line_to_string(Stream, Line),
    ( Line == end_of_file -> Codes = Line ; string_codes(Line, Codes) ).

read_stream_to_codes(Stream, Codes) :- read_stream_to_codes(Stream, Codes, []).

read_stream_to_codes(Stream, Codes, Tail) :- stream_property(Stream, type(binary)), !, bytes(Stream, Codes, Tail).
read_stream_to_codes(Stream, Codes, Tail) :- read_string(Stream, _, Text), '$to_sink'(codes(Codes, Tail), Text).

bytes(Stream, Bytes, Tail) :- get_byte(Stream, Byte), ( Byte < 0 -> Bytes = Tail ; Bytes = [Byte|More], bytes(Stream, More, Tail) ).

reading(File, Options, Stream, Goal) :-
    exclude(is_tail, Options, OpenOptions),
    setup_call_cleanup(open(File, read, Stream, OpenOptions), '$readutil':Goal, close(Stream)).

is_tail(tail(_)).

read_file_to_codes(File, Codes, Options) :-
    option(tail(Tail), Options, []),
    reading(File, Options, Stream, read_stream_to_codes(Stream, Codes, Tail)).

read_file_to_string(File, String, Options) :- reading(File, Options, Stream, read_string(Stream, _, String)).

read_file_to_terms(File, Terms, Options) :- option(tail(Tail), Options, []), reading(File, Options, Stream, terms(Stream, Terms, Tail)).

terms(Stream, Terms, Tail) :- read(Stream, Term), ( Term == end_of_file -> Terms = Tail ; Terms = [Term|More], terms(Stream, More, Tail) ).

phrase_from_file(Body, File) :- phrase_from_file(Body, File, []).

phrase_from_file(Body, File, Options) :- read_file_to_codes(File, Codes, Options), phrase(Body, Codes).

phrase_from_stream(Body, Stream) :- read_stream_to_codes(Stream, Codes), phrase(Body, Codes).

see(Name) :- stream_for(Name, read, user_input, Stream), set_input(Stream).

tell(Name) :- stream_for(Name, write, user_output, Stream), set_output(Stream).

append(Name) :- stream_for(Name, append, user_output, Stream), set_output(Stream).

% A file's name is its alias while it is open, so that naming it again goes on where it was.
stream_for(Name, Mode, Standard, Stream) :-
    (   Name == user -> Stream = Standard
    ;   is_stream(Name) -> Stream = Name
    ;   atom_string(Alias, Name), open(Name, Mode, Stream, [alias(Alias)])
    ).

seen :- current_input(Stream), close(Stream), set_input(user_input).

told :- current_output(Stream), close(Stream).

seeing(Name) :- current_input(Stream), name_of(Stream, user_input, Name).

telling(Name) :- current_output(Stream), name_of(Stream, user_output, Name).

name_of(Stream, Standard, Name) :- ( stream_property(Stream, alias(Standard)) -> Name = user ; Name = Stream ).

get0(Code) :- get_code(Code).

get(Code) :- get_code(Next), ( Next >= 0, Next =< 32 -> get(Code) ; Code = Next ).

put(Character) :-
    ( integer(Character) -> put_code(Character) ; atom(Character) -> put_char(Character) ; Code is Character, put_code(Code) ).

skip(Last) :- get_code(Next), ( ( Next < 0 ; Next == Last ; char_code(Char, Next), Char == Last ) -> true ; skip(Last) ).

display(Term) :- write_term(Term, [quoted(true), ignore_ops(true)]).

ttyflush :- flush_output(user_output).
