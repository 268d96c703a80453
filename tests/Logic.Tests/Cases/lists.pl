append([a], [b], L). append(A, B, [1, 2]). append(A, [c], [a, c]). append([a|T], B, L).
append([[1], [], [2, 3]], L). append([A, B], [1, 2]). append(_, _).
prefix(P, [a, b]). prefix([a], L).
member(X, [a, b]). member(a, L). member(a, foo).
memberchk(X, [a, b]). memberchk(c, [a, b]). memberchk(a, L). memberchk(c, [a|foo]).
reverse([1, 2, 3], L). once(reverse(L, [1, 2])).
select(X, [a, b, c], R). select(x, L, [a, b]). select(b, [a, b, b], x, L). select(X, [a, b], Y, [a, c]).
selectchk(b, [a, b, b], R). selectchk(b, [a, b, b], x, R).
nextto(X, Y, [1, 2, 3]).
delete([a, f(_), b, f(1)], f(2), L). delete([], a, L).
nth0(1, [a, b], X). nth0(I, [a, b], X). nth0(2, L, x). nth0(5, [a], X). nth0(-1, [a], X). nth0(a, [a], X).
nth1(1, [a, b], X). nth1(I, [a, b, a], a). nth1(0, [a], X). nth1(I, L, x).
nth0(I, [a, b], X, R). nth0(1, L, x, [a, b]). nth1(I, L, x, [a, b]). nth1(2, [a, b, c], X, R).
last([1, 2], X). last([], X). last(L, x).
same_length([a, b], L). same_length(A, B). proper_length([a, b], N). proper_length([a|_], N).
length([a, b], N). length(L, 2). length(L, N). length([a|T], 3). length([a], 2). length(a, N). length(L, a). length([a|b], N).
length(L, -1).
permutation([1, 2, 3], P). permutation(P, [1, 2]). permutation([1, 2], [2, 1]). permutation(a, P).
flatten([a, [b, [X, []], c]], L). flatten(a, L). flatten(X, L).
clumped([a, a, b, a], L).
sum_list([1, 2.5], S). sumlist([], S). sum_list([a], S). max_list([1, 3, 2], M). min_list([2, 1.0, 3], M). max_list([], M).
max_member(M, [a, f(x), 1]). min_member(M, [a, f(x), 1]). max_member(M, []). max_member(@=<, M, [1, 3, 2]). min_member(@=<, M, [2, 1, 3]).
numlist(1, 4, L). numlist(3, 1, L). numlist(a, 1, L). numlist(_, 1, L).
is_set([a, b]). is_set([a, a]). is_set(_). is_list([a]). is_list([a|_]).
list_to_set([b, a, X, b, Y, X, 1, 1.0], S). list_to_set(_, S).
intersection([a, b, c], [c, a], L). union([a, b], [b, c], L). subset([a], [b, a]). subset([c], [a]). subtract([a, b, a, c], [a], L).
sort([c, a, b, a], L). msort([b, 1, "s", a, f(x), 2.0, X, 1.0, g(a, b), a], L). sort(a, L). sort([a|_], L).
keysort([b-1, a-2, b-0, a-1], L). keysort([a], L). keysort([_], L).
sort(0, @>=, [1, 3, 2, 3], L). sort(1, @<, [f(2, a), f(1, b), f(2, c)], L). sort(2, @>, [f(1, a), f(2, b)], L). sort(0, foo, [], L).
sort(1, @<, [a, b], L).
predsort(by_length, [ccc, a, bb, dd], L). predsort(compare, [], L).
maplist(small, [1, 2]). maplist(small, [1, 5]). maplist(=(a), L). maplist(double, [1, 2], L). maplist(succ, L, [1, 2]).
maplist(add, [1, 2], [3, 4], L). maplist(add, [1], [2], [3], L).
foldl(add, [1, 2, 3], 0, S). foldl(add, [1, 2], [3, 4], 0, S). foldl(add, [1], [2], [3], 0, S). scanl(add, [1, 2, 3], 0, L).
include(small, [1, 5, 2], L). exclude(small, [1, 5, 2], L). partition(small, [1, 5, 2], A, B).
partition([X, O]>>compare(O, X, 2), [1, 2, 3], A, B, C). convlist([X, Y]>>(small(X), Y = X), [1, 5], L).
pairs_keys_values([a-1, b-2], K, V). pairs_keys_values(P, [a], [1]). pairs_keys_values(P, [a], V). pairs_keys([a-1], K).
pairs_values([a-1], V).
group_pairs_by_key([a-1, a-2, b-3, a-4], G). transpose_pairs([a-2, b-1], T). map_list_to_pairs(atom_length, [ab, c], P).
is_ordset([a, b]). is_ordset([b, a]). list_to_ord_set([b, a, b], S). ord_empty(S). ord_memberchk(b, [a, b]). ord_memberchk(_, [a]).
ord_add_element([a, c], b, S). ord_add_element([a], a, S). ord_del_element([a, b], a, S). ord_selectchk(b, [a, b], S).
ord_selectchk(c, [a], S).
ord_seteq([a], [a]). ord_subset([a], [a, b]). ord_subset([c], [a, b]). ord_disjoint([a], [b]). ord_intersect([a], [a, b]).
ord_intersect([a, b], [b], S).
ord_intersection([[a, b], [b, c]], S). ord_intersection([a, b], [b, c], S). ord_intersection([a, b], [b, c], S, D).
ord_subtract([a, b, c], [b], S). ord_symdiff([a, b], [b, c], S). ord_union([[b], [a, c]], S). ord_union([a, c], [b, c], S).
ord_union([a], [a, b], S, N).
empty_assoc(A). tree(_T), is_assoc(_T). is_assoc(foo). tree(_T), get_assoc(b, _T, V). tree(_T), get_assoc(z, _T, V). get_assoc(a, foo, V).
get_assoc(a, _, V).
tree(_T), get_assoc(a, _T, Old, _U, 9), assoc_to_list(_U, L).
tree(_T), put_assoc(b, _T, x, _U), put_assoc(d, _U, 4, _V), assoc_to_values(_V, L).
tree(_T), del_assoc(b, _T, V, _U), assoc_to_keys(_U, K). tree(_T), del_assoc(z, _T, V, _U).
tree(_T), del_min_assoc(_T, K, V, _U), assoc_to_list(_U, L). tree(_T), del_max_assoc(_T, K, V, _U), assoc_to_list(_U, L).
list_to_assoc([a-1, a-2], _). ord_list_to_assoc([a-1, b-2], _T), max_assoc(_T, K, V). ord_list_to_assoc([b-1, a-2], _).
tree(_T), gen_assoc(K, _T, V). tree(_T), min_assoc(_T, K, V). tree(_T), map_assoc(integer, _T).
tree(_T), map_assoc(double, _T, _U), assoc_to_list(_U, L).
numlist(1, 200, _L), foldl([N, A, B]>>(K is N * 37 mod 101, put_assoc(K, A, N, B)), _L, t, _T), numlist(1, 90, _M),
    foldl([K, A, B]>>del_assoc(K, A, _, B), _M, _T, _U), is_assoc(_U), assoc_to_list(_U, P).
option(a(X), [b(1), a(2)]). option(a(X), [a = 3]). option(a(X), [], 9). option(a(1), [a(2)], 1). select_option(a(X), [a(1), b(2)], R).
