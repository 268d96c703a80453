namespace LogicNlp.Atn;

internal enum ArcKind
{
    Cat,
    Wrd,
    Mem,
    Tst,
    Jump,
    Push,
    Pop,
    Vir,
}

/// <summary>An arc. Its label is the category, word, state or popped form after its kind.</summary>
internal sealed record ArcDefinition(
    ArcKind Kind,
    SExpression Label,
    SExpression? Test,
    SExpression[] Actions,
    SSymbol? Next,
    bool Advances,
    int Position)
{
    /// <summary>The grammar that it pushes, if that is not a state.</summary>
    public Callee? Callee { get; set; }

    public bool ReadsWord => Advances && Kind is ArcKind.Cat or ArcKind.Wrd or ArcKind.Mem or ArcKind.Tst;

    /// <summary>The state that it pushes, and the one that it leads to.</summary>
    public IEnumerable<SExpression> Targets => new[] { Kind == ArcKind.Push && Callee is null ? Label : null, Next }.OfType<SExpression>();

    /// <summary>The categories or words, any of which it takes.</summary>
    public SExpression[] Choices => Label is SList list ? list.Items : [Label];

    public string Title
    {
        get
        {
            if (Kind == ArcKind.Pop)
                return "POP";
            if (Kind == ArcKind.Jump)
                return "JUMP";
            return $"{Kind.ToString().ToUpperInvariant()} {string.Join(' ', Choices.Select(Definition.TextOf))}";
        }
    }
}

internal sealed record StateDefinition(string Name, int Number, int Position)
{
    public List<ArcDefinition> Arcs { get; } = [];
}

/// <summary>A word in one category.</summary>
internal sealed record Entry(string Word, string Category, SExpression[] Features, string Root);

/// <summary>A file's states and lexicon. What is inside tests and actions is left to the compiler.</summary>
internal sealed class Definition
{
    private readonly Dictionary<string, StateDefinition> _byName = new(StringComparer.OrdinalIgnoreCase);

    /// <exception cref="SourceException">The text has errors.</exception>
    public Definition(SourceText source, Callees offered)
    {
        Source = source;
        Errors.Each(SExpressionReader.ReadAll(source), Read);
        var pushes = States
            .SelectMany(state => state.Arcs)
            .Where(arc => arc.Kind == ArcKind.Push && Find(TextOf(arc.Label)) is null)
            .ToList();
        pushes.ForEach(arc => arc.Callee = offered.Find(TextOf(arc.Label)));
        Callees = new(pushes.Select(arc => arc.Callee).OfType<Callee>().Distinct());
        if (Errors.IsEmpty)
            Errors.Each(States.SelectMany(state => state.Arcs).SelectMany(arc => arc.Targets), name => State(name));
        if (Errors.IsEmpty && States.Count == 0)
            Errors.Add(new Diagnostic(Severity.Error, "expected a network: (defatn (STATE ARC...) ...)", source.Name));
        Errors.Throw();
    }

    public SourceText Source { get; }

    public Callees Callees { get; }

    public ErrorList Errors { get; } = new();

    public List<StateDefinition> States { get; } = [];

    public List<Entry> Lexicon { get; } = [];

    public List<SString> PrologTexts { get; } = [];

    public static string TextOf(SExpression item) => (item as SSymbol)?.Text ?? (item as SString)?.Text ?? "(...)";

    public StateDefinition State(SExpression name) => Find(TextOf(name)) ?? throw Error(name, NoState(TextOf(name)));

    public StateDefinition? Find(string name) => _byName.GetValueOrDefault(name);

    public string NoState(string name) => $"there is no state {name}{Suggestions.Hint(name, States.Select(state => state.Name))}";

    public SourceException Error(SExpression at, string message) => new(Source.At(at.Position, message));

    public string Name(SExpression item, string what) => item is SList ? throw Error(item, $"expected {what}, found a list") : TextOf(item);

    private void Read(SExpression form)
    {
        if (form is SList { Head: "defatn" } network)
            Errors.Each(network.Items[(network.Items is [_, SSymbol, ..] ? 2 : 1)..], ReadState);
        else if (form is SList { Head: "lex", Items.Length: >= 3 and <= 5 } entry)
            ReadEntry(entry.Items);
        else if (form is SList { Head: "prolog", Items: [_, SString text] })
            PrologTexts.Add(text);
        else
            throw Error(form, "expected (defatn STATE...), (lex WORD CATEGORY FEATURES ROOT) or (prolog \"TEXT\")");
    }

    private void ReadEntry(SExpression[] items)
    {
        var word = Name(items[1], "a word");
        if (!Words.IsOne(word))
            throw Error(items[1], "expected one word, without spaces");
        SExpression[] features =
            items.Length < 4 || items[3].Key == "nil"
                ? []
                : (items[3] as SList)?.Items ?? throw Error(items[3], "expected a list of features, or nil");
        if (Array.Find(features, feature => feature is not (SSymbol or SList { Items: [SSymbol, _] })) is { } odd)
            throw Error(odd, "expected a feature: NAME, or (NAME VALUE)");
        foreach (var category in (items[2] as SList)?.Items ?? [items[2]])
            Lexicon.Add(
                new Entry(
                    word,
                    Name(category, "a category").ToLowerInvariant(),
                    features,
                    items.Length == 5 ? Name(items[4], "a root form") : word));
    }

    private void ReadState(SExpression form)
    {
        if (form is not SList { Items: [SSymbol name, .. var arcs] })
            throw Error(form, "expected a state: (NAME ARC...)");
        var state = new StateDefinition(name.Text, States.Count, form.Position);
        if (!_byName.TryAdd(name.Text, state))
            throw Error(name, $"expected each state once, found {name.Text} again");
        States.Add(state);
        Errors.Each(arcs, arc => state.Arcs.Add(ReadArc(arc)));
    }

    private ArcDefinition ReadArc(SExpression form)
    {
        if (
            form is not SList { Items: [_, var label, .. var rest] }
            || !Enum.TryParse<ArcKind>(form.Head, ignoreCase: true, out var kind)
            || !form.Head!.All(char.IsAsciiLetter))
            throw Error(form, "expected an arc: cat, wrd, mem, tst, jump, push, pop or vir, and what it takes");
        if (kind is ArcKind.Jump or ArcKind.Push or ArcKind.Tst && label is not SSymbol)
            throw Error(label, kind == ArcKind.Tst ? "expected a label for the arc" : "expected the name of a state");
        label = kind != ArcKind.Pop && label is SList { Head: "quote", Items: [_, var quoted] } ? quoted : label;
        if (kind != ArcKind.Pop && label is SList choices)
            Array.ForEach(choices.Items, choice => Name(choice, "a word or a category"));
        var (next, advances) = (kind == ArcKind.Jump ? (SSymbol)label : null, false);
        if (kind is not (ArcKind.Jump or ArcKind.Pop))
        {
            (next, advances) = rest is [.., SList { Head: "to" or "jump", Items: [_, SSymbol name] } last]
                ? (name, last.Head == "to")
                : throw Error(form, "expected the arc to end in (to STATE)");
            rest = rest[..^1];
        }

        // The paper leaves out a test that is just t.
        var hasTest = rest.Length > 0 && !ActionNames.Contains(rest[0].Head);
        var test = hasTest && rest[0].Key != "t" ? rest[0] : null;
        return new ArcDefinition(kind, label, test, hasTest ? rest[1..] : rest, next, advances, form.Position);
    }
}
