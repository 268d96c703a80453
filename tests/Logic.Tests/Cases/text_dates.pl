% Dates and times.
utc(Format, Stamp) :- stamp_date_time(Stamp, Date, 'UTC'), format_time(current_output, Format, Date).
stamp_date_time(0, D, 'UTC'). stamp_date_time(-0.5, D, 3600). stamp_date_time(951782400, D, 0). stamp_date_time(-1.0e11, D, 0).
stamp_date_time(1.0e12, D, -7200). stamp_date_time(0, _, foo). stamp_date_time(a, _, 0). stamp_date_time(0, _, _).
stamp_date_time(1.0e9, _D, local), date_time_stamp(_D, S).
date_time_stamp(date(2006, 7, 214, 0, 0, 0, 0, -, -), S). date_time_stamp(date(2000, -3, 1, 25, 61, 1.5, 3600, -, -), S).
date_time_stamp(date(2000, 1, 1, 0, 0, 0, O, 'UTC', _), S). date_time_stamp(foo, _). date_time_stamp(date(a, 1, 1), _).
utc('%a %A %b %B %c|%C %d %D %e %F %h %H %I %j %k %l %m %M%n%p %P %r %R %s %S%t%T %u %w %x %X %y %Y %z %:z %Z %+ %%', 1.0e9).
forall(( between(0, 12, _Year), between(-4, 7, _Day) ),
       ( _Stamp is 946684800 + round(_Year * 365.25 + _Day) * 86400, utc('%G-%V %g %U %W,', _Stamp) )).
utc('%f %3f %1f', 1.375). utc('%q', 0). format_time(atom(A), '%F %T', date(2000, 13, 40)). format_time(atom(_), '%Y', foo).
format_time(atom(A), '%a %T %Z %z', date(2000, 1, 2, 3, 4, 5.5, -3600, 'CET', false), posix).
stamp_date_time(0, _D, 0), findall(_K-_V, date_time_value(_K, _D, _V), L). stamp_date_time(0, _D, 'UTC'), date_time_value(time_zone, _D, Z).
day_of_the_week(date(2024, 2, 29), D). day_of_the_week(date(1900, 1, 7), D). day_of_the_year(date(2020, 3, 1), D).
maplist(parse_time, ['2006-12-08T17:29:44+02:00', '20061208T172944+0200', '2006-12-08T15:29Z', '2006-12-08T15:29:44.5Z'], L).
parse_time('Fri, 08 Dec 2006 15:29:44 GMT', F, S). parse_time('Fri, 08 Dec 2006 15:29:44 +0100', S). parse_time(foo, _).
parse_time('2006-W49-5T00:00Z', F, S). parse_time('2006-342T00:00Z', S). parse_time('2006-12-08', rfc_1123, _).
