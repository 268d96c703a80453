% Who may do what. The service loads this file again whenever it changes.
allow(User, read, Document) :- in_good_standing(User), may_see(User, Document).
allow(User, edit, Document) :- in_good_standing(User), owns(User, Document).

in_good_standing(User) :- \+ banned(User).

may_see(User, Document) :- owns(User, Document).
may_see(User, document(_, _, Team)) :- teams(User, Teams), member(Team, Teams).

owns(user(Name, _), document(_, Name, _)).

end_of_rules.
