using System.Diagnostics;
using System.Text;
using System.Text.Json;

namespace LogicNlp.Cli.Tests;

public sealed class CommandTests
{
    [Theory]
    [InlineData(0, "1\n2\n", "", "run", "-g", "write(1), nl", "-g", "write(2), nl")]
    [InlineData(1, "", "logicnlp: the goal failed: fail\n", "run", "-g", "fail", "-g", "write(never)")]
    [InlineData(2, "a", "logicnlp: error: unknown procedure nothing/1\n", "run", "-g", "write(a), nothing(1)")]
    [InlineData(0, "[a,'-b']", "", "run", "--arg", "a", "--arg=-b", "-g", "current_prolog_flag(argv, A), print(A)")]
    [InlineData(0, "ab", "", "run", "-g", "at_halt(write(b)), write(a)")]
    [InlineData(7, "a", "", "run", "-g", "write(a), halt(7)")]
    [InlineData(2, "", "logicnlp: error: the time limit was reached\n", "run", "--timeout", "0.05", "-g", "repeat, fail")]
    [InlineData(2, "", "missing.pl: error: no such file\n", "run", "missing.pl")]
    [InlineData(2, "", "missing.cfg: error: no such file\n", "parse", "missing.cfg", "a")]
    [InlineData(2, "", "missing.txt: error: no such file\n", "test", "examples/attachment.cfg", "missing.txt")]
    [InlineData(2, "", "examples: error: this is a folder, not a file\n", "run", "examples")]
    [InlineData(
        2, "",
        "LICENSE: error: unknown kind of grammar; the file's name must end in .pl, .cfg, .pcfg, .fcfg, .atn, .plnlp, .phr, .gde or .gb\n",
        "parse", "LICENSE", "a")]
    [InlineData(2, "", "logicnlp: error: --jobs takes a whole number above 0, not '0'; see `logicnlp parse --help`\n", "parse", "a.cfg",
        "--jobs", "0")]
    [InlineData(1, "", "logicnlp: \"John loves a cat\": no parse: word 4: expected `dog`, `man` or `woman`, found the unknown word `cat`\n",
        "parse", "examples/quantifiers.pl", "John loves a cat")]
    [InlineData(
        1, "",
        "logicnlp: \"John lives\": no parse: word 1: expected `a`, `every`, `fido`, `john` or `mary`, "
            + "found the unknown word `John` (did you mean `john`?)\n", "parse", "examples/quantifiers.pl", "--exact", "John lives")]
    [InlineData(1, "1\n0\n", "logicnlp: \"owls hoots\": no parse: in S -> NP VP (examples/agreement.fcfg:4), "
        + "NUM is pl in `owls` and sg in `hoots`\n", "parse",
        "examples/agreement.fcfg", "--format", "count", "owls hoot", "owls hoots")]
    [InlineData(0, "(NP (Det a) (N lens))\n", "", "parse", "examples/attachment.cfg", "--start", "NP", "a lens")]
    [InlineData(
        2, "", "logicnlp: error: unknown option --fromat; see `logicnlp parse --help`\n", "parse", "a.cfg", "--fromat", "count", "a")]
    [InlineData(2, "", "logicnlp: error: GRAMMAR is missing; see `logicnlp parse --help`\n", "parse")]
    [InlineData(2, "", "logicnlp: error: give a file or a goal; see `logicnlp run --help`\n", "run")]
    [InlineData(1, "", "logicnlp: no sentence was found\n", "generate", "examples/quantifiers.pl", "sings(john)")]
    [InlineData(0, "every owl hoots\nevery mouse hoots\na owl hoots\na mouse hoots\nan owl hoots\nan mouse hoots\n", "", "generate",
        "examples/meaning.fcfg", "--max-length", "5", "--max", "6")]
    [InlineData(0, "every owl hoots\n", "", "generate", "examples/meaning.fcfg", "S[SEM=<all x.(owl(x) -> hoot(x))>]")]
    [InlineData(0, "every owl hoots\n", "", "generate", "examples/meaning.fcfg", "--feature", "SEM", "all x. ( owl(x)->hoot(x) )")]
    [InlineData(0, "john loves mary\n", "", "generate", "examples/quantifiers.atn", "(loves john mary)")]
    [InlineData(
        1, "", "logicnlp: no sentence was found\n", "generate", "examples/quantifiers.atn", "(loves johnmary)", "--max-length", "3")]
    [InlineData(2, "", "examples/quantifiers.atn: error: --feature is only for a MEANING in a grammar with features\n",
        "generate", "examples/quantifiers.atn", "a", "--feature", "SEM")]
    [InlineData(0, "pl\n", "", "parse", "examples/agreement.fcfg", "--start", "NP", "--show", "NUM", "owls")]
    [InlineData(0, "0 errors, 0 warnings\n", "", "check", "examples/sums.pl", "--chart")]
    [InlineData(0, "@(_S1,[_S1=f(_S1)])", "", "run", "-g", "X = f(X), writeq(X)")]
    public void Runs(int status, string output, string error, params string[] arguments) =>
        Assert.Equal(new Invocation(status, output, error), Invocation.Of(arguments));

