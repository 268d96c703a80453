% What library(lists) of SICStus Prolog 4 has beyond the autoloaded predicates. The whole list comes before its part.
:- module(dialect_sicstus4_lists,
          [ append_length/3, append_length/4, cons/3, head/2, tail/2, last/3, keys_and_values/3, prefix/2, prefix_length/3,
            proper_prefix/2, proper_prefix_length/3, suffix/2, suffix_length/3, proper_suffix/2, proper_suffix_length/3,
            remove_dups/2, rev/2, same_length/3, shorter_list/2, scanlist/4, scanlist/5, scanlist/6, sublist/3, sublist/4, sublist/5,
            subseq/3, subseq0/2, subseq1/2, transpose/2
          ]).

:- meta_predicate scanlist(3, ?, ?, ?), scanlist(4, ?, ?, ?, ?), scanlist(5, ?, ?, ?, ?, ?).

append_length(Suffix, List, Length) :- append_length(_, Suffix, List, Length).

append_length(Prefix, Suffix, List, Length) :-
    ( nonvar(Length) -> length(Prefix, Length), append(Prefix, Suffix, List) ; append(Prefix, Suffix, List), length(Prefix, Length) ).

cons(Head, Tail, [Head|Tail]).

head([Head|_], Head).

tail([_|Tail], Tail).

last(Front, Last, List) :- append(Front, [Last], List).

keys_and_values(Pairs, Keys, Values) :- pairs_keys_values(Pairs, Keys, Values).

prefix(List, Prefix) :- append(Prefix, _, List).

prefix_length(List, Prefix, Length) :- append_length(Prefix, _, List, Length).

proper_prefix(List, Prefix) :- append(Prefix, [_|_], List).

proper_prefix_length(List, Prefix, Length) :- append_length(Prefix, [_|_], List, Length).

suffix(List, Suffix) :- append(_, Suffix, List).

suffix_length(List, Suffix, Length) :- suffix(List, Suffix), length(Suffix, Length).

proper_suffix([_|Tail], Suffix) :- suffix(Tail, Suffix).

proper_suffix_length([_|Tail], Suffix, Length) :- suffix_length(Tail, Suffix, Length).

remove_dups(List, Set) :- list_to_set(List, Set).

rev(List, Reversed) :- reverse(List, Reversed).

same_length(Xs, Ys, Length) :- ( is_list(Ys) -> length(Ys, Length), length(Xs, Length) ; length(Xs, Length), length(Ys, Length) ).

shorter_list([], [_|_]).
shorter_list([_|Xs], [_|Ys]) :- shorter_list(Xs, Ys).

scanlist(Goal, As, Start, End) :- foldl(Goal, As, Start, End).
scanlist(Goal, As, Bs, Start, End) :- foldl(Goal, As, Bs, Start, End).
scanlist(Goal, As, Bs, Cs, Start, End) :- foldl(Goal, As, Bs, Cs, Start, End).

sublist(List, Part, Before) :- sublist(List, Part, Before, _, _).

sublist(List, Part, Before, Length) :- sublist(List, Part, Before, Length, _).

sublist(List, Part, Before, Length, After) :-
    append_length(Rest, List, Before),
    append_length(Part, Suffix, Rest, Length),
    length(Suffix, After).

subseq([], [], []).
subseq([X|Xs], Chosen, Others) :- ( Chosen = Cs, Others = [X|Os] ; Chosen = [X|Cs], Others = Os ), subseq(Xs, Cs, Os).

subseq0(List, Chosen) :- subseq(List, Chosen, _).

subseq1(List, Chosen) :- subseq(List, Chosen, [_|_]).

transpose([], []).
transpose([Row|Rows], Columns) :- foldl(column, Row, Columns, [Row|Rows], Rests), maplist(=([]), Rests).

column(_, Column, Rows, Rests) :- maplist(cons, Column, Rests, Rows).
