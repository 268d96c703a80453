% Files, folders and the environment. The goal of in_folder/1 runs in a new working directory.
in_folder(Goal) :-
    tmp_file(cases, Folder), make_directory(Folder), working_directory(Old, Folder),
    call_cleanup(findall(Goal, Goal, All), ( chdir(Old), delete_directory_and_contents(Folder) )),
    member(Goal, All).
put_file(Name, Text) :- open(Name, write, Out), write(Out, Text), close(Out).
some_files(Goal) :-
    in_folder(( make_directory_path('d/e'), forall(member(F, ['a.pl', 'b.txt', '.h', 'd/c.pl', 'd/e/f.pl']), put_file(F, 'x.\n')), Goal )).
inside(Path, Rest) :- working_directory(Here, Here), atom_concat(Here, Rest, Path).
members(Options, Sorted) :- some_files(( findall(Path, directory_member(d, Path, Options), All), msort(All, Sorted) )).
maplist(file_base_name, ['a/b.c', 'a/b/', /, '', a, "a/b"], L). file_base_name(_, _). file_base_name(f(x), _).
maplist(file_directory_name, ['a/b.c', '/a/b/', /, '/a', a, 'a//b'], _L), atomic_list_concat(_L, ' ', A).
file_name_extension(B, E, 'a.b.c'). file_name_extension(B, E, 'a.b/c'). file_name_extension(a, pl, N). file_name_extension('a.pl', pl, N).
file_name_extension(a, '.pl', N). file_name_extension(a, '', N). file_name_extension(B, pl, 'a.txt'). file_name_extension(_, _, _).
is_absolute_file_name('/a'). is_absolute_file_name(a). is_absolute_file_name('http://a'). prolog_to_os_filename(P, 'a/b').
directory_file_path(a, b, P). directory_file_path('a/', b, P). directory_file_path(a, '/b', P). directory_file_path(D, F, 'a/b/c').
directory_file_path(a, F, 'a/b/c'). directory_file_path(D, 'b/c', 'a/b/c').
relative_file_name('/a/b/c', '/a/d/e', R). relative_file_name(P, '/a/d/e', '../b'). relative_file_name('/a/b/c', '/a/', R).
absolute_file_name('/a/./b/../c//d', P). absolute_file_name('/a', P, [extensions([pl])]). absolute_file_name(no_alias(a), P).
absolute_file_name('/no/such', _, [access(read)]). absolute_file_name('/no/such', _, [access(read), file_errors(fail)]).
absolute_file_name(a, P, [relative_to('/no/file')]). absolute_file_name('/a', [], P). absolute_file_name(_, _, []).
\+ \+ some_files(( absolute_file_name(a, _P, [file_type(prolog), access(read)]), inside(_P, _R), write(_R) )).
some_files(( absolute_file_name(d, _P, [file_type(directory)]), inside(_P, R) )). some_files(absolute_file_name(d, _, [access(read)])).
:- dynamic(user:file_search_path/2), assertz(user:file_search_path(deep, d)), assertz(user:file_search_path(deep, 'd/e')).
some_files(( absolute_file_name(deep(f), _P, [extensions([txt, pl]), access(read)]), inside(_P, R) )).
some_files(read_file_to_terms(deep(c), T, [file_type(prolog)])).
some_files(( exists_directory(d), \+ exists_directory('a.pl'), \+ exists_file(d), \+ exists_file(''), size_file('a.pl', N) )).
some_files(( access_file('a.pl', read), access_file(new, write), \+ access_file(new, exist), \+ access_file('no/new', append) )).
access_file(nothing, none). access_file(a, foo). some_files(( can_open_file('a.pl', read), \+ can_open_file(new, read) )).
some_files(( directory_files(d, _L), msort(_L, [_, _|L]) )). directory_files(no_such_folder, _).
size_file(no_such_file, _). time_file(no_such_file, _). delete_directory(no_such_folder). rename_file(no_such_file, b).
some_files(make_directory(d)). some_files(make_directory('x/y')). some_files(delete_directory(d)). working_directory(_, no_such_folder).
some_files(( rename_file('a.pl', 'b.txt'), rename_file(d, k), expand_file_name(*, L) )).
some_files(expand_file_name('*/*.pl', L)). some_files(expand_file_name('{a,b,z}.*', L)). some_files(expand_file_name('[x-z]*', L)).
expand_file_name(no_such_file, L). expand_file_name('$LOGICNLP_NOT_SET/a', _).
some_files(( copy_file('a.pl', d), copy_directory(d, k), delete_directory_contents(d), expand_file_name('?/*', L) )).
some_files(( copy_file('a.pl', z), read_file_to_string(z, S, []) )). copy_file('/no/such/file', b).
some_files(( link_file('a.pl', l, symbolic), read_link(l, Link, _), same_file(l, 'd/../a.pl'), \+ same_file(l, 'b.txt'), size_file(l, N) )).
some_files(( link_file('a.pl', l, hard), \+ read_link(l, _, _), put_file(l, longer), size_file('a.pl', N) )).
some_files(( link_file('../d', 'd/loop', symbolic), make_directory(k), link_file('../d', 'k/l', symbolic),
             delete_directory_and_contents(k), exists_file('d/c.pl') )).
some_files(( set_time_file('a.pl', [], [modified(1.0e9)]), time_file('a.pl', T), set_time_file('a.pl', [modified(_U)], []), _U =:= T )).
some_files(( chmod('a.pl', +ux), access_file('a.pl', execute), chmod('a.pl', 0o600), \+ access_file('a.pl', execute) )).
members([], L). members([recursive(true), extensions([pl])], L). members([recursive(true), file_type(directory)], L).
members([recursive(true), exclude_directory(e), matches('*.pl')], L).
tmp_file_stream(text, _F, _S), write(_S, ab), close(_S), size_file(_F, N), delete_file(_F).
tmp_file_stream(_F, _S, [extension(bin), encoding(binary)]), put_byte(_S, 1), close(_S), file_name_extension(_, E, _F), delete_file(_F).
setenv('LOGICNLP_CASE', 12), getenv('LOGICNLP_CASE', V), expand_file_name('a$LOGICNLP_CASE/b', L), unsetenv('LOGICNLP_CASE').
getenv('LOGICNLP_CASE', _). getenv(_, _).
wildcard_match('[a-z]*.{pro,pl}[%~]', 'a_hello.pl%'). wildcard_match('a?', a). wildcard_match('\\*', *). wildcard_match('a{,b}', "a").
wildcard_match('[a', a). wildcard_match('A*', ab, [case_sensitive(false)]). wildcard_match('*a*a*a*b', aaaaaaaaaaaa).
