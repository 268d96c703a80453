using LogicNlp.Grammars;
using LogicNlp.Logic;

namespace LogicNlp.Examples;

/// <summary>A feature grammar in C#, and a DCG that asks it for one feature.</summary>
internal static class Agreement
{
    public static void Run()
    {
        FeatureCategory np = "NP", det = "Det", noun = "N";
        Variable number = new();
        var phrases = new FeatureGrammarBuilder();
        phrases.Rule(np[("NUM", number), ("PER", 3)], det[("NUM", number)], noun[("NUM", number)]);
        phrases.Rule(det, "the");
        phrases.Rule(noun[("NUM", "sg")], "owl");
        phrases.Rule(noun[("NUM", "pl")], "owls");

        Atom sentence = "sentence", subject = "subject", verb = "verb";
        var g = new DcgBuilder();
        g.Rule(sentence[number], subject[np[("NUM", number)]], verb[number]);
        g.Rule(verb["pl"], "hoot");
        var grammar = g.Build(new GrammarOptions { Grammars = new Dictionary<string, Grammar> { ["subject"] = phrases.Build() } });
        Console.WriteLine($"{grammar.Parse("the owls hoot").Single()} {grammar.Parse("the owl hoot").Any()}");
    }
}
