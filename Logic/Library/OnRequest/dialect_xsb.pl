% Predicates of XSB.
:- module(dialect_xsb, [cputime/1, walltime/1, fail_if/1, sk_not/1, fmt_write/2, fmt_write/3, op(900, fy, not), op(1100, fx, mode)]).

:- meta_predicate fail_if(0), sk_not(0).

cputime(Seconds) :- statistics(cputime, Seconds).

walltime(Seconds) :- statistics(walltime, [Milliseconds, _]), Seconds is Milliseconds / 1000.0.

fail_if(Goal) :- \+ Goal.

sk_not(Goal) :- \+ Goal.

fmt_write(Format, Term) :- current_output(Stream), fmt_write(Stream, Format, Term).

fmt_write(Stream, Format, Term) :-
    ( compound(Term) -> Term =.. [_|Arguments] ; Arguments = [Term] ),
    text_to_string(Format, Text),
    string_chars(Text, Chars),
    ( translated(Directives, Chars, []) -> true ; domain_error(format, Format) ),
    atomic_list_concat(Directives, Ours),
    ( memberchk('%', Chars) -> format(Stream, Ours, Arguments) ; format(Stream, Ours, []) ).

% C's conversions without a width, as directives of format/3.
translated([]) --> eos, !.
translated([Directive|Directives]) -->
    ( ['%'] -> conversion(Directive) ; [~] -> { Directive = '~~' } ; [Directive] ),
    translated(Directives).

conversion(Directive) -->
    ['.', Digit, Kind],
    !,
    { char_type(Digit, digit), memberchk(Kind, [e, f, g]), atom_chars(Directive, [~, Digit, Kind]) }.
conversion(Directive) -->
    [Kind],
    { memberchk(Kind-Directive, ['%'-'%', s-'~w', 'S'-'~w', d-'~d', i-'~d', c-'~c', x-'~16r', o-'~8r', e-'~e', f-'~f', g-'~g']) }.
