using LogicNlp.Examples;

namespace LogicNlp.All.Tests;

/// <summary>What a formalism gets from outside, with no sight of any internals.</summary>
public class CustomGrammarTests
{
    private static readonly string[] ManyWords = [.. Enumerable.Repeat("a", 60)];

    private static readonly GrammarOptions WithLoader = new()
    {
        Loaders = new Dictionary<string, GrammarLoader> { [".cg"] = CategorialGrammar.Load },
        Engine = new EngineOptions { AllowFiles = true },
    };

    // Its chart grows exponentially with the number of words.
    private static readonly Grammar Explosive =
        CategorialGrammar.Load(new(@"start(s). word(a, s(a)). word(a, s(f(X, Y)) \ s(X) / s(Y)). word(a, s(g(X)) / s(X))."));

    [Theory]
    [InlineData(LimitKind.Time)]
    [InlineData(LimitKind.Inferences)]
    [InlineData(LimitKind.Memory)]
    public void ALimitHoldsInItAndThroughItsCaller(LimitKind kind)
    {
        var options = kind switch
        {
            LimitKind.Time => new ParseOptions { TimeLimit = TimeSpan.FromMilliseconds(50) },
            LimitKind.Inferences => new ParseOptions { InferenceLimit = 1000 },
            _ => new ParseOptions { MemoryLimit = 2 << 20 },
        };
        var caller = DcgGrammar.Load(new("s --> part(_)."), Naming(Explosive));
        Assert.All([Explosive, caller], grammar =>
            Assert.Equal(kind, Assert.Throws<LimitException>(() => grammar.Parse(ManyWords, options).CountAll()).Kind));
    }

    [Fact]
    public void AChainOfCalleesIsBounded()
    {
        Grammar Above(Grammar callee) => new Minimal((words, run) => run.Call("part", words, 0), Naming(callee));
        var deepest = Enumerable.Range(0, 100).Aggregate<int, Grammar>(DcgGrammar.Load(new("s --> [a].")), (callee, _) => Above(callee));
        Assert.Single(deepest.Parse("a"));
        Assert.Equal(LimitKind.Size, Assert.Throws<LimitException>(() => Above(deepest)).Kind);
    }

    [Fact]
    public void ALimitHoldsInItsCalleeAndItsQueries()
    {
        var spinning = DcgGrammar.Load(new("s --> { spin }. spin :- spin."));
        using var engine = new Engine();
        engine.Consult("spin :- spin.");
        Grammar[] grammars =
        [
            new Minimal((words, run) => run.Call("PART", words, 0), Naming(spinning)),
            new Minimal((_, run) => engine.Prove("spin", run.Limits) ? [] : []),
        ];
        Assert.All(grammars, grammar =>
            Assert.Throws<LimitException>(() => grammar.Parse("a", new ParseOptions { InferenceLimit = 1000 }).CountAll()));
    }

    [Fact]
    public void EachEnumerationHasTheLimitsAnew()
    {
        var parse = new Minimal(OneStep).Parse("a", new ParseOptions { InferenceLimit = 1, MemoryLimit = 100 });
        Assert.Equal((1, 1), (parse.Count(), parse.Count()));

        static IEnumerable<Analysis> OneStep(IReadOnlyList<string> words, GrammarRun run)
        {
            run.Step();
            run.Keep(100);
            run.Keep(-100);
            run.Keep(100);
            return [new Analysis(1, "a", Tree.Word("a"))];
        }
    }

    [Fact]
    public void WhatItDoesNotOverrideIsRefusedByName()
    {
        var grammar = new Minimal((words, run) => run.Call("nonesuch", words, 0));
        Assert.Empty(grammar.Check());
        Action[] refused = [() => grammar.WithStart("s"), () => grammar.Generate(), () => grammar.Export(ExportFormat.Fcfg)];
        Assert.All(refused, action => Assert.Equal("minimal", Assert.Throws<SourceException>(action).Diagnostics[0].Source));
        Assert.Throws<KeyNotFoundException>(() => grammar.Parse("a").CountAll());
    }

    [Fact]
    public void AFailureGivesTheFragments()
    {
        var failure = Formalism.Part("categorial").Parse("the book with the book").Explain()!;
        Assert.Equal([new("np", "the book", 2), new("word", "with", 3), new Fragment("np", "the book", 5)], failure.Fragments);
    }

    [Fact]
    public void TwoUsesOfAWordShareNoVariables()
    {
        var grammar = CategorialGrammar.Load(new("start(s). word(it, np(_)). word(likes, s(A - B) / np(B) / np(A))."));
        Assert.True(Assert.Single(grammar.Parse("likes it it")).Value.IsVariantOf(Term.Parse("A - B")));
    }

