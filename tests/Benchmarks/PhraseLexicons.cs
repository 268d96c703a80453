using BenchmarkDotNet.Attributes;
using LogicNlp.Phrasal;

namespace LogicNlp.Benchmarks;

/// <summary>
/// The time for each word as a lexicon grows. A fifth of its phrases are names, nouns, verbs, phrasal verbs and clauses each,
/// and the sentences draw on all of it evenly, which is the worst case for the processor's caches.
/// </summary>
public class PhraseLexicons
{
    private const int Sentences = 5000, WordsEach = 5;

    private readonly List<(string Text, Frame Concept)> _sentences = [];
    private PhrasalGrammar _grammar = null!;

    public static IEnumerable<int> Sizes => Effort.IsQuick ? [100] : [100, 1_000, 10_000, 100_000];

    [ParamsSource(nameof(Sizes))]
    public int Phrases { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        PhrasalVariable who = new("who", "human"), thing = new("thing", "thing");
        Variable name = new("name");
        var lexicon = new PhrasalBuilder();
        lexicon.Define("the", ["the", new Frame("noun", ("name", name))], new Frame("thing", ("name", name)));
        for (var i = 0; i < Phrases / 5; i++)
        {
            lexicon.Define($"name{i}", [$"name{i}"], new Frame("human", ("name", $"h{i}")));
            lexicon.Define($"noun{i}", [$"noun{i}"], new Frame("noun", ("name", $"n{i}")));
            lexicon.Define($"verb{i}", [$"verb{i}"], Verb($"v{i}"));
            lexicon.Define($"up{i}", [Verb($"v{i}"), "up"], Verb($"u{i}"));
            lexicon.Define(
                $"clause{i}",
                [who, Verb($"u{i}"), thing],
                new Frame("act", ("type", $"a{i}"), ("actor", who), ("object", thing)));
        }
        _grammar = lexicon.Build();
        var random = new Random(1);
        for (var i = 0; i < Sentences; i++)
        {
            var (a, v, n) = (random.Next(Phrases / 5), random.Next(Phrases / 5), random.Next(Phrases / 5));
            var text = $"name{a} verb{v} up the noun{n}";
            var concept = new Frame(
                "act",
                ("type", $"a{v}"),
                ("actor", new Frame("human", ("name", $"h{a}"))),
                ("object", new Frame("thing", ("name", $"n{n}"))));
            if (!new Discourse(_grammar).Parse(text).Concept!.IsVariantOf(concept) || _grammar.Generate(concept) != text)
                throw new InvalidOperationException($"Wrong result for {text}.");
            _sentences.Add((text, concept));
        }

        static Frame Verb(string name) => new("verb", ("name", name));
    }

    [Benchmark(OperationsPerInvoke = Sentences * WordsEach)]
    public int Parse() => _sentences.Count(sentence => new Discourse(_grammar).Parse(sentence.Text).Concept is not null);

    [Benchmark(OperationsPerInvoke = Sentences * WordsEach)]
    public int Generate() => _sentences.Sum(sentence => _grammar.Generate(sentence.Concept).Length);
}
