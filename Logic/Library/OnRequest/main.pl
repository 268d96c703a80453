% The entry point of a script. It is not autoloaded, so that a missing main/0 is reported as such.
:- module(main, [main/0]).

:- module_transparent main/0.

main :- context_module(Module), current_prolog_flag(argv, Arguments), call(Module:main, Arguments).
