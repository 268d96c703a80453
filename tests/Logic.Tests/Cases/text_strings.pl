% Strings, formats, layout and reading in blocks.
twice(Count, Item) :- format('~w:~w~w', [Count, Item, Item]).
long_goal(g(A, f(A), A)) :- format(atom(A), '~*c', [30, 0'a]).
pretty(Term, Options) :- print_term(Term, [output(current_output)|Options]).
term_string(f('A', "s"), S, []). term_string(T, "f(X, Y)", [variable_names(Names)]). term_string(_, "f(", []).
atomic_concat(a, 1, X). atomics_to_string([a, 1, "s"], S). atomics_to_string([a, 1], ', ', S). atomics_to_string([f(x)], _).
get_string_code(1, "a", C). get_string_code(0, "a", _). get_string_code(2, "a", _). atom_prefix(abc, ab). atom_prefix(abc, b).
string_bytes("é𝒳", B, utf8). string_bytes(S, [0, 233], utf16be). string_bytes(S, [195, 169], utf8). string_bytes("€", _, iso_latin_1).
string_bytes(a, _, foo). string_bytes(_, [0], utf16le). string_bytes(_, _, utf8).
write_length('A b', N, [quoted(true)]). write_length(abcd, _, [max_length(3)]).
setlocale(collate, _, 'C'), collation_key(a, _A), collation_key(b, _B), _A @< _B, locale_sort([b, 'A', a, "C"], L).
maplist(dwim_match, [a, spy, debug, trace, exists_file, existsFile], [a, spu, deug, tarce, existsFile, fileExists], L).
dwim_match(ab, ac). dwim_match(append, apend). dwim_match(append, reverse).
string_lines("a\n\nb\n", L). string_lines("a", L). string_lines("", L). string_lines(S, [a, "b", 1]). string_lines(_, _).
dedent_lines("  a\n\n   b\n ", S, []). dedent_lines("\ta\n    b", S, [tab(8)]). dedent_lines(" | a\n | b", S, [chars(" |")]).
indent_lines(">", "a\n \nb\n", S). indent_lines(==("b"), "> ", "a\nb", S).
interpolate_string("a{X} {Y,d} {z} {@write(1)}", S, ['X' = 1], [goals(true)]). interpolate_string("{X}", _, [], []).
char_type(X, paren(Y)). char_type('٣', decimal(W)). char_type('٣', decimal). code_type(X, end_of_file). char_type(X, xdigit(11)).
findall(_T, char_type('1', _T), L). char_type('ि', alpha). char_type(0xA0, space). char_type(0xB2, punct). code_type(0x2028, cntrl).
format('~:d ~2:d ~2:f ~E ~G ~2I ~r ~2s ~d', [1234567, 1234567, 1.678, 1.5, 1.0e-10, 12345, 9, abc, 1 + 2]).
format('abcdef~`.t~3:|x'). format('ab~`.t~4:|x'). format('~1r', [1]). format('~z', [a]).
format_predicate('X', twice(_, _)), format('~X ~3X', [a, b]), current_format_predicate(0'X, H). format('~X', []).
open_string("  a b ,c", _S), read_string(_S, ",", " ", A, B), read_string(_S, ",", " ", C, D), read_string(_S, ",", "", E, F).
open_string("a\nb", _S), read_line_to_codes(_S, A, T), read_line_to_codes(_S, B, U), read_line_to_codes(_S, C, V).
open_string("ab", _S), fill_buffer(_S), read_pending_chars(_S, A, T), fill_buffer(_S), read_pending_codes(_S, B, U).
open_string("abcde", _S), copy_stream_data(_S, current_output, 2), write(-), copy_stream_data(_S, current_output).
open_string("a\nbc", _S), read_string(_S, 3, _), stream_property(_S, position(_P)), stream_position_data(F, _P, V).
open_string("ab", _S), stream_to_lazy_list(_S, _L), ( _L = [] ; _L = [A] ; _L = [A, B] ).
format(string(_T), '~*c~n', [9000, 0'a]), open_string(_T, _S), phrase_from_stream(( string(_A), "\n" ), _S), length(_A, N).
phrase(lazy_list_location(L), `ab`, _). phrase(lazy_list_character_count(N), `ab`, _). phrase(syntax_error(oops), `ab`).
with_file("ab\ncd", catch(phrase_from_file(( "ab\nc", syntax_error(oops) ), 'scratch.txt'), error(E, file(_, Line, Column, N)), true)).
long_goal(_G), portray_clause((h :- _G, a)). portray_clause((h :- forall((a, b), (c ; d)), catch((a, b), _, c), findall(X, a(X), _))).
portray_clause((h --> a, {b, c})). portray_clause((h(X), X > 1 => a, b)). _V =.. ['$VAR', 'Name'], portray_clause(f(_V)).
portray_clause(current_output, (a(X, Y, Y) :- b(X)), [indent(3), variable_names(['Who' = X])]). listing(fact(1), []).
pretty(f(a, [1, 2], 'A b', "s", a + b, (a :- b)), []). pretty(f(a, b, [c, d]), [right_margin(5)]).
long_goal(_G), pretty([_G, x|y], []). long_goal(_G), pretty(f(_G, b), [indent_arguments(4)]).
ansi_hyperlink(current_output, 'http://a'), ansi_hyperlink(current_output, a:1, label). ansi_get_color(foreground, _).
set_portray_text(min_length, Old, 2), set_portray_text(ellipsis, 30), portray_text(true), print(f(`a\nb`, [1, 2, 3])), portray_text(false).
set_prolog_flag(color_term, true), member(_Style, [[bold, fg(red)], hbg(blue), fg(1, 2, 3), fg8(h(red)), bg('#10a0ff'), fg(default)]),
    with_output_to(string(S), ( set_stream(current_output, tty(true)), ansi_format(_Style, "~w~t~4||", [a]) )).
