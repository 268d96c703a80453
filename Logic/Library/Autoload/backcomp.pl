% Names from earlier versions of SWI-Prolog.
:- module(backcomp,
          [ 'C'/3, at_initialization/1, checklist/2, sublist/3, concat/3, convert_time/2, convert_time/8, current_module/2,
            export_list/2, displayq/1, displayq/2, feature/2, set_feature/2, flush/0, free_variables/2, hash/1, hash_term/2,
            index/1,
            lock_predicate/2, unlock_predicate/2, merge/3, merge_set/3, proper_list/1, read_clause/1, read_clause/2,
            read_pending_input/3, read_variables/2, read_variables/3, set_base_module/1, setup_and_call_cleanup/3,
            setup_and_call_cleanup/4, sformat/2, sformat/3, string_to_list/2, substring/4, write_ln/1
          ]).

:- meta_predicate at_initialization(0), checklist(1, +), sublist(1, +, ?), set_base_module(:), setup_and_call_cleanup(0, 0, 0),
                  setup_and_call_cleanup(0, 0, ?, 0), sformat(-, +, :).

'C'([Item|Rest], Item, Rest).

at_initialization(Goal) :- initialization(Goal, restore).

checklist(Goal, List) :- maplist(Goal, List).

sublist(Goal, List, Kept) :- include(Goal, List, Kept).

concat(Left, Right, Whole) :- atom_concat(Left, Right, Whole).

convert_time(Stamp, String) :- format_time(string(String), '%+', Stamp).

convert_time(Stamp, Year, Month, Day, Hour, Minute, Second, Milliseconds) :-
    stamp_date_time(Stamp, date(Year, Month, Day, Hour, Minute, Exact, _, _, _), local),
    Second is truncate(Exact),
    Milliseconds is round((Exact - Second) * 1000).

current_module(Module, File) :- current_module(Module), module_property(Module, file(File)).

export_list(Module, Exports) :- module_property(Module, exports(Exports)).

set_base_module(Qualified) :- strip_module(Qualified, Module, Base), set_module(Module:base(Base)).

displayq(Term) :- display(Term).

displayq(Stream, Term) :- display(Stream, Term).

write_ln(Term) :- writeln(Term).

flush :- flush_output.

feature(Flag, Value) :- current_prolog_flag(Flag, Value).

set_feature(Flag, Value) :- set_prolog_flag(Flag, Value).

free_variables(Term, Variables) :- term_variables(Term, Variables).

% Indexes are made as calls need them, and no predicate is locked.
hash(_).
index(_).
lock_predicate(_, _).
unlock_predicate(_, _).

merge([], Right, Right) :- !.
merge(Left, [], Left) :- !.
merge([A|As], [B|Bs], [Least|Rest]) :- ( A @=< B -> Least = A, merge(As, [B|Bs], Rest) ; Least = B, merge([A|As], Bs, Rest) ).

merge_set(Left, Right, Union) :- ord_union(Left, Right, Union).

proper_list(List) :- is_list(List).

read_clause(Term) :- read_clause(current_input, Term, []).

read_clause(Stream, Term) :- read_clause(Stream, Term, []).

read_pending_input(Stream, Codes, Tail) :- read_pending_codes(Stream, Codes, Tail).

read_variables(Term, Bindings) :- read_term(Term, [variable_names(Bindings)]).

read_variables(Stream, Term, Bindings) :- read_term(Stream, Term, [variable_names(Bindings)]).

setup_and_call_cleanup(Setup, Goal, Cleanup) :- setup_call_cleanup(Setup, Goal, Cleanup).

setup_and_call_cleanup(Setup, Goal, Catcher, Cleanup) :- setup_call_catcher_cleanup(Setup, Goal, Catcher, Cleanup).

sformat(String, Format) :- format(string(String), Format, []).

sformat(String, Format, Arguments) :- format(string(String), Format, Arguments).

string_to_list(String, Codes) :- string_codes(String, Codes).

% The first character has the number 1.
substring(String, First, Length, Part) :- Before is First - 1, sub_string(String, Before, Length, _, Part).

hash_term(Term, Hash) :- term_hash(Term, Hash).
