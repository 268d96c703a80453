% What programs ask of SWI-Prolog's threads and memory, as far as it has a meaning for one query.
:- module(environment,
          [ with_mutex/2, mutex_create/1, mutex_create/2, mutex_destroy/1, thread_self/1, sig_atomic/1, prolog_current_choice/1,
            prolog_cut_to/1, trim_stacks/0, trim_heap/0, garbage_collect_atoms/0, garbage_collect_clauses/0, set_prolog_stack/2,
            set_prolog_gc_thread/1, push_operators/1, push_operators/2, pop_operators/0, pop_operators/1
          ]).

:- meta_predicate with_mutex(+, 0), sig_atomic(0), push_operators(:), push_operators(:, -).

with_mutex(Mutex, Goal) :- setup_call_cleanup('$lock'(Mutex), once(Goal), '$unlock'(Mutex)).

% A mutex is only its name.
mutex_create(Mutex) :- ( var(Mutex) -> gensym('$mutex', Mutex) ; must_be(atom, Mutex) ).
mutex_create(Mutex, Options) :- ( memberchk(alias(Name), Options) -> Mutex = Name ; true ), mutex_create(Mutex).
mutex_destroy(Mutex) :- must_be(atom, Mutex).

thread_self(main).

sig_atomic(Goal) :- once(Goal).

prolog_current_choice(Level) :- '$level'(Level).
prolog_cut_to(Level) :- '$cut'(Level).

trim_stacks :- garbage_collect.
trim_heap :- garbage_collect.
garbage_collect_atoms :- garbage_collect.
garbage_collect_clauses :- garbage_collect.

% The stacks grow and are collected by themselves, within the flag stack_limit.
set_prolog_stack(_, _).
set_prolog_gc_thread(_).

push_operators(Operators) :- push_operators(Operators, Undo), asserta(user:'$operators'(Undo)).

push_operators(Qualified, Undo) :- strip_module(Qualified, Module, Operators), foldl(push(Module), Operators, [], Undo).

push(Module, op(Priority, Type, Names), Later, Undo) :-
    (   is_list(Names), Names \== []
    ->  findall(op(Priority, Type, Name), member(Name, Names), Each), foldl(push(Module), Each, Later, Undo)
    ;   ( current_op(Old, Was, Module:Names), same_place(Was, Type) -> true ; Old = 0, Was = Type ),
        Undo = [op(Old, Was, Module:Names)|Later],
        op(Priority, Type, Module:Names)
    ).

same_place(A, B) :- member(Types, [[fx, fy], [xf, yf], [xfx, xfy, yfx]]), memberchk(A, Types), !, memberchk(B, Types).

pop_operators :- once(retract(user:'$operators'(Undo))), pop_operators(Undo).

pop_operators(Undo) :- maplist(call, Undo).
