% The patterns of a shell, on text and on the names of files.
:- module(wildcards, [wildcard_match/2, wildcard_match/3, expand_file_name/2]).

wildcard_match(Pattern, Text) :- wildcard_match(Pattern, Text, []).

wildcard_match(Pattern, Text, Options) :-
    option(case_sensitive(Exact), Options, true),
    must_be(boolean, Exact),
    codes_in_case(Exact, Pattern, Written),
    codes_in_case(Exact, Text, Codes),
    items(top, Items, Written, []),
    matches(Items, Codes).

codes_in_case(true, Text, Codes) :- string_codes(Text, Codes).
codes_in_case(false, Text, Codes) :- string_lower(Text, Lower), string_codes(Lower, Codes).

items(Level, Items) --> item(Level, Item), !, { Items = [Item|More] }, items(Level, More).
items(_, []) --> [].

item(_, any) --> "?".
item(_, many) --> "*".
item(_, one_of(Ranges)) --> "[", ( ranges(Ranges) -> [] ; { syntax_error('Unmatched \'[\'') } ).
item(_, either(Choices)) --> "{", ( choices(Choices) -> [] ; { syntax_error('Unmatched \'{\'') } ).
item(_, code(Code)) --> "\\", [Code].
item(Level, code(Code)) --> [Code], { Level == top ; \+ memberchk(Code, `,}`) }.

ranges([]) --> "]", !.
ranges([Low-High|Ranges]) --> in_range(Low), ( "-", \+ "]" -> in_range(High) ; { High = Low } ), ranges(Ranges).

in_range(Code) --> ( "\\" -> [] ; [] ), [Code].

choices([Items|Choices]) --> items(braces, Items), ( "," -> choices(Choices) ; "}", { Choices = [] } ).

% All the patterns that could remain are carried along together, so that many stars do not take exponential time.
matches(Items, Codes) :- foldl(advance, Codes, [Items], Remaining), member(Left, Remaining), opened(Left, []), !.

advance(Code, Patterns, Remaining) :-
    findall(Rest, ( member(Pattern, Patterns), opened(Pattern, [Item|Items]), takes(Item, Code, Items, Rest) ), All),
    sort(All, Remaining),
    Remaining \== [].

% The ways to start a pattern, with a choice made or a star passed over.
opened([either(Choices)|Items], Opened) :- !, member(Choice, Choices), append(Choice, Items, Pattern), opened(Pattern, Opened).
opened([many|Items], Opened) :- opened(Items, Opened).
opened(Items, Items).

takes(any, _, Items, Items).
takes(many, _, Items, [many|Items]).
takes(code(Code), Code, Items, Items).
takes(one_of(Ranges), Code, Items, Items) :- member(Low-High, Ranges), Code >= Low, Code =< High.

expand_file_name(Pattern, Paths) :-
    string_codes(Pattern, Written),
    home(Codes, AfterHome, Written, Rest),
    variables(AfterHome, Rest, []),
    atom_codes(Path, Codes),
    (   has_wildcard(Path)
    ->  '$path_parts'(Path, Root, Parts), findall(Found, below(Parts, Root, Found), All), sort(All, Paths)
    ;   Paths = [Path]
    ).

home(Codes, Tail) --> "~", \+ \+ ( "/" ; eos ), !, { home_folder(Folder), '$to_sink'(codes(Codes, Tail), Folder) }.
home(Codes, Codes) --> [].

home_folder(Folder) :- ( '$is_windows', \+ getenv('HOME', _) -> value_of('USERPROFILE', Folder) ; value_of('HOME', Folder) ).

value_of(Name, Value) :- ( getenv(Name, Value) -> true ; existence_error(variable, Name) ).

variables(Codes) -->
    "$", csyms([First|More]),
    !,
    { atom_codes(Name, [First|More]), value_of(Name, Value), '$to_sink'(codes(Codes, Tail), Value) },
    variables(Tail).
variables([Code|Codes]) --> [Code], !, variables(Codes).
variables([]) --> [].

has_wildcard(Name) :- split_string(Name, "*?[{", "", [_, _|_]).

below([], Path, Path) :- access_file(Path, exist).
below([Part|Parts], Above, Path) :-
    (   has_wildcard(Part)
    ->  ( Above == '' -> Folder = '.' ; Folder = Above ),
        exists_directory(Folder), access_file(Folder, read),
        directory_files(Folder, Entries),
        atom_codes(Part, Written), items(top, Items, Written, []),
        member(Entry, Entries),
        atom_codes(Entry, Codes),
        ( Codes = [0'.|_] -> Written = [0'.|_] ; true ),
        matches(Items, Codes)
    ;   Entry = Part
    ),
    ( Parts == [] -> atom_concat(Above, Entry, Next) ; atomic_list_concat([Above, Entry, /], Next) ),
    below(Parts, Next, Path).
