namespace LogicNlp.Logic;

/// <summary>What text in double quotes is read as.</summary>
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

    public static SyntaxRules Standard { get; } = new(Operators.Standard, DoubleQuotes.String);
}
