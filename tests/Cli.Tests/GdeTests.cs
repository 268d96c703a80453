namespace LogicNlp.Cli.Tests;

public sealed class GdeTests : IDisposable
{
    private static readonly string Weigh = File.ReadAllText(Path.Combine(Outside.Root, "examples", "metagrammar", "weigh.gde"));

    private readonly TemporaryFile _file = new("gram.gde", Weigh);

    public void Dispose() => _file.Dispose();

    /// <summary>The commands, counts, brackets and names are those of Briscoe et al.'s section V.</summary>
    [Fact]
    public void ThePapersSessionReplays()
    {
        const string mended = "PASS :\nVP --> W, N2[-PRD]. -->\nVP[Pas] --> W, (P2[PFORM BY]).";
        var run = Invocation.WithInput(
            $"""
            read {_file.Path}
            parse
            fido weighs a pound
            a pound is weighed by fido
            view rules
            q
            view id *NOPASS
            view metarule PASS
            input
            meta
            {mended}
            y
            name id *(PASS)
            p
            previous
            a dog is chased by fido
            q
            generator N2
            a a 2
            q
            write {_file.Path}
            write
            """,
            "gde");
        Assert.Equal((0, ""), (run.Status, run.Error));
        string[] expected =
        [
            "17 ID rules, 1 metarule, 6 propagation rules, 3 default rules",
            "multiple match between VP/TAKES_2NP and PASS\n31 expanded ID rules, 32 linearised rules",
            "1 parse\n((fido) (weighs (a pound)))\n1 parse\n((a pound) (is (weighed ((by (fido))))))",
            "VP/NOPASS(PASS/+)",
            "VP/NOPASS : VP --> H[SUBCAT NOPASS], N2[+PRD].",
            "PASS : VP --> W, N2. -->",
            "BY]).\n"
                + string.Concat("TAKES_NP DITR TAKES_2NP OR".Split(' ').Select(name => $"VP/{name}(PASS/-)\nVP/{name}(PASS/+)\n"))
                + "17 ID",
            "25 expanded ID rules, 26 linearised rules\nNo parses",
            "1 parse\n((a dog) (is (chased",
            "\ndog a\n",
            "Wrote",
        ];
        _ = expected.Aggregate(0, (from, part) =>
        {
            var at = run.Output.IndexOf(part, from, StringComparison.Ordinal);
            Assert.True(at >= 0, $"No `{part}` in order in:\n{run.Output}");
            return at;
        });
        Assert.Equal(Weigh, File.ReadAllText(_file.Path + ".bak"));
        Assert.Equal(
            Weigh.Replace("PASS : VP --> W, N2. -->\n    VP[Pas] --> W, (P2[PFORM BY]).", mended, StringComparison.Ordinal),
            File.ReadAllText(_file.Path));
    }

    [Fact]
    public void TheCorpusShowsWhatAnEditGainedAndLostAndIsWrittenBesideTheGrammar()
    {
        var run = Run("corpus add *dog a barks\ncorpus add rex barks\ninput lp Det < N.\ninput word rex : N[SUBCAT NAME].\ncorpus\nwrite");
        Assert.Contains("lost: dog a barks (1 -> 0)\ngained: rex barks (0 -> 1)\n2 passed, 0 failed", run.Output, StringComparison.Ordinal);
        Assert.Equal("2 passed, 0 failed\n", Invocation.Of("test", _file.Path, Path.ChangeExtension(_file.Path, ".suite")).Output);
    }

    [Theory]
    [InlineData("delete id VP/INTR\nquit\nn\nundo\nnames id *INTR", 0, "VP/INTR\n", "")]
    [InlineData("delete id VP/INTR\nquit\ny\nnonsense", 0, "Deleted 1 declaration\n", "")]
    [InlineData("delete id VP/INTR", 0, "", "the changes were not written")]
    [InlineData("delete word kim\nview word fido\nq\ny", 0, "WORD fido : N[SUBCAT NAME, -PLU].\n", "")]
    [InlineData("edit word kim\nkim : Det.\nview word fido\nq\ny", 0, "WORD fido : N[SUBCAT NAME, -PLU].\n", "")]
    [InlineData("input word a : N.\nn\nview word a\nq\ny", 0, "WORD a : Det[-PLU].\nWORD a : N.\n", "")]
    [InlineData("delete word *\ny\nnames top\nq\ny", 0, "TOP S[VFORM FIN].\n", "")]
    [InlineData("delete id VP*\nn\nnames id *INTR", 0, "VP/INTR\n", "")]
    [InlineData("view\nalias\nview alias Det", 0, "ALIAS Det = [SUBCAT DET].\n", "")]
    [InlineData("input id X : VP --> H[SUBCAT NEW].\nparse fido barks", 2, "", "gram.gde:")]
    [InlineData("input id X : VP -> H.\nnames id S", 2, "S\n", "declaration:1:15: error: expected `-->`")]
    [InlineData("\nfrobnicate", 2, "", "<stdin>:2: error: expected a command")]
    [InlineData("write /no/such/folder/a.gde", 2, "", "no such folder")]
    public void AScriptHasItsOutcome(string script, int status, string lastOutput, string error)
    {
        var run = Run(script);
        Assert.Equal(status, run.Status);
        Assert.EndsWith(lastOutput, run.Output, StringComparison.Ordinal);
        Assert.True(error == "" ? run.Error == "" : run.Error.Contains(error, StringComparison.Ordinal), run.Error);
        Assert.Equal(Weigh, File.ReadAllText(_file.Path));
    }

    [Fact]
    public void AnotherFileIsNotReplacedUnasked()
    {
        using var other = new TemporaryFile("other.gde", "; precious");
        Run($"write {other.Path}\nn");
        Assert.Equal("; precious", File.ReadAllText(other.Path));
    }

    private Invocation Run(string script) => Invocation.WithInput(script, "gde", _file.Path);
}
