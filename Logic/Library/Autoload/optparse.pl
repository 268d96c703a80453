% A command line as options, guided by a list that describes each of them.
:- module(optparse, [opt_parse/4, opt_parse/5, opt_arguments/3, opt_help/2]).

opt_arguments(Specs, Options, Positional) :- current_prolog_flag(argv, Words), opt_parse(Specs, Words, Options, Positional).

opt_parse(Specs, Words, Options, Positional) :- opt_parse(Specs, Words, Options, Positional, []).

opt_parse(Specs, Words, Options, Positional, How) :-
    must_be(list(atom), Words),
    described(Specs, Known),
    (   option(allow_empty_flag_spec(false), How), memberchk(known(Flagless, [], [], _, _, _), Known)
    ->  domain_error(option_with_flags, Flagless)
    ;   true
    ),
    scan(Words, Known, Given, Positional),
    option(duplicated_flags(Keep), How, keeplast),
    must_be(oneof([keepfirst, keeplast, keepall]), Keep),
    kept(Keep, Given, Kept),
    findall(Key-Default, ( member(known(Key, _, _, _, Default, _), Known), \+ memberchk(Key-_, Kept) ), Pairs, Kept),
    option(output_functor(Functor), How, 'OPTION'),
    maplist(as_option(Functor), Pairs, Options).

as_option(Functor, Key-Value, Option) :- ( Functor == 'OPTION' -> Option =.. [Key, Value] ; Option =.. [Functor, Key, Value] ).

% known(Key, ShortFlags, LongFlags, Type, Default, Spec)
described(Specs, Known) :-
    must_be(list(list), Specs),
    maplist(describe, Specs, Known),
    findall(Key, member(known(Key, _, _, _, _, _), Known), Keys),
    findall(Flag, has_flag(Known, Flag, _, _), Flags),
    ( is_set(Keys) -> true ; domain_error(unique_keys, Keys) ),
    ( is_set(Flags) -> true ; domain_error(unique_flags, Flags) ).

describe(Spec, known(Key, Shorts, Longs, Type, Default, Spec)) :-
    forall(( member(Part, Spec), \+ memberchk(Part, [opt(_), shortflags(_), longflags(_), type(_), default(_), meta(_), help(_)]) ),
           domain_error(opt_spec, Part)),
    ( memberchk(opt(Key), Spec) -> must_be(atom, Key) ; domain_error(opt_spec, Spec) ),
    option(shortflags(Shorts), Spec, []), must_be(list(char), Shorts),
    option(longflags(Longs), Spec, []), must_be(list(atom), Longs),
    option(type(Type), Spec, term),
    (   memberchk(default(Given), Spec), nonvar(Given), Given \== '_'
    ->  Default = Given, ( memberchk(Type, [boolean, atom, integer, float]) -> must_be(Type, Default) ; true )
    ;   true
    ).

has_flag(Known, Flag, Key, Type) :- member(known(Key, Shorts, Longs, Type, _, _), Known), ( member(Flag, Shorts) ; member(Flag, Longs) ).

scan([], _, [], []).
scan([Word|Words], Known, Given, Positional) :-
    (   flag_in(Word, Flag, Attached)
    ->  setting(Flag, Attached, Known, Pair, Words, Rest), Given = [Pair|More], scan(Rest, Known, More, Positional)
    ;   Positional = [Word|More], scan(Words, Known, Given, More)
    ).

% Attached is a list of the value that is part of the same word, or empty.
flag_in(Word, Flag, Attached) :-
    (   atom_concat(--, Rest, Word), Rest \== ''
    ->  atomic_list_concat([Flag|After], =, Rest),
        ( After == [] -> Attached = [] ; atomic_list_concat(After, =, Text), Attached = [Text] )
    ;   atom_chars(Word, [-, Flag|Chars]), char_type(Flag, alpha),
        (   Chars == [] -> Attached = []
        ;   Chars = [=|_] -> syntax_error('disallowed: <shortflag>=<value>')
        ;   atom_chars(Text, Chars), Attached = [Text]
        )
    ).

