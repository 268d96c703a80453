% Proves a question's form over the records author/3 and book/3, and makes a frame of the answer.
reply([which, X, Property, Scope], Concept) :- !, solutions(X, [and, Property, Scope], Names), names(Names, Concept).
reply([when, Day, Form], Concept) :-
    !,
    (   holds(Form), Day = day(Y, M, D)
    ->  Concept = frame(time, 1, [day=record([segtype=named('DATE'), year=Y, month=M, day=D])])
    ;   Concept = frame(never, 1, [])
    ).
reply(Form, frame(Answer, 1, [])) :- ( holds(Form) -> Answer = yes ; Answer = no ).

names([], frame(nobody, 1, [])).
names([Name], Concept) :- !, Concept = frame(last, Name, [name=Name]).
names([Name|Names], frame(more, Name, [name=Name, rest=Rest])) :- names(Names, Rest).

solutions(X, Form, Sorted) :- findall(X, holds(Form), All), sort(All, Sorted).

holds([all, _, Property, Scope]) :- forall(holds(Property), holds(Scope)).
holds([some, _, Property, Scope]) :- holds(Property), holds(Scope).
holds([none, _, Property, Scope]) :- \+ ( holds(Property), holds(Scope) ).
holds([least, Count, X, Property, Scope]) :- solutions(X, [and, Property, Scope], Found), length(Found, Length), Length >= Count.
holds([and, First, Second]) :- holds(First), holds(Second).
holds([author, X]) :- author(X, _, _).
holds([book, X]) :- book(X, _, _).
holds([Sex, X]) :- author(X, Sex, _).
holds([wrote, X, Y]) :- book(Y, X, _).
holds([death, X, Day]) :- author(X, _, Day).
holds([publication, X, Day]) :- book(X, _, Day).
holds([before, Day, Period]) :- order(<, Day, Period).
holds([during, Day, Period]) :- order(=, Day, Period).
holds([after, Day, Period]) :- order(>, Day, Period).

order(Order, day(Y, M, D), Period) :- same_length(Period, Start), append(Start, _, [Y, M, D]), compare(Order, Start, Period).
