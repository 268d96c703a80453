using LogicNlp.Grammars;
using LogicNlp.Logic;

namespace LogicNlp.Examples;

/// <summary>
/// A unification categorial grammar. X/Y takes a Y on its right and X\Y one on its left, and each makes an X.
/// A basic category is a name with one argument, its meaning. A grammar that it calls gives the category of that grammar's name.
/// </summary>
internal sealed class CategorialGrammar : CustomGrammar
{
    private const int BytesPerEdge = 400;

    private readonly SourceText _source;
    private readonly GrammarOptions _options;
    private readonly ILookup<string, Term> _lexicon;
    private readonly string _start;

    private CategorialGrammar(SourceText source, GrammarOptions options, ILookup<string, Term> lexicon, string start)
        : base(source.Name, options) => (_source, _options, _lexicon, _start) = (source, options, lexicon, start);

    protected override IEnumerable<string> OwnWords => _lexicon.Select(entries => entries.Key);

    /// <summary>Reads Prolog clauses: word(Word, Category) for each entry, and one start(Name).</summary>
    public static Grammar Load(SourceText source, GrammarOptions? options = null, QueryOptions? limits = null)
    {
        options ??= new();
        using var engine = new Engine(options.Engine);
        engine.Consult(@":- op(400, yfx, \). :- dynamic word/2, start/1.");
        engine.Consult(source, limits);
        if (engine.Query("start(Name)", limits).Select(answer => answer["Name"]).Take(2).ToList() is not [Atom start])
            throw Error(source, "expected one fact start(Name)");
        var lexicon = engine.Query("word(Word, Category)", limits).ToLookup(
            answer => (answer["Word"] as Atom)?.Name ?? throw Error(source, $"expected a word, found {answer["Word"]}"),
            answer => answer["Category"]);

        // It calls the grammars whose categories some word takes, and no word makes.
        var categories = lexicon.SelectMany(entries => entries).ToList();
        var wanted = categories.SelectMany(category => NamesIn(category, source)).Except(categories.Select(ResultOf)).ToHashSet();
        var callees = options.Grammars.Where(each => wanted.Contains(each.Key)).ToDictionary();
        return new CategorialGrammar(source, options with { Grammars = callees }, lexicon, start.Name).WithStart(start.Name);
    }

    public override Grammar WithStart(string start) =>
        _lexicon.Any(entries => entries.Any(category => ResultOf(category) == start))
            ? new CategorialGrammar(_source, _options, _lexicon, start)
            : throw Error(_source, $"no word makes the category {start}");

    /// <summary>Fills a chart from left to right, and gives each analysis as soon as its last word is read.</summary>
    protected override IEnumerable<Analysis> Analyse(IReadOnlyList<string> words, int position, GrammarRun run)
    {
        using var unifier = new Unifier();
        var byEnd = new Dictionary<int, List<Edge>>();
        for (var from = position; from < words.Count; from++)
        {
            foreach (var edge in Leaves(words, from, run))
                Add(edge);

            // The list grows while it is read: an edge that is made here may combine again.
            var ending = EndingAt(from + 1);
            for (var i = 0; i < ending.Count; i++)
            {
                var right = ending[i];
                if (right.From == position && right.Category is Compound(var name, [var meaning]) && name == _start)
                    yield return new Analysis(right.To, meaning, right.Tree);
                foreach (var left in EndingAt(right.From))
                {
                    run.Step();
                    foreach (var edge in Combine(left, right, unifier))
                        Add(edge);
                }
            }
        }

        List<Edge> EndingAt(int end) => byEnd.TryGetValue(end, out var edges) ? edges : byEnd[end] = [];

        void Add(Edge edge)
        {
            run.Keep(BytesPerEdge);
            EndingAt(edge.To).Add(edge);
        }
    }

    private static IEnumerable<Edge> Combine(Edge left, Edge right, Unifier unifier)
    {
        foreach (var (function, slash, argument) in new[] { (left, "/", right), (right, @"\", left) })
        {
            if (function.Category is not Compound(var name, [var result, var wanted]) || name != slash)
                continue;
            var mark = unifier.Mark();
            var category = unifier.Unify(wanted, argument.Category) ? unifier.Resolve(result) : null;
            unifier.Undo(mark);
            if (category is not null)
                yield return new Edge(left.From, right.To, category, new Tree(Label(category), left.Tree, right.Tree));
        }
    }

    private IEnumerable<Edge> Leaves(IReadOnlyList<string> words, int from, GrammarRun run)
    {
        // Two uses of one word must not share variables.
        foreach (var category in _lexicon[words[from]])
            yield return new Edge(from, from + 1, category.WithNewVariables(), new Tree(Label(category), Tree.Word(words[from])));
        foreach (var name in _options.Grammars.Keys)
        {
            foreach (var analysis in run.Call(name, words, from).Where(analysis => analysis.End > from))
                yield return new Edge(from, analysis.End, new Compound(name, analysis.Value), new Tree(name, analysis.Tree));
        }
    }

    /// <summary>The names of its basic categories. This also refuses what is no category, or too deep to recurse over.</summary>
    private static IEnumerable<string> NamesIn(Term category, SourceText source, int depth = 0) => category switch
    {
        _ when depth > 20 => throw Error(source, "expected a category of at most 20 slashes in a row"),
        Compound("/" or @"\", [var result, var argument]) =>
            [.. NamesIn(result, source, depth + 1), .. NamesIn(argument, source, depth + 1)],
        Compound(var name, [_]) => [name],
        _ => throw Error(source, $"expected a category such as np(Meaning), found {category}"),
    };

    private static string ResultOf(Term category) => category is Compound(_, [var result, _]) ? ResultOf(result) : Label(category);

    private static string Label(Term category) => category switch
    {
        Compound(var slash, [var result, Compound { Arity: 2 } argument]) => $"{Label(result)}{slash}({Label(argument)})",
        Compound(var slash, [var result, var argument]) => $"{Label(result)}{slash}{Label(argument)}",
        _ => ((Compound)category).Name,
    };

    private static SourceException Error(SourceText source, string message) => new(new Diagnostic(Severity.Error, message, source.Name));

    private sealed record Edge(int From, int To, Term Category, Tree Tree);
}
