namespace LogicNlp.Principles;

/// <summary>An expression of a .gb text, with the ways to take it apart that say what was expected.</summary>
internal readonly record struct Written(SourceText Source, SExpression Expression)
{
    public string? Key => Expression.Key;

    public bool IsList => Expression is SList;

    public SourceException Error(string message) => new(Source.At(Expression.Position, message));

    public SourceException Expected(string what)
    {
        var found = Expression switch
        {
            SSymbol symbol => Phrases.Quote(symbol.Text),
            _ when IsList => "a list",
            _ => "a string",
        };
        return Error($"expected {what}, found {found}");
    }

    /// <summary>The items of a list; NIL has none.</summary>
    public Written[] Items(string what)
    {
        var source = Source;
        if (Expression is SList list)
            return Array.ConvertAll(list.Items, item => new Written(source, item));
        return Key == "nil" ? [] : throw Expected(what);
    }

    /// <summary>A word or a text, in the case in which it is written.</summary>
    public string Text(string what) => (Expression as SSymbol)?.Text ?? (Expression as SString)?.Text ?? throw Expected(what);

    public string Word() =>
        Text("a word") is var text && Words.IsOne(text) ? text : throw Expected("one word");

    public string Name(string what) => Key ?? throw Expected(what);

    public string Category() => Name("a category").ToUpperInvariant();

    public string OneOf(params IEnumerable<string> choices) =>
        Key is { } key && choices.FirstOrDefault(choice => choice.Equals(key, StringComparison.OrdinalIgnoreCase)) is { } found
            ? found
            : throw Expected(Phrases.Or([.. choices]));

    public bool Truth() => OneOf("T", "NIL") == "T";

    public UserPattern Pattern()
    {
        try
        {
            return new UserPattern(Text("a regular expression"));
        }
        catch (ArgumentException error)
        {
            throw Error($"expected a regular expression: {error.Message.TrimEnd('.')}");
        }
    }
}
