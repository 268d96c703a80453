var(_), nonvar(a), atom(a), number(1), integer(1), float(1.0), string("s"), atomic("s"), compound(f(x)), callable(a), ground(a),
    acyclic_term(a).
cyclic_term(a).
a = X. a \= b. unify_with_occurs_check(X, f(X)). a == a, a \== b, a @< b, b @> a, a @=< a, a @>= a. compare(O, 1, 1.0). compare(O, "z", a).
compare(O, f(b), g(a)). compare(O, f(a, a), g(b)).
f(X, Y) =@= f(Y, X). f(X, X) \=@= f(X, Y). variant(X, Y). subsumes_term(f(_), f(a)). subsumes_term(f(X, X), f(_, _)). subsumes_chk(X, f(X)).
?=(a, b). ?=(X, a).
unifiable(f(X, Y), f(1, 2), U). unifiable(a, b, U). _T = f(a), same_term(_T, _T).
functor(f(a), N, A). functor(T, f, 2). arg(1, f(a), X). arg(2, f(a), X). f(a) =.. L. T =.. [f, a]. T =.. [1]. T =.. [f|_].
compound_name_arity(f(a), N, A). compound_name_arity(T, f, 1). compound_name_arguments(f(a), N, A). compound_name_arguments(a, N, A).
copy_term(f(X, Y, X), C). copy_term_nat(X, Y). duplicate_term(f(X), C). term_variables(f(X, g(Y, X)), L). term_variables(f(X), L, T).
T = f(_, _), numbervars(T, 23, E). T = f(_), numbervars(T).
sub_term(S, f(a, g(b))). sub_var(X, f(X)). contains_term(g(_), f(g(a))). free_of_term(b, f(a)). occurrences_of_term(a, f(a, g(a)), N).
atom_length('𝒳é', N). atom_length(123, N). atom_length("abc", N). atom_chars(X, [a, '𝒳']). atom_chars(12, L). atom_codes(X, "abc").
atom_codes('𝒳', L). char_code(C, 0x1D4B3).
number_codes(X, " 12"). number_chars(X, ['1', a]). number_codes(1.5, L). name(X, "12"). name(X, `ab`). name(ab, L).
atom_number('0x1A', N). atom_number('-1.5e3', N). atom_number(abc, N). atom_number('+1', N). atom_number(' 1', N). atom_number(A, 1).
atom_number(1, N). atom_number(_, _).
atom_string(abc, S). atom_string(A, "abc"). atom_string(42, S). atom_string(A, 42). atom_string(_, _). string_to_atom("abc", A).
string_to_atom(S, abc). string_to_atom(`ab`, A).
number_string(N, "42"). number_string(N, "4x"). number_string(1.5, S). term_string(f('A', "s"), S). term_string(T, "f(X, Y, X)").
string_chars("ab", L). string_chars(S, [a, b]). string_chars(12, L). string_codes("ab", L). string_codes(S, [97]). string_codes(abc, L).
string_chars(_, _).
string_code(1, "abc", C). string_code(0, "abc", C). string_code(4, "abc", C). string_code(2, "𝒳b", C). string_length("𝒳b", N).
string_length(123, N).
string_upper("aé", S). string_lower("AÉ", S). upcase_atom('aé b', A). downcase_atom('AB', A). text_to_string(hello, S).
text_to_string([a, b], S). text_to_string([], S).
atom_concat(a, 1, X). atom_concat(X, Y, 'a𝒳'). atom_concat(a, X, ab). atom_concat(X, b, ab). atom_concat(X, c, ab).
atom_concat(X, X, abab).
string_concat(a, "b", S). string_concat(X, Y, "ab"). string_concat("a", X, ab). string_concat(X, b, _).
sub_atom(abc, B, L, A, S). sub_atom(abab, B, L, A, ab). sub_atom(abc, 1, 1, A, S). sub_atom(abc, B, 2, A, S). sub_atom(abc, B, L, 0, S).
sub_atom(abc, 1, L, A, S).
sub_atom(abc, B, 1, 1, S). sub_atom(abc, 4, L, A, S). sub_atom('a𝒳b', B, 1, A, S). sub_atom('𝒳b', B, L, A, b). sub_atom(ab, B, L, A, '').
sub_atom(123, 0, 1, A, S). sub_atom(abc, 0, 2, A, a).
sub_string("hello world", 6, 5, A, S). sub_string(abab, B, L, A, "b"). sub_atom_icasechk('Hello', B, hel).
atomic_list_concat([a, 1, "s", 2.5], X). atomic_list_concat([a, b], ', ', X). atomic_list_concat(L, ',', 'a,b,,c').
atomic_list_concat([a, X], -, 'a-b'). atomic_list_concat([a, _], X).
atomic_list_concat(L, '', abc). atomic_list_concat([], X). atomic_list_concat([f(x)], X). atomic_list_concat([1, 2], '12').
concat_atom([a, b], X). concat_atom([a, b], -, X).
split_string("a,b,,c", ",", "", L). split_string(" a , b ", ",", " ", L). split_string("  a  b ", " ", " ", L).
split_string("//a//b//", "/", "/", L). split_string(" x ", "", " ", L).
split_string("", ",", "", L). split_string("a b;c", " ;", "", L). split_string("a, ,b", ",", " ", L). split_string(" a b ", " ", "", L).
normalize_space(atom(A), "  a \n b  "). normalize_space(codes(C), 'a  b').
term_to_atom(f(a, 'B', "c", [1]), A). term_to_atom(T, 'p(X, Y, X)'). term_to_atom(T, 'p('). term_to_atom(1 + 2, A).
term_to_atom(f('$VAR'(1)), A). term_string(f('$VAR'('Foo')), S). string_length(abc, foo).
atom_to_term('p(X, Y, X)', T, B). read_term_from_atom('a + b', T, []).
member(T, [alnum, alpha, csym, csymf, ascii, white, cntrl, digit, space, graph, upper, lower, punct, end_of_line, newline, period, quote]),
    findall(_C, ( between(1, 127, _C), code_type(_C, T) ), _L), atom_codes(A, _L), writeq(T-A), fail.
