namespace LogicNlp.Phrasal;

/// <summary>
/// Reads the values of one phrase or one concept, within which a name means one thing. Every expression is first shown to
/// <see cref="Declare"/>, so that a frame or a restriction counts before the place where it is written too.
/// </summary>
/// <param name="source">The text.</param>
/// <param name="earlier">For a concept, the frames that earlier ones have labelled.</param>
internal sealed class Scope(SourceText source, IReadOnlyDictionary<string, Frame>? earlier = null)
{
    private readonly Dictionary<string, Term> _named = [];
    private readonly Dictionary<string, string[]> _restrictions = [];
    private readonly Dictionary<SList, Frame> _frames = new(ReferenceEqualityComparer.Instance);

    public SourceText Source => source;

    /// <summary>Its variables and named frames.</summary>
    public IEnumerable<Term> Named => _named.Values;

    /// <summary>An item without its quote, which the notation allows everywhere and needs nowhere.</summary>
    public static SExpression Bare(SExpression item) => item is SList { Head: "quote", Items: [_, var inner] } ? Bare(inner) : item;

    /// <summary>The items of a list, with a phrasal variable and the classes in brackets after it joined into one list.</summary>
    public static List<SExpression> Items(IEnumerable<SExpression> written)
    {
        var items = new List<SExpression>();
        foreach (var item in written.Select(Bare))
        {
            if (items is [.., SSymbol { Key: ['?', '*', .., '+'] } variable] && item is SList classes)
                items[^1] = new SList([variable, .. classes.Items], variable.Position);
            else if (items is [.., SSymbol { Key: ":" } colon] && item is SSymbol link)
                items[^1] = new SList([colon, link], colon.Position);
            else
                items.Add(item);
        }
        return items;
    }

    public SourceException Error(SExpression at, string message) => new(source.At(at.Position, message));

    /// <summary>A symbol's text, which is in lower case unless it has bars. A label's &amp; is dropped.</summary>
    public string Name(SExpression item, string what) => Bare(item) switch
    {
        SSymbol { IsEscaped: true } symbol => symbol.Text,
        SSymbol { Key: [not ('?' or ':' or '&'), ..] key } => key,
        SSymbol { Key: ['&', _, ..] key } => key[1..],
        var other => throw Error(other, $"expected {what}, found {Describe(other)}"),
    };

    public static string Describe(SExpression item) => item switch
    {
        SSymbol symbol => Phrases.Quote(symbol.Text),
        SString => "a string",
        _ => "a list",
    };

    /// <summary>One class, or several in brackets, or in <c>(list ...)</c>.</summary>
    public string[] Classes(SExpression item) => Bare(item) switch
    {
        SList { Items: [] or [SSymbol { Key: "list" }] } none => throw Error(none, "expected at least one class"),
        SList list => Array.ConvertAll(list.Items[(list.Head == "list" ? 1 : 0)..], each => Name(each, "a class")),
        var only => [Name(only, "a class")],
    };

    public void Declare(SExpression item)
    {
        if (Restriction(item) is var (name, classes))
        {
            _restrictions[name] = _restrictions.TryGetValue(name, out var others) ? [.. others.Intersect(classes)] : classes;
            if (_restrictions[name].Length == 0)
                throw Error(item, $"?{name} is restricted to other classes elsewhere in this phrase");
        }
        else if (item is SList { Head: not "prolog" } list && !_frames.ContainsKey(list))
        {
            var (className, label, parts) = Split(list);
            var number = label is not null && int.TryParse(label.AsSpan(label.LastIndexOf('.') + 1), out var last) ? Math.Max(last, 0) : 0;
            var frame = _frames[list] = new Frame(className, number) { Name = label };
            if (label is not null && !_named.TryAdd(label, frame))
                throw Error(list.Items[1], $"expected each name once, found {label} again; to mean that frame, write ?{label}");
            parts.ForEach(part => Declare(part.Value));
        }
    }

