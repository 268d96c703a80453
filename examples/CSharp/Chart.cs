using LogicNlp.Grammars;
using LogicNlp.Logic;

namespace LogicNlp.Examples;

/// <summary>Counts parses in a packed forest.</summary>
internal static class Chart
{
    public static void Run()
    {
        var grammar = FeatureGrammar.LoadCfg(new SourceText("N -> N N | 'fish'"));
        Console.WriteLine(grammar.Parse("fish fish").Single().Tree);
        Console.WriteLine(grammar.Parse([.. Enumerable.Repeat("fish", 20)]).CountAll());
    }
}
