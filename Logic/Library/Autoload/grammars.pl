% Grammars of any formalism as nonterminals.
:- module(grammars, [use_grammar/2, use_grammar/3, express/3, '$called'/5, use_tokeniser/1, use_tokeniser/2]).

:- meta_predicate express(:, ?, ?).

use_grammar(Name, File) :- use_grammar(Name, File, []).

use_grammar(Name, File, Options) :-
    must_be(atom, Name), must_be(list, Options), '$source_path'(File, Path),
    '$use_grammar'(Name, Path, Options).

use_tokeniser(Name) :- use_tokeniser(Name, []).

use_tokeniser(Name, Options) :- must_be(atom, Name), must_be(list, Options), '$use_tokeniser'(Name, Options).

express(Module:Name, Meaning, Words) :-
    must_be(atom, Name),
    atom_concat('$express ', Name, Hidden),
    ( current_predicate(Module:Hidden/2) -> call(Module:Hidden, Meaning, Words) ; existence_error(grammar, Name) ).

'$called'(Matcher, Value, Tree, S0, S) :-
    known(S0, Words),
    ( Words \== [] ; S0 == [] ),
    '$host_search'(Matcher, [Words, Value, '$'(Count, Value, Tree)]),
    after(Count, S0, S).

% Another grammar reads only words that are known. The binding shows an explanation that the rule got this far.
'$called'(_, _, _, S0, _) :-
    S0 \== [], known(S0, []), S0 = ['$called'(_)|_],
    throw(error(instantiation_error, context(_, 'a grammar that is called needs its words; express/3 makes words from a meaning'))).

known(List, Words) :- ( nonvar(List), List = [Word|Rest], nonvar(Word) -> Words = [Word|More], known(Rest, More) ; Words = [] ).

after(Count, List, Rest) :- ( Count =:= 0 -> Rest = List ; List = [_|Tail], Left is Count - 1, after(Left, Tail, Rest) ).
