% Has print/1 show lists of codes as text, through a clause that it adds to portray/1.
:- module(portray_text, [portray_text/1, set_portray_text/2, set_portray_text/3, '$portray_text'/1]).

portray_text(Enabled) :- set_portray_text(enabled, Enabled).

set_portray_text(Key, Value) :- set_portray_text(Key, _, Value).

set_portray_text(Key, Old, New) :-
    must_be(atom, Key),
    ( known(Key, Default, Type) -> true ; domain_error(portray_text_option, Key) ),
    '$exchange'(portray_text(Key), Default, Old, New, Type),
    ( value(enabled, true), \+ '$kept'(portray_text_hook, false, true) -> add_hook ; true ).

add_hook :- assertz(user:(portray(Term) :- '$portray_text'(Term))), '$exchange'(portray_text_hook, false, _, true, boolean).

known(enabled, false, boolean).
known(min_length, 3, nonneg).
known(ellipsis, 30, nonneg).

value(Key, Value) :- known(Key, Default, _), '$kept'(portray_text(Key), Default, Value).

'$portray_text'(Codes) :-
    value(enabled, true),
    is_list(Codes), length(Codes, Length), value(min_length, Least), Length >= Least,
    maplist(is_text, Codes),
    ( current_prolog_flag(back_quotes, codes) -> Quote = 0'` ; Quote = 0'" ),
    value(ellipsis, Most),
    ( Length > Most -> shortened(Codes, Most, Shown) ; Shown = Codes ),
    put_code(Quote), maplist(put_escaped(Quote), Shown), put_code(Quote).

is_text(Code) :- integer(Code), ( between(32, 126, Code) -> true ; memberchk(Code, `\t\n\r`) -> true ; is_added(Code) ).

is_added(Code) :- current_predicate(portray_text:is_text_code/1), call(portray_text:is_text_code, Code).

shortened(Codes, Most, Shown) :-
    EndLength is min(5, Most), StartLength is Most - EndLength,
    length(Start, StartLength), length(End, EndLength),
    append(Start, _, Codes), once(append(_, End, Codes)),
    append([Start, `...`, End], Shown).

put_escaped(Quote, Code) :-
    (   memberchk(Code-Letter, [Quote-Quote, 0'\\-0'\\, 0'\n-0'n, 0'\t-0't, 0'\r-0'r]) -> put_char(\), put_code(Letter)
    ;   put_code(Code)
    ).
