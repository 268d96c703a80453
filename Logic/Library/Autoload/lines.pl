% Text of several lines, and templates: SWI-Prolog's library(strings).
:- module(lines, [string_lines/2, dedent_lines/3, indent_lines/3, indent_lines/4, interpolate_string/4]).

:- meta_predicate indent_lines(1, +, +, -), interpolate_string(:, -, +, +).

string_lines(String, Lines) :-
    (   var(String) -> must_be(list, Lines), append(Lines, [""], Ended), atomics_to_string(Ended, "\n", String)
    ;   split_string(String, "\n", "", Parts), ( append(Lines, [""], Parts) -> true ; Lines = Parts )
    ).

dedent_lines(Text, Dedented, Options) :-
    option(chars(Given), Options, " \t"),
    option(tab(Tab), Options, 0),
    string_codes(Given, Blanks),
    split_string(Text, "\n", "", Strings),
    maplist(margin_and_rest(Blanks, Tab), Strings, Lines),
    findall(Margin, member(line(_, Margin, [_|_]), Lines), Margins),
    ( Margins = [First|Others] -> foldl(common_start, Others, First, Common) ; Common = [] ),
    length(Common, Width),
    maplist(without_margin(Tab, Width), Lines, Shorter),
    atomics_to_string(Shorter, "\n", Dedented).

% line(Written, Margin, Rest): in the Margin, the tabs of the Written margin have become spaces if they have a width.
margin_and_rest(Blanks, Tab, String, line(Written, Margin, Rest)) :-
    string_codes(String, Codes),
    leading(Codes, Blanks, Written, Rest),
    expanded(Written, Tab, 0, Margin).

leading([Code|Codes], Blanks, [Code|More], Rest) :- memberchk(Code, Blanks), !, leading(Codes, Blanks, More, Rest).
leading(Rest, _, [], Rest).

expanded([], _, _, []).
expanded([Code|Codes], Tab, Column, Margin) :-
    width(Code, Tab, Column, Width),
    ( Code == 0'\t, Tab > 0 -> spaces(Width, Margin, More) ; Margin = [Code|More] ),
    Next is Column + Width,
    expanded(Codes, Tab, Next, More).

width(Code, Tab, Column, Width) :- ( Code == 0'\t, Tab > 0 -> Width is Tab - Column mod Tab ; Width = 1 ).

spaces(Count, Codes, Tail) :- format(codes(Codes, Tail), '~*c', [Count, 0'\s]).

common_start([Same|As], [Same|Bs], [Same|Common]) :- !, common_start(As, Bs, Common).
common_start(_, _, []).

without_margin(_, _, line(_, _, []), String) :- !, String = "".
without_margin(Tab, Width, line(Written, _, Rest), String) :-
    beyond(Written, Tab, 0, Width, Kept), append(Kept, Rest, Codes), string_codes(String, Codes).

% A tab that reaches past the cut leaves spaces.
beyond(Codes, _, Column, Cut, Kept) :- Column >= Cut, !, Over is Column - Cut, spaces(Over, Kept, Codes).
beyond([Code|Codes], Tab, Column, Cut, Kept) :-
    width(Code, Tab, Column, Width), Next is Column + Width, beyond(Codes, Tab, Next, Cut, Kept).

indent_lines(Prefix, Text, Indented) :- indent_lines(has_content, Prefix, Text, Indented).

has_content(Line) :- \+ normalize_space(atom(''), Line).

indent_lines(Filter, Prefix, Text, Indented) :-
    string_lines(Text, Lines),
    maplist(indent_line(Filter, Prefix), Lines, Longer),
    ( sub_string(Text, _, _, 0, "\n") -> string_lines(Indented, Longer) ; atomics_to_string(Longer, "\n", Indented) ).

indent_line(Filter, Prefix, Line, Longer) :- ( call(Filter, Line) -> string_concat(Prefix, Line, Longer) ; Longer = Line ).

interpolate_string(Qualified, String, Map, Options) :-
    strip_module(Qualified, Module, Template),
    string_codes(Template, Codes),
    with_output_to(string(String), fill(Codes, Module, Map, Options)).

fill([], _, _, _).
fill([Code|Codes], Module, Map, Options) :-
    ( Code == 0'{, hole(Hole, Options, Codes, Rest) -> show(Hole, Module, Map) ; put_code(Code), Rest = Codes ),
    fill(Rest, Module, Map, Options).

hole(value(Name), _) --> prolog_var_name(Name), "}".
hole(value(Name, Default), _) --> prolog_var_name(Name), ",", string_without(`}`, Default), "}".
hole(goal(Goal, Names), Options) -->
    "@", { option(goals(true), Options) }, string(Codes), "}",
    { read_term_from_codes(Codes, Goal, [variable_names(Names), syntax_errors(quiet)]) }.

show(value(Name), _, Map) :- value_of(Map, Name = Value), write(Value).
show(value(Name, Default), _, Map) :- ( memberchk(Name = Value, Map) -> write(Value) ; format('~s', [Default]) ).
show(goal(Goal, Names), Module, Map) :- maplist(bind_if_known(Map), Names), once(Module:Goal).

value_of(Map, Name = Value) :- ( memberchk(Name = Value, Map) -> true ; existence_error(template_var, Name) ).

bind_if_known(Map, Binding) :- ignore(memberchk(Binding, Map)).
