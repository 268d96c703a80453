% Reads a line or a sentence as a list of words, numbers and marks.
:- module(readln, [readln/1, readln/2, readln/5]).

readln(Words) :- readln(Words, _).

readln(Words, Last) :- readln(Words, Last, _, _, _).

% readln(-Words, -Last, ?Stops, ?WordCodes, ?Case): WordCodes count as letters. The Case uppercase leaves words as they are.
readln(Words, Last, Stops, WordCodes, Case) :-
    codes_or(Stops, `\n`, Ends),
    codes_or(WordCodes, `_0123456789`, Letters),
    read_through(Ends, Codes, Stop),
    ( Case == lowercase -> string_lower(Codes, Lower), string_codes(Lower, Text) ; Text = Codes ),
    words(Letters, Found, Text, []),
    Words = Found,
    Last = Stop.

codes_or(Given, Default, Codes) :- ( var(Given) -> Codes = Default ; string_codes(Given, Codes) ).

read_through(Ends, Codes, Stop) :-
    get_code(Code),
    (   Code < 0 -> Codes = [], Stop = end_of_file
    ;   memberchk(Code, Ends) -> Codes = [Code], Stop = Code
    ;   Codes = [Code|More], read_through(Ends, More, Stop)
    ).

words(Letters, Words) --> [Code], { Code =< 32 }, !, words(Letters, Words).
words(Letters, [Word|Words]) --> word(Letters, Word), !, words(Letters, Words).
words(_, []) --> [].

word(_, Number) -->
    digits([First|More]),
    ( ".", digits([Tenth|Rest]) -> { append([First|More], [0'., Tenth|Rest], Codes) } ; { Codes = [First|More] } ),
    { number_codes(Number, Codes) }.
word(Letters, Word) --> letters(Letters, Codes), { Codes \== [], atom_codes(Word, Codes) }.
word(_, Mark) --> [Code], { char_code(Mark, Code) }.

letters(Letters, [Code|Codes]) --> [Code], { code_type(Code, alpha) ; memberchk(Code, Letters) }, !, letters(Letters, Codes).
letters(_, []) --> [].
