% The values that libraries keep for each engine, such as the prompt.
:- module(engine_values, ['$kept'/3, '$exchange'/5]).

'$kept'(Key, Default, Value) :- ( clause(user:'$kept_value'(Key, Found), true) -> Value = Found ; Value = Default ).

% '$exchange'(+Key, +Default, ?Old, +New, +Type). Old is unified first, so that one variable for both only asks.
'$exchange'(Key, Default, Old, New, Type) :-
    '$kept'(Key, Default, Old),
    must_be(Type, New),
    retractall(user:'$kept_value'(Key, _)),
    assertz(user:'$kept_value'(Key, New)).
