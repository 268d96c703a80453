using LogicNlp.Logic;

namespace LogicNlp.Examples;

/// <summary>A rule that waits for a slow lookup, and says why it holds.</summary>
internal static class Lookup
{
    public static void Run() => RunAsync().GetAwaiter().GetResult();

    private static async Task RunAsync()
    {
        var rules = new ProgramBuilder();
        rules.Define("credit", Host.Function(async (string name, CancellationToken cancellation) =>
        {
            await Task.Delay(10, cancellation);
            return name == "ada" ? 500 : 20;
        }));
        rules.IncludeProlog("may_buy(Who, Cost) :- credit(Who, Credit), Credit >= Cost.");
        using var engine = new Engine();
        engine.Consult(rules);

        Console.WriteLine(await engine.ExplainAsync("may_buy(ada, 100)"));
        Console.WriteLine(await engine.ExplainAsync("may_buy(byron, 100)"));
    }
}
