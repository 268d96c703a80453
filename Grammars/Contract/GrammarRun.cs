namespace LogicNlp.Grammars;

/// <summary>
/// One piece of a <see cref="CustomGrammar"/>'s work, such as a parse. It holds the caller's limits, and is for one thread.
/// </summary>
public sealed class GrammarRun
{
    private readonly Budget _budget;
    private readonly Callees _callees;
    private readonly long _memoryLimit;
    private long _bytes;

    internal GrammarRun(Budget budget, Callees callees, long memoryLimit) =>
        (_budget, _callees, _memoryLimit) = (budget, callees, budget.MemoryLimit ?? memoryLimit);

    /// <summary>
    /// Options for a query of an <see cref="Engine"/>, with which it spends this run's time and inferences. They do not show the limits.
    /// </summary>
    public QueryOptions Limits => new() { Within = _budget };

    /// <summary>Whether the caller wants trees. If not, any tree will do, such as one node without children.</summary>
    public bool BuildTrees => ParseOptions.Of(_budget)?.BuildTrees ?? true;

    /// <summary>Whether anybody reads what <see cref="Trace"/> is given.</summary>
    public bool IsTraced => _budget.Trace is not null && !_budget.IsProbe;

    /// <summary>Does work that has no grammar yet, such as loading one, within these limits.</summary>
    public static T Within<T>(QueryOptions? limits, Func<GrammarRun, T> work)
    {
        var budget = Budget.Of(limits);
        using var clock = budget.Run();
        budget.Check();
        return work(new GrammarRun(budget, Callees.None, Store.DefaultMemoryLimit));
    }

    /// <summary>Adds a line to the caller's trace, if there is one.</summary>
    public void Trace(string line)
    {
        if (IsTraced)
            _budget.Trace!(new TraceEvent(TracePort.Call, 1, new StringTerm(line)) { Text = line });
    }

    /// <summary>Counts one inference, and looks at the clock and the cancellation token. Call it in every loop that may be long.</summary>
    /// <exception cref="LimitException">The time or the inferences are used up.</exception>
    /// <exception cref="OperationCanceledException">The caller has cancelled.</exception>
    public void Step()
    {
        _budget.Spend(1);
        _budget.Check();
    }

    /// <summary>Counts memory that the run keeps; or, with a negative number, that it has let go. An estimate will do.</summary>
    /// <exception cref="LimitException">It keeps more than the limit.</exception>
    public void Keep(long bytes)
    {
        _bytes = (long)Int128.Clamp((Int128)_bytes + bytes, 0, long.MaxValue);
        if (_bytes > _memoryLimit)
            throw new LimitException(LimitKind.Memory, "the memory limit was reached");
    }

    /// <summary>Lazily gives another grammar's analyses from the position on, within this run's limits. Some may take no words.</summary>
    /// <param name="name">Its name in <see cref="GrammarOptions.Grammars"/>, in any letter case.</param>
    /// <param name="words">The sentence, as this grammar was given it.</param>
    /// <param name="position">Where it starts.</param>
    /// <param name="wanted">What its value must unify with, if anything.</param>
    /// <exception cref="KeyNotFoundException">The grammar was given no other of that name.</exception>
    public IEnumerable<Analysis> Call(string name, IReadOnlyList<string> words, int position, Term? wanted = null)
    {
        var callee = _callees.Find(name) ?? throw new KeyNotFoundException($"The grammar's options name no grammar {name}.");
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)position, (uint)words.Count, nameof(position));
        return callee.Match(words, position, wanted, _budget, BuildTrees);
    }
}
