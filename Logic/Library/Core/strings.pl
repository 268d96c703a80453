% Conversions between text, numbers and terms, and the classes of characters.
:- module(strings,
          [ atom_number/2, atom_string/2, number_string/2, string_chars/2, string_codes/2, string_to_atom/2, text_concat/3,
            term_to_atom/2, term_string/2, atom_to_term/3, read_term_from_atom/3, concat_atom/2, concat_atom/3,
            normalize_space/2, sub_atom_icasechk/3, char_type/2, code_type/2, print/2
          ]).

atom_number(Text, Number) :- ( atom(Text) ; string(Text) ), !, \+ starts_with_space(Text), '$number_text'(Text, Number).
atom_number(Atom, Number) :- var(Atom), !, must_be(number, Number), atom_string(Atom, Number).
atom_number(Text, _) :- type_error(atom, Text).

starts_with_space(Text) :- string_code(1, Text, Code), '$is_class'(Code, space).

atom_string(Atom, String) :- nonvar(Atom), !, ( Atom == [] -> Text = "[]" ; text_to_string(Atom, Text) ), same_text(String, Text).
atom_string(Atom, String) :- text_to_string(String, Text), '$to_sink'(atom(Atom), Text).

same_text(Given, String) :- ( var(Given) -> Given = String ; text_to_string(Given, String) ).

string_to_atom(String, Atom) :- nonvar(String), !, atom_string(Found, String), Atom = Found.
string_to_atom(String, Atom) :- atom_string(Atom, String).

number_string(Number, String) :- var(String), !, must_be(number, Number), text_to_string(Number, String).
number_string(Number, String) :- '$number_text'(String, Found), !, Number = Found.
number_string(Number, String) :- split_string(String, "", " \t\n", [Text]), '$number_text'(Text, Number).

string_chars(String, Chars) :- string_list(String, Chars, chars(Chars)).

string_codes(String, Codes) :- string_list(String, Codes, codes(Codes)).

string_list(String, List, Sink) :- ( var(String) -> text_to_string(List, String) ; '$to_sink'(Sink, String) ).

% The unknown parts take the kind of text of the known ones: a string if any is, then a list, and otherwise an atom.
text_concat(A, B, C) :-
    kind_of([A, B, C], Kind),
    maplist(known_text, [A, B, C], [X, Y, Z]),
    string_concat(X, Y, Z),
    maplist(as_kind(Kind), [A, B, C], [X, Y, Z]).

kind_of(Texts, string) :- member(Text, Texts), string(Text), !.
kind_of(Texts, Kind) :- member(Text, Texts), nonvar(Text), Text = [First|_], !, ( integer(First) -> Kind = codes ; Kind = chars ).
kind_of(_, atom).

known_text(Text, String) :- ( var(Text) -> true ; text_to_string(Text, String) ).

as_kind(Kind, Text, String) :- ( var(Text) -> Sink =.. [Kind, Text], '$to_sink'(Sink, String) ; true ).

term_to_atom(Term, Atom) :- term_text(Term, Atom, atom(Atom)).

term_string(Term, String) :- term_text(Term, String, string(String)).

term_text(Term, Text, Sink) :- var(Text), !, '$quote_to_sink'(Sink, Term).
term_text(Term, Text, _) :- atomic(Text), Text \== [], !, '$parse'(Text, Term, []).
term_text(Term, Text, _) :- atom_to_term(Text, Term, _).

atom_to_term(Text, Term, Bindings) :- read_term_from_atom(Text, Term, [variable_names(Bindings)]).

read_term_from_atom(Text, Term, Options) :- must_be(nonvar, Text), atom_string(Text, String), '$parse'(String, Term, Options).

concat_atom(Parts, Atom) :- atomic_list_concat(Parts, Atom).

concat_atom(Parts, Separator, Atom) :- atomic_list_concat(Parts, Separator, Atom).

