namespace LogicNlp.Grammars;

/// <summary>
/// Forms with which rules apply in spite of some clashes. Each counts the clashes beneath it, so the chart finds just the analyses
/// that have no more than the tolerance.
/// </summary>
internal sealed class LenientForms(ChartGrammar grammar, int tolerance) : IForms
{
    // A failed sentence must not hold up a corpus. Either bound is some tenths of a second.
    private const int MostSteps = 3_000_000, MostRepairs = 30_000;

    private readonly Forms _strict = new(grammar);
    private readonly List<Item> _items = [];
    private readonly Dictionary<Item, int> _numbers = [];
    private int _steps;
    private int _repairs;

    public long Bytes => _strict.Bytes + (_items.Count * 96L);

    public void Dispose() => _strict.Dispose();

    public int OfCategory(RuleSymbol category) => Number(new Item(_strict.OfCategory(category), 0));

    public int OfRule(ChartRule rule) => Number(new Item(_strict.OfRule(rule), 0, rule));

    public void Advance(ReadOnlySpan<int> rests, int category, Span<int> results)
    {
        for (var i = 0; i < rests.Length; i++)
            results[i] = rests[i] == Forms.Dead ? Forms.Dead : Advance(rests[i], _items[category]);
    }

    public int MotherOf(int completed) => Plain(completed, _strict.MotherOf);

    public int InstanceOf(int completed) => Plain(completed, _strict.InstanceOf);

    public int MostGeneral(int symbol) => Number(new Item(_strict.MostGeneral(symbol), 0));

    public int Opened(int category) => Plain(category, _strict.Opened);

    public bool Fits(int category, RuleSymbol wanted) => _strict.Fits(_items[category].Form, wanted);

    public FeatureList Read(int category) => _strict.Read(_items[category].Form);

    private int Plain(int item, Func<int, int> change) => Number(new Item(change(_items[item].Form), _items[item].Clashes));

    private int Advance(int rest, Item category)
    {
        if (++_steps > MostSteps || _repairs > MostRepairs)
            throw new LimitException(LimitKind.Size, "there are too many analyses with clashes");
        var clashes = _items[rest].Clashes + category.Clashes;
        var disagreements = _strict.Disagreements(_items[rest].Form, category.Form);
        if (clashes + disagreements > tolerance)
            return Forms.Dead;
        var next = disagreements == 0 ? Extend(rest, category.Form, clashes, keepsHistory: clashes < tolerance) : Forms.Dead;
        return next != Forms.Dead || clashes == tolerance ? next : Repair(rest, category.Form, clashes);
    }

    private int Extend(int rest, int daughter, int clashes, bool keepsHistory)
    {
        var form = _strict.Advance(_items[rest].Form, daughter);
        if (form == Forms.Dead)
            return Forms.Dead;
        return Number(keepsHistory ? new Item(form, clashes, _items[rest].Rule, (rest, daughter)) : new Item(form, clashes));
    }

    /// <summary>Reads the rule's daughters again, with what clashes left open.</summary>
    private int Repair(int rest, int daughter, int clashes)
    {
        _repairs++;
        List<int> daughters = [daughter];
        while (_items[rest].History is var (before, earlier))
        {
            daughters.Insert(0, earlier);
            rest = before;
        }
        if (_strict.Relax(_items[rest].Rule!.Production, daughters, tolerance - clashes) is not var (opened, more))
            return Forms.Dead;
        for (var i = 0; i < opened.Length && rest != Forms.Dead; i++)
            rest = Extend(rest, opened[i], clashes + more, keepsHistory: clashes + more < tolerance);
        return rest;
    }

    private int Number(Item item)
    {
        if (_numbers.TryAdd(item, _items.Count))
            _items.Add(item);
        return _numbers[item];
    }

    /// <summary>A rule's rest that has room for another clash knows its rule, and the rest and the daughter that it was made of.</summary>
    private readonly record struct Item(int Form, int Clashes, ChartRule? Rule = null, (int Before, int Daughter)? History = null);
}
