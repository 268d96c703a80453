% Messages as terms, which a program can word with prolog:message//1 and intercept with message_hook/3.
:- module(messages, [print_message/2, print_message_lines/3, message_to_string/2, '$message_lines'/2]).

print_message(Kind, Message) :-
    (   is_quiet(Kind), \+ '$predicates'(user, message_hook, 3) -> true
    ;   '$message_lines'(Message, Lines),
        (   \+ nb_current('$in_message_hook', true), \+ \+ hooked(Message, Kind, Lines) -> true
        ;   is_quiet(Kind) -> true
        ;   text_of(Lines, '', Text), prefix_of(Kind, Prefix), format(user_error, '~w~w~n', [Prefix, Text])
        )
    ).

hooked(Message, Kind, Lines) :- b_setval('$in_message_hook', true), user:message_hook(Message, Kind, Lines).

is_quiet(Kind) :- memberchk(Kind, [silent, debug, help]).

prefix_of(Kind, Prefix) :- ( Kind == error -> Prefix = 'error: ' ; Kind == warning -> Prefix = 'warning: ' ; Prefix = '% ' ).

'$message_lines'(Message, Lines) :-
    (   var(Message) -> Lines = ['~q'-[Message]]
    ;   worded(message, Message, Lines) -> true
    ;   Message = error(Formal, _), nonvar(Formal), worded(error_message, Formal, Lines) -> true
    ;   Message = format(Format, Arguments) -> Lines = [Format-Arguments]
    ;   Message = error(_, _) -> '$message_text'(Message, Text), Lines = ['~w'-[Text]]
    ;   Lines = ['~q'-[Message]]
    ).

worded(Name, Message, Lines) :- current_module(prolog), '$predicates'(prolog, Name, 3), call(prolog:Name, Message, Lines, []).

print_message_lines(Stream, Given, Lines) :-
    ( Given = kind(Kind) -> prefix_of(Kind, Prefix) ; format(atom(Prefix), Given, []) ),
    text_of(Lines, Prefix, Text),
    ( Lines = [at_same_line|_] -> format(Stream, '~w', [Text]) ; format(Stream, '~N~w~w', [Prefix, Text]) ),
    ( last(Lines, flush) -> flush_output(Stream) ; nl(Stream) ).

message_to_string(Message, Text) :- '$message_lines'(Message, Lines), text_of(Lines, '', Text).

text_of(Lines, Prefix, Text) :- with_output_to(string(Text), maplist(print_part(Prefix), Lines)).

print_part(Prefix, nl) :- !, nl, write(Prefix).
print_part(_, Format-Arguments) :- !, format(Format, Arguments).
print_part(_, ansi(_, Format, Arguments)) :- !, format(Format, Arguments).
print_part(_, url(Place)) :- !, write(Place).
print_part(_, url(_, Label)) :- !, write(Label).
print_part(_, Mark) :- memberchk(Mark, [flush, at_same_line, begin(_, _), end(_)]), !.
print_part(_, Format) :- format(Format).
