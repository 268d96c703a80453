:- use_grammar(time, 'times.pl').
:- use_grammar(sentence, 'english.cg').
