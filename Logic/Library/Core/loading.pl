% Loading files and libraries, and importing from modules.
:- module(loading,
          [ consult/1, '.'/2, ensure_loaded/1, load_files/1, load_files/2, use_module/1, use_module/2, reexport/1, reexport/2,
            autoload/1, autoload/2, require/1, include/1, import/1, export/1, module/2, module/3, expects_dialect/1,
            exists_source/1, exists_source/2, expand_file_search_path/2, unload_file/1, '$source_path'/2
          ]).

:- meta_predicate consult(:), '.'(:, +), ensure_loaded(:), load_files(:), load_files(:, +), use_module(:), use_module(:, +),
                  reexport(:), reexport(:, +), autoload(:), autoload(:, +), export(:), expects_dialect(:).
:- module_transparent import/1.

consult(Files) :- load_files(Files, []).
[Module:File|Files] :- consult(Module:[File|Files]).
ensure_loaded(Files) :- load_files(Files, [if(not_loaded)]).
use_module(Files) :- '$beyond_iso', ensure_loaded(Files).
use_module(File, Imports) :- '$beyond_iso', load_files(File, [if(not_loaded), must_be_module(true), imports(Imports)]).
reexport(Files) :- load_files(Files, [if(not_loaded), reexport(true)]).
reexport(File, Imports) :- load_files(File, [if(not_loaded), reexport(true), imports(Imports)]).
autoload(File) :- use_module(File).
autoload(File, Imports) :- use_module(File, Imports).

% What the library has needs no asking for.
require(_).

include(Spec) :- '$source_path'(Spec, Path), '$include'(Path).

load_files(Files) :- load_files(Files, []).

load_files(Qualified, Options) :-
    strip_module(Qualified, Context, Spec),
    (   is_list(Spec) -> each(Spec, Context, Options)
    ;   value(if(exists), Options, none), \+ exists_source(Spec) -> true
    ;   value(module(Into), Options, Context), load(Spec, Into, Options, From), take(From, Spec, Into, Options)
    ).

each([], _, _).
each([Spec|Specs], Context, Options) :- load_files(Context:Spec, Options), each(Specs, Context, Options).

% Like option/3, so that loading a file loads no further library.
value(Option, Options, Default) :-
    (   Options = [First|Rest]
    ->  ( functor(Option, Name, 1), functor(First, Name, 1) -> Option = First ; value(Option, Rest, Default) )
    ;   Options == [] -> arg(1, Option, Default)
    ;   type_error(list, Options)
    ).

% load(+Spec, +Into, +Options, -From) gives the module that the source declares, or [].
load(Name, Into, Options, From) :- value(stream(Stream), Options, []), Stream \== [], !, '$load_stream'(Stream, Name, Into, From).
load(Spec, Into, _, From) :- Spec == user, !, '$load_stream'(user_input, [], Into, From).
load(Spec, _, _, From) :- own_library(Spec, Module), !, '$beyond_iso', From = Module.
load(Spec, Into, Options, From) :- '$source_path'(Spec, Path), value(if(When), Options, true), '$load_file'(Path, Into, When, From).

own_library(Spec, Module) :-
    nonvar(Spec), Spec = library(Path),
    path_text(Path, Text),
    ( atom_concat(Name, '.pl', Text) -> true ; Name = Text ),
    (   in_dialect(Name, Own), '$library'(Own, Module) -> true
    ;   '$library'(Name, Module) -> true
    ;   memberchk(Name, ['clp/clpfd', 'clp/bounds', bounds]) -> '$library'(clpfd, Module)
    ;   '$built_in_library'(Name), Module = '$system'
    ).

in_dialect(Name, Own) :-
    '$load_context'(source, File), clause(user:'$dialect'(File, Dialect), true), atomic_list_concat([dialect, Dialect, Name], /, Own).

take([], Spec, _, Options) :- !, ( value(must_be_module(true), Options, false) -> domain_error(module_file, Spec) ; true ).
take(From, _, Into, Options) :-
    value(imports(Imports), Options, all),
    (   Imports == all, \+ value(reexport(true), Options, false) -> '$import_all'(From, Into)
    ;   wanted(Imports, From, Wanted),
        forall(member(Import, Wanted), import(Import, From, Into)),
        ( value(reexport(true), Options, false) -> forall(member(Import, Wanted), pass_on(Import, Into)) ; true )
    ).

% wanted(+Imports, +From, -Wanted) spells out the predicates and operators.
wanted(Imports, _, _) :- var(Imports), !, instantiation_error(Imports).
wanted(all, From, Wanted) :- !, wanted(except([]), From, Wanted).
wanted(except(Unwanted), From, Wanted) :-
    !,
    must_be(list, Unwanted),
    '$exports'(From, Predicates), '$exported_ops'(From, Operators), append(Predicates, Operators, Exports),
    findall(Export, ( member(Export, Exports), \+ ( member(Each, Unwanted), indicator(Each, Export) ) ), Kept),
    findall(Old as New, member(Old as New, Unwanted), Renamed),
    append(Kept, Renamed, Wanted).
