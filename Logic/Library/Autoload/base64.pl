% The encodings of RFC 4648.
:- module(base64, [base64/2, base64//1, base64url/2, base64url//1, base64_encoded/3, base64_encoded//2]).

base64(Plain, Encoded) :- base64_encoded(Plain, Encoded, [as(atom), encoding(iso_latin_1)]).

base64url(Plain, Encoded) :- base64_encoded(Plain, Encoded, [as(atom), charset(url)]).

base64_encoded(Plain, Encoded, Options) :-
    option(encoding(Encoding), Options, utf8),
    option(as(Type), Options, string),
    must_be(oneof([atom, string]), Type),
    (   nonvar(Plain)
    ->  string_bytes(Plain, Bytes, Encoding), base64_encoded(Bytes, Options, Text, []), Sink =.. [Type, Encoded]
    ;   string_codes(Encoded, Codes), base64_encoded(Bytes, Options, Codes, []), string_bytes(Text, Bytes, Encoding),
        Sink =.. [Type, Plain]
    ),
    '$to_sink'(Sink, Text).

base64(Bytes) --> base64_encoded(Bytes, []).

base64url(Bytes) --> base64_encoded(Bytes, [charset(url)]).

base64_encoded(Bytes, Options) -->
    { option(charset(Name), Options, classic), option(padding(Pads), Options, true), alphabet(Name, Alphabet) },
    ( { nonvar(Bytes) } -> encode(Bytes, 0, 0, Alphabet, Pads) ; decode(Bytes, 0, 0, Alphabet, Pads) ).

alphabet(Name, Alphabet) :-
    must_be(oneof([classic, url]), Name),
    ( Name == url -> Last = "-_" ; Last = "+/" ),
    string_concat("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789", Last, Alphabet).

% Count bits wait in Bits until there are enough for a digit, or for a byte.
encode(Bytes, Bits, Count, Alphabet, Pads) -->
    (   { Count >= 6 }
    ->  { Left is Count - 6, Rest is Bits /\ ((1 << Left) - 1) },
        digit_of(Bits >> Left, Alphabet), encode(Bytes, Rest, Left, Alphabet, Pads)
    ;   { Bytes = [Byte|More] }
    ->  { must_be(between(0, 255), Byte), Joined is (Bits << 8) \/ Byte, Sum is Count + 8 },
        encode(More, Joined, Sum, Alphabet, Pads)
    ;   { Count =:= 0 } -> []
    ;   { Spare is 6 - Count }, digit_of(Bits << Spare, Alphabet), padding(Pads, Spare)
    ).

digit_of(Value, Alphabet) --> { Index is Value + 1, string_code(Index, Alphabet, Code) }, [Code].

% There is one sign for every two bits that the last digit has to spare.
padding(Pads, Spare) --> ( { Pads == false ; Spare =:= 0 } -> [] ; { Spare =:= 2 } -> "=" ; { Spare =:= 4 }, "==" ).

decode(Bytes, Bits, Count, Alphabet, Pads) -->
    (   { Count >= 8 }
    ->  { Left is Count - 8, Byte is Bits >> Left, Rest is Bits /\ ((1 << Left) - 1), Bytes = [Byte|More] },
        decode(More, Rest, Left, Alphabet, Pads)
    ;   [Code], { Code \== 0'= }
    ->  { value_of(Code, Alphabet, Value), Joined is (Bits << 6) \/ Value, Sum is Count + 6 }, decode(Bytes, Joined, Sum, Alphabet, Pads)
    ;   { Bytes = [], Count < 6 }, padding(Pads, Count)
    ).

value_of(Code, Alphabet, Value) :-
    char_code(Char, Code),
    ( sub_string(Alphabet, Value, 1, _, Char) -> true ; syntax_error(base64_char(_, Code)) ).
