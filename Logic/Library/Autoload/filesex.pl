% Whole trees of folders, and the times and modes of files.
:- module(filesex,
          [ copy_file/2, copy_directory/2, make_directory_path/1, delete_directory_and_contents/1, delete_directory_contents/1,
            directory_member/3, relative_file_name/3, set_time_file/3, chmod/2
          ]).

copy_file(From, To) :-
    ( exists_directory(To) -> file_base_name(From, Base), directory_file_path(To, Base, Target) ; Target = To ),
    ( exists_file(From), same_file(From, Target) -> permission_error(copy, file, From) ; true ),
    setup_call_cleanup(open(From, read, In, [type(binary)]), copy_into(In, Target), close(In)).

copy_into(In, File) :- setup_call_cleanup(open(File, write, Out, [type(binary)]), copy_stream_data(In, Out), close(Out)).

copy_directory(From, To) :-
    entries(From, Entries),
    ( exists_directory(To) -> true ; make_directory(To) ),
    forall(member(Entry-Source, Entries), ( directory_file_path(To, Entry, Target), copy_entry(Source, Target) )).

copy_entry(Source, Target) :- ( exists_directory(Source) -> copy_directory(Source, Target) ; copy_file(Source, Target) ).

% Pairs of a name and its path.
entries(Folder, Entries) :-
    directory_files(Folder, Names),
    findall(Name-Path, ( member(Name, Names), Name \== '.', Name \== '..', directory_file_path(Folder, Name, Path) ), Entries).

make_directory_path(Folder) :-
    (   exists_directory(Folder) -> true
    ;   file_directory_name(Folder, Parent),
        ( Parent == Folder -> true ; make_directory_path(Parent) ),
        ( exists_directory(Folder) -> true ; make_directory(Folder) )
    ).

% A link is removed, and what it leads to is left.
delete_directory_and_contents(Folder) :-
    ( read_link(Folder, _, _) -> delete_file(Folder) ; delete_directory_contents(Folder), delete_directory(Folder) ).

delete_directory_contents(Folder) :-
    entries(Folder, Entries),
    forall(member(_-Path, Entries), ( exists_directory(Path) -> delete_directory_and_contents(Path) ; delete_file(Path) )).

directory_member(Folder, Path, Options) :- must_be(list, Options), member_below([Folder], Options, Path).

% The folders on the way down are kept, so that a link back to one of them is not followed.
member_below([Folder|Above], Options, Path) :-
    (   exists_directory(Folder) -> entries(Folder, Entries)
    ;   option(file_errors(error), Options), existence_error(directory, Folder)
    ),
    member(Name-Found, Entries),
    \+ ( option(hidden(false), Options), sub_atom(Name, 0, _, _, '.') ),
    (   \+ ( member(Option, Options), rules_out(Option, Name, Found) ), Path = Found
    ;   option(recursive(true), Options),
        exists_directory(Found),
        \+ ( option(exclude_directory(Pattern), Options), wildcard_match(Pattern, Name) ),
        \+ ( read_link(Found, _, _), is_dead_end(Found, [Folder|Above], Options) ),
        member_below([Found, Folder|Above], Options, Path)
    ).

is_dead_end(_, _, Options) :- option(follow_links(false), Options).
is_dead_end(Link, Above, _) :- member(Folder, Above), same_file(Link, Folder).

rules_out(matches(Pattern), Name, _) :- \+ wildcard_match(Pattern, Name).
rules_out(exclude(Pattern), Name, _) :- wildcard_match(Pattern, Name).
rules_out(access(Mode), _, Path) :- \+ access_file(Path, Mode).
rules_out(extensions(Extensions), Name, _) :- \+ ( member(Extension, Extensions), file_name_extension(_, Extension, Name) ).
rules_out(file_type(directory), _, Path) :- \+ exists_directory(Path).
rules_out(file_type(regular), _, Path) :- exists_directory(Path).
rules_out(file_type(Type), Name, Path) :- memberchk(Type, [prolog, source]), rules_out(extensions([pl, prolog]), Name, Path).

% Base is a file, unless it ends with a slash.
relative_file_name(Path, Base, Relative) :-
    absolute_file_name(Base, Full),
    ( sub_atom(Full, _, _, 0, /) -> Folder = Full ; file_directory_name(Full, Folder) ),
    (   var(Path) -> directory_file_path(Folder, Relative, Joined), '$plain_path'(Joined, Path)
    ;   absolute_file_name(Path, Target),
        '$path_parts'(Target, Root, Down),
        (   Target == Full -> Relative = '.'
        ;   '$path_parts'(Folder, Root, Up)
        ->  route(Up, Down, Steps), ( Steps == [] -> Relative = '.' ; atomic_list_concat(Steps, /, Relative) )
        ;   Relative = Target
        )
    ).

route([Same|Up], [Same|Down], Steps) :- !, route(Up, Down, Steps).
route(Up, Down, Steps) :- findall('..', member(_, Up), Steps, Down).

set_time_file(File, Old, New) :- must_be(list, Old), must_be(list, New), maplist(time_of(File), Old), maplist(set_time(File), New).

time_of(File, Option) :- time_option(Option, [access, modified, changed], Which, Time), '$file_time'(File, Which, Time).

set_time(File, Option) :-
    time_option(Option, [access, modified], Which, Given),
    ( Given == now -> get_time(Time) ; Time = Given ),
    '$set_file_time'(File, Which, Time).

time_option(Option, Known, Which, Time) :- ( Option =.. [Which, Time], memberchk(Which, Known) -> true ; domain_error(file_time, Option) ).

chmod(File, Spec) :-
    must_be(ground, Spec),
    (   Spec = +Added -> bits(Added, Bits), '$file_mode'(File, Old), Mode is Old \/ Bits
    ;   Spec = -Removed -> bits(Removed, Bits), '$file_mode'(File, Old), Mode is Old /\ \Bits
    ;   bits(Spec, Mode)
    ),
    '$set_file_mode'(File, Mode).

bits(Spec, Bits) :-
    (   integer(Spec) -> Bits = Spec
    ;   Spec = A + B -> bits(A, Left), bits(B, Right), Bits is Left \/ Right
    ;   memberchk(Spec-Bits, [suid-0o4000, sgid-0o2000, svtx-0o1000]) -> true
    ;   atom(Spec), atom_chars(Spec, Letters), append(Who, What, Letters),
        foldl(add_bit([u-0o100, g-0o10, o-1]), Who, 0, People), foldl(add_bit([r-4, w-2, x-1]), What, 0, Rights)
    ->  ( Who == [] -> Bits is 0o100 * Rights ; Bits is People * Rights )
    ;   domain_error(file_mode, Spec)
    ).

add_bit(Table, Letter, Before, After) :- memberchk(Letter-Bit, Table), After is Before \/ Bit.
