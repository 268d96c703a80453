% Text with colours and styles, for a terminal.
:- module(ansi_term, [ansi_format/3]).

ansi_format(_, Format, Arguments) :- format(Format, Arguments).
