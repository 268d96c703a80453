using System.Collections.Immutable;

namespace LogicNlp.Principles;

internal enum Function
{
    Specifier,
    Head,
    Complement,
    Adjunct,

    /// <summary>What an adjunct is adjoined to.</summary>
    Host,
}

internal sealed record Adjunction(string Host, string Adjunct, bool IsLeft);

/// <summary>The values of one language's parameters.</summary>
internal sealed class Parameters
{
    public static readonly string[] Names =
    [
        "CONSTITUENT-ORDER",
        "CHOICE-OF-SPEC",
        "ADJUNCTION",
        "CLITIC-DOUBLING",
        "PRO-DROP",
        "CHOICE-OF-TRACES",
        "BOUNDING-NODES",
        "WH-MOVEMENT",
        "INVERSION",
        "PREPOSITION-STRANDING",
        "NULL-COMPLEMENTIZER",
        "CASE-ADJACENCY",
        "DOUBLE-OBJECT",
        "GENITIVE",
        "QUESTION-MARKS",
    ];

    /// <exception cref="SourceException">A value is malformed.</exception>
    public Parameters(ImmutableDictionary<string, Written> values, WordList words)
    {
        Values = values;
        var errors = new ErrorList();
        string[] known =
        [
            .. Cat.Heads.SelectMany(head => new[] { head, Cat.Max(head) }),
            .. words.All.Select(form => form.Entry.Category),
            Cat.Wh,
        ];
        Read("CONSTITUENT-ORDER", value => Order = ReadOrder(value));
        Read("CHOICE-OF-SPEC", value => Specifiers = ReadSpecifiers(value));
        Read("ADJUNCTION", value => Adjunctions = [.. value.Items("a list of adjunctions").SelectMany(ReadAdjunction).Distinct()]);
        Read("CLITIC-DOUBLING", value => (HasClitics, AllowsDoubling) = value.Items("(APPLICABLE ALLOWED)") is [var first, var second]
            ? (first.Truth(), first.Truth() & second.Truth())
            : throw value.Error("expected two values: whether there are clitics, and whether they may be doubled"));
        Read("PRO-DROP", value => ProDrop = value.Truth());
        Read("CHOICE-OF-TRACES", value => Traces = Among(value, Cat.NP, Cat.Wh, Cat.V, Cat.PP));
        Read("BOUNDING-NODES", value => Bounding = Among(value, [.. Cat.Heads.Select(Cat.Max)]));
        Read("WH-MOVEMENT", value => MovesWh = value.Truth());
        Read("INVERSION", value =>
            Inversion = Among(
                value,
                [
                    .. known
                        .Distinct()
                        .Where(each => each == Cat.NP || !(each.EndsWith("-MAX", StringComparison.Ordinal) || each is Cat.C or Cat.Wh)),
                ]));
        Read("PREPOSITION-STRANDING", value => Strands = value.Truth());
        Read("NULL-COMPLEMENTIZER", value => DropsComplementizer = value.Truth());
        Read("CASE-ADJACENCY", value => NeedsAdjacency = value.Truth());
        Read("DOUBLE-OBJECT", value => HasDoubleObject = value.Truth());
        Read("GENITIVE", value => Genitive = Pair(value, "(DETERMINER PREPOSITION)"));
        Read("QUESTION-MARKS", value => QuestionMarks = Pair(value, "(\"BEFORE\" \"AFTER\")") ?? QuestionMarks);
        errors.Throw();

        void Read(string name, Action<Written> read)
        {
            if (values.TryGetValue(name, out var value))
                errors.Try(() => read(value));
        }
    }

    public ImmutableDictionary<string, Written> Values { get; }

    public Function[] Order { get; private set; } = [Function.Specifier, Function.Head, Function.Complement];

    public ILookup<string, string> Specifiers { get; private set; } = new[] { Cat.NP }.ToLookup(_ => Cat.I);

    public Adjunction[] Adjunctions { get; private set; } = [];

    public bool HasClitics { get; private set; }

    public bool AllowsDoubling { get; private set; }

    public bool ProDrop { get; private set; }

    public string[] Traces { get; private set; } = [];

    public string[] Bounding { get; private set; } = [];

    public bool MovesWh { get; private set; }

    /// <summary>The categories of the heads that move to C in a question; or N-MAX, if the subject goes after the verb.</summary>
    public string[] Inversion { get; private set; } = [];

    public IEnumerable<string> MovingHeads => Inversion.Where(category => category != Cat.NP);

    public bool Strands { get; private set; }

    public bool DropsComplementizer { get; private set; }

    public bool NeedsAdjacency { get; private set; }

    public bool HasDoubleObject { get; private set; }

    /// <summary>The concepts of the determiner and the preposition that a genitive specifier stands for.</summary>
    public (string Determiner, string Preposition)? Genitive { get; private set; }

    public (string Before, string After) QuestionMarks { get; private set; } = ("", "?");

    private static string[] Among(Written value, params string[] choices) =>
        [.. value.Items("a list of categories").Select(each => each.OneOf(choices))];

    private static (string, string)? Pair(Written value, string what) => value.Items(what) switch
    {
        [] => null,
        [var first, var second] => (first.Text(what), second.Text(what)),
        _ => throw value.Error($"expected {what}"),
    };

    private static Function[] ReadOrder(Written value)
    {
        if (Among(value, "SPEC", "HEAD", "COMP") is { Length: 3 } order && order.Distinct().Count() == 3)
        {
            return Array.ConvertAll(order, name => name switch
            {
                "SPEC" => Function.Specifier,
                "HEAD" => Function.Head,
                _ => Function.Complement,
            });
        }
        throw value.Error("expected SPEC, HEAD and COMP, each once");
    }

    private static ILookup<string, string> ReadSpecifiers(Written value)
    {
        var pairs = (
            from pair in value.Items("a list of categories, each with its specifiers").Chunk(2)
            let head = pair[0].OneOf(Cat.Heads)
            from specifier in pair.Length == 2
                ? pair[1].Items("a list of specifiers")
                : throw pair[0].Error("expected a list of specifiers after this")
            from category in specifier.Category() == Cat.Wh ? [Cat.NP, Cat.PP] : new[] { specifier.Category() }
            select (Head: head, Category: category)).Distinct().ToList();
        return (pairs.Exists(pair => pair.Head == Cat.I) ? pairs : [.. pairs, (Cat.I, Cat.NP)]).ToLookup(
            pair => pair.Head,
            pair => pair.Category);
    }

    private static IEnumerable<Adjunction> ReadAdjunction(Written value) =>
        value.Items("(HOST SIDE ADJUNCT...)") is [var host, var side, _, ..] items
            ? items[2..].Select(adjunct => new Adjunction(host.Category(), adjunct.Category(), side.OneOf("LEFT", "RIGHT") == "LEFT"))
            : throw value.Error("expected (HOST SIDE ADJUNCT...)");
}
