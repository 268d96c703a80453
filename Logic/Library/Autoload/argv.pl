% A script's command line as options, guided by its opt_type/3, opt_help/2 and opt_meta/2 if it has them.
:- module(argv, [argv_options/3, argv_options/4, argv_usage/1, cli_parse_debug_options/2]).

:- meta_predicate argv_options(:, -, -), argv_options(:, -, -, +), argv_usage(:).

argv_options(Qualified, Positional, Options) :-
    strip_module(Qualified, Module, Words),
    must_be(list, Words),
    (   defines(Module, opt_type(_, _, _)) -> argv_options(Qualified, Positional, Options, [on_error(halt(1))])
    ;   unguided(Words, Positional, Options)
    ).

argv_options(Qualified, Positional, Options, How) :-
    strip_module(Qualified, Module, Words),
    must_be(list, Words),
    (   option(on_error(halt(Status)), How)
    ->  catch(parse(Words, Module, How, Positional, Options), error(opt_error(Fault), _), give_up(Fault, Status))
    ;   parse(Words, Module, How, Positional, Options)
    ).

parse([Word], Module, _, _, _) :- memberchk(Word, ['-h', '-?', '--help']), \+ has_own_help(Module), !, argv_usage(Module:debug), halt(0).
parse(Words, Module, How, Positional, Options) :- guided(Words, Module, How, Positional, Options).

has_own_help(Module) :- declared(Module, opt_type(_, help, boolean)).

declared(Module, Fact) :- defines(Module, Fact), call(Module:Fact).

% What a module only inherits from user describes another command line.
defines(Module, Head) :-
    functor(Head, Name, Arity),
    current_predicate(Module:Name/Arity),
    \+ ( Module \== user, predicate_property(Module:Head, implementation_module(user)) ).

give_up(Fault, Status) :- wording(Fault, Format, Arguments), print_message(error, format(Format, Arguments)), halt(Status).

wording(unknown_option(_:Flag), 'Unknown option: ~w (-h for help)', [Text]) :- flag_text(Flag, Text).
wording(missing_value(Flag, Type), 'Option ~w requires an argument (of type ~p)', [Text, Type]) :- flag_text(Flag, Text).
wording(value_type(Flag, Type, Found), 'Option ~w requires a value of type ~p (found ~w)', [Text, Type, Found]) :- flag_text(Flag, Text).
wording(access_file(File, Mode), 'Cannot open file ~w for ~w access', [File, Mode]).

flag_text(Flag, Text) :- ( atom_length(Flag, 1) -> atom_concat(-, Flag, Text) ; atom_concat(--, Flag, Text) ).

refuse(Fault) :- throw(error(opt_error(Fault), _)).

unguided([], [], []).
unguided([Word|Words], Positional, Options) :-
    (   Word == (--) -> Positional = Words, Options = []
    ;   long(Word, Flag, Given)
    ->  (   Given = [Text] -> Name = Flag, ( atom_number(Text, Value) -> true ; Value = Text )
        ;   atom_concat(no_, Name, Flag) -> Value = false
        ;   Name = Flag, Value = true
        ),
        Option =.. [Name, Value], Options = [Option|More], unguided(Words, Positional, More)
    ;   Positional = [Word|More], unguided(Words, More, Options)
    ).

% Given is a list of the text after the equals sign, or empty.
long(Word, Flag, Given) :-
    atom_concat(--, Rest, Word),
    atomic_list_concat([Name|After], =, Rest),
    ( After == [] -> Given = [] ; atomic_list_concat(After, =, Text), Given = [Text] ),
    atomic_list_concat(Parts, -, Name),
    atomic_list_concat(Parts, '_', Flag).

guided([], _, _, [], []).
guided([Word|Words], Module, How, Positional, Options) :-
    (   Word == (--) -> Positional = Words, Options = []
    ;   long(Word, Flag, Given)
    ->  long_option(Flag, Given, Module, Option, Words, Rest), Options = [Option|More], guided(Rest, Module, How, Positional, More)
    ;   atom_chars(Word, [-, Letter|Letters])
    ->  short_options([Letter|Letters], Module, Options, More, Words, Rest), guided(Rest, Module, How, Positional, More)
    ;   option(options_after_arguments(false), How) -> Positional = [Word|Words], Options = []
    ;   Positional = [Word|More], guided(Words, Module, How, More, Options)
    ).

long_option(Flag, Given, Module, Option, Words, Rest) :-
    (   declared(Module, opt_type(Flag, Name, Type))
    ->  ( Given == [], switch(Type, Value) -> Rest = Words ; append(Given, Words, All), take_value(Flag, Type, Value, All, Rest) )
    ;   Given == [], member(No, [no_, no]), atom_concat(No, Own, Flag), declared(Module, opt_type(Own, Name, Type)), switch(Type, On)
    ->  Rest = Words, ( On == true -> Value = false ; Value = true )
    ;   refuse(unknown_option(Module:Flag))
    ),
    Option =.. [Name, Value].

