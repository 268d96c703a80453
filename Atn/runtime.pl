% What compiled arcs call. Lisp's nil is [], and an unbound variable counts as nil.
:- dynamic('$lex'/4).
:- dynamic('$feature'/3).
:- dynamic('$word'/2).

'$true'(Value) :- nonvar(Value), Value \== [].

% A symbol that is written in several ways is '$symbol'(Usual, Marks), in which Marks never disagree.
'$usual'(Value, Usual) :- ( nonvar(Value), Value = '$symbol'(Usual0, _) -> Usual = Usual0 ; Usual = Value ).

'$equal'(A, B) :- A == B, !.
'$equal'(A, B) :-
    nonvar(A), nonvar(B),
    (   A = [X|Xs] -> B = [Y|Ys], '$equal'(X, Y), '$equal'(Xs, Ys)
    ;   '$usual'(A, X), '$usual'(B, Y), atom(X), atom(Y), downcase_atom(X, Lower), downcase_atom(Y, Lower)
    ).

'$pair'(List, First, Rest) :- ( nonvar(List), List = [A|B] -> First = A, Rest = B ; First = [], Rest = [] ).

'$member'(Item, List, Tail) :-
    (   nonvar(List), List = [First|Rest] -> ( '$equal'(Item, First) -> Tail = List ; '$member'(Item, Rest, Tail) )
    ;   Tail = []
    ).

% A value that is no list counts as a list of itself.
'$append'(Front, Back, Whole) :-
    (   \+ '$true'(Front) -> Whole = Back
    ;   Front = [First|Rest] -> Whole = [First|More], '$append'(Rest, Back, More)
    ;   Whole = [Front|Back]
    ).

'$next'(Input, Word) :- ( Input = [First|_] -> Word = First ; Word = [] ).

'$value'(Word, Value) :- ( nonvar(Word), '$word'(Word, Symbol) -> Value = Symbol ; Value = Word ).

'$entry_feature'([], _, []).
'$entry_feature'([Key-Found|Features], Name, Value) :- ( Key == Name -> Value = Found ; '$entry_feature'(Features, Name, Value) ).

'$word_feature'(Symbol, Name, Value) :-
    '$usual'(Symbol, Word), ( nonvar(Word), '$feature'(Word, Name, Found) -> Value = Found ; Value = [] ).

% The hold list has the newest item first, so if this level has one left, it is in front.
'$take_held'(Category, Value, [held(Kind, Item, Level)|Held], Left) :-
    (   '$usual'(Kind, Usual), Usual == Category, Value = Item, Left = Held
    ;   Left = [held(Kind, Item, Level)|Others], '$take_held'(Category, Value, Held, Others)
    ).

'$nothing_held'([], _).
'$nothing_held'([held(_, _, Holder)|_], Level) :- Holder \== Level.

% Counts the arcs since a word was last read.
'$stall'(Before, After, Steps, Most, Message, Next) :-
    (   \+ same_term(Before, After) -> Next = 0
    ;   Steps < Most -> Next is Steps + 1
    ;   throw(error(grammar_error(Message), _))
    ).
