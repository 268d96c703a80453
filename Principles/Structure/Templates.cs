namespace LogicNlp.Principles;

/// <summary>A place in a template.</summary>
/// <param name="Category">What stands there.</param>
/// <param name="Function">What it is to the phrase.</param>
/// <param name="Gap">Which empty categories may stand there instead.</param>
internal sealed record Position(string Category, Function Function, Gaps Gap = Gaps.None)
{
    public bool Takes(Constituent phrase) =>
        Category == phrase.Category || (Category == Cat.Any && phrase.Length > 0 && Cat.Complements.Contains(phrase.Category));
}

internal enum Gaps
{
    None,
    Subject,
    Argument,
    Adjunct,
    Head,
}

internal sealed record Template(string Result, Position[] Parts)
{
    public override string ToString() =>
        $"{Result} => {string.Join(' ', Parts.Select(part => part.Gap == Gaps.None ? part.Category : $"{part.Category}|e"))}";
}

/// <summary>A language's X-bar templates, precompiled from its parameters and sorted for the matching stage.</summary>
internal sealed class Templates
{
    private const int Most = 150;

    private readonly Parameters _parameters;
    private readonly string[] _results;

    /// <exception cref="SourceException">There are too many.</exception>
    public Templates(Parameters parameters, WordList words, Func<string, SourceException> error)
    {
        _parameters = parameters;
        var adjunctions = parameters.Adjunctions.Where(each => each.Adjunct != Cat.Clitic || parameters.HasClitics);
        List<Template> all =
        [
            new(Cat.Sentence, [new Position(Cat.CP, Function.Head)]),
            .. Cat.Heads.SelectMany(head => Projections(head, words)),
            .. adjunctions.Select(Adjoined),
            .. parameters.MovingHeads.Select(head => new Template(Cat.C, [new Position(head, Function.Head)])),
        ];
        if (all.Count > Most)
            throw error($"its parameters give {all.Count} templates, and the most is {Most}");
        Positions = [.. all.SelectMany(template => template.Parts).Distinct()];
        _results = [.. all.Select(template => template.Result).Distinct()];
        var numbered = all.Select(template => (Template: template, Symbols: Number(template)))
            .OrderBy(each => each.Symbols, Comparer<int[]>.Create(RuleColumns.Order)).ToList();
        (All, Symbols) = ([.. numbered.Select(each => each.Template)], [.. numbered.Select(each => each.Symbols)]);
        Columns = new RuleColumns(Symbols, VectorStage.Best);
    }

    /// <summary>In the order of <see cref="Columns"/>.</summary>
    public Template[] All { get; }

    /// <summary>For each template, the number of its category and then those of its places.</summary>
    public int[][] Symbols { get; }

    public Position[] Positions { get; }

    public RuleColumns Columns { get; }

    /// <summary>The templates of a category, before any of their places is filled.</summary>
    public RuleRange RangeOf(string category) =>
        Array.IndexOf(_results, category) is >= 0 and var number ? Columns.Advance(Columns.All, number) : default;

    /// <summary>The template that puts these together, and them in its order; or null if the language has none.</summary>
    public (Template Template, Constituent[] Parts)? Project(
        string result,
        Constituent? specifier,
        Constituent head,
        Constituent[] complements)
    {
        Constituent[] parts = [.. Arrange(specifier is null ? [] : [specifier], head, complements)];
        Function[] functions =
        [
            .. Arrange(
                specifier is null ? [] : [Function.Specifier],
                Function.Head,
                Array.ConvertAll(complements, _ => Function.Complement)),
        ];
        return
            Array.Find(All, template =>
                template.Result == result
                && template.Parts.Select(part => part.Function).SequenceEqual(functions)
                && template.Parts.Zip(parts).All(each => Fits(each.First, each.Second)))
                is { } found
            ? (found, parts)
            : null;
    }

    public IEnumerable<(Template Template, Constituent[] Parts)> Adjoin(Constituent host, Constituent adjunct) =>
        from template in All
        where
            template.Result == host.Category
            && Array.Exists(template.Parts, part => part.Function == Function.Adjunct && Fits(part, adjunct))
        select (template, Array.ConvertAll(template.Parts, part => part.Function == Function.Host ? host : adjunct));

