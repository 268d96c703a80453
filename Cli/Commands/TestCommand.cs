using System.CommandLine;
using System.CommandLine.Parsing;

namespace LogicNlp.Cli;

internal sealed class TestCommand : SentenceCommand
{
    private readonly Argument<string> _suite = new("SUITE")
    {
        Description = "Lines of `COUNT: sentence`, `true: sentence`, `false: sentence` or `*sentence`; or a .plt file of unit tests.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    public TestCommand(Terminal terminal)
        : base("test", "Check a grammar against a suite of sentences, or run a program's unit tests.", terminal)
    {
        Arguments.Add(_suite);
        Validators.Add(result =>
        {
            var given = result.Children.OfType<ArgumentResult>().SelectMany(argument => argument.Tokens).ToList();
            if (given is [var only] && Path.GetExtension(only.Value) is not (".pl" or ".plt" or ".prolog"))
                result.AddError("SUITE is missing");
        });
    }

    public override IReadOnlyList<string> Examples => ["test examples/agreement.fcfg examples/agreement.suite", "test examples/queens.plt"];

    protected override Outcome Execute(System.CommandLine.ParseResult line)
    {
        var (first, suite) = (GrammarPath(line), line.GetValue(_suite));
        if (suite is not null)
            return HasUnitTests(suite) ? RunUnitTests(line, first, suite) : RunSuite(line, suite);
        var program = Path.ChangeExtension(first, ".pl");
        return HasUnitTests(first) && File.Exists(program) ? RunUnitTests(line, program, first) : RunUnitTests(line, first);
    }

    private static bool HasUnitTests(string path) => path.EndsWith(".plt", StringComparison.OrdinalIgnoreCase);

    private Outcome RunUnitTests(System.CommandLine.ParseResult line, params string[] paths)
    {
        var hasErrors = false;
        using var engine = new Engine(EngineOptions(() => hasErrors = true));
        if (!Consult(engine, paths, line))
            hasErrors = true;
        using var time = Limits.Clock(line)();
        var counts = engine.Query("'$run_tests'(all, user_output, Passed, Failed)", Limits.ForGoal(line, time)).First();
        var (passed, failed) = (counts.Get<int>("Passed"), counts.Get<int>("Failed"));
        if (!hasErrors && !engine.Prove("'$test_results'(_, _, _)"))
            throw new SourceException(new Diagnostic(Severity.Error, "expected `:- begin_tests(Name).` with tests, or a SUITE", paths[^1]));
        engine.Prove(new Compound("format", "user_output", "~N~d passed, ~d failed~n", Term.List([passed, failed])));
        RunHaltHooks(engine, line);
        if (hasErrors)
            return Outcome.Error;
        return failed == 0 ? Outcome.Success : Outcome.No;
    }

    private Outcome RunSuite(System.CommandLine.ParseResult line, string path)
    {
        var grammar = LoadParser(line);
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
