% Term and goal expansion.
:- module(expansion, [expand_term/2, expand_term/4, expand_goal/2, expand_goal/4, dcg_translate_rule/4, '$expand'/4]).

:- meta_predicate expand_term(:, -), expand_term(:, ?, -, ?), expand_goal(:, -), expand_goal(:, ?, -, ?).

% '$expand'(+Module, +Term, +Names, -Clauses) is the loader's way in.
'$expand'(Module, Term, Names, Clauses) :- b_setval('$expanding', Term-Names), expand(Module, Term, Clauses).

% Each module's hook gets what the one before it made, and plunit's comes last. A grammar rule is kept beside its translation.
expand(Module, Term, Clauses) :-
    findall(Home, default_module(Module, Home), Homes),
    foldl(expand_in(term_expansion), Homes, [Term], Own),
    expand_in('$last_expansion', Module, Own, Terms),
    maplist(expand_one(Module), Terms, Clauses).

expand_in(Hook, Home, Terms, Expanded) :- foldl(expand_by(Hook, Home), Terms, Expanded, []).

expand_by(Hook, Home, Term, Terms, Rest) :-
    ( nonvar(Term), hook(Home, Hook, Term, Result) -> true ; Result = Term ),
    ( is_list(Result) -> append(Result, Rest, Terms) ; Terms = [Result|Rest] ).

hook(Home, Name, Term, Result) :- '$predicates'(Home, Name, 4), call(Home:Name, Term, _, Result, _).
hook(Home, Name, Term, Result) :- '$predicates'(Home, Name, 2), call(Home:Name, Term, Result).

expand_term(Term, _, Expanded, _) :- expand_term(Term, Expanded).
expand_goal(Goal, _, Expanded, _) :- expand_goal(Goal, Expanded).
dcg_translate_rule(Rule, _, Clause, _) :- dcg_translate_rule(Rule, Clause).

expand_one(_, Term, Term) :- var(Term), !.
expand_one(Module, (Head --> Body), '$translated'((Head --> Body), Clause)) :-
    !,
    dcg_translate_rule((Head --> Body), Translated),
    expand_one(Module, Translated, Clause).
expand_one(Module, (Head :- Body), (Head :- Expanded)) :- !, expand_goals(Module, [], Body, Expanded).
expand_one(Module, (Left => Body), (Expanded => ExpandedBody)) :-
    !,
    ( nonvar(Left), Left = (Head, Guard) -> expand_goals(Module, [], Guard, Test), Expanded = (Head, Test) ; Expanded = Left ),
    expand_goals(Module, [], Body, ExpandedBody).
expand_one(Module, (:- Goal), (:- Expanded)) :- !, expand_goals(Module, [], Goal, Expanded).
expand_one(_, Fact, Fact).

expand_term(Qualified, Expanded) :-
    strip_module(Qualified, Module, Term),
    expand(Module, Term, Marked),
    maplist(unmarked, Marked, Clauses),
    ( Clauses = [Clause] -> Expanded = Clause ; Expanded = Clauses ).

unmarked(Marked, Clause) :- ( nonvar(Marked), Marked = '$translated'(_, Clause) -> true ; Clause = Marked ).

expand_goal(Qualified, Expanded) :- strip_module(Qualified, Module, Goal), expand_goals(Module, [], Goal, Expanded).

% A goal is expanded again until nothing applies, but never twice within itself.
expand_goals(_, _, Goal, Goal) :- \+ callable(Goal), !.
expand_goals(_, Within, Module:Goal, Module:Expanded) :- atom(Module), !, expand_goals(Module, Within, Goal, Expanded).
expand_goals(Module, Within, Goal, Expanded) :-
    \+ ( member(Outer, Within), Outer =@= Goal ),
    default_module(Module, Home),
    hook(Home, goal_expansion, Goal, Next),
    !,
    expand_goals(Module, [Goal|Within], Next, Expanded).
expand_goals(Module, Within, Goal, Expanded) :-
    goal_places(Module:Goal, Spec),
    !,
    Goal =.. [Name|Arguments],
    Spec =.. [_|Kinds],
    maplist(expand_argument(Module, Within), Kinds, Arguments, Results),
    Rebuilt =.. [Name|Results],
    same_control(Goal, Rebuilt, Expanded).
expand_goals(_, _, Goal, Goal).

goal_places(_:(_:_), _) :- !, fail.
goal_places(_:Goal, Spec) :-
    functor(Goal, Name, Arity),
    functor(Spec, Name, Arity),
    memberchk(Spec, [(0, 0), (0 ; 0), '|'(0, 0), (0 -> 0), (0 *-> 0), call(0), catch(0, ?, 0)]).
goal_places(Goal, Spec) :- predicate_property(Goal, meta_predicate(Spec)).

expand_argument(Module, Within, Kind, Argument, Result) :-
    (   Kind == 0 -> expand_goals(Module, Within, Argument, Result)
    ;   Kind == (^) -> expand_quantified(Module, Within, Argument, Result)
    ;   Result = Argument
    ).

% A variable that expansion brings into the goal of bagof/3 must not group its solutions.
expand_quantified(Module, Within, Quantified, Result) :-
    (   nonvar(Quantified), Quantified = Bound^Goal
    ->  Result = Bound^Inner, expand_quantified(Module, Within, Goal, Inner)
    ;   expand_goals(Module, Within, Quantified, Expanded),
        term_variables(Quantified, Own),
        term_variables(Own-Expanded, All),
        append(Own, New, All),
        ( New == [] -> Result = Expanded ; Result = New^Expanded )
    ).

% A branch that has become an if-then must not take the other branch for its else.
same_control(Goal, Rebuilt, Expanded) :-
    (   Goal =.. [Or, Before, _], memberchk(Or, [;, '|']), Rebuilt =.. [Or, After, Other], if_then(After), \+ if_then(Before)
    ->  Expanded =.. [Or, (After, true), Other]
    ;   Expanded = Rebuilt
    ).

if_then(Goal) :- strip_module(Goal, _, Plain), nonvar(Plain), ( Plain = (_ -> _) ; Plain = (_ *-> _) ), !.
