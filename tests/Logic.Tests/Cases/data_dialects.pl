% The libraries that must be asked for. Those that clash are loaded into modules of their own.
load(Name, Text) :- open_string(Text, In), load_files(Name, [stream(In)]).
:- use_module(library(record)), use_module(library(settings)), use_module(library(arithmetic)).
:- load(points, ":- record point(x:integer=0, y=none). :- record line(from:point).").
default_point(P), is_point(P), point_x(P, X). make_point([y(2)], P). make_point([z(1)], _). make_point([z(1), x(2)], P, Rest).
make_point([x(a)], _). is_point(point(a, 1)). point_data(Name, point(1, 2), V). set_x_of_point(5, point(1, 2), P).
P = point(1, 2), set_x_of_point(3, P), \+ \+ nb_set_y_of_point(4, P). set_point_fields([y(3)], point(1, 2), P).
make_line([from(point(1, 2))], L). catch(make_line([from(1)], _), error(type_error(_, X), _), true).
current_record(point, Spec). record(late(x)).
findall(_P, current_record_predicate(line, _P), _Ps), msort(_Ps, Sorted).
:- load(types, ":- multifile error:has_type/2. error:has_type(even, X) :- integer(X), X mod 2 =:= 0.").
must_be(even, 2). must_be(even, 3). must_be(even, _). is_of_type(list(even), [2]). must_be(type, even).
:- load(options, ":- setting(size, integer, 1 + 2, 'Size'). :- setting(name, atom, x, 'Name').").
setting(size, V). setting(missing, _). set_setting(size, a). set_setting(missing, 1). current_setting(name).
listen(test, settings(_C), say(_C)), set_setting(size, 4), restore_setting(size), unlisten(test).
set_setting_default(name, y), setting(name, V). setting_property(user:size, type(T)). convert_setting_text(integer, '1+2', V).
with_file("", ( set_setting(size, 7), save_settings('scratch.txt'), restore_setting(size), load_settings('scratch.txt') )),
    setting(size, V), restore_setting(size).
list_settings(user).
:- load(functions, ":- arithmetic_function(double/1). quadruple(X, Y) :- Y is double(double(X)) + 0.").
quadruple(3, X). arithmetic_expression_value(1 + double(1 + 1), V).
:- use_module(three:library(dialect/sicstus)), use_module(three:library(dialect/sicstus/lists)).
three:( bb_put(k, 1), bb_update(k, A, 2), bb_get(k, B), bb_delete(k, C), \+ bb_get(k, _) ). three:if(n(X), true, fail).
three:( create_mutable(a, _M), is_mutable(_M), update_mutable(b, _M), get_mutable(V, _M) ).
open_string("a", _In), three:read_line(_In, A), three:read_line(_In, B). three:prolog_flag(double_quotes, Old, Old).
three:( nth(1, [a], X), nth(I, [a], _, R), substitute(a, [a, b], c, L), same_length(S, _, 1) ). three:suffix(S, [a, b]).
setof(_S, three:sublist(_S, [a, b]), L).
:- load(blocks, ":- module(blocks, []). :- use_module(library(dialect/sicstus4)). :- block p(-, ?). p(X, X).").
blocks:p(X, Y), X \== Y, X = 1.
:- forall(member(Name, [lists, sets, ordsets, terms, between, samsort]), use_module(four:library(dialect/sicstus4/Name))).
four:append_length(A, B, [a, b], N). four:append_length(S, [a, b], 1). four:( cons(a, [b], L), head(L, H), tail(L, T), last(F, X, L) ).
four:prefix([a], P). four:prefix_length([a, b], P, N). four:proper_prefix([a, b], P). four:proper_prefix_length([a, b], P, 1).
four:suffix([a], S). four:suffix_length([a, b], S, 1). four:proper_suffix([a, b], S). four:proper_suffix_length([a, b], S, N).
four:( remove_dups([b, a, b], L), rev(L, R), shorter_list([], L), keys_and_values([a-1], K, V), scanlist(plus, [1, 2], 0, S) ).
four:sublist([a, b], P, B, L, A). setof(_A-_B, four:subseq([a, b], _A, _B), L). setof(_S, four:subseq1([a, b], _S), L).
four:transpose([[1, 2], [3, 4]], T). four:transpose([[1, 2], [3]], _).
four:( add_element(a, [b], S), del_element(b, S, T), disjoint_union(T, [c], U), set_order(T, U, O), union(S, U, V, D), seteq(V, V) ).
four:( ord_member(a, [a]), ord_nonmember(b, [a]), term_order(a, b, O), term_variables_set(f(X), Vs), subsumeschk(_, a) ).
four:gen_int(N). four:gen_nat(-1). four:numlist(3, L). four:samsort([b, a, b], L). four:samsort(@>=, [a, b, a], L).
:- use_module(other:library(dialect/hprolog)), use_module(other:library(dialect/sicstus/arrays)).
other:( memberchk_eq(X, [X]), intersect_eq([a, Y], [a, _], I), list_difference_eq([a, Y], [a], D), substitute_eq(a, [a, Y], b, S) ).
other:( take(1, [a, b], T), drop(1, [a, b], D), chr_delete([a, _], a, C), max_go_list([a, b], M), or_list([1, 4], B) ).
other:split_at(3, [a], _, _). other:sublist(S, [a, b]). setof(_S, other:bounded_sublist(_S, [a, b, c], 2), L).
other:( empty_ds(_E), put_ds(a, _E, 1, _M), get_ds(a, _M, V), ds_to_list(_M, L), init_store(s, 1), update_store(s, 2), get_store(s, W) ).
other:( new_array(_A), is_array(_A), aset(2, _A, x, _B) ).
:- use_module(other:library(dialect/yap)), use_module(last:library(dialect/xsb)).
other:( gc, source, depth_bound_call(true, 5), \+ exists('no such file') ).
last:( fail_if(fail), cputime(_), walltime(_), fmt_write("%d %s", f(1, a)) ).
