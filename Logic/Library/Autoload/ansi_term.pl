% Text with colours and links. They are left out, as SWI-Prolog leaves them out when it writes to a pipe.
:- module(ansi_term, [ansi_format/3, ansi_get_color/2, ansi_hyperlink/2, ansi_hyperlink/3]).

:- meta_predicate ansi_format(+, +, :).

ansi_format(_, Format, Arguments) :- format(Format, Arguments).

% Only a terminal could say.
ansi_get_color(_, _) :- fail.

ansi_hyperlink(Stream, Location) :- write(Stream, Location).

ansi_hyperlink(Stream, Location, _) :- write(Stream, Location).
