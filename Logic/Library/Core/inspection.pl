% What SWI-Prolog has built in for inspecting, copying and hashing terms, beyond ISO.
:- module(inspection,
          [ compound_name_arguments/3, functor/4, (?=)/2, numbervars/1, numbervars/4, var_number/2, nonground/2, term_singletons/2,
            is_most_general_term/1, copy_term/4, copy_term_nat/4, term_hash/2, term_hash/4, variant_hash/2, blob/2, size_abstract_term/3
          ]).

compound_name_arguments(Term, Name, Arguments) :-
    ( var(Term) -> must_be(list, Arguments), length(Arguments, Arity) ; true ),
    compound_name_arity(Term, Name, Arity),
    Term =.. [_|Arguments].

functor(Term, Name, Arity, Type) :-
    (   nonvar(Term) -> true
    ;   Arity == 0, atom(Name) -> must_be(atom, Type), ( Type == compound -> compound_name_arity(Term, Name, 0) ; Term = Name )
    ;   functor(Term, Name, Arity)
    ),
    functor(Term, Name, Arity),
    ( compound(Term) -> Own = compound ; atom(Term) -> Own = atom ; Own = atomic ),
    ( Type == callable -> Own \== atomic ; Type = Own ).

?=(A, B) :- ( A == B -> true ; \+ unifiable(A, B, _) ).

numbervars(Term) :- numbervars(Term, 0, _).

numbervars(Term, Start, End, Options) :-
    must_be(integer, Start),
    option(functor_name(Name), Options, '$VAR'),
    option(attvar(Action), Options, error),
    option(singletons(MarksSingletons), Options, false),
    term_variables(Term, All),
    to_number(Action, Term, All, Variables),
    (   MarksSingletons == true, acyclic_term(Term)
    ->  term_singletons(Term, Singletons), exclude(attvar, Singletons, Plain), maplist(label(Name, '_'), Plain)
    ;   true
    ),
    foldl(number_variable(Name), Variables, Start, End).

to_number(bind, _, Variables, Variables) :- !, maplist(del_attrs, Variables).
to_number(skip, _, All, Variables) :- !, exclude(attvar, All, Variables).
to_number(error, Term, Variables, Variables) :- !, ( '$has_attributes'(Term) -> type_error(free_of_attvar, Term) ; true ).
to_number(Action, _, _, _) :- domain_error(numbervar_attvar_option, Action).

number_variable(Name, Variable, Number, Next) :- ( var(Variable) -> label(Name, Number, Variable), Next is Number + 1 ; Next = Number ).

label(Name, Label, Variable) :- Variable =.. [Name, Label].

var_number(Term, Number) :- nonvar(Term), Term = '$VAR'(Number).

nonground(Term, Variable) :- term_variables(Term, [Variable|_]).

term_singletons(Term, Singletons) :-
    ( acyclic_term(Term) -> true ; representation_error(acyclic_term) ),
    '$repeated_variables'(Term, Repeated),
    variables_besides(Repeated, Term, Singletons).

variables_besides(Known, Term, Others) :- term_variables(Known-Term, All), append(Known, Others, All).

is_most_general_term(Term) :-
    callable(Term),
    ( Term = [_|_] -> is_list(Term), Arguments = Term ; Term =.. [_|Arguments] ),
    term_variables(Arguments, Variables),
    Variables == Arguments,
    \+ '$has_attributes'(Variables).

% The copies of the variables that stay lose their attributes first, so that no goal wakes or waits twice.
copy_term(Renamed, Term, RenamedCopy, Copy) :-
    staying(Renamed, Term, Staying),
    copy_term(Staying-Renamed-Term, Copies-First-Second),
    maplist(del_attrs, Copies),
    Copies-First-Second = Staying-RenamedCopy-Copy.

copy_term_nat(Renamed, Term, RenamedCopy, Copy) :-
    staying(Renamed, Term, Staying),
    copy_term_nat(Staying-Renamed-Term, Staying-RenamedCopy-Copy).

staying(Renamed, Term, Staying) :- term_variables(Renamed, Variables), variables_besides(Variables, Term, Staying).

% A cyclic term is known by its top levels, which are the same however its cycle is laid out.
term_hash(Term, Hash) :-
    (   \+ ground(Term) -> true
    ;   acyclic_term(Term) -> variant_hash(Term, Hash)
    ;   top(4, Term, Top), variant_hash(Top, Hash)
    ).

term_hash(Term, Depth, Range, Hash) :-
    must_be(integer, Depth), must_be(integer, Range),
    ( Range < 1 -> domain_error(not_less_than_one, Range) ; true ),
    ( Depth < 0 -> Top = Term ; top(Depth, Term, Top) ),
    ( ground(Top) -> '$stable_hash'(Top, Full), Hash is Full mod Range ; true ).

top(0, _, Top) :- !, Top = [].
top(Depth, Term, Top) :- ( compound(Term) -> Less is Depth - 1, mapargs(top(Less), Term, Top) ; Top = Term ).

variant_hash(Term, Hash) :- '$stable_hash'(Term, Full), Hash is Full /\ 0xFFFFFF.

blob(Term, Type) :-
    (   Term == [] -> Type = reserved_symbol
    ;   '$is_object'(Term) -> ( is_stream(Term) -> Type = stream ; Type = object )
    ;   atom(Term) -> Type = text
    ;   nonvar(Term), is_stream(Term) -> Type = stream
    ).

size_abstract_term(Size, Term, Abstract) :-
    must_be(nonneg, Size),
    ( compound(Term) -> mapargs(abstract_argument(Size), Term, Abstract) ; Abstract = Term ).

abstract_argument(Size, Term, Abstract) :- abstract(Term, Abstract, Size, _).

abstract(Term, Abstract, Size, Left) :-
    (   \+ compound(Term) -> Abstract = Term, Left = Size
    ;   Size == 0 -> Left = 0
    ;   Less is Size - 1,
        compound_name_arguments(Term, Name, Arguments),
        foldl(abstract, Arguments, Parts, Less, Left),
        compound_name_arguments(Abstract, Name, Parts)
    ).
