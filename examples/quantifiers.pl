% English with "every" and "a", into first-order logic, after Finin and Palmer's "Parsing with Logical Variables".
%
% A noun phrase has a hole for its scope: what the rest of the clause will say of its individual. The determiner
% builds the whole formula around that hole before the verb is read, and unification fills it in later.

sentence(Formula) -->
    noun_phrase(Subject, Scope, Formula),
    verb_phrase(Subject, Scope).

noun_phrase(X, Scope, Formula) -->
    determiner(X, Restriction, Scope, Formula),
    noun(X, Property),
    restriction(X, Property, Restriction).
noun_phrase(Name, Scope, Scope) -->
    [Name], { proper_name(Name) }.

verb_phrase(Subject, Formula) -->
    [Verb], { transitive(Verb), Relation =.. [Verb, Subject, Object] },
    noun_phrase(Object, Relation, Formula).
verb_phrase(Subject, Property) -->
    [Verb], { intransitive(Verb), Property =.. [Verb, Subject] }.

restriction(X, Property, and(Property, Clause)) -->
    ( [who] | [that] | [which] ),
    verb_phrase(X, Clause).
restriction(_, Property, Property) --> [].

determiner(X, Restriction, Scope, forall(X, implies(Restriction, Scope))) --> [every].
determiner(X, Restriction, Scope, forsome(X, and(Restriction, Scope))) --> [a].

noun(X, Property) --> [Noun], { common_noun(Noun), Property =.. [Noun, X] }.

common_noun(man).
common_noun(woman).
common_noun(dog).

proper_name(john).
proper_name(mary).
proper_name(fido).

transitive(loves).
transitive(breathes).

intransitive(loves).
intransitive(lives).
intransitive(breathes).
