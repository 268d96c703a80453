using LogicNlp.Phrasal;

namespace LogicNlp.All.Tests;

/// <summary>Every formalism that can call, with every one as its callee.</summary>
public sealed class PairTests
{
    private const string Sentence = "go the book with Mary stop";

    public static TheoryData<string> Callers => [.. Formalism.Callers];

    public static IEnumerable<object[]> Pairs =>
        from caller in Formalism.Callers from part in Formalism.Parts select new[] { caller, part };

    [Theory]
    [MemberData(nameof(Pairs))]
    public void EachAnalysisOfTheCalleeArrivesWithItsValueAndTree(string caller, string callee)
    {
        var part = Formalism.Part(callee);
        var grammar = Formalism.Caller(caller, part);
        var analyses = grammar.Parse(Sentence).ToList();
        Assert.Equal(2, analyses.Count);
        foreach (var alone in part.Match(Sentence.Split(' '), 1))
        {
            Assert.Contains(analyses, whole => Subterms(whole.Value).Any(each => IsAlike(each, alone.Value))
                && Formalism.Nodes(whole.Tree).Any(node => node.ToString() == alone.Tree.ToString()));
        }
        Assert.Empty(grammar.Check());
    }

    [Theory]
    [MemberData(nameof(Pairs))]
    public void TracesAndExplanationsCross(string caller, string callee)
    {
        var grammar = Formalism.Caller(caller, Formalism.Part(callee));
        var lines = new List<string>();
        Assert.NotEmpty(grammar.Parse("Go the book stop.", new ParseOptions { Trace = step => lines.Add(step.ToString()) }));
        Assert.Contains(lines, line => line.StartsWith("part| gives ", StringComparison.Ordinal));

        var failure = grammar.Parse("go the bokk stop").Explain()!;
        Assert.Contains("book", Assert.Single(failure.UnknownWords).Suggestions);
        var calleeExpects = callee is not ("plnlp" or "phr" or "gb" or "categorial");
        if (caller is "plnlp" or "phr" or "categorial")
            Assert.Equal(
                calleeExpects ? ["in <part> from word 2: expected `book`, found `bokk`"] : [],
                failure.Callees.Select(each => $"{each}"));
        else if (calleeExpects)
            Assert.Equal((2, "`book`"), (failure.Position, $"{failure.Expected}"));
        else
            Assert.Equal((1, "<part>", "part"), (failure.Position, $"{failure.Expected}", Assert.Single(failure.Callees).Name));
        Assert.Null(grammar.Parse(Sentence).Explain());
    }

    [Theory]
    [MemberData(nameof(Callers))]
    public void TheCallersLimitsHoldInTheCallee(string caller)
    {
        var spinning = Formalism.Caller(caller, DcgGrammar.Load(new("np(_) --> [the], { repeat, fail }.")));
        Assert.Equal(LimitKind.Inferences, Limit(spinning, new() { InferenceLimit = 10_000 }));
        Assert.Equal(LimitKind.Time, Limit(spinning, new() { TimeLimit = TimeSpan.FromMilliseconds(50) }));
        var growing = Formalism.Caller(caller, DcgGrammar.Load(new("np(L) --> [the], { numlist(1, 10000000, L) }.")));
        Assert.Equal(LimitKind.Memory, Limit(growing, new() { MemoryLimit = 4 << 20 }));

        static LimitKind Limit(Grammar grammar, ParseOptions options) =>
            Assert.Throws<LimitException>(() => grammar.Parse(Sentence, options).ToList()).Kind;
    }

    [Theory]
    [MemberData(nameof(Callers))]
    public void AVariableOfTheCalleeIsBoundByItsCallersCaller(string middle)
    {
        var options = new GrammarOptions
        {
            Grammars = new Dictionary<string, Grammar> { ["inner"] = Formalism.Caller(middle, Formalism.Part("dcg")) },
        };
        var outer = DcgGrammar.Load(new("top(Y) --> inner(V), { sub_term(T, V), nonvar(T), T = thing(bound, Y, _) }."), options);
        Assert.Equal("bound", Assert.Single(outer.Parse("go the book stop")).ValueText);
    }

    // Frames are numbered afresh in each value.
    private static bool IsAlike(Term found, Term wanted) => wanted is Compound("frame", _)
        ? found is Compound("frame", _) && Frame.FromTerm(found).IsVariantOf(Frame.FromTerm(wanted))
        : found.IsVariantOf(wanted);

    private static IEnumerable<Term> Subterms(Term term) =>
        term is Compound(_, var arguments) ? arguments.SelectMany(Subterms).Prepend(term) : [term];
}
