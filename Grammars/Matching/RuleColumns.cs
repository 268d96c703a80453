namespace LogicNlp.Grammars;

/// <summary>The rules that begin with the same <paramref name="Depth"/> symbols: those from one index up to another.</summary>
internal readonly record struct RuleRange(int Depth, int From, int To)
{
    public int Count => To - From;
}

/// <summary>
/// Langendoen and Jeffery's positions as vectors: column k has the k-th symbol of every rule, and one more column has
/// the lengths. The rules are in dictionary order, so those that a prefix leaves alive are one range, and only it is read.
/// </summary>
internal sealed class RuleColumns
{
    // Few rules are longer, and their remaining symbols are compared one at a time.
    private const int VectorColumns = 12;
    private const int NoSymbol = -1;

    private readonly IReadOnlyList<int[]> _rules;
    private readonly VectorStage _stage;
    private readonly int[][] _columns;
    private readonly int[] _lengths;

    /// <summary>The rules must already be sorted by <see cref="Order"/>.</summary>
    public RuleColumns(IReadOnlyList<int[]> rules, VectorStage stage)
    {
        _rules = rules;
        _stage = stage;
        _lengths = new int[rules.Count + VectorStage.Padding];
        _columns = new int[Math.Min(VectorColumns, rules.Count == 0 ? 0 : rules.Max(rule => rule.Length))][];
        for (var k = 0; k < _columns.Length; k++)
            _columns[k] = new int[_lengths.Length];
        for (var i = 0; i < rules.Count; i++)
        {
            _lengths[i] = rules[i].Length;
            for (var k = 0; k < _columns.Length; k++)
                _columns[k][i] = SymbolAt(i, k);
        }
    }

    public RuleRange All => new(0, 0, _rules.Count);

    public static int Order(int[] left, int[] right) => left.AsSpan().SequenceCompareTo(right);

    /// <summary>The rules of the range that go on with this symbol.</summary>
    public RuleRange Advance(RuleRange range, int symbol)
    {
        var from = FirstFrom(range, symbol);
        return new RuleRange(range.Depth + 1, from, FirstFrom(range with { From = from }, symbol + 1));
    }

    /// <summary>Splits a range into the rules that are complete, which sort first, and those that need more.</summary>
    public (RuleRange Complete, RuleRange Open) Split(RuleRange range)
    {
        var boundary = _stage.Boundary(_lengths, range.From, range.To, range.Depth + 1);
        return (range with { To = boundary }, range with { From = boundary });
    }

    private int SymbolAt(int rule, int position) => position < _rules[rule].Length ? _rules[rule][position] : NoSymbol;

    private int FirstFrom(RuleRange range, int symbol)
    {
        if (range.Depth < _columns.Length)
            return _stage.Boundary(_columns[range.Depth], range.From, range.To, symbol);
        var rule = range.From;
        while (rule < range.To && SymbolAt(rule, range.Depth) < symbol)
            rule++;
        return rule;
    }
}
