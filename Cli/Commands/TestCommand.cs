using System.CommandLine;

namespace LogicNlp.Cli;

internal sealed class TestCommand : SentenceCommand
{
    private readonly Argument<string> _suite = new("SUITE")
    {
        Description = "Lines of `COUNT: sentence`, `true: sentence`, `false: sentence` or `*sentence`.",
    };

    public TestCommand(Terminal terminal)
        : base("test", "Check a grammar against a suite of sentences.", terminal) => Arguments.Add(_suite);

    public override IReadOnlyList<string> Examples => ["test examples/agreement.fcfg examples/agreement.suite"];

    protected override Outcome Execute(System.CommandLine.ParseResult line)
    {
        var grammar = LoadParser(line);
        var path = line.GetRequiredValue(_suite);
        var clock = Limits.Clock(line);
        using var reader = TextFile.Open(path);
        var passed = 0;
        var failed = 0;
        var outcome = Run(line, TestCase.ReadAll(reader, path), path, oneByOne: false, (test, terminal) =>
        {
            using var time = clock();
            string? miss;
            var isError = false;
            try
            {
                miss = test.Check(grammar, Limits.Within(line, time));
            }
            catch (Exception error) when (Failures.IsExpected(error))
            {
                miss = $"error: {Failures.Describe(error)}";
                isError = true;
            }
            Interlocked.Increment(ref miss is null ? ref passed : ref failed);
            if (miss is null)
                return Outcome.Success;
            terminal.Output.WriteLine($"{path}:{test.Line}: {miss}: {Excerpt(string.Join(' ', test.Words))}");
            return isError ? Outcome.Error : Outcome.No;
        });
        if (passed + failed == 0)
            throw new SourceException(new Diagnostic(Severity.Error, "expected at least one test sentence", path));
        Terminal.Output.WriteLine($"{passed} passed, {failed} failed");
        return outcome;
    }
}
