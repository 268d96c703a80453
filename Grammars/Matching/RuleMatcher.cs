namespace LogicNlp.Grammars;

/// <summary>Finds the rules that go on with one more segment. The rules are sorted by <see cref="RuleColumns.Order"/>.</summary>
internal abstract class RuleMatcher
{
    /// <param name="live">The rules that the segments so far leave alive.</param>
    /// <param name="symbol">The next segment's type.</param>
    public abstract RuleRange Advance(RuleRange live, int symbol);
}

/// <summary>
/// Positions as vectors: the segment is compared with one column, at every live rule. Symbols take 16 bits, so that a
/// register holds many. Positions after the twelfth are compared one at a time.
/// </summary>
internal sealed class ColumnMatcher : RuleMatcher
{
    /// <summary>Marks where a rule has ended, so symbols must be below it.</summary>
    public const int NoSymbol = ushort.MaxValue;

    private const int VectorColumns = 12;

    private readonly IReadOnlyList<int[]> _rules;
    private readonly VectorStage _stage;
    private readonly ushort[][] _columns = new ushort[VectorColumns][];
    private readonly RuleRange[] _byFirst = [];

    /// <summary>All rules are alive at the first position, so there an index can stand in for the longest scan.</summary>
    public ColumnMatcher(IReadOnlyList<int[]> rules, VectorStage stage, bool indexesFirst)
    {
        (_rules, _stage) = (rules, stage);
        for (var k = 0; k < VectorColumns; k++)
            _columns[k] = [.. rules.Select(rule => (ushort)SymbolAt(rule, k)), .. new ushort[VectorStage.ShortPadding]];
        if (!indexesFirst || rules.Count == 0)
            return;
        _byFirst = new RuleRange[rules[^1][0] + 1];
        foreach (var group in Enumerable.Range(0, rules.Count).GroupBy(rule => rules[rule][0]))
            _byFirst[group.Key] = new RuleRange(1, group.First(), group.Last() + 1);
    }

    public override RuleRange Advance(RuleRange live, int symbol)
    {
        if (live.Depth == 0 && symbol < _byFirst.Length)
            return _byFirst[symbol];
        if (live.Depth >= VectorColumns)
            return OneAtATime(live, symbol);
        var (end, count) = _stage.Run(_columns[live.Depth], live.From, live.To, (ushort)symbol);
        return new RuleRange(live.Depth + 1, end - count, end);
    }

    private static int SymbolAt(int[] rule, int position) => position < rule.Length ? rule[position] : NoSymbol;

    private RuleRange OneAtATime(RuleRange live, int symbol)
    {
        var from = live.From;
        while (from < live.To && SymbolAt(_rules[from], live.Depth) != symbol)
            from++;
        var to = from;
        while (to < live.To && SymbolAt(_rules[to], live.Depth) == symbol)
            to++;
        return new RuleRange(live.Depth + 1, from, to);
    }
}
