% Rules with =>, determinism, clause references, modules, continuations, rationals and the reader.
:- open_string("
    size([], N) => N = 0.
    size([_|T], N), is_list(T) => size(T, M), N is M + 1.
    same(X, X, R) => R = yes.
    same(_, _, R) => R = no.
    :- det((first/1, several/1)).
    first(X) :- n(X), !.
    several(X) :- n(X).
    :- module_transparent whose/1.
    whose(M) :- ( true -> context_module(M) ; M = none ).
    ", Stream), load_files(rules, [stream(Stream)]).
first(X). catch(first(7), error(determinism_error(_, A, B, C), _), true). catch(several(_), error(determinism_error(_, A, B, C), _), true).
whose(M). other:whose(M). @(whose(M), third).
size([a, b], N). size(_, N). size([a|_], N). same(X, X, R). same(X, Y, R). same(f(1.0), f(1.0), R). same(f(X), f(a), R).
rule(size(_, _), R). rule(n(_), R). rule(double(_, _), R, _Reference). predicate_property(size(_, _), ssu).
predicate_property(size(_, _), number_of_clauses(N)). predicate_property(double(_, _), number_of_rules(N)).
$(member(X, [a])). catch($(fail), error(determinism_error(_, A, B, C), _), true).
catch($(n(_)), error(determinism_error(_, A, B, C), _), true).
:- assertz((guarded(X) :- X > 0, $, n(X))), assertz((guarded(_))).
guarded(0). guarded(3). catch(guarded(7), error(determinism_error(_, _, Found, _), _), true).

assertz(kept(1), _R), clause(H, B, _R), clause_property(_R, fact), clause_property(_R, predicate(P)), erase(_R), \+ kept(_).
asserta((kept(2) :- a), _R), assert(kept(3), _S), nth_clause(kept(_), N, _S), clause(kept(X), B, _R), instance(_R, T).
nth_clause(n(_), 2, _R), clause(H, true, _R). clause(n(X), true, _R), nth_clause(_, N, _R).
assertz(other:far(1), _R), clause(H, _, _R), erase(_R), clause_property(_R, erased). erase(foo). assertz(a, b).
copy_predicate_clauses(n/1, copied/1), findall(X, copied(X), L), abolish(copied, 1), \+ current_predicate(copied/1).
retract(heap_to_list(_, _)). dynamic([made/1], [discontiguous(true)]), \+ made(_).
set_flag(k, 3), get_flag(k, V). recordz(some_key, 1), current_key(some_key).

context_module(M). other:context_module(M). @(context_module(M), other). @(strip_module(a, M, T), other).
:- assertz(base:inherited(1)), add_import_module(heir, base, start).
heir:inherited(X). import_module(heir, M). default_module(heir, M). current_predicate(heir:inherited/1).
delete_import_module(heir, base), \+ current_predicate(heir:inherited/1).
set_module(heir:base(base)), import_module(heir, M). catch(add_import_module(base, heir, end), error(_E, _), functor(_E, F, _)).
export(base:inherited/1), module_property(base, exports(L)). @(import(base:inherited/1), taker), taker:inherited(X).
in_temporary_module(_M, true, (assertz(_M:t(1)), _M:t(X))). module_property(user, class(C)).
current_predicate(write/1). current_predicate(n/N). current_predicate(no_such/_).
predicate_property(no_such(_), defined). predicate_property(atom_length(_, _), iso).
op(700, xfx, base:likes), term_to_atom(_T, 'likes(a, b)'), write_term(_T, [module(base)]), write(' '), write_term(_T, []).
open_string("a likes b.", _S), read_term(_S, T, [module(base)]). open_string("a likes b.", _S), read_term(_S, T, []).
push_operators([op(200, xfy, up)]), current_op(P, T, up), pop_operators, \+ current_op(_, _, up).
push_operators([op(100, yfx, *)], _U), current_op(P, yfx, *), pop_operators(_U), current_op(Q, yfx, *).

arg(N, f(a, b), X). arg(N, f(a, b, a), a). current_prolog_flag(no_such_flag, _). set_prolog_flag(own_flag, 1),
    current_prolog_flag(own_flag, V).
create_prolog_flag(own_flag, 2, [keep(true)]), current_prolog_flag(own_flag, V). write_term(a, [no_such_option(1)]).
setup_call_cleanup(set_prolog_flag(occurs_check, true), ( X = f(X) -> R = yes ; R = no ), set_prolog_flag(occurs_check, false)).
:- assertz((wraps(X, f(X)) :- true)).
setup_call_cleanup(set_prolog_flag(occurs_check, true), ( \+ wraps(Y, Y), Y \= g(Y) ), set_prolog_flag(occurs_check, false)).
setup_call_cleanup(set_prolog_flag(occurs_check, error), X = f(X), set_prolog_flag(occurs_check, false)).

call_with_time_limit(5, n(X)). call_with_time_limit(0.02, spin). call_with_time_limit(0.02, sleep(9)). call_with_time_limit(5, fail).
call_with_time_limit(0.02, catch(call_with_time_limit(9, spin), none, true)). sleep(0).
setup_call_catcher_cleanup(true, true, C, write(C)). setup_call_catcher_cleanup(true, fail, C, write(C)).
once(setup_call_catcher_cleanup(true, n(_), _C, write(_C))). call_cleanup(throw(up), _C, write(_C)).
findnsols(2, X, n(X), L). findnsols(3, X, n(X), L). findnsols(5, X, n(X), L, T). findnsols(2, X, fail, L).
call_dcg(([a], [b]), [a, b, c], R). with_mutex(m, with_mutex(m, n(X))). thread_self(T). sig_atomic(n(X)).
mutex_create(_M), with_mutex(_M, true), mutex_destroy(_M), mutex_create(_N, [alias(named)]).
prolog_current_choice(_C), n(X), prolog_cut_to(_C). nb_linkval(linked, f(1)), nb_getval(linked, V).
T = f(1), ( nb_linkarg(1, T, g), fail ; true ). notrace(n(X)).
trim_stacks, trim_heap, garbage_collect_atoms, garbage_collect_clauses, set_prolog_stack(global, min_free(1024)),
    set_prolog_gc_thread(false).
call_residue_vars(freeze(_, fail), _L), length(_L, N). call_residue_vars((dif(X, a), X = b), L).
freeze(_X, true), call_residue_vars(copy_term(_X, _Y), _L), _L == [_Y].

:- assertz((counting(N) :- shift(N), M is N + 1, counting(M))), assertz((guarding :- catch((shift(a), throw(b)), b, write(caught)))).
reset(true, _, C). reset(counting(0), A, _C), reset(_C, B, _D), reset(_D, E, _), reset(_C, F, _).
reset(guarding, X, _C), call(_C). reset(reset((shift(outer), shift(inner(1)), write(no)), inner(X), _), outer, _C), call(_C).
reset((n(X), shift_for_copy(X), write(X)), Y, _C), call(_C). shift(alone).

X is 1r3 + 1r6. X is 1 rdiv 3 * 3. X is 2r3 ** -2. X is 8 ** 2r3. X is 1r2 + 0.25. X is -7r2 - 1. X is 1r2 / 3. X is 1 rdiv 0.
A is truncate(-7r2), B is round(-7r2), C is floor(-7r2), D is ceil(-7r2), E is abs(-1r2), F is sign(-1r2).
A is numerator(4r6), B is denominator(4r6), C is rationalize(0.1), D is rational(0.25), E is float(1r3). X is 1r2 mod 2.
msort([1, 1r2, 0.5, 0.4, 2r3], L). 1r3 < 0.34. 1r2 =:= 0.5. 1r2 == 2r4. rational(1r2), rational(1), \+ rational(0.5), \+ integer(1r2).
atom_length(-1r3, N), atom_number('2r6', X), format("~3f ~2e", [2r3, 1r3]). assertz(ratio(1r3)), ratio(1r3), \+ ratio(1r4).
A is popcount(255), B is lsb(40), C is getbit(5, 2), D is powm(7, 1000, 1009), E is eval(1 + 2), F is nexttoward(1, 2).
format("~12f ~12f ~6e ~12f", [erf(0.5), erf(-2.0), erfc(3.0), lgamma(10.5)]).
current_arithmetic_function(sin(_)). current_arithmetic_function(sine(_)).
setup_call_cleanup(set_prolog_flag(prefer_rationals, true), (X is 1 / 3, Y is 2 ^ -1), set_prolog_flag(prefer_rationals, false)).
setup_call_cleanup(set_prolog_flag(float_zero_div, infinity), X is -1 / 0.0, set_prolog_flag(float_zero_div, error)).
setup_call_cleanup(set_prolog_flag(float_overflow, infinity), X is 1.0e308 * 10, set_prolog_flag(float_overflow, error)).

X = f(), compound(X), compound_name_arity(X, N, A), compound_name_arguments(Y, g, []), X \== f. assertz(empty(f())), empty(X).
atom_number('\u0661\u0662.\u0665', X). current_predicate(succ/2). current_predicate(rb_new/1).
hash_term(_, H). predicate_property(catch(_, _, _), meta_predicate(M)). predicate_property(call(_, _), meta_predicate(M)).
print('$VAR'('Name')). X = f(a|b). X = 1 000 000. X = 1_000. X = 0b1111 0000. X = $a. X = (dynamic mod/2). X = (table as//0). X = [a|b].
term_size(f(a, b), N). sort([1, 1], @>=, [a(f(1)), b(f(2))], L).
open_string("f(a, [b|C], \"s\") :- - {x}, (y). % end", _S), read_term(_S, _, [subterm_positions(P)]).
open_string("% one\n/* two */ a.", _S), read_term(_S, _, [comments([_-A, _-B]), term_position(_P)]), arg(2, _P, Line).
open_string("a b. c.", _S), \+ read_term(_S, _, [syntax_errors(quiet)]), read(_S, T).
open_string("\"a\".", _S), read_term(_S, T, [double_quotes(codes)]).
dcg_translate_rule((a, b --> c), _, C, _). expand_term((a :- b), _, C, _). expand_goal(a, _, G, _).

open_string("ab\ncd", _S), peek_string(_S, 4, T), read_string(_S, 4, _), line_count(_S, L), line_position(_S, P), character_count(_S, C).
reading("abcdef", _S, ( seek(_S, 2, bof, A), get_char(_S, B), seek(_S, -1, eof, _), get_char(_S, C), byte_count(_S, D) )).
reading("a. b.", _S, ( stream_property(_S, position(_P)), read(_S, _), read(_S, B), set_stream_position(_S, _P), read(_S, A) )).
reading("\u00e9", _S, ( set_stream(_S, encoding(octet)), get_code(_S, A), stream_property(_S, encoding(E)) )).
with_file("abcdef", ( open('scratch.txt', update, _S), write(_S, x), set_end_of_stream(_S), close(_S),
    read_file_to_string('scratch.txt', T, []) )).
open_null_stream(_S), write(_S, abc), character_count(_S, N), close(_S). write(current_output, a).

message_to_string(format('~w!', [a]), S). print_message_lines(current_output, 'P ', ['a ~w'-[b], nl, c]).
assertz((user:message_hook(hello(X), _, _) :- write(X))), print_message(informational, hello(1)), retractall(user:message_hook(_, _, _)).
file_search_path(no_such_alias, _). assertz(file_search_path(own, '/a')), expand_file_search_path(own(b/c), P).
exists_source(library(lists)). exists_source(library(no_such_library)). library_directory(nowhere). prolog_file_type(nothing, _).
term_expansion(nothing, _). goal_expansion(nothing, _). term_expansion(nothing, _, _, _). goal_expansion(nothing, _, _, _).
open_string(":- module(streamed, [s/1]). s(1).", _S), load_files(streamed, [stream(_S)]), s(X), source_file(streamed:s(_), _).
compiling. debug(topic), debugging(topic, On), nodebug(topic).
thread_initialization(write(a)). require([append/3]). load_files([]). portray(nothing). debug_message_context(+time).
source_file(no_such_file). source_file_property(no_such_file, module(M)). dynamic(settled/0), compile_predicates([settled/0]).
:- use_module(library(prolog_source)).
term_string(_T, "f([a|B], {c}, (d))", [subterm_positions(_P)]), valid_term_position(_T, _P).
open_string(":- module(seen, []). :- module_transparent(far:where/1). far:where(M) :- near, context_module(M). near.
    :- meta_predicate given(:, -). given(X, X). twice(X) :- given(a:b:c, X).", _S), load_files(seen, [stream(_S)]).
far:where(M). @(far:where(M), other). seen:given(a:b:c, X). seen:twice(X). X is copysign(1r3, -2). X is copysign(-1r3, 2.0).
member(D, [1, 2, 3, 4, 5]), member(_T, [[a, b, c|d], [a, b, c], [a|f(x)]]), write_term(_T, [max_depth(D)]), fail.
