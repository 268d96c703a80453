% Tabled negation, and tables that follow the database.
:- open_string("
    :- table win/1, p/0, q/0, r/0, s/0, t/0, reach/2 as incremental, fixed/1.
    :- dynamic road/2 as incremental.
    :- dynamic base/1.
    win(X) :- move(X, Y), tnot(win(Y)).
    move(a, b). move(b, a). move(b, c). move(c, d). move(e, f). move(f, e). move(g, e). move(h, g). move(h, d).
    p :- tnot(q).
    q :- tnot(p).
    r :- tnot(s).
    s :- tnot(r), fail.
    t :- tnot(t), undefined.
    reach(X, Y) :- road(X, Y).
    reach(X, Y) :- reach(X, Z), road(Z, Y).
    fixed(X) :- base(X).
    truth(Goal, Value) :- ( call_delays(Goal, Delays) -> ( Delays == true -> Value = true ; Value = undefined ) ; Value = false ).
    ", Stream), load_files(tables, [stream(Stream)]).

findall(_X-_V, ( member(_X, [a, b, c, d, e, f, g, h]), truth(win(_X), _V) ), L).
truth(p, P), truth(q, Q), truth(r, R), truth(s, S), truth(t, T), truth(undefined, U). truth(tnot(p), V). truth(tnot(s), V).
call_residual_program(p, P). call_residual_program(r, P). call_residual_program(win(g), _P), msort(_P, P).
call_delays(q, _D), delays_residual_program(_D, P).
tnot(n(1)). not_exists(n(_)). not_exists(n(7)).
assertz(road(1, 2)), findall(_Y, reach(1, _Y), A), assertz(road(2, 3)), setof(_Y, reach(1, _Y), B), retract(road(1, 2)), \+ reach(1, _).
assertz(base(1)), findall(_X, fixed(_X), A), assertz(base(2)), findall(_X, fixed(_X), B), abolish_table_subgoals(fixed(_)),
    setof(_X, fixed(_X), C).
current_table(fixed(_), _), \+ current_table(fixed(1), _), abolish_module_tables(user), \+ current_table(fixed(_), _).
fixed(1), abolish_private_tables, abolish_shared_tables, \+ current_table(fixed(1), _).
untable(fixed/1), assertz(base(3)), findall(_X, fixed(_X), L), \+ predicate_property(fixed(_), tabled).
abolish_all_tables, \+ reach(5, _), is_incremental_subgoal(reach(5, _)), \+ incr_is_invalid(reach(5, _)), assertz(road(5, 6)),
    incr_is_invalid(reach(5, _)).
incr_invalid_subgoals(L), incr_table_update, incr_invalid_subgoals(M), call_delays(reach(5, X), D).
incr_invalidate_calls(road(_, _)), incr_invalidate_call(road(_, _)), catch(incr_propagate_calls(road(5, 6)), _, true), reach(5, X).
