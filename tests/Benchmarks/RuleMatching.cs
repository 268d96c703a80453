using System.Diagnostics;
using System.Numerics;
using System.Runtime.Intrinsics;
using BenchmarkDotNet.Attributes;
using LogicNlp.Apsg;

namespace LogicNlp.Benchmarks;

/// <summary>
/// Ways to match PLNLP rules, on random grammars shaped like PEG: 80 percent of the rules have two symbols, 15 three and
/// 5 four. The stage alone repeats the very calls that the whole parse makes.
/// </summary>
public class RuleMatching
{
    private (RuleRange Live, int Symbol)[] _calls = [];
    private (RuleRange Live, int Symbol)[] _firstCalls = [];
    private RuleMatcher _matcher = null!;
    private ApsgGrammar _grammar = null!;
    private string _text = "";

    public static IEnumerable<int> Sizes => Effort.IsQuick ? [200] : [200, 2000, 30_000];

    [ParamsSource(nameof(Sizes))]
    public int Rules { get; set; }

    [Params("scalar", "128", "256", "512", "rules", "index", "product")]
    public string Way { get; set; } = "";

    [GlobalSetup]
    public void Prepare()
    {
        // One pair of types in four has a rule, which keeps the number of segments in proportion to the text.
        var random = new Random(1);
        string[] letters = [.. Enumerable.Range('A', 26).Select(letter => $"{(char)letter}")];
        string[] types = [.. letters, .. Enumerable.Range(0, Math.Max(2, (int)Math.Sqrt(3.2 * Rules) - 26)).Select(n => $"T{n}")];
        var program = new ApsgBuilder();
        for (var i = 0; i < Rules; i++)
        {
            var length = (i % 20) switch
            {
                < 16 => 2,
                < 19 => 3,
                _ => 4,
            };
            program.Decode([.. random.GetItems(types, length).Select(type => new Pattern(type))], random.GetItems(types, 1)[0]);
        }
        _text = string.Concat(random.GetItems(letters, 200));
        var recorder = new Recorder();
        _grammar = program.Build(new GrammarOptions { Matcher = rules => recorder.Of(new Index(rules)) });
        Parse();
        _calls = [.. recorder.Calls];
        _firstCalls = Array.FindAll(_calls, call => call.Live.Depth == 0);
        _grammar = program.Build(new GrammarOptions { Matcher = rules => _matcher = Make(rules) });
        if (Stage() != recorder.Found)
            throw new InvalidOperationException($"{Way} finds other rules than the index does.");

        // The runtime optimises in the background, and the first case would pay for that.
        for (var clock = Stopwatch.StartNew(); Rules == 200 && clock.ElapsedMilliseconds < 500;)
            Parse();
    }

    [Benchmark]
    public long Stage() => Repeat(_calls);

    /// <summary>Only the calls at the first position, where every rule is alive.</summary>
    [Benchmark]
    public long FirstPosition() => Repeat(_firstCalls);

    [Benchmark]
    public int Parse() => _grammar.Decode(_text).Count;

    private long Repeat((RuleRange Live, int Symbol)[] calls)
    {
        long found = 0;
        foreach (var (live, symbol) in calls)
        {
            var range = _matcher.Advance(live, symbol);
            found += (long)range.Count * range.To;
        }
        return found;
    }

    private RuleMatcher Make(IReadOnlyList<int[]> rules) => Way switch
    {
        "rules" => new RulesAsVectors(rules),
        "index" => new Index(rules),
        "product" => CompiledProgram.UsualMatcher(rules),
        _ => new ColumnMatcher(rules, VectorStage.OfWidth(Way == "scalar" ? 0 : int.Parse(Way, null)), indexesFirst: false),
    };

    /// <summary>Each live rule is one vector, which is compared with the input so far.</summary>
    private sealed class RulesAsVectors(IReadOnlyList<int[]> rules) : RuleMatcher
    {
        private readonly Vector128<int>[] _rules = [.. rules.Select(rule => Vector128.Create<int>([.. rule, -1, -1, -1]))];

        public override RuleRange Advance(RuleRange live, int symbol)
        {
            var input = _rules[live.From].WithElement(live.Depth, symbol);
            var (end, count) = (live.From, 0);
            for (var rule = live.From; rule < live.To; rule++)
            {
                if (BitOperations.TrailingZeroCount(~Vector128.Equals(_rules[rule], input).ExtractMostSignificantBits()) > live.Depth)
                    (end, count) = (rule + 1, count + 1);
            }
            return new RuleRange(live.Depth + 1, end - count, end);
        }
    }

    /// <summary>An array for the first symbol, and a hash table for the others.</summary>
    private sealed class Index : RuleMatcher
    {
        private readonly RuleRange[] _first = new RuleRange[ushort.MaxValue];
        private readonly Dictionary<long, RuleRange> _next = [];

        public Index(IReadOnlyList<int[]> rules) => Add(rules, new RuleRange(0, 0, rules.Count));

        public override RuleRange Advance(RuleRange live, int symbol)
        {
            if (live.Depth == 0)
                return _first[symbol];
            return _next.TryGetValue(Key(live, symbol), out var range) ? range : default;
        }

        private static long Key(RuleRange live, int symbol) => ((((long)live.From * 4) + live.Depth) * 65_537) + symbol;

        private void Add(IReadOnlyList<int[]> rules, RuleRange live)
        {
            foreach (
                var group in Enumerable
                    .Range(live.From, live.Count)
                    .Where(rule => rules[rule].Length > live.Depth)
                    .GroupBy(rule => rules[rule][live.Depth]))
            {
                var range = new RuleRange(live.Depth + 1, group.First(), group.Last() + 1);
                if (live.Depth == 0)
                    _first[group.Key] = range;
                else
                    _next[Key(live, group.Key)] = range;
                Add(rules, range);
            }
        }
    }

    private sealed class Recorder : RuleMatcher
    {
        private RuleMatcher _inner = null!;

        public List<(RuleRange, int)> Calls { get; } = [];

        public long Found { get; private set; }

        public Recorder Of(RuleMatcher inner)
        {
            _inner = inner;
            return this;
        }

        public override RuleRange Advance(RuleRange live, int symbol)
        {
            var range = _inner.Advance(live, symbol);
            Calls.Add((live, symbol));
            Found += (long)range.Count * range.To;
            return range;
        }
    }
}
