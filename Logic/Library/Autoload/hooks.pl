% The hooks that a program may define in the module user. Until it does, they fail.
:- module(hooks,
          [ term_expansion/2, term_expansion/4, goal_expansion/2, goal_expansion/4, file_search_path/2, library_directory/1,
            prolog_file_type/2, message_hook/3, portray/1
          ]).

term_expansion(_, _) :- fail.
term_expansion(_, _, _, _) :- fail.
goal_expansion(_, _) :- fail.
goal_expansion(_, _, _, _) :- fail.
file_search_path(_, _) :- fail.
library_directory(_) :- fail.
prolog_file_type(_, _) :- fail.
message_hook(_, _, _) :- fail.
portray(_) :- fail.
