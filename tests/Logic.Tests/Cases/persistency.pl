% Facts that are kept in a file.
:- open_string(":- module(birds, []). :- use_module(library(persistency)). :- persistent owl(name:atom, age:integer).", Stream),
   load_files(birds, [stream(Stream)]).

with_file("", birds:( db_attach('scratch.txt', []), assert_owl(a, 1), asserta_owl('B c', 2), assert_owl(d, 3), assert_owl(e, 4),
                      retract_owl(d, _), retractall_owl(a, _), db_sync(close), read_file_to_terms('scratch.txt', _Terms, []),
                      last(_Terms, Last), db_detach, \+ owl(_, _), db_attach('scratch.txt', []), findall(_N-_A, owl(_N, _A), Owls),
                      db_sync(gc(always)), db_sync_all(reload), findall(_N, owl(_N, _), Names), db_detach )).
birds:assert_owl(1, 1). birds:current_persistent_predicate(P).
