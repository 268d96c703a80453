namespace LogicNlp.Logic;

/// <summary>What text in double or back quotes is read as.</summary>
internal enum DoubleQuotes
{
    String,
    Codes,
    Chars,
    Atom,
}

/// <summary>The parts of the syntax that a program can change.</summary>
internal sealed record SyntaxRules(Operators Operators, DoubleQuotes DoubleQuotes)
{
    /// <summary>What <c>char_conversion/2</c> has asked for, while its flag is on.</summary>
    public Dictionary<int, int>? Conversions { get; init; }

    public DoubleQuotes BackQuotes { get; init; } = DoubleQuotes.Codes;

    /// <summary>The flag <c>character_escapes</c>.</summary>
    public bool HasEscapes { get; init; } = true;

    /// <summary>The flag <c>iso</c>: only the standard's syntax is read and written.</summary>
    public bool IsStrict { get; init; }

    /// <summary>Whether <c>0.1</c> is read as a fraction.</summary>
    public bool HasExactDecimals { get; init; }

    public static SyntaxRules Standard { get; } = new(Operators.Standard, DoubleQuotes.String);
}
