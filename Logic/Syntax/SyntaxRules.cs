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
    public static SyntaxRules Standard { get; } = new(Operators.Standard, DoubleQuotes.String);
}
