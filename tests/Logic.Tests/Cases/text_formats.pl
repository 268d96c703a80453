% CSV, encodings, URLs, words and command lines.
opt_type(Flag, Name, Type) :-
    member(Flag-Name-Type, [v-verbose-boolean, verbose-verbose-boolean, n-count-nonneg, long_name-name-atom, t-term-term]).
specs(Specs) :-
    Specs = [ [opt(mode), type(atom), default(scan), shortflags([m]), longflags([mode]), help('what to do')],
              [opt(cache), type(boolean), default(true), shortflags([r]), longflags([cache]), help([first, second])],
              [opt(depth), meta('K'), type(integer), default(3), shortflags([i, d]), longflags([depth, iters])] ].
phrase(csv(R), `a, 1 ,"2","x""y"\r\n,1.5,0x1,\n`). phrase(csv(R), `a\n\nb`). phrase(csv(R), `a,b\nc`). phrase(csv(R), ``).
phrase(csv(R, [separator(0';), strip(true), case(up), functor(t), convert(false)]), ` a ; 1`). phrase(csv(R), `"a`).
phrase(csv(R, [match_arity(false), ignore_quotes(true)]), `"a,b"\nc`). phrase(csv(R, [skip_header(#)]), `# x\n\na`).
writes(csv([row(a, 'b,c', "d\"", 1.5, '')]), T). writes(csv([row(f(x))]), _).
with_file("", ( csv_write_file('scratch.txt', [r(a, 1), r('x\ny', 2)]), csv_read_file('scratch.txt', R) )).
with_file("", ( csv_write_file('scratch.txt', [r(a, 1)], [separator(0';)]), csv_read_file('scratch.txt', R, [separator(0';)]) )).
with_file("a\n\"b\nc\"\n", findall(_N-_R, csv_read_file_row('scratch.txt', _R, [line(_N)]), L)).
open_string("a,1\nb,2\n", _S), csv_options(_O, []), csv_read_row(_S, A, _O), csv_read_stream(_S, B, []), csv_read_row(_S, C, _O).
csv_write_stream(current_output, [row(a, b)], []).
phrase(utf8_codes(`aé€𝒳`), L). phrase(utf8_codes(L), [97, 195, 169, 226, 130, 172]). phrase(utf8_codes(_), [195]).
maplist(base64, ['', a, ab, abc, é], L), maplist(base64, M, L). base64(_, 'YQ'). base64(_, 'Y!=='). base64(_, _). base64('€', _).
base64url('é?>>', E), base64url(P, E). base64_encoded("é", E, []), base64_encoded(P, E, [as(atom)]). base64_encoded(a, E, [padding(false)]).
writes(base64(`a`), T). phrase(base64(L), `YQ==`). writes(base64url([255, 255, 255]), T). writes(base64_encoded(`a`, [padding(false)]), T).
parse_url('http://u@a.b:80/p%20q?a=b&c#f', P). parse_url('www.a.b', P). parse_url('file:///a/b', P). parse_url('mailto:a@b', P).
parse_url(U, [protocol(http), host(h), path('/a b'), search([a = 'b c']), fragment(f), port(1)]).
parse_url('../c?x=1', 'http://a/b/d/e', P).
forall(member(_U, ['../c#f', '#f', '//x/y', '/z', g, 'ftp://q/']), ( global_url(_U, 'http://a/b/d/e?x=1', _G), writeln(_G) )).
is_absolute_url('http://a'). is_absolute_url('a/b'). http_location(P, '/a?b=c#d'). http_location([path('/a'), search([b = c])], L).
www_form_encode('a b\né/', E). www_form_encode(V, 'a+b%C3%A9%0D%0A%E9'). url_iri('a%20%C3%A9', I). url_iri(U, 'http://a/é b?c').
parse_url_search(`a=b&c=1`, F). parse_url_search(S, [a = b, c = 1]). set_url_encoding(E, E).
file_name_to_url('/a/b', U). file_name_to_url(F, 'file:///a').
tokenize_atom('Hello, it''s 12.5e3 -3 a-4 x1 1x a_b é 1e 1e5 +2', L). tokenize_atom(_, _). atom_to_stem_list('The cats, 12 Running!', L).
maplist(porter_stem, [caresses, ponies, agreed, hopping, filing, happy, relational, generalizations, adoption, controlling, as], L).
unaccent_atom('élève Æsop', A).
argv_options(plain:['--a=1', '--no-d', '--e-f=x', p, --, '--g'], P, O). argv_options(['-vn3', x, '--long-name', y, '-t', 'f(x)'], P, O).
argv_options(['--no-verbose', '--verbose=off', a, '-v'], P, O, [options_after_arguments(false)]).
argv_options(['-x'], _, _, []). argv_options(['-n'], _, _, []). argv_options(['-n', a], _, _, []). argv_usage(silent).
cli_parse_debug_options([a(1), debug(some_topic)], O).
specs(_S), opt_parse(_S, ['-d5', in, '--iters', '7', '--no-cache'], O, P). specs(_S), opt_parse(_S, ['--what'], _, _).
specs(_S), opt_parse(_S, ['-d5', '--depth=6', '-r'], O, P, [duplicated_flags(keepall), output_functor(o)]).
specs(_S), opt_help(_S, _H), sub_atom(_H, _, _, _, 'K:integer=3').
current_prolog_flag(argv, _Old), set_prolog_flag(argv, ['-d4', in]), specs(_S), opt_arguments(_S, O, P), set_prolog_flag(argv, _Old).
