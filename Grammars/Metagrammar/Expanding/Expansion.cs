namespace LogicNlp.Grammars.Gde;

/// <summary>A metagrammar's rules and words, expanded. From an earlier expansion it keeps all that the differences cannot affect.</summary>
internal sealed class Expansion
{
    private readonly Dictionary<string, Family> _byKey = [];
    private readonly List<Statement> _operators;

    public Expansion(Metagrammar grammar, Expansion? earlier, int limit, Budget budget)
    {
        Grammar = grammar;
        Statements = new Resolution(grammar, earlier?.Statements, budget);
        _operators = Statements.All<Statement>().FindAll(each => each is CategoryRule or FeatureRule or Metarule or Precedence);
        var changes = earlier is not null && earlier.System.Key == System.Key ? Changes(earlier._operators, _operators) : null;
        using var expander = new Expander(Statements, Describe, limit, budget);
        foreach (var source in Statements.All<SourceRule>())
        {
            var family = changes is null ? null : earlier!._byKey.GetValueOrDefault(source.Key);
            if (family is null || expander.Count + family.Ordered.Count > limit
                || changes!.Exists(change => family.DependsOn(change, expander.Draft.LooseMatcher)))
            {
                family = expander.Expand(source);
                Redone++;
            }
            expander.Count += family.Ordered.Count;
            Families.Add((source, _byKey[source.Key] = family));
        }
        Lexicon = Lexicon.Of(Statements, earlier?.Lexicon, expander.Draft, budget);
    }

    public Metagrammar Grammar { get; }

    public Resolution Statements { get; }

    public FeatureSystem System => Statements.System;

    public List<(SourceRule Source, Family Family)> Families { get; } = [];

    public Lexicon Lexicon { get; }

    /// <summary>How many of the written rules had to be expanded.</summary>
    public int Redone { get; }

    public IEnumerable<Diagnostic> Warnings =>
        Families.SelectMany(each => each.Family.Warnings.Select(message => Warning(each.Source, message)));

    public Diagnostic Warning(Statement statement, string message) =>
        Grammar.At(Statements.DeclarationOf(statement), null, message) with { Severity = Severity.Warning };

    /// <summary>What only one of the two has; or null if the others are in another order, which may change anything.</summary>
    private static List<Statement>? Changes(List<Statement> old, List<Statement> now)
    {
        var both = old.Select(each => each.Key).Intersect(now.Select(each => each.Key)).ToHashSet();
        return old.Select(each => each.Key).Where(both.Contains).SequenceEqual(now.Select(each => each.Key).Where(both.Contains))
            ? [.. old.Concat(now).Where(each => !both.Contains(each.Key))]
            : null;
    }

    private string Describe(Statement statement) => $"{statement.Name} ({Grammar.Name}:{Warning(statement, "").Line})";
}
