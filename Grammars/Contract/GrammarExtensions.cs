namespace LogicNlp.Grammars;

/// <summary>What every kind of grammar can do without losing its type.</summary>
public static class GrammarExtensions
{
    /// <summary>The same grammar, with another way to cut a text into tokens. A grammar that another calls reads its caller's.</summary>
    public static TGrammar WithTokeniser<TGrammar>(this TGrammar grammar, Tokeniser tokeniser)
        where TGrammar : Grammar
    {
        ArgumentNullException.ThrowIfNull(tokeniser);
        return (TGrammar)grammar.CopyWith(tokeniser);
    }
}
