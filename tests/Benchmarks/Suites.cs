using static LogicNlp.Benchmarks.Processes;

namespace LogicNlp.Benchmarks;

/// <summary><c>logicnlp test</c> beside NLTK, on one thread, with loading. Both check every count.</summary>
internal static class Suites
{
    private const string Nltk = """
        import sys, time, nltk
        from nltk.parse.util import extract_test_sentences
        start = time.perf_counter()
        text, suite = (open(path, encoding='latin1').read() for path in sys.argv[1:3])
        if sys.argv[1].endswith('.fcfg'):
            grammar = nltk.grammar.FeatureGrammar.fromstring(text)
            parser = nltk.FeatureChartParser(grammar)
        else:
            grammar = nltk.CFG.fromstring(text)
            parser = nltk.LeftCornerChartParser(grammar)
        known = {word for rule in grammar.productions() for word in rule.rhs() if isinstance(word, str)}
        loaded = time.perf_counter()
        for words, expected in extract_test_sentences(suite)[::int(sys.argv[3])]:
            assert expected == (len(list(parser.parse(words))) if known.issuperset(words) else 0), words
        print(loaded - start, time.perf_counter() - loaded)
        """;

    // NLTK needs about half an hour for all of Alvey. Every 23rd sentence takes 3.1 percent of that.
    private static readonly (string Name, int Step, double Share)[] Samples = [("atis.cfg", 1, 1), ("alvey.fcfg", 23, 0.031)];

    public static void Run(bool quick)
    {
        foreach (var (name, step, share) in quick ? Samples[..1] : Samples)
        {
            var grammar = Outside.DataFile($"nltk/{name}");
            var suite = Outside.DataFile($"nltk/{Path.GetFileNameWithoutExtension(name)}_sentences.txt");
            var ours = Enumerable.Range(0, 3).Min(_ => Seconds(() => Tool("test", grammar, suite, "--jobs", "1")));
            var times = Outside.Run(Outside.Get(Outside.Python), ["-c", Nltk, grammar, suite, $"{(quick ? 1000 : step)}"]).Split(' ');
            var peer = Number(times[0]) + (Number(times[1]) / share);
            Print($"{name}: {ours:F2} s, NLTK {peer:F1} s, {peer / ours:F0} times faster");
        }
    }
}
