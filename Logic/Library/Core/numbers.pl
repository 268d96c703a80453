% The parts, classes and bounds of numbers.
:- module(numbers, [rational/3, float_class/2, float_parts/4, bounded_number/3, nth_integer_root_and_remainder/4]).

rational(Number, Numerator, Denominator) :- rational(Number), Numerator is numerator(Number), Denominator is denominator(Number).

float_class(Float, Class) :-
    must_be(float, Float),
    (   Float =\= Float -> Class = nan
    ;   \+ is_finite(Float) -> Class = infinite
    ;   Float =:= 0 -> Class = zero
    ;   abs(Float) < 2.2250738585072014e-308 -> Class = subnormal
    ;   Class = normal
    ).

is_finite(Number) :- ( float(Number) -> Number < inf, Number > -1.0Inf ; true ).

% The denominator of a float is a power of two, so the exponent can be read from the highest bits.
float_parts(Number, Mantissa, 2, Exponent) :-
    must_be(number, Number),
    (   ( \+ is_finite(Number) ; Number =:= 0 ) -> Mantissa = Number, Exponent = 0
    ;   Exact is rational(float(Number)),
        Top is msb(abs(numerator(Exact))) + 1,
        Exponent is Top - msb(denominator(Exact)),
        Mantissa is float(numerator(Exact) rdiv (1 << Top))
    ).

bounded_number(Low, High, Number) :-
    must_be(number, Number),
    is_finite(Number),
    ( nonvar(Low) -> Low < Number ; integer(Number) -> Low is Number - 1 ; Low is nexttoward(Number, -1.0Inf) ),
    ( nonvar(High) -> Number < High ; integer(Number) -> High is Number + 1 ; High is nexttoward(Number, inf) ).

nth_integer_root_and_remainder(Degree, Number, Root, Remainder) :-
    must_be(integer, Degree), must_be(integer, Number),
    (   Degree < 1 -> domain_error(not_less_than_one, Degree)
    ;   Number < 0, Degree mod 2 =:= 0 -> throw(error(evaluation_error(undefined), _))
    ;   '$integer_root'(Degree, abs(Number), Size), Root is sign(Number) * Size, Remainder is Number - Root ^ Degree
    ).
