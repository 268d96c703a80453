using static LogicNlp.Benchmarks.Processes;

namespace LogicNlp.Benchmarks;

/// <summary>Large programs as whole processes beside SWI-Prolog, by the median of five ratios. Both must print the same.</summary>
internal static class LargePrograms
{
    public static void Run(bool quick)
    {
        var english = Path.Combine(Outside.Root, "examples", "metagrammar", "english");
        (string Name, string Program, int Size)[] programs =
        [
            ("corners", Own("corners") + Exported(Outside.DataFile("nltk/alvey.fcfg"), Outside.DataFile("nltk/alvey_sentences.txt")), 150),
            ("recognise", Own("recognise") + Exported($"{english}.gde", $"{english}.suite"), 4),
            ("boolean", SwisLibrary("clpb") + Own("boolean"), 2),
            ("linear", SwisLibrary("simplex") + Own("linear"), 100),
        ];
        Print($"{"",-10}{"seconds",9}{"SWI",7}{"speed",7}");
        foreach (var (name, program, size) in programs)
        {
            using var file = new TemporaryFile($"{name}.pl", program);
            if (Tool("run", file.Path, "-g", "work(1)") is var ours && ours != Swi(file.Path, "work(1)"))
                throw new InvalidOperationException($"{name} printed {ours}, and SWI-Prolog something else.");
            var runs = quick ? 1 : 5;
            var pairs = Enumerable.Range(0, runs).Select(_ => Both(file.Path, $"work({(quick ? 0 : size)})"));
            var both = pairs.OrderBy(pair => pair[1].Seconds / pair[0].Seconds).ElementAt(runs / 2);
            Print($"{name,-10}{both[0].Seconds,9:F2}{both[1].Seconds,7:F2}{both[1].Seconds / both[0].Seconds,7:F2}");
        }
    }

    private static string Own(string name) => File.ReadAllText(Path.Combine(Outside.Root, "tests", "Benchmarks", "large", $"{name}.pl"));

    /// <summary>The directive that loads the very file that SWI-Prolog has.</summary>
    private static string SwisLibrary(string name)
    {
        var file = Outside.RunSwi("", $"absolute_file_name(library({name}), File, [file_type(prolog), access(read)]), writeq(File)");
        return $":- use_module({file}).\n";
    }

    private static string Exported(string grammar, string suite)
    {
        using var text = TextFile.Open(suite);
        var sentences = TestCase.ReadAll(text, suite).Select(test => Term.List(test.Words.Select(word => (Term)word)));
        return Tool("export", grammar, "--to", "pl") + string.Concat(sentences.Select(words => $"sentence({words}).\n"));
    }
}
