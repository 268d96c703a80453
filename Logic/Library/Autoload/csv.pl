% Comma-separated values, after RFC 4180.
:- module(csv,
          [ csv//1, csv//2, csv_options/2, csv_read_file/2, csv_read_file/3, csv_read_stream/3, csv_read_row/3, csv_read_file_row/3,
            csv_write_file/2, csv_write_file/3, csv_write_stream/3
          ]).

csv_options(table(cells(Separator, Quotes, Strip, Convert, Case), Name, Arity, Match), Options) :-
    option(separator(Separator), Options, 0',), must_be(integer, Separator),
    option(ignore_quotes(Ignore), Options, false), ( Ignore == true -> Quotes = false ; Quotes = true ),
    option(strip(Strip), Options, false),
    option(convert(Convert), Options, true),
    option(case(Case), Options, preserve), must_be(oneof([preserve, up, down]), Case),
    option(functor(Name), Options, row),
    option(arity(Arity), Options, _),
    option(match_arity(Match), Options, true).

csv(Rows) --> csv(Rows, []).

csv(Rows, Options) -->
    { csv_options(Table, Options) },
    (   { ground(Rows) } -> { option(separator(Separator), Options, 0',) }, put_rows(Rows, Separator)
    ;   header(Options), rows(Rows, Table)
    ).

header(Options) --> ( { option(skip_header(Lead), Options) } -> { string_codes(Lead, Codes) }, comments(Codes), empty_lines ; [] ).

comments(Lead) --> ( literal(Lead), string_without(`\r\n`, _), line_break -> comments(Lead) ; [] ).

literal(Codes, Before, After) :- append(Codes, After, Before).

empty_lines --> ( line_break -> empty_lines ; [] ).

line_break --> ( "\r\n" -> [] ; "\n" -> [] ; "\r" ).

rows(Rows, Table) --> ( \+ [_] -> at_end, { Rows = [] } ; row(Row, Table), { Rows = [Row|More] }, rows(More, Table) ).

at_end([], []).

row(Row, table(Cells, Name, Arity, Match)) -->
    fields(Fields, Cells),
    {   length(Fields, Count),
        ( ( Arity = Count ; Match == false ) -> true ; domain_error(row_arity(Arity), Count) ),
        Row =.. [Name|Fields]
    }.

fields([Field|Fields], Cells) -->
    field(Codes, Cells),
    { value(Codes, Cells, Field), arg(1, Cells, Separator) },
    ( [Separator] -> fields(Fields, Cells) ; { Fields = [] }, ( line_break -> [] ; at_end ) ).

field(Codes, cells(Separator, Quotes, Strip, _, _)) -->
    (   { Quotes == true }, "\"" -> quoted(Codes)
    ;   plain(Written, Separator),
        { Strip == true -> split_string(Written, "", " \t", [Text]), string_codes(Text, Codes) ; Codes = Written }
    ).

quoted([0'"|Codes]) --> "\"\"", !, quoted(Codes).
quoted([]) --> "\"", !.
quoted([Code|Codes]) --> [Code], quoted(Codes).

plain([Code|Codes], Separator) --> [Code], { Code \== Separator, Code \== 0'\n, Code \== 0'\r }, !, plain(Codes, Separator).
plain([], _) --> [].

value(Codes, cells(_, _, _, Convert, Case), Value) :-
    (   Convert == true, Codes = [First|_], First > 0'\s, name(Value, Codes), number(Value) -> true
    ;   atom_codes(Atom, Codes), in_case(Case, Atom, Value)
    ).

in_case(preserve, Atom, Atom).
in_case(up, Atom, Upper) :- upcase_atom(Atom, Upper).
in_case(down, Atom, Lower) :- downcase_atom(Atom, Lower).

put_rows([], _) --> [].
put_rows([Row|Rows], Separator) --> { Row =.. [_|Fields] }, put_fields(Fields, Separator), "\r\n", put_rows(Rows, Separator).

put_fields([], _) --> [].
put_fields([Field|Fields], Separator) -->
    { atomic(Field) -> atom_codes(Field, Codes) ; must_be(number, Field) },
    ( { member(Code, [Separator|`"\r\n`]), memberchk(Code, Codes) } -> "\"", put_quoted(Codes), "\"" ; literal(Codes) ),
    ( { Fields == [] } -> [] ; [Separator], put_fields(Fields, Separator) ).

put_quoted([]) --> [].
put_quoted([Code|Codes]) --> ( { Code == 0'" } -> "\"\"" ; [Code] ), put_quoted(Codes).

csv_read_file(File, Rows) :- csv_read_file(File, Rows, []).

csv_read_file(File, Rows, Given) :-
    for_file(File, Given, Options),
    '$reading'(File, Options, Stream, csv_read_stream(Stream, Rows, Options)).

for_file(File, Given, Options) :-
    must_be(list, Given),
    (   atomic(File), downcase_atom(File, Name), file_name_extension(_, tsv, Name) -> append(Given, [separator(0'\t)], Options)
    ;   Options = Given
    ).

csv_read_stream(Stream, Rows, Options) :- phrase_from_stream(csv(Found, Options), Stream), Rows = Found.

csv_read_file_row(File, Row, Given) :-
    for_file(File, Given, Options),
    csv_options(Table, Options),
    option(line(Line), Options, _),
    '$reading'(File, Options, Stream, each_row(Stream, Table, Line, Row)).

each_row(Stream, Table, Line, Row) :-
    between(1, inf, Count),
    csv_read_row(Stream, Found, Table),
    ( Found == end_of_file -> !, fail ; Line = Count, Row = Found ).

csv_read_row(Stream, Row, Table) :-
    (   at_end_of_stream(Stream) -> Row = end_of_file
    ;   arg(1, Table, Cells), arg(2, Cells, Quotes), record(Stream, Quotes, 0, Codes), row(Found, Table, Codes, []), Row = Found
    ).

% A record goes on over the end of a line while an odd number of quotes has been seen.
record(Stream, Quotes, Before, Codes) :-
    read_line_to_codes(Stream, Line, []),
    include(==(0'"), Line, Marks),
    length(Marks, Count),
    Seen is Before + Count,
    (   Quotes == true, Seen mod 2 =:= 1, Line \== [] -> append(Line, More, Codes), record(Stream, Quotes, Seen, More)
    ;   Codes = Line
    ).

csv_write_file(File, Rows) :- csv_write_file(File, Rows, []).

csv_write_file(File, Rows, Given) :-
    for_file(File, Given, Options),
    findall(Option, ( member(Option, [encoding(_), bom(_)]), option(Option, Options) ), Opening),
    setup_call_cleanup(open(File, write, Stream, Opening), csv_write_stream(Stream, Rows, Options), close(Stream)).

csv_write_stream(Stream, Rows, Options) :-
    must_be(list, Rows),
    option(separator(Separator), Options, 0',),
    forall(member(Row, Rows), ( put_rows([Row], Separator, Codes, []), format(Stream, '~s', [Codes]) )).
