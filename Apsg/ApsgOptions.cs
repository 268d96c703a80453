namespace LogicNlp.Apsg;

/// <summary>What a program may call.</summary>
public sealed record ApsgOptions
{
    /// <summary>C# functions, which the section ROUTINES declares by these keys. A record arrives as an <see cref="ApsgRecord"/>.</summary>
    public IReadOnlyDictionary<string, HostPredicate> Functions { get; init; } = new Dictionary<string, HostPredicate>();

    /// <summary>The options of the engine that runs its Prolog routines.</summary>
    public EngineOptions? Engine { get; init; }

    internal QueryOptions? LoadLimits { get; init; }

    internal Func<IReadOnlyList<int[]>, RuleMatcher> Matcher { get; init; } =
        rules => new ColumnMatcher(rules, VectorStage.Best, indexesFirst: true);
}
