% The parts of file names. Nothing here looks at a file.
:- module(file_names,
          [ file_base_name/2, file_directory_name/2, file_name_extension/3, is_absolute_file_name/1, prolog_to_os_filename/2,
            directory_file_path/3, '$plain_path'/2, '$path_parts'/3
          ]).

% '$path_parts'(+Path, -Root, -Parts): the root is '' for a relative path, and on Windows may name a drive or a server.
'$path_parts'(Path, Root, Parts) :-
    with_slashes(Path, Text),
    root_of(Text, Root),
    atom_concat(Root, Rest, Text),
    atomic_list_concat(All, /, Rest),
    exclude(==(''), All, Parts).

with_slashes(Path, Text) :- '$path_atom'(Path, Atom), ( '$is_windows' -> replaced(\, /, Atom, Text) ; Text = Atom ).

replaced(Old, New, Text, Result) :- atomic_list_concat(Parts, Old, Text), atomic_list_concat(Parts, New, Result).

root_of(Path, Root) :-
    (   '$is_windows', ( sub_atom(Path, 1, _, _, ':/') -> Length = 3 ; sub_atom(Path, 0, _, _, //), Length = 2 )
    ->  sub_atom(Path, 0, Length, _, Root)
    ;   sub_atom(Path, 0, _, _, /) -> Root = (/)
    ;   Root = ''
    ).

joined(Root, Parts, Path) :- atomic_list_concat(Parts, /, Rest), atom_concat(Root, Rest, Path).

% The path without . and .. and doubled slashes. A slash at its end stays.
'$plain_path'(Path, Plain) :-
    '$path_parts'(Path, Root, Parts),
    foldl(step(Root), Parts, [], Backwards),
    ( Backwards \== [], sub_atom(Path, _, _, 0, /) -> reverse([''|Backwards], Kept) ; reverse(Backwards, Kept) ),
    joined(Root, Kept, Plain).

step(_, '.', Above, Above) :- !.
step(_, '..', [Last|Above], Above) :- Last \== '..', !.
step(Root, '..', [], []) :- Root \== '', !.
step(_, Part, Above, [Part|Above]).

file_base_name(Path, Base) :- '$path_parts'(Path, Root, Parts), ( last(Parts, Last) -> is_text(Base, Last) ; is_text(Base, Root) ).

file_directory_name(Path, Folder) :-
    '$path_parts'(Path, Root, Parts),
    (   append(Above, [_], Parts), Above \== [] -> joined(Root, Above, Found)
    ;   Root == '' -> Found = '.'
    ;   Found = Root
    ),
    is_text(Folder, Found).

is_text(Given, Atom) :- ( var(Given) -> Given = Atom ; '$path_atom'(Given, Atom) ).

file_name_extension(Base, Extension, Name) :-
    (   var(Name)
    ->  '$path_atom'(Base, Start), dotted(Extension, Ending),
        ( sub_atom(Start, _, _, 0, Ending) -> Name = Start ; atom_concat(Start, Ending, Name) )
    ;   '$path_atom'(Name, Whole),
        (   atomic_list_concat(Parts, '.', Whole), Parts = [_, _|_], last(Parts, Found), \+ sub_atom(Found, _, _, _, /)
        ->  atom_concat('.', Found, Ending)
        ;   Found = '', Ending = ''
        ),
        ( var(Extension) -> Extension = Found ; dotted(Extension, Wanted), is_same_name(Wanted, Ending) ),
        atom_concat(Start, Ending, Whole),
        is_text(Base, Start)
    ).

dotted(Extension, Ending) :-
    '$path_atom'(Extension, Atom),
    ( ( Atom == '' ; sub_atom(Atom, 0, _, _, '.') ) -> Ending = Atom ; atom_concat('.', Atom, Ending) ).

is_same_name(A, B) :- ( '$is_windows' -> downcase_atom(A, Lower), downcase_atom(B, Lower) ; A == B ).

is_absolute_file_name(Path) :- with_slashes(Path, Text), \+ ( root_of(Text, ''), \+ has_scheme(Text) ).

has_scheme(Text) :-
    once(sub_atom(Text, Length, _, _, '://')), Length > 1,
    sub_atom(Text, 0, Length, _, Scheme),
    forall(sub_atom(Scheme, _, 1, _, Char), char_type(Char, lower)).

prolog_to_os_filename(Path, Native) :-
    (   var(Path) -> with_slashes(Native, Path)
    ;   '$path_atom'(Path, Atom), ( '$is_windows' -> replaced(/, \, Atom, Found) ; Found = Atom ), is_text(Native, Found)
    ).

directory_file_path(Folder, File, Path) :-
    (   nonvar(Folder), nonvar(File)
    ->  (   ( is_absolute_file_name(File) ; '$path_atom'(Folder, '.') ) -> Path = File
        ;   with_end(Folder, Start), atom_concat(Start, File, Path)
        )
    ;   nonvar(Folder) -> with_end(Folder, Start), atom_concat(Start, File, Path)
    ;   nonvar(File) -> atom_concat(Start, File, Path), ( Start == (/) -> Folder = Start ; atom_concat(Folder, /, Start) )
    ;   file_directory_name(Path, Folder), file_base_name(Path, File)
    ).

with_end(Folder, Start) :- ( sub_atom(Folder, _, _, 0, /) -> Start = Folder ; atom_concat(Folder, /, Start) ).
