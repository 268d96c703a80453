namespace LogicNlp.Logic;

/// <summary>What an <see cref="Engine"/> may use, and how it runs.</summary>
public sealed record EngineOptions
{
    /// <summary>Where <c>write/1</c> and its kin write. By default the text is discarded.</summary>
    public TextWriter Output { get; init; } = TextWriter.Null;

    /// <summary>The stream <c>user_error</c>, which also gets the tracer's lines. By default the text is discarded.</summary>
    public TextWriter Error { get; init; } = TextWriter.Null;

    /// <summary>The stream <c>user_input</c>. By default it is empty.</summary>
    public TextReader Input { get; init; } = TextReader.Null;

    /// <summary>Whether the program may open, load and delete files. By default it may not.</summary>
    public bool AllowFiles { get; init; }

    /// <summary>Receives the warnings that loading finds, and the errors in files that a running goal loads.</summary>
    public Action<Diagnostic>? Report { get; init; }

    /// <summary>
    /// The most bytes that one query's terms and stacks may take; 1 GB by default. Its atoms, and what it stores, may each take as much.
    /// Past it the query gets <c>resource_error(memory)</c>, which it can catch. See also <see cref="QueryOptions.MemoryLimit"/>.
    /// </summary>
    public long MemoryLimit { get; init; } = Store.DefaultMemoryLimit;

    /// <summary>
    /// Whether decimals are exact fractions, and not floats: those from C#, numerals such as <c>0.1</c> in the program, and quotients.
    /// A numeral with an exponent is still a float.
    /// </summary>
    public bool ExactDecimals { get; init; }

    /// <summary>How clauses are run.</summary>
    public ExecutionTier Tier { get; init; }

    /// <summary>For tests: how many passes through a gate each one counts as, so that IL is made from few.</summary>
    internal int? Heat { get; init; }

    /// <summary>
    /// Is told the limit of a query that may have left large garbage. Only the owner of the process should force a collection.
    /// </summary>
    internal Action<long>? TidyProcess { get; init; }

    /// <summary>Whether <see cref="Output"/> is a screen that takes colours.</summary>
    internal Func<bool>? IsOutputTerminal { get; init; }

    internal Action<Engine, GrammarUse>? UseGrammar { get; init; }
}
