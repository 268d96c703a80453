% Nonterminals over character codes, as in SWI-Prolog's library(dcg/basics). Most also write, when given their value.
:- module(dcg_basics,
          [ string_without//2, string//1, blank//0, blanks//0, nonblank//1, nonblanks//1, blanks_to_nl//0, white//0, whites//0,
            alpha_to_lower//1, digit//1, digits//1, integer//1, float//1, number//1, xinteger//1, xdigit//1, xdigits//1,
            eos//0, eol//0, remainder//1, prolog_var_name//1, prolog_symbol//1, csym//1, csyms//1, atom//1
          ]).

string_without(Ends, Codes) --> { string_codes(Ends, EndCodes) }, up_to(EndCodes, Codes).

up_to(Ends, [Code|Codes]) --> [Code], { \+ memberchk(Code, Ends) }, !, up_to(Ends, Codes).
up_to(_, []) --> [].

string([]) --> [].
string([Code|Codes]) --> [Code], string(Codes).

one(Class, Code) --> [Code], { nonvar(Code), '$is_class'(Code, Class) }.

many(Class, [Code|Codes]) --> one(Class, Code), !, many(Class, Codes).
many(_, []) --> [].

blank --> one(space, _).

blanks --> many(space, _).

nonblank(Code) --> one(graph, Code).

nonblanks(Codes) --> many(graph, Codes).

blanks_to_nl --> "\n", !.
blanks_to_nl --> blank, !, blanks_to_nl.
blanks_to_nl --> eos.

white --> one(white, _).

whites --> many(white, _).

alpha_to_lower(Lower) --> [Code], { var(Code) -> Code = Lower ; '$is_class'(Code, alpha), '$cases'(Code, Lower, _) }.

digit(Code) --> [Code], { code_type(Code, digit) }.

digits(Codes) --> many(digit, Codes).

integer(N) --> { nonvar(N) }, !, { must_be(integer, N) }, written(N).
integer(N) --> signed_digits(Codes, []), { number_codes(N, Codes) }.

signed_digits(Codes, Rest) -->
    ( "-" -> { Codes = [0'-|Unsigned] } ; "+" -> { Codes = Unsigned } ; { Codes = Unsigned } ),
    some_digits(Unsigned, Rest).

some_digits([First|Codes], Rest) --> one(digit, First), digits(More), { append(More, Rest, Codes) }.

float(X) --> { float(X) }, !, written(X).
float(X) --> number(N), { float(N), X = N }.

number(N) --> { nonvar(N) }, !, written(N).
number(N) -->
    signed_digits(Codes, Fraction),
    ( ".", some_digits(Decimals, Exponent) -> { Fraction = [0'.|Decimals] } ; { Fraction = Exponent } ),
    ( ( "e" | "E" ) -> signed_digits(Power, []), { Exponent = [0'e|Power] } ; { Exponent = [] } ),
    { number_codes(N, Codes) }.

written(Term, Codes, Rest) :- format(codes(Codes, Rest), '~w', [Term]).

xinteger(N, Codes, Rest) :- integer(N), !, format(codes(Codes, Rest), '~16r', [N]).
xinteger(N) -->
    ( "-" -> { Sign = -1 } ; "+" -> { Sign = 1 } ; { Sign = 1 } ),
    xdigit(First), xdigits(Rest),
    { foldl(shift_in, Rest, First, Size), N is Sign * Size }.

shift_in(Weight, SoFar, Value) :- Value is SoFar * 16 + Weight.

xdigit(Weight) --> [Code], { code_type(Code, xdigit(Weight)) }.

xdigits([Weight|Weights]) --> xdigit(Weight), !, xdigits(Weights).
xdigits([]) --> [].

eos([], []).

eol --> ( "\n" | "\r\n" | eos ), !.

remainder(Rest, Rest, []).

prolog_var_name(Name) --> one(prolog_var_start, First), many(prolog_identifier_continue, Rest), { atom_codes(Name, [First|Rest]) }.

prolog_symbol(Symbol) --> one(prolog_symbol, First), many(prolog_symbol, Rest), { atom_codes(Symbol, [First|Rest]) }.

csym(Code) --> one(csym, Code).

csyms(Codes) --> many(csym, Codes).

atom(Atom) --> { nonvar(Atom) }, written(Atom).
