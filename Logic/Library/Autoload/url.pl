% Taking URLs apart and putting them together, after RFC 3986. Nothing here uses the network.
:- module(url,
          [ parse_url/2, parse_url/3, global_url/3, is_absolute_url/1, http_location/2, parse_url_search/2, www_form_encode/2,
            url_iri/2, set_url_encoding/2, file_name_to_url/2
          ]).

parse_url(Url, Parts) :- var(Url), !, must_be(list, Parts), with_output_to(atom(Url), put_url(Parts)).
parse_url(Url, Parts) :-
    parts_of(Url, Found),
    (   memberchk(protocol(_), Found) -> Whole = Found
    ;   memberchk(host(_), Found) -> Whole = [protocol(http)|Found]
    ;   string_concat("http://", Url, Longer), parts_of(Longer, Whole)
    ),
    with_path(Whole, Parts).

parse_url(Url, Base, Parts) :- var(Url), !, base_parts(Base, Known), resolved(Parts, Known, Whole), parse_url(Url, Whole).
parse_url(Url, Base, Parts) :- parts_of(Url, Own), base_parts(Base, Known), resolved(Own, Known, Whole), with_path(Whole, Parts).

base_parts(Base, Parts) :- ( is_list(Base) -> Parts = Base ; parse_url(Base, Parts) ).

global_url(Url, Base, Global) :-
    ( is_absolute_url(Url) -> Global = Url ; parse_url(Url, Base, Parts), parse_url(Built, Parts), Global = Built ).

is_absolute_url(Url) :- string_codes(Url, Codes), protocol([_], [], Codes, _), !.

with_path(Found, Parts) :- ( memberchk(path(_), Found) -> Parts = Found ; in_order([path(/)|Found], Parts) ).

in_order(Found, Parts) :- chosen([protocol(_), user(_), host(_), port(_), path(_), search(_), fragment(_)], Found, Parts).

chosen(Wanted, Found, Parts) :- findall(Part, ( member(Part, Wanted), memberchk(Part, Found) ), Parts).

% A reference takes from its base what comes before its own first part.
resolved(Own, Base, Parts) :-
    Site = [protocol(_), user(_), host(_), port(_)],
    (   memberchk(protocol(_), Own) -> Taken = []
    ;   memberchk(host(_), Own) -> chosen([protocol(_)], Base, Taken)
    ;   memberchk(path(Path), Own) -> chosen(Site, Base, Start), merged(Path, Base, Merged), Taken = [path(Merged)|Start]
    ;   memberchk(search(_), Own) -> chosen([path(_)|Site], Base, Taken)
    ;   chosen([path(_), search(_)|Site], Base, Taken)
    ),
    append(Taken, Own, All),
    in_order(All, Parts).

merged(Path, Base, Merged) :-
    (   sub_atom(Path, 0, _, _, /) -> Whole = Path
    ;   option(path(Start), Base, /), atomic_list_concat(Steps, /, Start), once(append(Folders, [_], Steps)),
        append(Folders, [Path], Longer), atomic_list_concat(Longer, /, Whole)
    ),
    '$plain_path'(Whole, Merged).

parts_of(Url, Parts) :- string_codes(Url, Codes), ( reference(Parts, Codes, []) -> true ; syntax_error(illegal_url) ).

reference(Parts) --> ( protocol(Parts, Site) -> [] ; { Parts = Site } ), site(Site, Location), location(Location).

% In host:80, the host is no protocol.
protocol([protocol(Name)|Rest], Rest) -->
    string_without(`:/?#`, [First|More]), ":", \+ ( digits([_|_]), ( "/" ; eos ) ),
    { code_type(First, alpha), forall(member(Code, More), ( code_type(Code, alnum) ; memberchk(Code, `+-.`) )) },
    { atom_codes(Written, [First|More]), downcase_atom(Written, Name) }.