wanted(Imports, From, Wanted) :-
    must_be(list, Imports),
    '$exported_ops'(From, Operators),
    findall(Import, ( member(Import, Imports), ( Import = op(_, _, _), \+ ground(Import) -> member(Import, Operators) ; true ) ), Wanted).

indicator(Old as _, Indicator) :- !, indicator(Old, Indicator).
indicator(Name//Arity, Indicator) :- !, Full is Arity + 2, Indicator = Name/Full.
indicator(Indicator, Indicator).

import(op(Priority, Type, Name), _, Into) :- !, op(Priority, Type, Into:Name).
import(Old as New, From, Into) :-
    !,
    indicator(Old, Name/Arity),
    length(Arguments, Arity),
    Original =.. [Name|Arguments],
    Head =.. [New|Arguments],
    retractall(Into:Head),
    assertz(Into:(Head :- From:Original)),
    (   predicate_property(From:Original, meta_predicate(Declared))
    ->  Declared =.. [_|Kinds], Renamed =.. [New|Kinds], meta_predicate(Into:Renamed)
    ;   true
    ).
import(Indicator, From, Into) :- '$import'(From, Into:Indicator).

pass_on(Old as New, Into) :- !, indicator(Old, _/Arity), export(New/Arity, Into).
pass_on(Import, Into) :- export(Import, Into).

import(Qualified) :-
    context_module(Into),
    strip_module(Qualified, From, What),
    must_be(callable, What),
    ( ( What = _/_ ; What = _//_ ) -> Indicator = What ; functor(What, Name, Arity), Indicator = Name/Arity ),
    '$import'(From, Into:Indicator).

export(Qualified) :- strip_module(Qualified, Module, Exports), export(Exports, Module).

export(Export, Module) :-
    (   nonvar(Export), Export = op(Priority, Type, Names)
    ->  forall(( is_list(Names) -> member(Name, Names) ; Name = Names ), ( op(Priority, Type, Module:Name), '$export_op'(Module) ))
    ;   '$export'(Module:Export)
    ).

% A module without a name takes that of its file.
module(Name, Exports) :-
    '$beyond_iso',
    ( is_list(Exports) -> true ; must_be(list, Exports) ),
    ( var(Name) -> '$load_context'(file, Path), file_stem(Path, Name) ; true ),
    '$module'(Name),
    export_each(Exports, Name).

module(Name, Exports, Dialects) :- module(Name, Exports), forall(member(Dialect, Dialects), expects_dialect(Name:Dialect)).

export_each([], _).
export_each([Export|Exports], Module) :- export(Export, Module), export_each(Exports, Module).

file_stem(Path, Stem) :-
    split_string(Path, "/\\", "", Parts), last(Parts, File), split_string(File, ".", "", [Text|_]), atom_string(Stem, Text).

expects_dialect(Qualified) :-
    strip_module(Qualified, Module, Dialect),
    must_be(atom, Dialect),
    '$beyond_iso',
    ( '$load_context'(source, File) -> retractall(user:'$dialect'(File, _)) ; File = none ),
    ( Dialect == swi -> true ; use_module(Module:library(dialect/Dialect)), assertz(user:'$dialect'(File, Dialect)) ).

exists_source(Spec) :- exists_source(Spec, _).
exists_source(Spec, Path) :- ( own_library(Spec, _) -> Path = Spec ; found(Spec, Path) -> true ).

unload_file(Spec) :- ( found(Spec, Path) -> '$unload'(Path) ; true ).

'$source_path'(Spec, Path) :- found(Spec, Found), !, Path = Found.
'$source_path'(library(Name), _) :-
    !,
    '$lacks_library',
    ( path_text(Name, Text), '$left_out'(Text, Feature) -> atom_concat('LogicNlp has no ', Feature, Note) ; true ),
    throw(error(existence_error(source_sink, library(Name)), context(_, Note))).
'$source_path'(Spec, _) :- existence_error(source_sink, Spec).

found(Spec, Path) :-
    expanded(Spec, 0, Text),
    (   '$locate'(Text, ['.pl', '.prolog', ''], Path)
    ;   user:prolog_file_type(Extension, prolog), atom_concat('.', Extension, Ending), '$locate'(Text, [Ending], Path)
    ).

expand_file_search_path(Spec, Path) :- expanded(Spec, 0, Path).

% An alias may be defined by another, but not for ever.
expanded(Spec, Depth, Path) :-
    (   compound(Spec), Spec =.. [Alias, Rest]
    ->  ( Depth < 100 -> Deeper is Depth + 1 ; resource_error(file_search_path) ),
        path_text(Rest, Last),
        ( user:file_search_path(Alias, Folder) ; Alias == library, user:library_directory(Folder) ),
        expanded(Folder, Deeper, First),
        atomic_list_concat([First, Last], /, Path)
    ;   path_text(Spec, Path)
    ).

path_text(Path, Text) :-
    (   atom(Path) -> Text = Path
    ;   var(Path) -> instantiation_error(Path)
    ;   atomic(Path) -> atom_string(Text, Path)
    ;   Path = Folder/File, acyclic_term(Path) -> path_text(Folder, A), path_text(File, B), atomic_list_concat([A, B], /, Text)
    ;   is_of_type(codes, Path) -> atom_codes(Text, Path)
    ;   domain_error(source_sink, Path)
    ).
