% FD sets, for library(clpfd). A set is the list of its intervals From-To, in order and with gaps between them.

X in_set Set :- '$fd_post'(X in_set Set).

fd_set(X, Set) :- '$fd_set'(X, Set).

is_fdset(Set) :- ground(Set), catch('$fd_union'(Set, Set), error(type_error(_, _), _), fail).

empty_fdset([]).

fdset_parts([Min-Max|Rest], Min, Max, Rest) :- is_fdset([Min-Max|Rest]).

empty_interval(Min, Max) :- \+ fdset_interval(_, Min, Max).

fdset_interval([Min-Max], Min, Max) :- Min \== sup, Max \== inf, '$fd_union'([Min-Max], [_]).

fdset_singleton([X-X], X) :- must_be(integer, X).

fdset_min([Min-_|_], Min).

fdset_max(Set, Max) :- last(Set, _-Max).

fdset_size(Set, Size) :- ( Set == [] -> Size = 0 ; findall(Found, ( X in_set Set, fd_size(X, Found) ), [Size]) ).

list_to_fdset(List, Set) :- must_be(list(integer), List), pairs_keys_values(Parts, List, List), '$fd_union'(Parts, Set).

fdset_to_list(Set, List) :- findall(X, fdset_member(X, Set), List).

range_to_fdset(Domain, Set) :- '$fd_range_to_set'(Domain, Set).

fdset_to_range(Set, Domain) :- '$fd_set_to_range'(Set, Domain).

fdset_add_element(Set, X, More) :- fdset_singleton(One, X), fdset_union(Set, One, More).

fdset_del_element(Set, X, Fewer) :- fdset_singleton(One, X), fdset_subtract(Set, One, Fewer).

fdset_disjoint(A, B) :- fdset_intersection(A, B, []).

fdset_intersect(A, B) :- \+ fdset_disjoint(A, B).

fdset_intersection(A, B, Common) :- fdset_complement(B, Outside), fdset_subtract(A, Outside, Common).

fdset_member(X, Set) :- X in_set Set, indomain(X).

fdset_eq(A, B) :- '$fd_union'(A, Set), '$fd_union'(B, Set).

fdset_subset(A, B) :- fdset_subtract(A, B, []).

fdset_subtract(A, B, Rest) :- fdset_complement(A, Outside), fdset_union(Outside, B, Gone), fdset_complement(Gone, Rest).

fdset_union(A, B, Union) :- fdset_union([A, B], Union).

fdset_union(Sets, Union) :- must_be(list(list), Sets), append(Sets, Parts), '$fd_union'(Parts, Union).

fdset_complement(Set, Other) :- '$fd_complement'(Set, Other).
