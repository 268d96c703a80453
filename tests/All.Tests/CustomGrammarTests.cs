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

    private static GrammarOptions Naming(Grammar part) => new() { Grammars = new Dictionary<string, Grammar> { ["part"] = part } };

    private sealed class Minimal(Func<IReadOnlyList<string>, GrammarRun, IEnumerable<Analysis>> analyse, GrammarOptions? options = null)
        : CustomGrammar("minimal", options)
    {
        protected override IEnumerable<string> OwnWords => ["a"];

        protected override IEnumerable<Analysis> Analyse(IReadOnlyList<string> words, int position, GrammarRun run) => analyse(words, run);
    }
}
