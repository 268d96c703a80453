% Runs an exported DCG, with its tables, so many times over its sentences.
work(Size) :-
    aggregate_all(count, ( between(1, Size, _), sentence(S), abolish_all_tables, once(phrase(start(_), S)) ), Count), print(Count).
