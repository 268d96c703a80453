namespace LogicNlp.Cli.Tests;

/// <summary>SWI-Prolog's own test files, unchanged, under our plunit. swi-tests.txt names them and the known misses.</summary>
public sealed class SwiTestSuiteTests
{
    private const string Mark = "passed on line ";

    private const string TheirGoal = $"ignore(catch(run_tests, _, true)), forall(plunit:passed(_, _, L, _, _), format('~N{Mark}~w~n', L))";

    // A test that is run for several values must pass for all.
    private const string OurGoal = "'$run_tests'(all, user_error, _, _), "
        + $"forall(('$test_results'(_, _:L, passed), \\+ '$test_results'(_, _:L, failed)), format('~N{Mark}~w~n', L))";

    private static readonly string[] Listed =
        [.. File.ReadLines(Path.Combine(Outside.Root, "tests", "Cli.Tests", "swi-tests.txt")).Where(line => line is [not '#', ..])];

    public static TheoryData<string> Files => [.. Listed.Where(line => line[0] != ' ')];

    [TheoryWith(Outside.Swi, Outside.SwiTests)]
    [MemberData(nameof(Files))]
    public void WhatSwiPrologPassesPassesButForTheKnownMisses(string file)
    {
        var path = Path.Combine(Outside.Get(Outside.SwiTests), file);
        var theirs = Passed(Outside.Get(Outside.Swi), ["-q", "-g", TheirGoal, "-t", "halt", path]);
        var ours = Passed("dotnet", [typeof(Tool).Assembly.Location, "run", "--keep-going", "--timeout", "120", path, "-g", OurGoal]);
        var known = Listed.SkipWhile(line => line != file).Skip(1).TakeWhile(line => line[0] == ' ')
            .SelectMany(line => line[..line.IndexOf(':', StringComparison.Ordinal)].Split(' ', StringSplitOptions.RemoveEmptyEntries));
        Assert.NotEmpty(theirs);
        Assert.Equal(known.Order(), theirs.Except(ours).Order());
    }

    private static List<string> Passed(string program, string[] arguments)
    {
        // Some tests write files where they run.
        using var scratch = new TemporaryFile("scratch", "");
        var output = Outside.Run(program, arguments, status: null, folder: Path.GetDirectoryName(scratch.Path));
        return [.. output.Split('\n').Where(line => line.StartsWith(Mark, StringComparison.Ordinal)).Select(line => line[Mark.Length..])];
    }
}