    /// <summary>The empty categories, other than the traces of heads, that may stand in a place.</summary>
    public IEnumerable<(string Category, EmptyKind Kind)> Empties(Position place)
    {
        var traces = _parameters.Traces;
        if (place.Gap == Gaps.Subject)
        {
            yield return (Cat.NP, EmptyKind.Pro);
            yield return (Cat.NP, EmptyKind.Controlled);
        }
        if (place.Gap is Gaps.Subject or Gaps.Argument && traces.Contains(Cat.NP))
            yield return (Cat.NP, EmptyKind.NpTrace);
        if (place.Gap is Gaps.Subject or Gaps.Argument && traces.Contains(Cat.Wh))
            yield return (Cat.NP, EmptyKind.WhTrace);
        if (place.Gap is Gaps.Argument or Gaps.Adjunct && traces.Contains(Cat.Wh) && traces.Contains(Cat.PP))
            yield return (Cat.PP, EmptyKind.WhTrace);
        if (place is { Function: Function.Head, Category: Cat.I or Cat.C, Gap: Gaps.Head })
            yield return (place.Category, EmptyKind.Silent);
    }

    public bool MayMove(string category) => _parameters.Traces.Contains(Cat.V) && _parameters.MovingHeads.Contains(category);

    private int[] Number(Template template) =>
        [Array.IndexOf(_results, template.Result), .. template.Parts.Select(part => Array.IndexOf(Positions, part))];

    private bool Fits(Position place, Constituent part) => part.Empty switch
    {
        EmptyKind.None => place.Takes(part),
        EmptyKind.HeadTrace => place.Gap == Gaps.Head && place.Category == part.Category && MayMove(part.Category),
        _ => Empties(place).Contains((part.Category, part.Empty)),
    };

    /// <summary>The first complement is next to the head, on whichever side.</summary>
    private IEnumerable<T> Arrange<T>(T[] specifier, T head, T[] complements)
    {
        var isHeadFirst = Array.IndexOf(_parameters.Order, Function.Head) < Array.IndexOf(_parameters.Order, Function.Complement);
        return _parameters.Order.SelectMany(function => function switch
        {
            Function.Specifier => specifier,
            Function.Head => [head],
            _ => isHeadFirst ? complements : complements.Reverse(),
        });
    }

    private Position Place(string category, Function function) =>
        new(category, function, MayMove(category) || (function == Function.Head && category is Cat.I or Cat.C) ? Gaps.Head : Gaps.None);

    /// <summary>What a head takes is left to the lexicon, so a template says only how many complements there are.</summary>
    private IEnumerable<Template> Projections(string head, WordList words)
    {
        // A verb may also have the agent of a passive, or a subject after it.
        var most = words.OfCategory(head).Select(form => form.Entry.Internal.Count).DefaultIfEmpty().Max() + (head == Cat.V ? 1 : 0);
        IEnumerable<Position[]> complements = head switch
        {
            Cat.I => [[new Position(Cat.VP, Function.Complement)]],
            Cat.C => [[new Position(Cat.IP, Function.Complement)]],
            _ => Enumerable
                .Range(0, most + 1)
                .Select(count => Enumerable.Repeat(new Position(Cat.Any, Function.Complement, Gaps.Argument), count).ToArray()),
        };
        var specifiers = _parameters.Specifiers[head].Select(Position[] (category, i) => head switch
        {
            Cat.I => [new Position(category, Function.Specifier, i == 0 ? Gaps.Subject : Gaps.None)],
            _ => [Place(category, Function.Specifier)],
        });
        return
            from specifier in head == Cat.I ? specifiers : specifiers.Prepend([])
            from taken in complements
            select new Template(Cat.Max(head), [.. Arrange(specifier, Place(head, Function.Head), taken)]);
    }

    private Template Adjoined(Adjunction each)
    {
        var adjunct = new Position(each.Adjunct, Function.Adjunct, each is { Host: Cat.VP, Adjunct: Cat.PP } ? Gaps.Adjunct : Gaps.None);
        return new Template(
            each.Host,
            each.IsLeft ? [adjunct, Place(each.Host, Function.Host)] : [Place(each.Host, Function.Host), adjunct]);
    }
}
