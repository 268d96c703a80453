% Finding files by their aliases and endings, and temporary files.
:- module(files, [absolute_file_name/2, absolute_file_name/3, chdir/1, can_open_file/2, tmp_file/2, tmp_file_stream/3]).

absolute_file_name(Spec, Path) :-
    (   compound(Spec), absolute_file_name(Spec, Found, [access(read), file_errors(fail)]) -> Path = Found
    ;   absolute_file_name(Spec, Path, [file_errors(fail)])
    ).

% Quintus Prolog has the options in the middle.
absolute_file_name(Spec, Options, Path) :- is_list(Options), \+ is_list(Path), !, absolute_file_name(Spec, Path, Options).
absolute_file_name(Spec, Path, Options) :-
    must_be(list, Options),
    (   option(solutions(all), Options)
    ->  findall(Each, candidate(Spec, Options, Each), All), list_to_set(All, Found)
    ;   findall(First, once(candidate(Spec, Options, First)), Found)
    ),
    (   Found \== [] -> member(Path, Found)
    ;   option(file_errors(error), Options, error), existence_error(source_sink, Spec)
    ).

candidate(Spec, Options, Path) :-
    endings(Options, Endings),
    findall(Mode, member(access(Mode), Options), Given),
    exclude(==(none), Given, Modes),
    option(file_type(Type), Options, any),
    expand_file_search_path(Spec, Written),
    ( option(expand(true), Options) -> expand_file_name(Written, Names), member(Name, Names) ; Name = Written ),
    anchored(Name, Options, Modes, Full),
    '$plain_path'(Full, Plain),
    member(Ending, Endings),
    file_name_extension(Plain, Ending, Found),
    is_of_kind(Type, Modes, Found),
    maplist(access_file(Found), Modes),
    ( Type == directory, atom_concat(Folder, /, Found), is_absolute_file_name(Folder) -> Path = Folder ; Path = Found ).

endings(Options, Endings) :-
    (   option(extensions(Given), Options) -> must_be(list, Given), ( Given == [] -> Endings = [''] ; Endings = Given )
    ;   option(file_type(Type), Options)
    ->  must_be(atom, Type), findall(Ending, ending(Type, Ending), Own), append(Own, [''], Endings)
    ;   Endings = ['']
    ).

ending(source, Ending) :- ending(prolog, Ending).
ending(prolog, pl).
ending(prolog, prolog).
ending(qlf, qlf).
ending(executable, Ending) :- ( '$is_windows' -> Ending = dll ; Ending = so ).
ending(Type, Ending) :- user:prolog_file_type(Ending, Type).

% While a file loads, a name is sought beside it; and then, if the file has to be there, in the working directory.
anchored(Name, _, _, Full) :- is_absolute_file_name(Name), !, Full = Name.
anchored(Name, Options, Modes, Full) :-
    (   option(relative_to(Given), Options)
    ->  working_directory(Here, Here), directory_file_path(Here, Given, Place),
        ( exists_directory(Place) -> Folder = Place ; file_directory_name(Place, Folder) )
    ;   prolog_load_context(directory, Beside)
    ->  ( Folder = Beside ; Modes \== [], working_directory(Folder, Folder) )
    ;   working_directory(Folder, Folder)
    ),
    atomic_list_concat([Folder, Name], /, Full).

is_of_kind(directory, _, Path) :- !, exists_directory(Path).
is_of_kind(Type, Modes, Path) :- ( Modes == [], Type \== regular -> true ; \+ exists_directory(Path) ).

chdir(Folder) :- working_directory(_, Folder).

can_open_file(File, Mode) :- ( Mode == both -> access_file(File, read), access_file(File, write) ; access_file(File, Mode) ).

tmp_file(Label, Path) :- '$temporary_name'(Label, '', Path).

tmp_file_stream(Encoding, Path, Stream) :- atom(Encoding), !, tmp_file_stream(Path, Stream, [encoding(Encoding)]).
tmp_file_stream(Path, Stream, Options) :-
    must_be(list, Options),
    option(encoding(Encoding), Options, text),
    option(extension(Extension), Options, ''),
    file_name_extension('', Extension, Ending),
    '$temporary_name'('', Ending, Path),
    '$create_private_file'(Path),
    ( Encoding == binary -> open(Path, write, Stream, [type(binary)]) ; open(Path, write, Stream, [encoding(Encoding)]) ).
