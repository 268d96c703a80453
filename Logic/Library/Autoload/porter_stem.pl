% Words and their stems, by the algorithm of M. F. Porter, "An algorithm for suffix stripping" (1980).
:- module(porter_stem, [porter_stem/2, tokenize_atom/2, atom_to_stem_list/2, unaccent_atom/2]).

tokenize_atom(Text, Tokens) :- string_codes(Text, Codes), tokens(Found, Codes, []), Tokens = Found.

tokens(Tokens) --> blanks, ( token(Token) -> { Tokens = [Token|More] }, tokens(More) ; { Tokens = [] } ).

token(Number) --> numeral(Codes, []), { catch(number_codes(Number, Codes), error(syntax_error(_), _), fail) }.
token(Word) --> letters([First|More]), { atom_codes(Word, [First|More]) }.
token(Mark) --> [Code], { char_code(Mark, Code) }.

numeral(Codes, Tail) -->
    ( "-" -> { Codes = [0'-|Whole] } ; { Codes = Whole } ),
    some_digits(Whole, Fraction),
    (   ".", some_digits(Places, Exponent) -> { Fraction = [0'.|Places] }, ( exponent(Exponent, Tail) -> [] ; { Exponent = Tail } )
    ;   exponent(Exponent, Tail) -> { Fraction = [0'., 0'0|Exponent] }
    ;   { Fraction = Tail }
    ).

exponent([0'e, Sign|Digits], Tail) --> ( "e" ; "E" ), ( [Sign], { memberchk(Sign, `+-`) } ; { Sign = 0'+ } ), some_digits(Digits, Tail).

some_digits(Codes, Tail) --> digits([First|More]), { append([First|More], Tail, Codes) }.

letters([Code|Codes]) --> [Code], { code_type(Code, alnum) }, !, letters(Codes).
letters([]) --> [].

atom_to_stem_list(Text, Stems) :- tokenize_atom(Text, Tokens), convlist(stem_of_token, Tokens, Stems).

stem_of_token(Token, Stem) :-
    ( number(Token) -> Stem = Token ; sub_atom(Token, 0, 1, _, First), char_type(First, alnum), porter_stem(Token, Stem) ).

unaccent_atom(Text, Plain) :- string_chars(Text, Chars), maplist(unaccented, Chars, Parts), atomic_list_concat(Parts, Plain).

unaccented(Char, Plain) :- ( Char @> '\x7F\', accented(Plain, Forms), sub_atom(Forms, _, _, _, Char) -> true ; Plain = Char ).

% The letters of Latin-1.
accented(Plain, Forms) :-
    member(Plain-Forms,
           [ a-'àáâãäå', ae-'æ', c-'ç', d-'ð', e-'èéêë', i-'ìíîï', n-'ñ', o-'òóôõö', ss-'ß', u-'ùúûü', y-'ýÿ',
             'A'-'ÀÁÂÃÄÅ', 'AE'-'Æ', 'C'-'Ç', 'D'-'Ð', 'E'-'ÈÉÊË', 'I'-'ÌÍÎÏ', 'N'-'Ñ', 'O'-'ÒÓÔÕÖ', 'U'-'ÙÚÛÜ', 'Y'-'Ý' ]).

% The steps work on the letters in reverse, so that a suffix comes first.
porter_stem(Word, Stem) :-
    string_lower(Word, Lower), unaccent_atom(Lower, Plain), atom_chars(Plain, Chars),
    (   Chars = [_, _, _|_]
    ->  reverse(Chars, Backwards),
        foldl(step, [plural, participle, final_y, double_suffix, derivation, suffix, final_e, final_l], Backwards, Left),
        reverse(Left, Kept), atom_chars(Found, Kept)
    ;   Found = Plain
    ),
    Stem = Found.

step(Step, Before, After) :- ( change(Step, Before, Changed) -> After = Changed ; After = Before ).

change(plural, Word, Changed) :- rewrite([sses-ss, ies-i, ss-ss, s-''], Word, _, Changed).
change(participle, Word, Changed) :-
    (   rewrite([eed-ee], Word, Stem, Changed) -> measure(Stem, Measure), Measure > 0
    ;   rewrite([ed-'', ing-''], Word, Stem, _), has_vowel(Stem), mended(Stem, Changed)
    ).
change(final_y, [y|Stem], [i|Stem]) :- has_vowel(Stem).
change(double_suffix, Word, Changed) :-
    rewrite([ ational-ate, tional-tion, enci-ence, anci-ance, izer-ize, bli-ble, alli-al, entli-ent, eli-e, ousli-ous, ization-ize,
              ation-ate, ator-ate, alism-al, iveness-ive, fulness-ful, ousness-ous, aliti-al, iviti-ive, biliti-ble, logi-log ],
            Word, Stem, Changed),
    measure(Stem, Measure), Measure > 0.
change(derivation, Word, Changed) :-
    rewrite([icate-ic, ative-'', alize-al, iciti-ic, ical-ic, ful-'', ness-''], Word, Stem, Changed),
    measure(Stem, Measure), Measure > 0.
change(suffix, Word, Stem) :-
    once(( member(Suffix, [al, ance, ence, er, ic, able, ible, ant, ement, ment, ent, ion, ou, ism, ate, iti, ous, ive, ize]),
           ends(Word, Suffix, Stem) )),
    ( Suffix == ion -> Stem = [Last|_], memberchk(Last, [s, t]) ; true ),
    measure(Stem, Measure), Measure > 1.
change(final_e, [e|Stem], Stem) :- measure(Stem, Measure), ( Measure > 1 ; Measure =:= 1, \+ ends_short(Stem) ).
change(final_l, [l, l|Stem], [l|Stem]) :- measure([l|Stem], Measure), Measure > 1.

% Only the first rule whose suffix is there counts.
rewrite(Rules, Word, Stem, Changed) :- member(Old-New, Rules), ends(Word, Old, Stem), !, ends(Changed, New, Stem).

ends(Word, Suffix, Stem) :- atom_chars(Suffix, Chars), reverse(Chars, Backwards), append(Backwards, Stem, Word).

mended(Stem, [e|Stem]) :- member(Suffix, [at, bl, iz]), ends(Stem, Suffix, _).
mended([Same, Same|Rest], Word) :-
    kinds([Same, Same|Rest], [consonant|_]),
    ( memberchk(Same, [l, s, z]) -> Word = [Same, Same|Rest] ; Word = [Same|Rest] ).
mended(Stem, [e|Stem]) :- measure(Stem, 1), ends_short(Stem).
mended(Stem, Stem).

kinds([], []).
kinds([Letter|Letters], [Kind|Kinds]) :-
    kinds(Letters, Kinds),
    ( ( memberchk(Letter, [a, e, i, o, u]) ; Letter == y, Kinds = [consonant|_] ) -> Kind = vowel ; Kind = consonant ).

has_vowel(Stem) :- kinds(Stem, Kinds), memberchk(vowel, Kinds).

% How often a consonant follows a vowel.
measure(Stem, Measure) :- kinds(Stem, Kinds), findall(x, nextto(consonant, vowel, Kinds), Changes), length(Changes, Measure).

ends_short([Last|Rest]) :- kinds([Last|Rest], [consonant, vowel, consonant|_]), \+ memberchk(Last, [w, x, y]).
