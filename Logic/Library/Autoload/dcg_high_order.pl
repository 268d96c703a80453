% Nonterminals that take nonterminals, as in SWI-Prolog's library(dcg/high_order).
:- module(dcg_high_order, [sequence//2, sequence//3, sequence//5, optional//2, foreach//2, foreach//3]).

:- meta_predicate sequence(3, ?, ?, ?), sequence(3, //, ?, ?, ?), sequence(//, 3, //, //, ?, ?, ?),
                  optional(//, //, ?, ?), foreach(0, //, ?, ?), foreach(0, //, //, ?, ?).

sequence(Element, [X|Xs]) --> call(Element, X), sequence(Element, Xs).
sequence(_, []) --> [].

% Once a separator is read, another element must follow.
sequence(Element, Separator, List) -->
    ( { List = [X|Xs] }, call(Element, X) *-> after_element(Element, Separator, Xs) ; { List = [] } ).

after_element(Element, Separator, [X|Xs]) --> Separator, !, call(Element, X), after_element(Element, Separator, Xs).
after_element(_, _, []) --> [].

sequence(Start, Element, Separator, End, Xs) --> Start, sequence(Element, Separator, Xs), End, !.

optional(Match, _) --> Match, !.
optional(_, Default) --> Default, !.

foreach(Generator, Element) --> foreach(Generator, Element, []).

foreach(Generator, Element, Separator) -->
    { term_variables(Generator, Own),
      term_variables(Own-Element, All),
      append(Own, Shared, All),
      findall(Shared-Element, Generator, Instances)
    },
    instances(Instances, Shared, Separator).

instances([], _, _) --> [].
instances([Shared-Element|Instances], Shared, Separator) -->
    Element,
    ( { Instances == [] } -> [] ; Separator, instances(Instances, Shared, Separator) ).
