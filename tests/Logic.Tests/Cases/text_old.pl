% What programs for Edinburgh, Quintus and early SWI-Prolog call.
from(Text, Goal) :- open_string(Text, In), current_input(Old), setup_call_cleanup(set_input(In), Goal, ( set_input(Old), close(In) )).
typed(Text, Goal) :-
    stream_property(Old, alias(user_input)), open_string(Text, In),
    setup_call_cleanup(set_stream(In, alias(user_input)), Goal, ( set_stream(Old, alias(user_input)), close(In) )).
'C'([a, b], X, R). checklist(small, [1, 2]). checklist(small, [3]). sublist(small, [1, 5, 2], L). concat(X, b, ab).
at_initialization(true). convert_time(1.0e9, _S), string_length(_S, N). convert_time(1000000001.25, Y, M, _, _, _, S, Ms).
current_module(no_such_module, _). export_list(no_such_module, _). set_base_module(old_module:user).
displayq('A' + b). displayq(current_output, 'A' - 1). display(current_output, a * b). write_ln(a), flush.
feature(bounded, X). set_feature(double_quotes, string). free_variables(f(X, Y, X), L). lock_predicate(a, 1), unlock_predicate(a, 1).
ignore(hash(n(_))), index(n(1)).
merge([a, c], [a, b], L). merge([], [a], L). merge_set([a, c], [a, b], L). proper_list([a]). proper_list([a|_]).
from("a. f(X).", ( read_clause(A), read_variables(B, Names) )).
open_string("a. f(X). b.", _S), read_clause(_S, A), read_variables(_S, B, Names), read_clause(_S, C, []), read_clause(_S, D, []).
open_string("ab", _S), fill_buffer(_S), read_pending_input(_S, L, T).
setup_and_call_cleanup(write(a), write(b), write(c)). setup_and_call_cleanup(true, fail, Why, write(Why)).
sformat(S, 'a~n'). sformat(S, '~w-~q', [a, 'B']). string_to_list("ab", L). string_to_list(S, [a, b]). substring("hello", 2, 3, S).
abs(-1, A), acos(1, B), asin(0, C), atan(0, D), atan2(1, 1, E), ceiling(1.5, F), cos(0, G), floor(1.5, H).
log(1, A), log10(100, B), pow(2, 3, C), round(1.5, D), sign(-2.0, E), sin(0, F), sqrt(4, G), tan(0, H). sqrt(a, _). abs(_, _).
atom_char(a, X). atom_char(X, 97). compile([]). reconsult([]). date(date(_Y, _, _)), _Y > 2000. genarg(N, f(a, b), X).
with_file("a", ( open('scratch.txt', read, _S), current_stream(_, Mode, _S), close(_S) )).
midstring(abc, b, X). midstring(abc, B, F, 1). midstring(abc, B, F, 1, 1). midstring(abcd, B, F, 1, L, 1). once(midstring(X, b, ac, 1)).
no_style_check(single_var), style_check(+singleton). on_exception(E, raise_exception(oops), write(E)). otherwise. prolog_flag(bounded, X).
simple(a), simple(_), simple("s"), simple(1). simple(f(x)). unix(argv(_L)), is_list(_L).
from("ab\ncd\nef", ( skip_line, get0(A), skip_line(current_input), get(B) )).
open_string("a  b;c", _S), get0(_S, A), get(_S, B), skip(_S, ;), get(_S, C), get(_S, D). put(current_output, 0'a), put(current_output, b).
with_file("abc", ( open('scratch.txt', read, _S, [reposition(true)]), stream_position(_S, _P, _P), get_char(_S, A),
                   stream_position(_S, _, _P), get_char(_S, B), close(_S) )).
typed("x\n", get_single_char(_)). with_tty_raw(write(a)).
prompt(Old, '> '), prompt(Now, Old). prompt(_, _). prompt1(''). unknown(X, X). fileerrors(X, X).
writef('a\\nb\\65\\l\\%\\\\'). writef('%w %d %p %q %t', [a + 'B', a + 'B', 'A b', 'A b', c]). writef('%s%n%r', [`ab`, 65, xy, 3]).
writef('%5l|%5r|%5c|%6C|%2R|%2L|%2c|', [a, b, c, d, long, long, long]). writef('%x %w'). writef(a, [b]).
swritef(S, '%15L%w', ['Hello', 'World']). swritef(S, plain).
format_to_chars('~w', [a], L). format_to_chars('~w', [a], L, T). write_to_chars('A' + b, L). write_to_chars(a, L, T).
atom_to_chars(ab, L). atom_to_chars(ab, L, T). number_to_chars(12, L). number_to_chars(1.5, L, T).
read_from_chars(`f(X, Y, X)`, T). read_from_chars(``, T). read_from_chars(`f(`, T). read_term_from_chars(`f(X).`, T, []).
open_chars_stream(`a. b.`, _S), read(_S, T), close(_S). with_output_to_chars(write(a), L). with_output_to_chars(write(a), L, T).
with_output_to_chars(write(_S, a), _S, L, T). with_output_to_chars(fail, _).
format_to_codes('~w', [a], L). format_to_codes('~w', [a], L, T). write_to_codes('A', L). write_to_codes(a, L, T).
write_term_to_codes('A', L, [quoted(true)]). write_term_to_codes('A', L, T, [quoted(true)]). read_from_codes(`a + 1.`, T).
read_term_from_codes(`f(X).`, T, [variable_names(Names)]). open_codes_stream(`a.`, _S), read(_S, T), close(_S).
with_output_to_codes(write(a), L). with_output_to_codes(write(a), L, T). with_output_to_codes(write(_S, a), _S, L, T).
forall(member(_Class, [ is_alnum, is_alpha, is_ascii, is_cntrl, is_csym, is_csymf, is_digit, is_endline, is_graph, is_lower, is_newline,
                        is_newpage, is_period, is_print, is_punct, is_quote, is_space, is_upper, is_white ]),
       ( findall(_Code, ( between(1, 127, _Code), call(_Class, _Code) ), _Codes), format('~s|', [_Codes]) )).
is_endfile(X). is_paren(A, B). is_digit(0'a, 16, W). is_digit(C, 16, 11). is_digit(0'9, 8, _).
to_lower(0'A, X). to_lower(X, 0'a). to_lower(0'1, X). to_upper(0'a, X). to_upper(X, 0'A). upper_lower(0'A, X). upper_lower(X, 0'a).
from("Hello, World 12 3.5 it's a_b x1 1x -3.\nnext", ( readln(A), readln(B, Last), readln(C) )).
from("Hello, World. b\nc! d", ( readln(A, E, `.!`, `,`, lowercase), readln(B, F, `!`, [], uppercase) )).
