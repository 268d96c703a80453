% SWI-Prolog's libraries that have no file of their own here.
:- module(library_names, ['$built_in_library'/1, '$left_out'/2]).

% Their predicates are in other files, or they only tune that system.
'$built_in_library'(Name) :-
    memberchk(Name,
              [ aggregate, solution_sequences, apply_macros, dif, when, gensym, pio, statistics, sort,
                time, prolog_stack, modules, operators, dialect, tables, wfs, make, prolog_debug,
                predicate_options, pldoc,
                system, check, prolog_wrap, 'dialect/iso/iso_predicates', 'dialect/sicstus4/aggregate'
              ]).

'$left_out'(Name, Feature) :- atomic_list_concat([First|_], /, Name), part(Feature, Libraries), memberchk(First, Libraries), !.

part('CHR', [chr]).
part(dicts, [dicts]).
part(threads, [thread_pool, threadutil]).
part(processes, [process, unix, shell, git]).
part(network, [http, socket, ssl, redis, pengines, stomp, www_browser]).
part(graphics, [pce, pce_util, tabular, gui_tracer]).
part('constraint solver but library(clpfd)', [clpb, clpr, clpq, clp, simplex]).
part('foreign code', [shlib, jpl, janus, odbc, memfile, sgml, pcre, crypto, semweb, archive, zlib]).
