% What programs for Quintus Prolog call.
:- module(quintus,
          [ abs/2, acos/2, asin/2, atan/2, atan2/3, ceiling/2, cos/2, floor/2, log/2, log10/2, pow/3, round/2, sign/2, sin/2, sqrt/2,
            tan/2, atom_char/2, compile/1, current_stream/3, date/1, genarg/3, midstring/3, midstring/4, midstring/5, midstring/6,
            no_style_check/1, on_exception/3, raise_exception/1, otherwise/0, prolog_flag/2, simple/1, skip_line/0, skip_line/1,
            stream_position/3, unix/1
          ]).

:- meta_predicate compile(:), on_exception(?, 0, 0).

abs(X, Y) :- Y is abs(X).
acos(X, Y) :- Y is acos(X).
asin(X, Y) :- Y is asin(X).
atan(X, Y) :- Y is atan(X).
atan2(X, Y, Z) :- Z is atan2(X, Y).
ceiling(X, Y) :- Y is ceiling(X).
cos(X, Y) :- Y is cos(X).
floor(X, Y) :- Y is floor(X).
log(X, Y) :- Y is log(X).
log10(X, Y) :- Y is log10(X).
pow(X, Y, Z) :- Z is X ** Y.
round(X, Y) :- Y is round(X).
sign(X, Y) :- Y is sign(X).
sin(X, Y) :- Y is sin(X).
sqrt(X, Y) :- Y is sqrt(X).
tan(X, Y) :- Y is tan(X).

atom_char(Char, Code) :- char_code(Char, Code).

compile(Files) :- consult(Files).

% A standard stream is named by its number in the operating system, and one in memory by [].
current_stream(Name, Mode, Stream) :-
    stream_property(Stream, mode(Opened)),
    ( Opened == read -> Mode = read ; Mode = write ),
    (   stream_property(Stream, file_name(File)) -> Name = File
    ;   nth0(Number, [user_input, user_output, user_error], Alias), stream_property(Stream, alias(Alias)) -> Name = Number
    ;   Name = []
    ).

date(date(Year, Month, Day)) :- get_time(Now), stamp_date_time(Now, date(Year, Month, Day, _, _, _, _, _, _), local).

genarg(Index, Term, Argument) :- '$arg'(Index, Term, Argument).

% midstring(?Whole, ?Middle, ?Fringes, ?Before, ?Length, ?After): Fringes is what is left of Whole without Middle.
midstring(Whole, Middle, Fringes) :- midstring(Whole, Middle, Fringes, _, _, _).

midstring(Whole, Middle, Fringes, Before) :- midstring(Whole, Middle, Fringes, Before, _, _).

midstring(Whole, Middle, Fringes, Before, Length) :- midstring(Whole, Middle, Fringes, Before, Length, _).

midstring(Whole, Middle, Fringes, Before, Length, After) :-
    (   nonvar(Whole)
    ->  sub_atom(Whole, Before, Length, After, Middle),
        sub_atom(Whole, 0, Before, _, Left), sub_atom(Whole, _, After, 0, Right),
        atom_concat(Left, Right, Fringes)
    ;   atom_length(Middle, Length),
        sub_atom(Fringes, 0, Before, After, Left), sub_atom(Fringes, Before, After, 0, Right),
        atomic_list_concat([Left, Middle, Right], Whole)
    ).

no_style_check(Check) :-
    must_be(atom, Check),
    (   memberchk(Check-Own, [single_var-singleton, (discontiguous)-(discontiguous)]) -> style_check(-Own)
    ;   Check == all -> style_check(-singleton), style_check(-(discontiguous))
    ;   true
    ).

on_exception(Ball, Goal, Recovery) :- catch(Goal, Ball, Recovery).

raise_exception(Ball) :- throw(Ball).

otherwise.

prolog_flag(Flag, Value) :- current_prolog_flag(Flag, Value).

simple(Term) :- \+ compound(Term).

skip_line :- skip(0'\n).

skip_line(Stream) :- skip(Stream, 0'\n).

stream_position(Stream, Old, New) :- stream_property(Stream, position(Old)), ( Old == New -> true ; set_stream_position(Stream, New) ).

unix(Request) :- var(Request), !, instantiation_error(Request).
unix(argv(Arguments)) :- !, current_prolog_flag(argv, Words), maplist(number_or_atom, Words, Arguments).
unix(args(Words)) :- !, current_prolog_flag(argv, Words).
unix(access(File, 0)) :- !, access_file(File, read).
unix(cd) :- !, expand_file_name(~, [Home]), chdir(Home).
unix(cd(Folder)) :- !, chdir(Folder).
unix(Request) :- domain_error(unix_request, Request).

number_or_atom(Word, Value) :- ( atom_number(Word, Number) -> Value = Number ; Value = Word ).
