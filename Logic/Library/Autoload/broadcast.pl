% Messages to whoever listens. The listeners are clauses of a hidden predicate of the engine, newest first.
:- module(broadcast, [broadcast/1, broadcast_request/1, listen/2, listen/3, listening/3, unlisten/1, unlisten/2, unlisten/3]).

:- meta_predicate listen(+, 0), listen(+, +, 0), unlisten(+, +, 0).

broadcast(Message) :- forall(broadcast_request(Message), true).

broadcast_request(Message) :- listening(_, Message, Goal), call(Goal).

listen(Template, Goal) :- strip_module(Goal, Module, _), listen(Module, Template, Goal).

listen(Listener, Template, Qualified) :-
    strip_module(Qualified, Module, Goal),
    (   listening(Known, KnownTemplate, KnownGoal), Known-KnownTemplate-KnownGoal =@= Listener-Template-(Module:Goal) -> true
    ;   asserta(user:'$listener'(Template, Listener, Module:Goal))
    ).

listening(Listener, Template, Goal) :- clause(user:'$listener'(Template, Listener, Goal), true).

unlisten(Listener) :- unlisten(Listener, _).

unlisten(Listener, Template) :- retractall(user:'$listener'(Template, Listener, _)).

unlisten(Listener, Template, Qualified) :-
    strip_module(Qualified, Module, Goal),
    retractall(user:'$listener'(Template, Listener, Module:Goal)).
