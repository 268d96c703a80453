% Text with colours, by the escape sequences of ECMA-48. They are sent only to a terminal.
:- module(ansi_term, [ansi_format/3, ansi_get_color/2, ansi_hyperlink/2, ansi_hyperlink/3]).

:- meta_predicate ansi_format(+, +, :).

ansi_format(Style, Format, Arguments) :-
    current_output(Out),
    (   current_prolog_flag(color_term, true), stream_property(Out, tty(true))
    ->  phrase(parameters(Style), Parameters),
        atomic_list_concat(Parameters, ;, Joined),
        setup_call_cleanup(escape(Out, Joined), format(Format, Arguments), escape(Out, 0))
    ;   format(Format, Arguments)
    ).

% The sequence takes no room, so it must not move the columns of format/2.
escape(Out, Parameters) :- line_position(Out, Column), format(Out, '\e[~wm', [Parameters]), set_stream(Out, line_position(Column)).

parameters(Style) --> { must_be(nonvar, Style), is_list(Style) }, !, foldl(parameters, Style).
parameters(Name) --> { effect(Name, Parameter) }, !, [Parameter].
parameters(Style) --> { Style =.. [Name|Colour], layer(Name, Kind, Base) }, !, colour(Kind, Colour, Base).
parameters(Class) --> { current_predicate(prolog:console_color/2), prolog:console_color(Class, Style) }, !, parameters(Style).
parameters(_) --> [].

effect(reset, 0). effect(bold, 1). effect(faint, 2). effect(italic, 3). effect(underline, 4). effect(blink(slow), 5).
effect(blink(rapid), 6). effect(negative, 7). effect(conceal, 8). effect(crossed_out, 9). effect(underline(double), 21).

layer(fg, plain, 30). layer(bg, plain, 40). layer(hfg, plain, 90). layer(hbg, plain, 100). layer(fg8, indexed, 30). layer(bg8, indexed, 40).

colour(plain, [default], Base) --> !, { Parameter is Base + 9 }, [Parameter].
colour(plain, [Name], Base) --> { named(Name, Number) }, !, { Parameter is Base + Number }, [Parameter].
colour(plain, [Code], Base) --> { hexadecimal(Code, Parts) }, !, colour(plain, Parts, Base).
colour(plain, [Red, Green, Blue], Base) -->
    { maplist(must_be(between(0, 255)), [Red, Green, Blue]) }, !, extended(Base), [2, Red, Green, Blue].
colour(indexed, [Colour], Base) --> { indexed(Colour, Number) }, !, extended(Base), [5, Number].
colour(_, Colour, _) --> { domain_error(color, Colour) }.

extended(Base) --> { Parameter is Base + 8 }, [Parameter].

named(Name, Number) :- atom(Name), nth0(Number, [black, red, green, yellow, blue, magenta, cyan, white], Name).

indexed(Number, Number) :- is_of_type(between(0, 255), Number).
indexed(h(Name), Number) :- named(Name, Dark), Number is Dark + 8.
indexed(Name, Number) :- named(Name, Number).

hexadecimal(Code, [Red, Green, Blue]) :-
    atom(Code), atom_chars(Code, [#|Digits]),
    maplist([Digit, Value]>>char_type(Digit, xdigit(Value)), Digits, Values),
    ( Values = [R, G, B] -> Wide = [R, R, G, G, B, B] ; Wide = Values ),
    Wide = [R1, R2, G1, G2, B1, B2],
    Red is R1 * 16 + R2, Green is G1 * 16 + G2, Blue is B1 * 16 + B2.

% Only a terminal could say.
ansi_get_color(_, _) :- fail.

ansi_hyperlink(Stream, Location) :- write(Stream, Location).

ansi_hyperlink(Stream, Location, _) :- write(Stream, Location).
