:- module(utf8, [utf8_codes//1]).

% The codes of a text, to or from its bytes in UTF-8.
utf8_codes([Code|Codes]) --> ( { var(Code) } -> decoded(Code) ; encoded(Code) ), !, utf8_codes(Codes).
utf8_codes([]) --> [].

% form(Following, Mark, Limit): a code below the limit has a first byte with this mark, and so many bytes more.
form(0, 0x00, 0x80).
form(1, 0xC0, 0x800).
form(2, 0xE0, 0x10000).
form(3, 0xF0, 0x200000).
form(4, 0xF8, 0x4000000).
form(5, 0xFC, 0x80000000).

encoded(Code) -->
    { form(Following, Mark, Limit), Code < Limit, !, First is Mark \/ (Code >> (6 * Following)) }, [First], put_rest(Following, Code).

put_rest(0, _) --> !.
put_rest(Count, Code) --> { Left is Count - 1, Byte is 0x80 \/ ((Code >> (6 * Left)) /\ 0x3F) }, [Byte], put_rest(Left, Code).

decoded(Code) -->
    [First],
    { form(Following, Mark, Limit), Start is First - Mark, Start >= 0, Start < Limit >> (6 * Following), ! },
    get_rest(Following, Start, Code).

get_rest(0, Code, Code) --> !.
get_rest(Count, Start, Code) -->
    [Byte], { Byte /\ 0xC0 =:= 0x80, Next is (Start << 6) \/ (Byte /\ 0x3F), Left is Count - 1 }, get_rest(Left, Next, Code).