short_options([], _, Options, Options, Words, Words).
short_options([Flag|Letters], Module, [Option|Options], Tail, Words, Rest) :-
    ( declared(Module, opt_type(Flag, Name, Type)) -> Option =.. [Name, Value] ; refuse(unknown_option(Module:Flag)) ),
    (   switch(Type, Value) -> short_options(Letters, Module, Options, Tail, Words, Rest)
    ;   Options = Tail,
        ( Letters == [] -> All = Words ; atom_chars(Text, Letters), All = [Text|Words] ),
        take_value(Flag, Type, Value, All, Rest)
    ).

switch(boolean, true).
switch(boolean(Value), Value).

take_value(Flag, Type, _, [], _) :- !, refuse(missing_value(Flag, Type)).
take_value(Flag, Type, Value, [Text|Rest], Rest) :- ( converted(Type, Text, Value) -> true ; refuse(value_type(Flag, Type, Text)) ).

converted('|'(One, Other), Text, Value) :- ( converted(One, Text, Value) ; converted(Other, Text, Value) ).
converted(boolean(_), Text, Value) :- converted(boolean, Text, Value).
converted(boolean, Text, true) :- memberchk(Text, [true, 'True', 'TRUE', on, 'On', 'ON', '1']).
converted(boolean, Text, false) :- memberchk(Text, [false, 'False', 'FALSE', off, 'Off', 'OFF', '0']).
converted(number, Text, Value) :- atom_number(Text, Value).
converted(integer, Text, Value) :- atom_number(Text, Value), integer(Value).
converted(nonneg, Text, Value) :- converted(integer, Text, Value), Value >= 0.
converted(natural, Text, Value) :- converted(integer, Text, Value), Value >= 1.
converted(float, Text, Value) :- atom_number(Text, Number), Value is float(Number).
converted(between(Low, High), Text, Value) :-
    ( ( float(Low) ; float(High) ) -> converted(float, Text, Value) ; converted(integer, Text, Value) ),
    Value >= Low, Value =< High.
converted(atom, Text, Text).
converted(oneof(Values), Text, Text) :- memberchk(Text, Values).
converted(string, Text, Value) :- atom_string(Text, Value).
converted(file, Text, File) :- prolog_to_os_filename(File, Text).
converted(file(Mode), Text, File) :-
    converted(file, Text, File),
    ( ( File == (-) ; access_file(File, Mode) ) -> true ; refuse(access_file(File, Mode)) ).
converted(term, Text, Term) :- term_string(Term, Text, []).
converted(term(Given), Text, Value) :-
    copy_term(Given, Options),
    term_string(Term, Text, Options),
    ( option(variable_names(Names), Options) -> Value = Term-Names ; Value = Term ).

argv_usage(Qualified) :-
    strip_module(Qualified, Module, Level),
    with_output_to(string(Text), usage(Module)),
    ( Level == debug -> format(user_error, '~w~n', [Text]) ; print_message(Level, format('~w', [Text])) ).

usage(Module) :-
    ( help_text(Module, help(header), Header) -> writeln(Header) ; true ),
    ( help_text(Module, help(usage), Usage) -> true ; Usage = ' [options]' ),
    format('Usage: logicnlp~w~n~nOptions:', [Usage]),
    findall(Flags-Help, help_row(Module, Flags, Help), Rows),
    aggregate_all(max(Length), ( member(Flags-_, Rows), atom_length(Flags, Length) ), Width),
    forall(member(Flags-Help, Rows), format('~n~w~t~*| ~w', [Flags, Width, Help])),
    ( help_text(Module, help(footer), Footer) -> nl, write(Footer) ; true ).

help_text(Module, Key, Text) :-
    declared(Module, opt_help(Key, Help)),
    (   is_list(Help)
    ->  foldl(help_part(Module), Help, Parts, [flush]), with_output_to(string(Text), print_message_lines(current_output, '', Parts))
    ;   Text = Help
    ).

help_part(Module, Part, Parts, Tail) :- ( Part = \Body -> phrase(Module:Body, Parts, Tail) ; Parts = [Part|Tail] ).

help_row(Module, '-h, -?, --help', 'Show this help message and exit') :- \+ has_own_help(Module).
help_row(Module, Flags, Help) :-
    findall(Name, declared(Module, opt_type(_, Name, _)), All),
    list_to_set(All, Names),
    member(Name, Names),
    findall(Text, ( declared(Module, opt_type(Flag, Name, Type)), flag_usage(Module, Flag, Name, Type, Text) ), Texts),
    atomic_list_concat(Texts, ', ', Flags),
    ( help_text(Module, Name, Found) -> Help = Found ; Help = '' ).

flag_usage(Module, Flag, Name, Type, Text) :-
    flag_text(Flag, Start),
    (   switch(Type, _) -> Text = Start
    ;   ( declared(Module, opt_meta(Name, Meta)) -> true ; functor(Type, Kind, _), upcase_atom(Kind, Meta) ),
        ( atom_length(Flag, 1) -> Between = ' ' ; Between = (=) ),
        atomic_list_concat([Start, Between, Meta], Text)
    ).

cli_parse_debug_options(Given, Options) :- exclude(turns_on_debugging, Given, Options).

turns_on_debugging(debug(Text)) :- term_to_atom(Topic, Text), debug(Topic).