char_type(é, alpha). char_type('É', upper(L)). char_type(a, lower(U)). char_type(X, upper(a)). char_type(X, lower('A')).
char_type(a, upper(L)). char_type('7', digit(W)). char_type(X, digit(3)).
char_type(f, xdigit(W)). code_type(0'a, alpha). code_type(X, upper(0'a)). code_type(X, digit). char_type(X, white). char_type(a, nonsense).
code_type(-1, end_of_file).
char_type(a, to_lower(X)). char_type('A', to_lower(X)). char_type(a, to_upper(X)). char_type('A', to_upper(X)).
char_type(X, to_lower(a)). char_type(X, to_lower('A')). char_type(X, to_upper(a)). char_type(X, to_upper('A')).
upcase_atom(a, 'A'). code_type(0'A, to_lower(X)).
write('a b'), print('a b'), writeq("s"), write_canonical([X, 'A', X, _, 1 + 2]), writeln(x), nl, tab(1 + 1), put_char(a), put_code(0'b),
    flush_output.
current_output(_S), write(_S, a), print(_S, 'B'), writeq(_S, 'C'), write_canonical(_S, 1 + 2), writeln(_S, x), nl(_S), tab(_S, 1),
    put_char(_S, a), put_code(_S, 0'b), flush_output(_S).
write_term('a b' + '$VAR'(1), [quoted(true), numbervars(true)]). write_term(1 + 2 * 3, [ignore_ops(true)]).
write_term(f(X, Y), [variable_names(['A' = X, 'B' = Y])]).
write_term([1, 2, 3, 4, 5, 6], [max_depth(3)]). write_term(f(g(h(i(j)))), [max_depth(3)]).
write_term(f(a, [b, c], (d, e)), [spacing(next_argument)]). write_term(a :- b, [priority(999)]).
write_term(+, [fullstop(true), nl(true)]). current_output(_S), write_term(_S, 'A', [quoted(true)]).
writeq([-(-1), 1 - -1, - a, -(-(a)), \+ a, \+ (a, b), -(a) * 2, 1 * (2 + 3), -[1], 2 - (3 - 4), (a :- b, c ; d -> e), f(:-), [-], - (-),
    a = (\+), a:b:c, (a, b)]).
writeq([1 rem 2, f(a) is [b], a is [b], a is (b, c), (a, b) mod c, {a, b}, '\t', '', 'a.b', [a|b], f(;), (a ; b), '|', f(','), - - a,
    1.0e15, 1.0e-5, 0.1, -0.0, 1.0e100, "a\"b", 'a''b']).
format("~w ~q ~a ~s ~p~n", ['a b', 'a b', 'a b', `codes`, 'A']). format("~w", hello). format("~w", [[a]]). format("plain").
format('~~ ~i~w', [a, b]). format("~k", [1 + 'A']).
format("~d ~2d ~D ~2D ~0d ~3d", [12, 1234, 1234567, 1234567, 5, -5]). format("~I", [1000000]). format("~8r ~16r ~16R", [8, 255, 255]).
format("~c~c ~3c ~*c", [104, 105, 0'x, 2, 0'y]).
format("~f ~2f ~0f ~3f ~2f ~20f", [1.5, 2.345, 2.6, 2, 0.005, 0.1]). format("~e ~3e ~g ~g ~g", [1.5, 12345.678, 0.5, 1.0e10, 100000.0]).
format("~2f", [100000000000000000000000]).
format("~w~t~10|~w~n", [ab, c]). format("~t~w~10|~w", [ab, c]). format("~t~w~t~11|~w", [ab, c]). format("~`-t~20|").
format("~w~t~6+~w~t~6+~w", [a, b, c]). format("~t~2f~8|", [3.14159]).
format("abcdef~3|x"). format("a~+b"). format("~w~30|~w~n~w~5|x", [a, b, c]). format("ab~|~t~w~4+", [c]). format("a~Nb~N~N~2n").
write(ab), format("~t~w~6|", [c]). format("~`*t~w~`.t~9|", [ab]).
format("~W", ['A', [quoted(true)]]). format("a~@c", [say(b)]). format("~w ~w", [a]). format("~w", [a, b]). format("~a", [1]).
format("~s", ["str"]).
format(atom(A), "~w", [a]). format(string(S), "~w", [a]). format(codes(C), "~w", [a]). format(codes(C, T), "~w", [a]).
format(chars(C), "~w", [ab]). current_output(_S), format(_S, "~w", [a]).
with_output_to(atom(A), say(x)). with_output_to(string(S), (say(a), with_output_to(string(T), say(b)), say(c))).
with_output_to(codes(C), fail). with_output_to(chars(C), throw(a)).
portray_clause(f(X, _, X, 'A b', "s", [1, 2])). portray_clause((a(X) :- b(X), \+ c, (d ; e -> f))). portray_clause((:- dynamic(a/1))).
current_output(_S), portray_clause(_S, a = b).
listing(fact). listing(verdict/2). listing(n/1).
reading("a(X, Y, X, _Z, _).\nb.", _In, ( read_term(_In, T, [variable_names(N), variables(V)]), read(_In, B), read(_In, E) )).
reading("f(X, Y, X).", _In, read_term(_In, _, [singletons(S)])).
reading("a b. c.", _In, ( catch(read(_In, _), error(syntax_error(_), _), true), read(_In, T) )).
reading("aé", _In, ( peek_char(_In, A), get_char(_In, B), peek_code(_In, C), get_code(_In, D), at_end_of_stream(_In), get_char(_In, E) )).
reading("one\ntwo\r\n\nlast", _In, ( read_line_to_string(_In, A), read_line_to_codes(_In, B), read_line_to_string(_In, C),
    read_line_to_string(_In, D), read_line_to_string(_In, E), read_line_to_codes(_In, F) )).
reading("abcd", _In, ( read_string(_In, 2, A), read_string(_In, N, B) )). reading("ab", _In, read_stream_to_codes(_In, C)).
reading("ab", _In, read_stream_to_codes(_In, C, T)).
reading("ab", _In, phrase_from_stream(remainder(_), _In)).
reading("a", _In, ( stream_property(_In, mode(M)), stream_property(_In, input), is_stream(_In), set_stream(_In, alias(mine)),
    get_char(mine, C) )).
reading("a. b. cd e f", _In, ( set_input(_In), read(A), read_term(B, []), get(C), peek_char(D), get_char(E), get0(F), peek_code(G),
    get_code(H), skip(0'f), at_end_of_stream, current_input(_In), set_input(user_input) )).
with_file("ab", ( read_file_to_codes('scratch.txt', C, []), read_file_to_string('scratch.txt', S, []), exists_file('scratch.txt') )).
with_file("a. b(1).", read_file_to_terms('scratch.txt', T, [])).
with_file("12 ab", phrase_from_file((integer(N), blanks, nonblanks(W)), 'scratch.txt')).
with_file("", phrase_from_file(eos, 'scratch.txt', [])). with_file("x", phrase_from_file(eos, 'scratch.txt')).
with_file("", ( open('scratch.txt', write, _O, [type(binary)]), put_byte(_O, 200), close(_O, []),
    open('scratch.txt', read, _I, [type(binary)]), peek_byte(_I, A), get_byte(_I, B), get_byte(_I, C), close(_I) )).
with_file("", ( current_output(_Old), open('scratch.txt', write, _O, [type(binary)]), set_output(_O), put_byte(7), set_output(_Old),
    close(_O), open('scratch.txt', read, _I, [type(binary)]), set_input(_I), peek_byte(A), get_byte(B), close(_I) )).
with_file("abc", ( open('scratch.txt', read, _I, [reposition(true)]), get_char(_I, _), stream_property(_I, position(_P)), get_char(_I, A),
    set_stream_position(_I, _P), get_char(_I, B), close(_I) )).
with_file("", ( current_output(_Old), tell('scratch.txt'), telling(_), put(0'a), told, append('scratch.txt'), write('(b).'), told,
    set_output(_Old), see('scratch.txt'), seeing(_), read(T), seen )).
open_string("x.", _In), read(_In, T), close(_In). open('no/such/file', read, _). open(_, read, _). open(f, sideways, _). close(nonsense).
get_char(user_output, _). write(user_input, a). ttyflush.
current_char_conversion(a, X). char_conversion(a, a).
parses(string_without(`,`, S), "ab,c", R). parses(string_without(",", S), "ab", R). parses(string(S), "ab", R). parses(blank, " a", R).
parses(blanks, " \n a", R). parses(nonblank(C), "a", R).
parses(nonblanks(S), "ab c", R). parses(blanks_to_nl, "  \n a", R). parses(blanks_to_nl, " a", R). parses(white, "\n", R).
parses(whites, " \t\n", R). parses(alpha_to_lower(C), "A", R).
parses(digit(D), "1a", R). parses(digits(D), "12a", R). parses(digits(D), "a", R). parses(integer(N), "-12a", R).
parses(integer(N), "+1", R). parses(integer(N), "a", R). parses(integer(12), "12", R).
parses(number(N), "1.5e2x", R). parses(number(N), "1.x", R). parses(number(N), "1e", R). parses(number(N), "-2E-1", R).
parses(float(X), "3", R). parses(xinteger(N), "1fG", R). parses(xdigit(W), "b", R). parses(xdigits(W), "a1z", R).
parses(eos, "", R). parses(eol, "\r\na", R). parses(remainder(S), "ab", R). parses(prolog_var_name(N), "Ab_1 x", R).
writes(integer(-5), T). writes(number(1.5), T). writes(float(2.0), T). writes(xinteger(255), T). writes(atom(abc), T).
writes(digits(`12`), T). writes(string(`ab`), T).
parses(sequence(digit, L), "12a", R). parses(sequence(item, `,`, L), "a,b", R). parses(sequence(item, `,`, L), "a,", R).
parses(sequence(`[`, digit, `,`, `]`, L), "[1,2]x", R).
parses(optional(`a`, { X = none }), "b", R). parses(optional(`a`, { X = none }), "a", R). writes(foreach(n(X), integer(X)), T).
writes(foreach(n(X), integer(X), `, `), T). writes(sequence(integer, `-`, [1, 2]), T).
phrase(item(X), [a]). phrase(item(X), [a, b], R).
