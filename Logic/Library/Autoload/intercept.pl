% Signals that a caller handles without ending the goal that sent them. A backtrackable global variable lists the handlers, innermost first.
:- module(intercept, [intercept/3, intercept/4, intercept_all/4, nb_intercept_all/4, send_signal/1, send_silent_signal/1]).

:- meta_predicate intercept(0, ?, 0), intercept(0, ?, 1, ?), intercept_all(?, 0, ?, -), nb_intercept_all(?, 0, ?, -).

intercept(Goal, Ball, Handler) :- handling(Goal, handler(Ball, Handler, [])).

intercept(Goal, Ball, Handler, Argument) :- handling(Goal, handler(Ball, Handler, [Argument])).

handling(Goal, Handler) :- handlers(Outer), b_setval('$intercept', [Handler|Outer]), call(Goal), b_setval('$intercept', Outer).

handlers(Handlers) :- ( '$global'('$intercept', Found) -> Handlers = Found ; Handlers = [] ).

intercept_all(Template, Goal, Ball, List) :- collect(add(Template), Goal, Ball, List).

nb_intercept_all(Template, Goal, Ball, List) :- collect(add_for_good(Template), Goal, Ball, List).

collect(Add, Goal, Ball, List) :- Bag = bag([]), intercept(Goal, Ball, '$intercept':Add, Bag), arg(1, Bag, Items), reverse(Items, List).

add(Item, Bag) :- arg(1, Bag, Items), setarg(1, Bag, [Item|Items]).

add_for_good(Item, Bag) :- arg(1, Bag, Items), nb_setarg(1, Bag, [Item]), arg(1, Bag, Cell), nb_linkarg(2, Cell, Items).

send_signal(Signal) :- ( handler_for(Signal, Goal, Extra) -> apply(Goal, Extra) ; throw(error(unintercepted_signal(Signal), _)) ).

send_silent_signal(Signal) :- ( handler_for(Signal, Goal, Extra) -> apply(Goal, Extra) ; true ).

handler_for(Signal, Goal, Extra) :-
    handlers(Handlers),
    member(handler(Ball, Handler, Extra), Handlers),
    copy_term(Ball-Handler, Signal-Goal).
