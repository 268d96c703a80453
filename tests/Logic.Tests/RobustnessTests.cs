namespace LogicNlp.Logic.Tests;

/// <summary>Every predicate is called on awkward arguments. It may succeed, fail or raise a Prolog error, and nothing else.</summary>
public sealed class RobustnessTests
{
    private const string Setup = "C = f(C, V), L = [a|L], Q = m:Q, S = S + 1, B = (true, B), G = (a --> G), M = 1152921504606846975, ";

    private static readonly string[] Arguments =
    [
        "_", "_", "V", "V", "a", "''", "[]", "0", "1", "2", "-1", "M", "-1152921504606846976", "99999999999999999999999", "1.5",
        "\"s\"",
        "\"𝒳~\"",
        "'~w~*c'", "f(V)", "[V]", "[a, b]", "[1, 2]", "[a|V]", "[a-1]", "[0xD800]", "a/1", "a//M", "m:a", "V:a", "(a :- 1)",
        "(a --> b)", "user_output", "user_input", "'$stream'(9)", "[alias(V)]",
        "[variable_names([a = V])]",
        "atom(V)", "f()", "1r3", "true", "C", "C", "L", "L", "Q", "S", "B", "G", "[C]", "[L]",
    ];

    [Fact]
    public void NoArgumentsCrashOrHangABuiltIn()
    {
        Library.Install();
        var random = new Random(1);
        var (raised, ended) = (0, 0);
        var faults = new List<string>();
        foreach (var functor in Predefined.Library.Public().Where(functor => functor.Name.Name != "halt"))
        {
            // A predicate written in Prolog may well run for ever, as between/3 does. It only has to be stoppable.
            var isBuiltin = functor.Text != "sleep"
                && Predefined.Find(functor)!.Builtin is { Kind: not (BuiltinKind.Call or BuiltinKind.Catch) };
            var tries = isBuiltin ? 40 * functor.Arity : 12;
            for (var i = functor.Arity == 0 ? 1 : tries; i > 0; i--)
            {
                var arguments = Enumerable.Range(0, functor.Arity).Select(_ => Arguments[random.Next(Arguments.Length)]);
                var goal =
                    functor.Arity == 0 ? $"({functor.Name})" : $"{Spelling.Quote(functor.Name.Name, '\'')}({string.Join(", ", arguments)})";
                using var engine = new Engine(new EngineOptions { MemoryLimit = 2 << 20 });
                using var time = new CancellationTokenSource(TimeSpan.FromMilliseconds(isBuiltin ? 20_000 : 20));
                var error = Record.Exception(() => engine.Solve(Term.Parse(Setup + goal), Atoms.Nil, time.Token).Take(3).Count());
                raised += error is PrologException ? 1 : 0;
                ended += error is null ? 1 : 0;
                if (error is not (null or PrologException) && (isBuiltin || error is not OperationCanceledException))
                    faults.Add($"{goal}: {error.GetType().Name} {error.StackTrace}");
                else if (error is PrologException { Message: "" })
                    faults.Add($"{goal}: no message");
            }
        }
        Assert.True(faults.Count == 0, string.Join('\n', faults));
        Assert.True(raised > 1000 && ended > 1000, $"Only {raised} calls raised an error and {ended} ended.");
    }
}
