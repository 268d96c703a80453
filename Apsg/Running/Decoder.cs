namespace LogicNlp.Apsg;

/// <summary>The rule instance records of all rules that have found the same constituents.</summary>
/// <param name="Rules">The rules whose symbols fit.</param>
/// <param name="Parts">The constituents.</param>
/// <param name="Records">Their records.</param>
/// <param name="Blocked">For each of the rules, whether a test has failed; or null if none has.</param>
internal sealed record Instances(RuleRange Rules, Segment[] Parts, ApsgRecord[] Records, bool[]? Blocked)
{
    public bool IsAlive(int rule) => Blocked?[rule - Rules.From] != true;
}

/// <summary>
/// Heidorn's algorithm: bottom-up and from left to right, a character at a time. An instance that goes on is copied and the
/// original stays, so that no analysis is lost.
/// </summary>
internal sealed class Decoder(CompiledProgram program, Budget budget, DecodingTrace? trace)
{
    // Only a rule that feeds on its own result piles up this many segments over the same characters.
    private const int TallestPile = 1000;
    private const int BytesEach = 160, BytesPerPart = 16, StepsBetweenChecks = 64;

    private readonly Dictionary<int, List<Instances>> _waiting = [];
    private readonly Queue<Segment> _new = new();
    private readonly List<Segment> _made = [];
    private readonly Instances _unstarted = new(new RuleRange(0, 0, program.Decoding.Length), [], [], null);
    private long _bytes;
    private int _steps;

    /// <summary>All segments that the rules make, in the order in which they are made.</summary>
    public List<Segment> Decode(Input input)
    {
        using var clock = budget.Run();
        budget.Check();
        trace?.Begin(input);
        foreach (var characters in input.Segments(program, budget))
        {
            characters.ForEach(_new.Enqueue);
            _made.AddRange(program.Called.Length == 0 ? [] : characters.Where(segment => segment.Called is not null));
            while (_new.TryDequeue(out var segment))
            {
                trace?.Consider(segment);
                Advance(_unstarted, segment);
                if (!_waiting.TryGetValue(segment.From, out var waiting))
                    continue;
                foreach (var instances in waiting)
                    Advance(instances, segment);
            }
        }
        return _made;
    }

    private void Advance(Instances before, Segment segment)
    {
        if (++_steps % StepsBetweenChecks == 0)
            budget.Check();
        var range = program.Matcher.Advance(before.Rules, segment.Type.Symbol);
        if (range.Count == 0)
            return;
        Segment[] parts = [.. before.Parts, segment];
        ApsgRecord[] records = [.. before.Records, segment.Record];
        bool[]? blocked = null;
        var waits = false;
        for (var number = range.From; number < range.To; number++)
        {
            var rule = program.Decoding[number];
            if (!before.IsAlive(number) || !Passes(rule, records))
            {
                (blocked ??= new bool[range.Count])[number - range.From] = true;
                continue;
            }
            trace?.Instance(rule, parts.Length);
            if (rule.Symbols.Length == parts.Length)
                Apply(rule, parts, records);
            waits |= rule.Symbols.Length > parts.Length;
        }
        if (!waits)
            return;
        Spend(program.Decoding[range.From], parts.Length + (range.Count / BytesPerPart));
        if (!_waiting.TryGetValue(segment.To, out var waiting))
            _waiting[segment.To] = waiting = [];
        waiting.Add(new Instances(range, parts, records, blocked));
    }

    private bool Passes(Rule rule, ApsgRecord[] records) => rule.Tests[records.Length - 1].Length == 0 || Test(rule, records);

    private bool Test(Rule rule, ApsgRecord[] records) => program.Within(rule, () => rule.Passes(records.Length - 1, records, budget));

    private void Apply(Rule rule, Segment[] parts, ApsgRecord[] records)
    {
        var (from, to, height) = (parts[0].From, parts[^1].To, parts.Length == 1 ? parts[0].Height + 1 : 0);
        if (height > TallestPile + program.Types.Count)
            throw new LimitException(LimitKind.Size, $"{program.Describe(rule)} makes records over the same characters without end");
        Spend(rule, parts.Length + program.Names.Attributes.Count);
        var made = new Segment(
            rule.Makers[0].Type,
            program.Within(rule, () => rule.Makers[0].Make(records, budget, from, to)),
            from,
            to,
            parts,
            height);
        trace?.Applied(rule, made);
        _made.Add(made);
        _new.Enqueue(made);
    }

    private void Spend(Rule rule, int parts)
    {
        _bytes += (2 * BytesEach) + (parts * BytesPerPart);
        if (_bytes > (budget.MemoryLimit ?? Store.DefaultMemoryLimit))
            throw new LimitException(LimitKind.Memory, $"the records outgrew the memory limit, the last by {program.Describe(rule)}");
    }
}
