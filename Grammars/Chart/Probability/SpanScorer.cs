using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace LogicNlp.Grammars;

/// <summary>
/// Scores every span of a sentence, the shortest first, without a forest: by its likeliest derivation (Viterbi), or by the sum over all
/// (the inside probability). All spans of a length are done at once, with their starts as the lanes of a vector.
/// </summary>
/// <param name="grammar">The grammar.</param>
/// <param name="trie">Its rules.</param>
/// <param name="rows">Takes the scores.</param>
/// <param name="sums">Whether to sum over the derivations.</param>
/// <param name="budget">The caller's limits.</param>
internal sealed class SpanScorer(ChartGrammar grammar, RuleTrie trie, ScoreRows rows, bool sums, Budget budget)
{
    /// <summary>Its work is cubic even where a chart's is linear, so longer sentences are left to that.</summary>
    public const int MostWords = 128;

    private readonly VectorStage _stage = grammar.Stage;
    private readonly double[] _row = new double[MostWords + VectorStage.ScorePadding];
    private readonly double[] _weight = new double[MostWords + VectorStage.ScorePadding];

    // For each symbol, the lengths at which it has a row.
    private readonly List<int>?[] _lengths = new List<int>[grammar.SymbolCount];

    // How many spans have the present length.
    private int _count;

    public void Run(IReadOnlyList<string> words)
    {
        for (var length = 1; length <= words.Count; length++)
        {
            _count = words.Count - length + 1;
            foreach (var (symbol, row) in WithUnaryRules(length == 1 ? Read(words) : Extend(length)))
            {
                rows.Add(symbol, length, row.AsSpan(0, _count));
                (_lengths[symbol] ??= []).Add(length);
            }
        }
    }

    private Dictionary<int, double[]> Read(IReadOnlyList<string> words)
    {
        Dictionary<int, double[]> found = [];
        for (var i = 0; i < words.Count; i++)
        {
            if (grammar.SymbolOfWord(words[i]) is { } symbol)
                RowIn(found, symbol)[i] = 0;
        }
        return found;
    }

    /// <summary>Adds a symbol to each shorter start of a rule. Gives the scores of the categories whose rules that completes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Dictionary<int, double[]> Extend(int length)
    {
        Dictionary<int, double[]> found = [];
        for (int i = 0, live = rows.Live.Count; i < live; i++)
        {
            budget.Check();
            var starts = rows.PlacesOf(rows.Live[i])!;
            foreach (var node in trie.Nodes[rows.Live[i]].Children)
            {
                if (_lengths[node.Symbol] is null || !Join(starts, node.Symbol, length))
                    continue;
                if (node.Children.Length > 0)
                    rows.Add(node.Number, length, _row.AsSpan(0, _count));
                Complete(node, _row, found);
            }
        }
        return found;
    }

    /// <summary>Fills the row from each way to split the length. Gives false if all its spans are impossible.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Join(int[] starts, int symbol, int length)
    {
        var (ends, isBegun) = (rows.PlacesOf(symbol)!, false);
        foreach (var last in CollectionsMarshal.AsSpan(_lengths[symbol]))
        {
            if (!ScoreRows.Exists(starts[length - last]))
                continue;
            if (!isBegun)
                _row.AsSpan(0, _count).Fill(Scores.Impossible);
            isBegun = true;
            Accumulate(_row, rows.At(starts[length - last]), rows.At(ends[last])[(length - last)..]);
        }
        return isBegun && MemoryMarshal.Cast<double, long>(_row.AsSpan(0, _count))
            .ContainsAnyExcept(BitConverter.DoubleToInt64Bits(Scores.Impossible));
    }

    private void Complete(RuleTrie.Node daughters, double[] row, Dictionary<int, double[]> found)
    {
        foreach (var rule in daughters.Rules)
        {
            _weight.AsSpan(0, _count).Fill(rule.Score);
            Accumulate(RowIn(found, rule.Mother), row, _weight);
        }
    }

    /// <summary>Each round adds the derivations that have one more unary rule on top, until they make no difference.</summary>
    private Dictionary<int, double[]> WithUnaryRules(Dictionary<int, double[]> latest)
    {
        Dictionary<int, double[]> all = [];
        for (var round = 0; latest.Count > 0; round++)
        {
            budget.Check();
            Scores.RequireProgress(round);
            Dictionary<int, double[]> next = [];
            foreach (var (symbol, row) in latest)
            {
                if (Merge(row, RowIn(all, symbol)))
                    Complete(trie.Nodes[symbol], row, next);
            }
            latest = next;
        }
        return all;
    }

    private bool Merge(double[] row, double[] into)
    {
        var hasChanged = false;
        for (var i = 0; i < _count; i++)
        {
            var merged = sums ? Scores.Add(into[i], row[i]) : Math.Max(into[i], row[i]);
            hasChanged |= merged != into[i];
            into[i] = merged;
        }
        return hasChanged;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Accumulate(double[] total, ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        if (!sums)
            _stage.RaiseToSums(total, left, right, _count);
        for (var i = 0; sums && i < _count; i++)
            total[i] = Scores.Add(total[i], left[i] + right[i]);
    }

    private double[] RowIn(Dictionary<int, double[]> table, int symbol)
    {
        if (!table.TryGetValue(symbol, out var row))
            Array.Fill(table[symbol] = row = new double[_count + VectorStage.ScorePadding], Scores.Impossible);
        return row;
    }
}
