time(12) --> [noon].
time(Hour) --> [Hour], { integer(Hour), between(1, 24, Hour) }.
