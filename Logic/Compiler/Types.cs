namespace LogicNlp.Logic;

/// <summary>Sets of types. A bit's number is a cell's tag, or 8 plus the kind of a box.</summary>
[Flags]
internal enum Types : short
{
    Variable = 1 << Tag.Reference,
    Compound = 1 << Tag.Structure,
    Atom = 1 << Tag.Atom,
    SmallInteger = 1 << Tag.Integer,
    Float = 0x100 << BoxKind.Float,
    BigInteger = 0x100 << BoxKind.BigInteger,
    String = 0x100 << BoxKind.String,
    Fraction = 0x100 << BoxKind.Fraction,
    Integer = SmallInteger | BigInteger,
    Rational = Integer | Fraction,
    Number = Rational | Float,
    Atomic = Atom | Number | String,
    Callable = Atom | Compound,
    Bound = Atomic | Compound,
}
