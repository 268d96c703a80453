% The less common predicates on strings and atoms. strings.pl has those that most programs need.
:- module(texts,
          [ term_string/3, atomic_concat/3, atomics_to_string/2, atomics_to_string/3, get_string_code/3, atom_prefix/2, write_length/3,
            setlocale/3, collation_key/2, locale_sort/2, dwim_match/2, dwim_match/3, format_predicate/2, current_format_predicate/2
          ]).

:- meta_predicate format_predicate(+, :), current_format_predicate(?, :).

term_string(Term, String, Options) :- nonvar(String), !, '$parse'(String, Term, Options).
term_string(Term, String, Options) :- must_be(list, Options), format(string(String), '~W', [Term, [quoted(true)|Options]]).

atomic_concat(Left, Right, Atom) :- atomic_list_concat([Left, Right], Atom).

atomics_to_string(Parts, String) :- atomics_to_string(Parts, '', String).

atomics_to_string(Parts, Separator, String) :- atomic_list_concat(Parts, Separator, Atom), atom_string(Atom, String).

get_string_code(Index, String, Code) :-
    must_be(integer, Index),
    (   Index > 0, string_code(Index, String, Found) -> Code = Found
    ;   string_length(String, Length), domain_error(range(1, Length), Index)
    ).

atom_prefix(Atom, Prefix) :- sub_atom(Atom, 0, _, _, Prefix).

write_length(Term, Length, Options) :-
    must_be(list, Options),
    ( select_option(max_length(Most), Options, Writing) -> true ; Most = inf, Writing = Options ),
    format(string(Text), '~W', [Term, Writing]),
    string_length(Text, Length),
    Length =< Most.

% There is one locale, C, which orders text by its codes.
setlocale(Category, 'C', New) :-
    must_be(atom, Category),
    ( memberchk(Category, [all, collate, ctype, messages, monetary, numeric, time]) -> true ; domain_error(category, Category) ),
    ( memberchk(New, ['C', 'POSIX', 'C.UTF-8', '']) -> true ; existence_error(locale, New) ).

collation_key(Text, Key) :- atom_string(Text, Key).

locale_sort(Texts, Sorted) :- map_list_to_pairs(collation_key, Texts, Pairs), keysort(Pairs, Ordered), pairs_values(Ordered, Sorted).

dwim_match(One, Other) :- dwim_match(One, Other, _).

dwim_match(One, Other, Difference) :- atom_chars(One, As), atom_chars(Other, Bs), difference(As, Bs, Found), !, Difference = Found.

% Very short names are all close to each other, so they have to be equal.
difference(Same, Same, equal).
difference(As, Bs, Difference) :- As = [_, _, _|_], Bs = [_, _, _|_], after_common(As, Bs, Left, Right), slip(Left, Right, Difference).
difference(As, Bs, separated) :- words(As, Left), words(Bs, Right), append(Left, Glued), append(Right, Glued).
difference(As, Bs, transposed_word) :- words(As, Left), words(Bs, Right), after_common(Left, Right, [X, Y|Rest], [Y, X|Rest]).

after_common([Same|As], [Same|Bs], Left, Right) :- !, after_common(As, Bs, Left, Right).
after_common(Left, Right, Left, Right).

slip([_|Rest], [_|Rest], mismatched_char).
slip([X, Y|Rest], [Y, X|Rest], transposed_char).
slip([_|Rest], Rest, inserted_char).
slip(Rest, [_|Rest], inserted_char).

% The words of exists_file or existsFile, as lists of small letters.
words(Chars, Words) :- foldl(add_to_words, Chars, [[]], Backwards), exclude(==([]), Backwards, Kept), foldl(turn, Kept, [], Words).

add_to_words('_', Words, [[]|Words]) :- !.
add_to_words(Char, Words, [[Lower]|Words]) :- char_type(Char, upper(Lower)), !.
add_to_words(Char, [Word|Words], [[Char|Word]|Words]).

turn(Backwards, Words, [Word|Words]) :- reverse(Backwards, Word).

format_predicate(Character, Qualified) :-
    ( integer(Character) -> Code = Character ; char_code(Character, Code) ),
    strip_module(Qualified, Module, Head),
    must_be(callable, Head),
    ( Head = Name/Arity, integer(Arity) -> true ; functor(Head, Name, Arity) ),
    ( Arity > 0 -> true ; domain_error(format_predicate, Head) ),
    '$set_format_predicate'(Code, Module, Name/Arity).

current_format_predicate(Code, Qualified) :-
    strip_module(Qualified, Context, Found),
    '$format_predicate'(Code, Module, Name, Arity),
    functor(Head, Name, Arity),
    ( Module = Context -> Found = Head ; Found = Module:Head ).