    [Theory]
    [InlineData("g.pl", "s --> [a].\ns --> [b c].", "2:10: error: expected `,`, `|` or `]`, found `c`\n    s --> [b c].\n             ^\n")]
    [InlineData("g.cfg", "S -> 'a'\nS 'b'", "2:3: error: expected `->`, found `'`\n    S 'b'\n      ^\n")]
    public void ASyntaxErrorShowsItsLine(string name, string text, string message)
    {
        using var file = new TemporaryFile(name, text);
        Assert.Equal(new Invocation(2, "", $"{file.Path}:{message}"), Invocation.Of("parse", file.Path, "a"));
    }

    [Fact]
    public void TheExamplesAreCopiedAndNoFileIsReplaced()
    {
        using var mine = new TemporaryFile("sums.pl", "mine.");
        var folder = Path.GetDirectoryName(mine.Path)!;
        Assert.Contains("sums.pl is there already", Invocation.Of("examples", "--copy", folder).Output, StringComparison.Ordinal);
        Assert.Equal("mine.", File.ReadAllText(mine.Path));
        Assert.Equal(File.ReadAllText("examples/mixed/nouns.atn"), File.ReadAllText(Path.Combine(folder, "mixed", "nouns.atn")));
    }

    [Fact]
    public void ASentenceThatIsTooLongIsRefused() => Assert.StartsWith(
        "<stdin>:2:1: error: expected a line of at most 16 million characters",
        Invocation.WithInput("\r\n" + new string('a', 16_000_001), "parse", "examples/sums.pl").Error,
        StringComparison.Ordinal);