normalize_space(Sink, Text) :- '$words'(Text, Normal), format(Sink, '~w', [Normal]).

sub_atom_icasechk(Whole, Start, Part) :- downcase_atom(Whole, W), downcase_atom(Part, P), sub_atom(W, Start, _, _, P), !.

print(Stream, Term) :- format(Stream, '~p', [Term]).

char_type(Char, Type) :- has_type(Char, Type, char).

code_type(Code, Type) :- has_type(Code, Type, code).

has_type(Character, Type, As) :-
    (   nonvar(Character) -> code_of(Character, Code), class(Type, Code, As)
    ;   must_be(nonvar, Type), candidate(Type, Code), class(Type, Code, As), as(As, Code, Character)
    ).

candidate(end_of_file, Code) :- !, Code = -1.
candidate(xdigit(Weight), Code) :- integer(Weight), !, Index is Weight + 1, Index > 0, string_code(Index, "0123456789abcdef", Code).
candidate(Type, Code) :-
    (   memberchk(Type, [ascii, white, digit, digit(_), xdigit(_), end_of_line, newline, period, quote, paren, paren(_)])
    ->  between(0, 127, Code)
    ;   compound(Type), arg(1, Type, Other), nonvar(Other), Type \= decimal(_)
    ->  code_of(Other, Known), '$cases'(Known, Lower, Upper), sort([Lower, Upper], Codes), member(Code, Codes)
    ;   between(0, 0x10FFFF, Code)
    ).

code_of(Character, Code) :- integer(Character), !, Code = Character.
code_of(end_of_file, Code) :- !, Code = -1.
code_of(Character, Code) :- atom_string(Atom, Character), char_code(Atom, Code).

as(_, Code, Character) :- nonvar(Character), !, code_of(Character, Code).
as(code, Code, Code).
as(char, Code, Char) :- ( Code < 0 -> Char = end_of_file ; char_code(Char, Code) ).

class(Type, Code, As) :-
    var(Type),
    !,
    member(Type, [ alnum, alpha, csym, csymf, prolog_var_start, prolog_atom_start, prolog_identifier_continue, prolog_symbol, decimal,
                   decimal(_), ascii, white, cntrl, digit, print, space, graph, lower, upper, punct, end_of_file, end_of_line, newline,
                   period, quote, lower(_), upper(_), to_lower(_), to_upper(_), paren(_), digit(_), xdigit(_) ]),
    class(Type, Code, As).
class(digit(Weight), Code, _) :- !, Code >= 0'0, Code =< 0'9, Weight is Code - 0'0.
class(xdigit(Weight), Code, _) :-
    !,
    Code < 128,
    '$cases'(Code, Lower, _),
    ( Lower >= 0'a, Lower =< 0'f -> Weight is Lower - 0'a + 10 ; class(digit(Weight), Code, _) ).
class(decimal(Weight), Code, _) :- !, '$decimal_weight'(Code, Weight).
class(paren(Close), Code, As) :- !, memberchk(Code-Other, [0'(-0'), 0'[-0'], 0'{-0'}]), as(As, Other, Close).
class(upper(Other), Code, As) :- !, '$is_class'(Code, upper), '$cases'(Code, Lower, _), as(As, Lower, Other).
class(lower(Other), Code, As) :- !, '$is_class'(Code, lower), '$cases'(Code, _, Upper), as(As, Upper, Other).
class(to_lower(Other), Code, As) :-
    !, ( var(Other) -> '$cases'(Code, _, Upper), as(As, Upper, Other) ; code_of(Other, From), '$cases'(From, Code, _) ).
class(to_upper(Other), Code, As) :-
    !, ( var(Other) -> '$cases'(Code, Lower, _), as(As, Lower, Other) ; code_of(Other, From), '$cases'(From, _, Code) ).
class(Type, _, _) :- compound(Type), !, type_error(char_type, Type).
class(Name, Code, _) :- '$is_class'(Code, Name).