site(Parts, Rest) -->
    "//", !,
    ( string_without(`@/?#`, Name), "@" -> { decoded(Name, User), Parts = [user(User)|Host] } ; { Parts = Host } ),
    ( "[", string_without(`]`, Address), "]" -> { append([0'[|Address], `]`, Codes) } ; string_without(`:/?#`, Codes) ),
    { Codes == [] -> Host = Port ; decoded(Codes, Machine), Host = [host(Machine)|Port] },
    ( ":" -> digits([First|More]), { number_codes(Number, [First|More]), Port = [port(Number)|Rest] } ; { Port = Rest } ).
site(Rest, Rest) --> [].

location(Parts) -->
    string_without(`?#`, Codes), { Codes == [] -> Parts = Search ; decoded(Codes, Path), Parts = [path(Path)|Search] },
    ( "?" -> string_without(`#`, Query), { parse_url_search(Query, Fields), Search = [search(Fields)|Last] } ; { Search = Last } ),
    ( "#" -> remainder(Anchor), { decoded(Anchor, Fragment), Last = [fragment(Fragment)] } ; { Last = [] } ).

http_location(Parts, Location) :- var(Location), !, must_be(list, Parts), with_output_to(atom(Location), put_location(Parts)).
http_location(Parts, Location) :- string_codes(Location, Codes), location(Found, Codes, []), !, with_path(Found, Parts).

put_url(Parts) :-
    ( memberchk(protocol(Protocol), Parts) -> format('~w:', [Protocol]) ; Protocol = none ),
    (   memberchk(host(Host), Parts)
    ->  write(//),
        ( memberchk(user(User), Parts) -> put_encoded(`:`, User), write(@) ; true ),
        write(Host),
        ( memberchk(port(Port), Parts) -> format(':~w', [Port]) ; true )
    ;   Protocol == file -> write(//)
    ;   true
    ),
    put_location(Parts).

put_location(Parts) :-
    ( memberchk(path(Path), Parts) -> put_encoded(`/:@!$&'()*+,;=`, Path) ; true ),
    ( memberchk(search(Fields), Parts), Fields \== [] -> write(?), put_fields(Fields) ; true ),
    ( memberchk(fragment(Fragment), Parts) -> write(#), put_encoded(`/?:@!$&'()*+,;=`, Fragment) ; true ).

put_fields([]).
put_fields([Field|Fields]) :-
    (   ( Field = (Name = Value) ; Field =.. [Name, Value] ) -> put_form(Name), write(=), put_form(Value)
    ;   put_form(Field)
    ),
    ( Fields == [] -> true ; write(&), put_fields(Fields) ).

parse_url_search(Query, Fields) :- var(Query), !, must_be(list, Fields), with_output_to(codes(Query), put_fields(Fields)).
parse_url_search(Query, Fields) :- split_string(Query, "&;", "", All), exclude(==(""), All, Texts), maplist(field, Texts, Fields).

field(Text, Field) :-
    (   sub_string(Text, Before, 1, After, "=")
    ->  sub_string(Text, 0, Before, _, Left), sub_string(Text, _, After, 0, Right),
        form_decoded(Left, Name), form_decoded(Right, Value), Field = (Name = Value)
    ;   form_decoded(Text, Field)
    ).

www_form_encode(Value, Encoded) :- ( var(Value) -> form_decoded(Encoded, Value) ; with_output_to(atom(Encoded), put_form(Value)) ).

put_form(Value) :-
    split_string(Value, "\n", "", [First|Lines]),
    put_encoded([], First),
    forall(member(Line, Lines), ( write('%0D%0A'), put_encoded([], Line) )).

form_decoded(Text, Value) :-
    replaced(+, ' ', Text, Spaced), atom_codes(Spaced, Codes), decoded(Codes, Atom), replaced('\r\n', '\n', Atom, Value).

replaced(Old, New, Text, Result) :-
    text_to_string(Text, String), atomic_list_concat(Parts, Old, String), atomic_list_concat(Parts, New, Result).

url_iri(Url, Iri) :-
    (   var(Url) -> with_output_to(atom(Url), put_encoded(`/?#:@!$&'()*+,;=[]`, Iri))
    ;   string_codes(Url, Codes), decoded(Codes, Iri)
    ).

put_encoded(Kept, Text) :- '$kept'(url_encoding, utf8, Encoding), string_bytes(Text, Bytes, Encoding), maplist(put_octet(Kept), Bytes).

put_octet(Kept, Byte) :-
    (   Byte < 128, ( code_type(Byte, csym) ; memberchk(Byte, `-.~`) ; memberchk(Byte, Kept) ) -> put_code(Byte)
    ;   High is Byte >> 4, Low is Byte /\ 15, format('%~16r~16r', [High, Low])
    ).

decoded(Codes, Atom) :- '$kept'(url_encoding, utf8, Encoding), unescaped(Encoding, Plain, Codes, []), atom_codes(Atom, Plain).

unescaped(Encoding, Codes) --> escapes([Byte|Bytes]), !, { from_bytes([Byte|Bytes], Encoding, Codes, More) }, unescaped(Encoding, More).
unescaped(Encoding, [Code|Codes]) --> [Code], !, unescaped(Encoding, Codes).
unescaped(_, []) --> [].

escapes([Byte|Bytes]) --> "%", xdigit(High), xdigit(Low), !, { Byte is High * 16 + Low }, escapes(Bytes).
escapes([]) --> [].

% A byte that is no part of UTF-8 is taken as Latin-1.
from_bytes([], _, Codes, Codes).
from_bytes([Byte|Bytes], Encoding, [Code|Codes], Tail) :-
    ( Encoding == utf8, utf8_codes([Code], [Byte|Bytes], Rest) -> true ; Code = Byte, Rest = Bytes ),
    from_bytes(Rest, Encoding, Codes, Tail).

set_url_encoding(Old, New) :- '$exchange'(url_encoding, utf8, Old, New, oneof([utf8, iso_latin_1])).

file_name_to_url(File, Url) :-
    (   var(File) -> atom_concat('file://', File, Url)
    ;   absolute_file_name(File, Path), atom_concat('file://', Path, Url)
    ).