    [Fact]
    public void GenerateReadsWhatParsePrintsAndBothKeepToOneText()
    {
        const string phrases = "examples/phrasal/pronouns.phr";
        var concepts = Invocation.Of("parse", phrases, "--jobs", "2", "John picked up the ball.", "John put the ball in the box.").Output;
        Assert.Equal("john picked up the ball\nhe put it in the box\n", Invocation.WithInput(concepts, "generate", phrases).Output);
        Assert.EndsWith(
            "john put the ball in the box\n",
            Invocation.WithInput(concepts, "generate", phrases, "--separate").Output,
            StringComparison.Ordinal);
        var faulty = Invocation.WithInput("\n(human name\n(article type definite)", "generate", phrases);
        Assert.Equal((2, "the\n"), (faulty.Status, faulty.Output));
        Assert.StartsWith("<stdin>:2:1: error: expected a closing )", faulty.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void JsonKeepsTextAsTextAndCountsPastTheMaximum()
    {
        const string awkward = "\"}\\ \u0001 é";
        var run = Invocation.WithInput(
            $"we saw a heron with a lens\n\n{awkward}\n",
            "parse",
            "examples/attachment.cfg",
            "--format",
            "jsonl",
            "--max",
            "1");
        var records = run.Output.TrimEnd().Split('\n').Select(line => JsonDocument.Parse(line).RootElement).ToList();
        Assert.Equal([2, 0], records.Select(record => record.GetProperty("count").GetInt32()));
        Assert.Equal("'S'", Assert.Single(records[0].GetProperty("analyses").EnumerateArray()).GetProperty("value").GetString());
        Assert.Equal(awkward, records[1].GetProperty("sentence").GetString());
        Assert.StartsWith("no parse", records[1].GetProperty("error").GetString(), StringComparison.Ordinal);
        Assert.Equal(1, run.Status);
    }

    [Fact]
    public void ParallelOutputIsInOrder()
    {
        var input = string.Concat(
            Enumerable.Range(0, 300).Select(i => $"we saw a heron{string.Concat(Enumerable.Repeat(" by the river", i * 7 % 8))}\n"));
        var alone = Invocation.WithInput(input, "parse", "examples/attachment.cfg", "--jobs", "1");
        Assert.Equal(0, alone.Status);
        Assert.True(alone == Invocation.WithInput(input, "parse", "examples/attachment.cfg", "--jobs", "5"));
    }

    [Fact]
    public void ASentenceThatHitsALimitDoesNotStopTheRest()
    {
        using var file = new TemporaryFile("g.pl", "s --> [loop], { repeat, fail }. s --> [ok].");
        var run = Invocation.WithInput("loop\nok\n", "parse", file.Path, "--timeout", "1", "--format", "count");
        Assert.Equal(new Invocation(2, "-1\n1\n", "<stdin>:1: error: \"loop\": the time limit was reached\n"), run);
    }

    [Theory]
    [InlineData("g.pl", "s(T) --> [a], { d(60, T) }, any. any --> [] | [_], any. d(0, a) :- !. d(N, f(T, T)) :- M is N - 1, d(M, T).")]
    [InlineData("g.fcfg", "A[F=(?x, ?x)] -> A[F=?x] 'a'\nA[F=z] -> 'a'\n% start A")]
    public void AResultThatIsVastAsTextIsRefused(string name, string grammar)
    {
        using var file = new TemporaryFile(name, grammar);
        var run = Invocation.Of("parse", file.Path, "--format", "jsonl", string.Join(' ', Enumerable.Repeat("a", 40)));
        Assert.Equal(2, run.Status);
        Assert.Matches("\"count\":null,\"analyses\":\\[\\],\"error\":\"[a-z ]+ is too large to [a-z ]+\"}\n$", run.Output);
    }

    [Fact]
    public void TheToolStopsWhenItsReaderHasGone()
    {
        var start = new ProcessStartInfo(
            "dotnet",
            [typeof(Tool).Assembly.Location, "run", "--timeout", "60", "-g", "repeat, write(a), nl, fail"])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var process = Process.Start(start)!;
        Assert.Equal("a", process.StandardOutput.ReadLine());
        process.StandardOutput.Close();
        Assert.Equal(OperatingSystem.IsWindows(), process.StandardError.ReadToEnd().Contains("time limit", StringComparison.Ordinal));
    }

    [Fact]
    public void TheProgressBarMakesWayForMessages()
    {
        using var screen = new StringWriter { NewLine = "\n" };
        using (var bar = new ProgressBar(new Terminal(() => TextReader.Null, TextWriter.Null, screen), total: 3, pause: TimeSpan.Zero))
        {
            bar.Show(1);
            bar.Terminal.Error.Write("oops\n");
            bar.Show(3);
        }
        Assert.Equal($"\r[{new string('#', 10),-30}] 1 of 3\e[K\r\e[Koops\n\r[{new string('#', 30)}] 3 of 3\e[K\r\e[K", screen.ToString());
    }

    [Fact]
    public void ASuiteListsItsMisses()
    {
        using var suite = new TemporaryFile("s.txt", "# comment\n2: owls hoot\n*owls hoot\nTrue : owls bark\nowls hoot\nfalse: owl\n");
        const string Reason = "word 2: expected `hoot`, `sleep` or `watch`, found the unknown word `bark`";
        var expected = $"""
            {suite.Path}:2: expected 2 parses, found 1: owls hoot
            {suite.Path}:3: expected 0 parses, found 1: owls hoot
            {suite.Path}:4: expected a parse, found none ({Reason}): owls bark
            2 passed, 3 failed

            """;
        Assert.Equal(new Invocation(1, expected, ""), Invocation.Of("test", "examples/agreement.fcfg", suite.Path));
    }

    [Fact]
    public void AMalformedCountIsAnError()
    {
        using var suite = new TemporaryFile("s.txt", "1: owls hoot\n1,000: owls hoot\n");
        var run = Invocation.Of("test", "examples/agreement.fcfg", suite.Path);
        Assert.Equal(2, run.Status);
        Assert.StartsWith($"{suite.Path}:2:1: error: expected a count", run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("test(a) :- true.", 0, "1 passed, 0 failed")]
    [InlineData("test(a) :- true. test(b) :- fail.", 1, "1 passed, 1 failed")]
    [InlineData("test(a) :- true. test(b :- .", 2, "1 passed, 0 failed")]
    [InlineData("", 2, "")]
    public void UnitTestsGiveTheExitStatus(string tests, int status, string lastLine)
    {
        using var file = new TemporaryFile("p.pl", $":- begin_tests(u).\n{tests}\n:- end_tests(u).");
        var run = Invocation.Of("test", file.Path);
        Assert.Equal((status, lastLine), (run.Status, run.Output.TrimEnd().Split('\n')[^1]));
    }

    [Fact]
    public void KeepGoingRunsTheGoalAndStillReportsTheErrors()
    {
        using var file = new TemporaryFile("p.pl", "p(. p(1).");
        Assert.Equal("", Invocation.Of("run", file.Path, "-g", "p(X), write(X)").Output);
        var run = Invocation.Of("run", "--keep-going", file.Path, "-g", "p(X), write(X)");
        Assert.Equal((2, "1"), (run.Status, run.Output));
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("latin1")]
    public void FilesAreDecoded(string encoding)
    {
        using var file = new TemporaryFile("G.CFG", "S -> N\r\nN -> 'café'\rN -> 'thé'", Encoding.GetEncoding(encoding));
        Assert.Equal(new Invocation(0, "(S (N thé))\n", ""), Invocation.Of("parse", file.Path, "thé"));
    }
}