    public Term Read(SExpression item)
    {
        if (Restriction(item) is var (name, _))
            return Variable(name, item);
        return item switch
        {
            SList { Head: "prolog", Items: [_, SString text] } =>
                TermReader.ReadWhole(source.Inner(text.Position + 1, text.Text), SyntaxRules.Standard).Term,
            SList { Head: "prolog" } => throw Error(item, "expected (prolog \"TERM\")"),
            SList list => Fill(list),
            SString text => new StringTerm(text.Text),
            SSymbol { Key: "?" } => new Variable(),
            SSymbol { Key: ['?', .. var typed] } when typed.Contains('+', StringComparison.Ordinal) =>
                throw Error(item, $"a variable with a class starts with ?*; did you mean ?*{typed}?"),
            SSymbol { Key: ['?', .. var variable] } => Variable(variable, item),
            SSymbol { Key: ['&', _, ..] label } => _named.GetValueOrDefault(label[1..])
                ?? (earlier?.GetValueOrDefault(label[1..]) is { } known ? known : (Term?)null)
                ?? throw Error(item, $"no frame is labelled {label}"),
            SSymbol { Key: "*comma*" } => ",",
            SSymbol { Key: "*period*" } => ".",
            SSymbol { Key: { } key } => Values.NumberOf(key) ?? key,
            _ => ((SSymbol)item).Text,
        };
    }

    public bool Has(string name) => _named.ContainsKey(name);

    public Term Variable(string name, SExpression at)
    {
        if (!_named.TryGetValue(name, out var known))
            return _named[name] = _restrictions.TryGetValue(name, out var classes)
                ? new PhrasalVariable(name, classes)
                : new Variable(name);
        return known.AsFrame is { } frame && _restrictions.GetValueOrDefault(name)?.Contains(frame.Class) == false
            ? throw Error(at, $"?{name} names a frame of the class {frame.Class}, which its restriction leaves out")
            : known;
    }

    private (string Name, string[] Classes)? Restriction(SExpression item) => item switch
    {
        SList { Head: ['?', '*', _, .., '+'] head } list => (head[2..^1], Classes(new SList(list.Items[1..], list.Position))),
        SSymbol { Key: ['?', '*', .. var rest] } => rest.Split('+', 2) is [not "" and var name, not ("" or "&") and var only]
            ? (name, [only.TrimStart('&')])
            : throw Error(item, "expected a phrasal variable: ?*NAME+&CLASS, or ?*NAME+(&CLASS &CLASS ...)"),
        _ => null,
    };

    private (string Class, string? Label, List<(SExpression Name, SExpression Value)> Parts) Split(SList list)
    {
        if (Items(list.Items) is not [var head, .. var rest])
            throw Error(list, "expected a frame: (CLASS SLOT VALUE ...)");
        var className = Name(head, "the class of a frame");
        var label = rest.Count % 2 == 1 && rest[0].Key != "nil" ? Name(rest[0], "the name of a frame, or a slot") : null;
        var parts = rest.Skip(rest.Count % 2).Chunk(2).Select(pair => (Name: pair[0], Value: pair[1])).ToList();

        // With a value left out, the first slot would pass for the frame's name.
        if (earlier is not null && label is not null && rest[0].Key is not ['&', ..])
            throw Error(rest[0], "expected a value for each slot of this frame, or a label that starts with &");
        foreach (var (name, _) in parts.Where(part => LinkOf(part.Name) is null))
        {
            if (name is not SSymbol || name.Key is ['?' or '&', ..])
                throw Error(name, $"expected a slot, found {Describe(name)}; does a slot of this frame lack its value?");
        }
        return (className, label, parts);
    }

    private string? LinkOf(SExpression name) => name switch
    {
        SSymbol { Key: [':', _, ..] key } => key[1..],
        SList { Head: ":", Items: [_, var link] } => Name(link, "a link"),
        _ => null,
    };

    private Frame Fill(SList list)
    {
        var slots = new HashSet<string>();
        Part ReadPart(SExpression name, SExpression value)
        {
            if (LinkOf(name) is { } link)
                return new Part(link, Read(value), IsLink: true);
            var slot = Name(name, "a slot");
            return slots.Add(slot) ? new Part(slot, Read(value)) : throw Error(name, $"expected each slot once, found {slot} again");
        }
        _frames[list].Parts = [.. Split(list).Parts.Select(part => ReadPart(part.Name, part.Value))];
        return _frames[list];
    }
}
