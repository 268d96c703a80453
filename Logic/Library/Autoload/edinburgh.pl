% The input, output and switches of Edinburgh Prolog.
:- module(edinburgh,
          [ see/1, seen/0, seeing/1, tell/1, append/1, told/0, telling/1, get0/1, get0/2, get/1, get/2, put/1, put/2, skip/1, skip/2,
            display/1, display/2, ttyflush/0, get_single_char/1, with_tty_raw/1, prompt/2, prompt1/1, unknown/2, fileerrors/2,
            reconsult/1
          ]).

:- meta_predicate reconsult(:), with_tty_raw(0).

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

get0(Stream, Code) :- get_code(Stream, Code).

get(Code) :- get(current_input, Code).

get(Stream, Code) :- get_code(Stream, Next), ( Next >= 0, Next =< 32 -> get(Stream, Code) ; Code = Next ).

put(Character) :- code_of(Character, Code), put_code(Code).

put(Stream, Character) :- code_of(Character, Code), put_code(Stream, Code).

code_of(Character, Code) :- ( atom(Character) -> char_code(Character, Code) ; Code is Character ).

skip(Last) :- skip(current_input, Last).

skip(Stream, Last) :- code_of(Last, Code), skip_past(Stream, Code).

skip_past(Stream, Last) :- get_code(Stream, Next), ( ( Next < 0 ; Next == Last ) -> true ; skip_past(Stream, Last) ).

display(Term) :- write_term(Term, [quoted(true), ignore_ops(true)]).

display(Stream, Term) :- write_term(Stream, Term, [quoted(true), ignore_ops(true)]).

ttyflush :- flush_output(user_output).

% Input arrives by the line, so this takes a whole one and gives its first visible character.
get_single_char(Code) :-
    read_line_to_string(user_input, Line),
    (   Line == end_of_file -> Code = -1
    ;   normalize_space(codes([First|_]), Line) -> Code = First
    ;   Code = 0'\n
    ).

with_tty_raw(Goal) :- once(Goal).

% The prompt is kept for programs that save and restore it. It is never shown.
prompt(Old, New) :- '$exchange'(prompt, '|: ', Old, New, atom).

prompt1(Prompt) :- must_be(text, Prompt).

unknown(Old, New) :-
    current_prolog_flag(unknown, Current),
    ( Current == error -> Old = trace ; Old = Current ),
    ( New == trace -> set_prolog_flag(unknown, error) ; set_prolog_flag(unknown, New) ).

fileerrors(Old, New) :- '$exchange'(fileerrors, true, Old, New, boolean).

reconsult(Files) :- consult(Files).