setting(Flag, Attached, Known, Key-Value, Words, Rest) :-
    (   has_flag(Known, Flag, Key, Type)
    ->  append(Attached, Words, All),
        (   Type == boolean, Attached == [], \+ ( Words = [Next|_], memberchk(Next, [true, false]) ) -> Value = true, Rest = Words
        ;   All = [Text|Rest] -> ( value(Type, Text, Value) -> true ; type_error(flag_value, Type) )
        ;   existence_error(flag_value, Flag)
        )
    ;   Attached == [], atom_concat('no-', Own, Flag), has_flag(Known, Own, Key, boolean) -> Value = false, Rest = Words
    ;   existence_error(commandline_option, Flag)
    ).

value(boolean, Text, Text) :- memberchk(Text, [true, false]).
value(atom, Text, Text).
value(integer, Text, Value) :- atom_number(Text, Value), integer(Value).
value(float, Text, Value) :- atom_number(Text, Value), float(Value).
value(term, Text, Value) :- term_to_atom(Value, Text).
value(Type, Text, Value) :-
    current_predicate(optparse:parse_type/3), atom_codes(Text, Codes), call(optparse:parse_type, Type, Codes, Value).

kept(keepall, Pairs, Pairs).
kept(keepfirst, Pairs, Kept) :- firsts(Pairs, [], Kept).
kept(keeplast, Pairs, Kept) :- reverse(Pairs, Backwards), firsts(Backwards, [], Lasts), reverse(Lasts, Kept).

firsts([], _, []).
firsts([Key-Value|Pairs], Seen, Kept) :- ( memberchk(Key, Seen) -> Kept = More ; Kept = [Key-Value|More] ), firsts(Pairs, [Key|Seen], More).

opt_help(Specs, Help) :-
    described(Specs, Known),
    convlist(help_row, Known, Rows),
    foldl(column_end(Rows), [1, 2, 3], Stops, 0, _),
    with_output_to(atom(Help), maplist(put_row(Stops), Rows)).

help_row(known(_, Shorts, Longs, Type, Default, Spec), row(Long, Short, Value, Help)) :-
    Shorts-Longs \== []-[],
    maplist(atom_concat(--), Longs, LongFlags), atomic_list_concat(LongFlags, ', ', Long),
    maplist(atom_concat(-), Shorts, ShortFlags), atomic_list_concat(ShortFlags, ',', Short),
    ( memberchk(meta(Meta), Spec) -> atom_concat(Meta, :, Start) ; Start = '' ),
    ( var(Default) -> Shown = '_' ; Shown = Default ),
    format(atom(Value), '~w~w=~w', [Start, Type, Shown]),
    option(help(Help), Spec, '').

column_end(Rows, Index, End, Start, End) :-
    findall(Length, ( member(Row, Rows), arg(Index, Row, Text), atom_length(Text, Length) ), Lengths),
    max_list([0|Lengths], Width),
    End is Start + Width + 2.

put_row([First, Second, Third], row(Long, Short, Value, Help)) :-
    ( is_list(Help) -> Lines = Help ; Room is max(40, 80 - Third), wrapped(Help, Room, Lines) ),
    ( Lines = [Line|More] -> true ; Line = '', More = [] ),
    format('~w~*|~w~*|~w~*|~w~n', [Long, First, Short, Second, Value, Third, Line]),
    forall(member(Next, More), format('~*|  ~w~n', [Third, Next])).

wrapped(Text, Room, Lines) :-
    split_string(Text, " \n", " \n", Words), foldl(add_word(Room), Words, [], Backwards), reverse(Backwards, Lines).

add_word(Room, Word, Before, After) :-
    (   Before = [Line|Lines], atomics_to_string([Line, Word], " ", Longer), string_length(Longer, Length), Length =< Room
    ->  After = [Longer|Lines]
    ;   After = [Word|Before]
    ).
