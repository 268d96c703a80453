namespace LogicNlp.Grammars.Gde;

// Declarations with their names looked up.

/// <summary>A daughter; or in a pattern, W or U, for any number of daughters.</summary>
internal sealed record Item(Category Category, bool Repeats = false, bool IsOptional = false, string? Alias = null, string? Rest = null);

internal sealed record Pattern(Category Mother, Item[] Items, bool IsLinear)
{
    public bool HasRest { get; } = Array.Exists(Items, item => item.Rest is not null);

    public int Categories { get; } = Items.Count(item => item.Rest is null);
}

/// <summary>A feature of the mother, at 0, or of a pattern's item, from 1; or of a category that is a value within it.</summary>
internal sealed record Place(int Index, string[] Path, string Feature)
{
    /// <summary>Whether the rule names this very feature, and so gives it even to a category that is not declared to have it.</summary>
    public bool Insists { get; init; }
}

internal abstract record Statement(string Name)
{
    /// <summary>The same for two statements only if they mean the same, so that work done for one serves the other.</summary>
    public string Key { get; init; } = "";
}

internal sealed record CategoryRule(string Name, Category Pattern, string[] Features) : Statement(Name);

internal sealed record SourceRule(string Name, Pattern Rule) : Statement(Name);

internal sealed record Precedence(string Name, Category[] Order) : Statement(Name);

/// <summary>A propagation rule makes the places of each group share a value. A default rule gives its value to them.</summary>
internal sealed record FeatureRule(string Name, Pattern Pattern, Place[][] Groups, Term? Default) : Statement(Name);

/// <summary>For each item of the output, the item of the input that it comes from, or -1.</summary>
internal sealed record Metarule(string Name, Pattern Input, Pattern Output, int[] Origins) : Statement(Name);

internal sealed record Tops(Category[] Categories) : Statement("");

internal sealed record Paradigm(string Name, Affix<Category>[] Affixes) : Statement(Name);

internal sealed record Respelling(string Name, SpellingRule Rule) : Statement(Name);

internal sealed record WordEntry(Root<Category>[] Roots) : Statement("");

/// <summary>A rule on its way into the object grammar, with how it came about.</summary>
/// <param name="Mother">The mother.</param>
/// <param name="Daughters">The daughters, of which none is optional any more.</param>
/// <param name="IsOrdered">Whether their order counts.</param>
/// <param name="Stem">The name of the rule that was written, and the choice of its optional daughters.</param>
/// <param name="Steps">Each metarule, and what tells its results apart.</param>
internal sealed record Rule(Category Mother, Item[] Daughters, bool IsOrdered, string Stem, (string Metarule, string Variant)[] Steps)
{
    /// <summary>Which of several orders this is, and after how many of the steps it was chosen.</summary>
    public (int Number, int Steps) Order { get; init; }

    public string Name =>
        Order.Number == 0 ? Stem + Show(Steps) : $"{Stem}{Show(Steps[..Order.Steps])}/{Order.Number}{Show(Steps[Order.Steps..])}";

    public IEnumerable<Category> Categories => Daughters.Select(daughter => daughter.Category).Prepend(Mother);

    public Rule Map(Func<Category, Category> map) =>
        this with { Mother = map(Mother), Daughters = Array.ConvertAll(Daughters, each => each with { Category = map(each.Category) }) };

    private static string Show((string Metarule, string Variant)[] steps) =>
        steps.Length == 0 ? "" : $"({string.Join(',', steps.Select(step => step.Metarule + step.Variant))})";
}
