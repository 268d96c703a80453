using LogicNlp.Logic;

namespace LogicNlp.Examples;

/// <summary>A program cannot escape its limits.</summary>
internal static class Limits
{
    public static void Run()
    {
        using var engine = new Engine();
        engine.Consult("spin :- spin.");
        try
        {
            engine.Prove("catch(spin, _, true)", new QueryOptions { TimeLimit = TimeSpan.FromMilliseconds(100) });
        }
        catch (LimitException limit)
        {
            Console.WriteLine(limit.Kind);
        }
    }
}
