% Questions about authors and books. Each grammar can call those that were loaded before it.
:- use_grammar(cardinal, 'numbers.plnlp', [start(cardinal)]).
:- use_grammar(date, 'numbers.plnlp', [start(date)]).
:- use_grammar(idiom, 'idioms.phr').
:- use_grammar(np, 'nouns.atn').

% The verb gives the network its number, or the network gives it the verb. The scope is filled after the network has popped.
question(Form) --> be(Number), np([Number, X, Scope, Form]), passive(X, Scope).
question(Form) --> np([Number, X, Scope, Form]), be(Number), passive(X, Scope).
question(Form) --> [did], np([_, X, Scope, Form]), active(base, X, Scope).
question(Form) --> np([_, X, Scope, Form]), active(past, X, Scope).
question([which, X, [author, X], Scope]) --> [who], active(past, X, Scope).
question([when, Day, Form]) --> [when, did], np([_, X, [Kind, X, Day], Form]), event(base, Kind).

be(singular) --> [was].
be(plural) --> [were].

passive(X, Form) --> [written, by], np([_, Y, [wrote, Y, X], Form]).
passive(X, Form) --> [published], time([publication, X, Day], Day, Form).

active(base, X, Form) --> [write], np([_, Y, [wrote, X, Y], Form]).
active(past, X, Form) --> [wrote], np([_, Y, [wrote, X, Y], Form]).
active(Tense, X, Form) --> event(Tense, Kind), time([Kind, X, Day], Day, Form).

event(Tense, Kind) --> idiom(frame(event, _, [form=Tense, kind=Kind])).

time(Event, _, Event) --> [].
time(Event, Day, [and, Event, [Relation, Day, Period]]) --> preposition(Relation), date(record(Attributes)),
    { findall(Value, ( member(Name, [year, month, day]), memberchk(Name=Value, Attributes) ), Period) }.

preposition(before) --> [before].
preposition(after) --> [after].
preposition(during) --> [in] | [on].