    [Theory]
    [InlineData("owls.cg")]
    [InlineData("OWLS.CG")]
    public void ALoaderIsFoundByItsExtension(string name)
    {
        using var file = new TemporaryFile(name, "start(s). word(hoot, s(hooting)).");
        Assert.Equal(Term.Parse("hooting"), Assert.Single(GrammarFiles.Load(file.Path, WithLoader).Parse("hoot")).Value);
        Assert.Throws<SourceException>(() => GrammarFiles.Load(file.Path));

        using var engine = new Engine(new EngineOptions().WithGrammarFiles(WithLoader));
        Assert.True(engine.Prove($"use_grammar(owl, {file.Path}), phrase(owl(hooting), [hoot])"));
    }

    [Fact]
    public void AnUnknownExtensionListsTheLoadersToo()
    {
        using var file = new TemporaryFile("owls.xyz", "");
        Assert.Contains(".gb or .cg", Assert.Throws<SourceException>(() => GrammarFiles.Load(file.Path, WithLoader)).Message);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    public void AnEndOutsideTheWordsIsTheFormalismsMistake(int end)
    {
        var grammar = new Minimal((_, _) => [new Analysis(end, "a", Tree.Word("a"))]);
        Assert.StartsWith(
            "Minimal, for minimal", Assert.Throws<InvalidOperationException>(() => grammar.Match(["a", "a"], 1).ToList()).Message);
    }

    [Fact]
    public void ATopDownFormalismExplainsAndCompletesAsADcgDoes()
    {
        var options = Naming(DcgGrammar.Load(new("time --> [at], ( [noon] ; [midnight] ).")));
        var (own, dcg) = (new Going(options), DcgGrammar.Load(new("s --> [go], part(_)."), options));
        Assert.Equal(["midnight", "noon"], own.Complete("go at "));
        Assert.All(["go at go", "og at noon", "go at"], text =>
            Assert.Equal($"{dcg.Parse(text).Explain()}", $"{own.Parse(text).Explain()}"));
    }

    [Fact]
    public void ItsTraceShowsInItsCallers()
    {
        var lines = new List<string>();
        var caller = DcgGrammar.Load(new("s --> part(_)."), Naming(new Going(Naming(Formalism.Part("cfg")))));
        Assert.Single(caller.Parse("go the book", new ParseOptions { Trace = step => lines.Add($"{step}") }));
        Assert.Contains("part| going", lines);
    }

    [Fact]
    public void LoadingKeepsItsLimitsAndAnExtensionNeedsNoDot()
    {
        using var file = new TemporaryFile("owls.cg", "");
        var options = new GrammarOptions { Loaders = new Dictionary<string, GrammarLoader> { ["cg"] = Endless } };
        Assert.Throws<LimitException>(() => GrammarFiles.Load(file.Path, options, new QueryOptions { InferenceLimit = 100 }));

        static Grammar Endless(SourceText source, GrammarOptions options, QueryOptions? limits) => GrammarRun.Within<Grammar>(limits, run =>
        {
            while (true)
                run.Step();
        });
    }

    private static GrammarOptions Naming(Grammar part) => new() { Grammars = new Dictionary<string, Grammar> { ["part"] = part } };

    /// <summary>Reads "go", and then what its part reads.</summary>
    private sealed class Going(GrammarOptions options) : CustomGrammar("going", options)
    {
        protected override IEnumerable<string> OwnWords => ["go"];

        protected override bool IsTopDown => true;

        protected override IEnumerable<Analysis> Analyse(IReadOnlyList<string> words, int position, GrammarRun run)
        {
            run.Trace("going");
            return words.ElementAtOrDefault(position) == "go" ? run.Call("part", words, position + 1) : [];
        }

        protected override Obstacle FindObstacle(IReadOnlyList<string> words, GrammarRun run) => words is ["go", ..]
            ? new Obstacle(1, new Expectation([]) { Constituents = ["part"] })
            : new Obstacle(0, new Expectation(["go"]));
    }

    private sealed class Minimal(Func<IReadOnlyList<string>, GrammarRun, IEnumerable<Analysis>> analyse, GrammarOptions? options = null)
        : CustomGrammar("minimal", options)
    {
        protected override IEnumerable<string> OwnWords => ["a"];

        protected override IEnumerable<Analysis> Analyse(IReadOnlyList<string> words, int position, GrammarRun run) => analyse(words, run);
    }
}
