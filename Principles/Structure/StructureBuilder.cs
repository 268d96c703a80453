namespace LogicNlp.Principles;

/// <summary>
/// Earley's algorithm over the templates, as a co-routine with the constraint module. It predicts, scans and attaches until it can
/// go no further; then the phrases that it has completed are checked, and only those that pass come back to be attached.
/// </summary>
internal sealed class StructureBuilder(ConstraintModule module, List<Token> tokens, string start, bool checksLate, Snapshots? trace)
{
    // About what an item costs, with its share of the phrases.
    private const int BytesEach = 300;

    private readonly Templates _templates = module.Language.Templates;
    private readonly List<Column> _columns = [];
    private readonly Queue<Item> _items = new();
    private readonly List<(Template Template, Constituent[] Parts)> _unchecked = [];
    private readonly List<Constituent[]> _words =
    [
        .. tokens.Select((token, i) => token.Forms.Select(form => new Constituent(form, i)).ToArray()),
    ];
    private readonly Dictionary<Constituent, List<Constituent>> _checked = [];
    private readonly bool _hasWh = tokens.Exists(token => token.Forms.Exists(form => form.Is(F.Wh)));

    /// <summary>How many items it has built.</summary>
    public long Count { get; private set; }

    /// <summary>How many tokens it has got past.</summary>
    public int Reached => _columns.Count - 1;

    /// <summary>It gives up quietly after so many items.</summary>
    public long MostItems { get; init; } = long.MaxValue;

    private Column Here => _columns[^1];

    /// <summary>Gives the phrases of the start category that begin at the first token, as each is found.</summary>
    public IEnumerable<Constituent> Run(bool endsAnywhere)
    {
        _columns.Add(new Column());
        Predict(start);
        while (true)
        {
            var isEnd = endsAnywhere || Reached == tokens.Count;
            for (Build(); _unchecked.Count > 0 && Count < MostItems; Build())
            {
                foreach (var phrase in HandOver(isEnd))
                    yield return phrase;
            }
            if (Reached == tokens.Count || Count >= MostItems || !Scan())
                yield break;
        }
    }

    /// <summary>Takes up the new items: each completes some templates, and predicts what its others need.</summary>
    private void Build()
    {
        while (_items.TryDequeue(out var item))
        {
            var (complete, open) = _templates.Columns.Split(item.Range);
            for (var i = complete.From; i < complete.To; i++)
                _unchecked.Add((_templates.All[i], item.Parts));
            for (int i = open.From, last = -1; i < open.To; i++)
            {
                if (_templates.Symbols[i][open.Depth] != last)
                    Wait(item, last = _templates.Symbols[i][open.Depth]);
            }
        }
    }

    /// <summary>Predicts the category, and so starts an item for each of its templates.</summary>
    private void Predict(string category)
    {
        if (Here.Predicted.Add(category) && _templates.RangeOf(category) is { Count: > 0 } range)
            _items.Enqueue(new Item(range, []));
    }

    private void Wait(Item item, int symbol)
    {
        var place = _templates.Positions[symbol];
        Here.Waiting.Add((item, symbol));
        foreach (var phrase in Here.Empty.Where(place.Takes).Concat(Empties(place, item)))
            Attach(item, symbol, phrase);
        foreach (var category in place.Category == Cat.Any ? Cat.Complements : [place.Category])
            Predict(category);
    }

    /// <summary>A trace is posited only if the sentence has something that could have left it.</summary>
    private IEnumerable<Constituent> Empties(Position place, Item item)
    {
        // An empty adjunct comes before any other, or there would be no end of them.
        var mayBeEmpty = place.Gap != Gaps.Adjunct || item.Parts.All(host => host.Core == host);
        foreach (var (category, kind) in _templates.Empties(place).Where(each => mayBeEmpty && (_hasWh || each.Kind != EmptyKind.WhTrace)))
            yield return new Constituent(category, kind, Reached);
        if (place.Gap != Gaps.Head || !_templates.MayMove(place.Category))
            yield break;
        var movable = _words.Where((_, i) => _hasWh || i == 0 || i == _words.Count - 1).SelectMany(forms => forms);
        foreach (
            var head in movable.Where(word => word.Category == place.Category && word.Form![F.Form] == F.Finite && word.Start != Reached))
            yield return new Constituent(head.Category, EmptyKind.HeadTrace, Reached, head);
    }

    private void Attach(Item item, int symbol, Constituent part)
    {
        // One head moves at most. Without that bound, traces could make phrases of nothing for ever.
        var isSecondHeadTrace = part.HeadTraces > 0 && item.Parts.Any(each => each.HeadTraces > 0);
        var followsEmptyAdjunct =
            item.Parts is [{ Length: 0, Category: Cat.PP }] && _templates.Positions[symbol].Function == Function.Host;
        if (isSecondHeadTrace || (followsEmptyAdjunct && part.Core != part))
        {
            return;
        }
        if (!checksLate && !module.MayGoOn(item.Parts, _templates.Positions[symbol], part))
            return;
        module.Budget.Check();
        if (++Count * BytesEach > (module.Budget.MemoryLimit ?? Store.DefaultMemoryLimit))
            throw new LimitException(LimitKind.Memory, "the parse outgrew the memory limit");
        _items.Enqueue(new Item(_templates.Columns.Advance(item.Range, symbol), [.. item.Parts, part]));
    }

    private bool Scan()
    {
        var (waiting, position) = (Here.Waiting, Reached);
        _columns.Add(new Column());
        trace?.Scan(tokens[position].Text);
        foreach (var word in _words[position])
            AttachToAll(waiting, word);
        if (_items.Count == 0)
            _columns.RemoveAt(_columns.Count - 1);
        return _items.Count > 0;
    }

    private void AttachToAll(List<(Item Item, int Symbol)> waiting, Constituent part)
    {
        for (int i = 0, count = waiting.Count; i < count; i++)
        {
            if (_templates.Positions[waiting[i].Symbol].Takes(part))
                Attach(waiting[i].Item, waiting[i].Symbol, part);
        }
    }

    private List<Constituent> HandOver(bool isEnd)
    {
        var proposed = _unchecked.FindAll(each => isEnd || each.Template.Result != Cat.Sentence);
        _unchecked.Clear();
        trace?.HandOver(proposed.Count);
        var results = new List<Constituent>();
        foreach (
            var phrase in proposed.SelectMany(each =>
                checksLate ? [new Constituent(each.Template, each.Parts)] : module.Check(each.Template, each.Parts)))
        {
            AttachToAll(_columns[phrase.Start].Waiting, phrase);
            if (phrase.Length == 0)
                Here.Empty.Add(phrase);
            if (isEnd && phrase is { Start: 0, Length: > 0 } && phrase.Category == start)
                results.AddRange(checksLate ? module.CheckAfterwards(phrase, _checked) : [phrase]);
        }
        return results;
    }

    /// <summary>All the templates of one category that begin with these parts.</summary>
    private sealed record Item(RuleRange Range, Constituent[] Parts);

    private sealed class Column
    {
        public HashSet<string> Predicted { get; } = [];

        public List<(Item Item, int Symbol)> Waiting { get; } = [];

        /// <summary>The phrases that are complete here and have no words.</summary>
        public List<Constituent> Empty { get; } = [];
    }
}
