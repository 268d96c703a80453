% A left-corner parser over an exported feature grammar, whose rules it keeps as facts with wide terms.
% The file that includes it goes on with the grammar and with sentence/1.
:- discontiguous word/2, rule/3.

term_expansion((:- table(_)), []).
term_expansion((:- dynamic(_)), []).
term_expansion((Mother --> Body), Clauses) :- daughters(Body, Daughters), rule_clauses(Daughters, Mother, Clauses).

daughters((First, Others), [First|Rest]) :- !, daughters(Others, Rest).
daughters(Last, [Last]).

rule_clauses([[]], _, []) :- !.
rule_clauses([[Word]], Category, [word(Word, Category)]) :- !.
rule_clauses([Corner|Rest], Mother, [rule(Corner, Mother, Rest)]).

parse(Goal, [Word|S0], S) :- word(Word, Category), complete(Category, Goal, 2, S0, S).

% The number is how many more unary rules may follow one another.
complete(Goal, Goal, _, S, S).
complete(Corner, Goal, Unary, S0, S) :-
    rule(Corner, Mother, Rest),
    ( Rest == [] -> Unary > 0, Left is Unary - 1 ; Left = 2 ),
    parse_all(Rest, S0, S1),
    complete(Mother, Goal, Left, S1, S).

parse_all([], S, S).
parse_all([Category|Categories], S0, S) :- parse(Category, S0, S1), parse_all(Categories, S1, S).

% Counts the constituents of each two words in so many sentences.
work(Size) :- aggregate_all(count, ( limit(Size, sentence(S)), append(_, [A, B|_], S), parse(_, [A, B], []) ), Count), print(Count).
