using LogicNlp.Logic;

namespace LogicNlp.Examples;

/// <summary>Answers questions about C# records, by way of the quantifier grammar's formulas.</summary>
internal static class Questions
{
    public static void Run()
    {
        Atom question = "question", s = "s", verb = "verb", loves = "loves";
        Variable formula = new(), x = new(), y = new();
        var g = Quantifiers.Rules();
        g.Rule(question[formula], "does", s[formula]);
        g.Rule(verb[x, y, loves[x, y]], "love");
        var grammar = g.Build();

        var model = new ProgramBuilder();
        model.Facts<Man>("man", [new("John"), new("Bill")]);
        model.Facts<Woman>("woman", [new("Mary"), new("Sue")]);
        model.Facts<Love>("loves", [new("John", "Mary"), new("Bill", "Mary"), new("Mary", "Bill")]);
        model.IncludeProlog("""
            holds(forall(_, implies(If, Then))) :- !, forall(holds(If), holds(Then)).
            holds(forsome(_, Formula)) :- !, holds(Formula).
            holds(and(Left, Right)) :- !, holds(Left), holds(Right).
            holds(Fact) :- call(Fact).
            """);
        using var engine = new Engine();
        engine.Consult(model);

        foreach (var asked in new[] { "Does every man love a woman?", "Does every woman love a man?" })
        {
            var meaning = grammar.Parse(question[formula], asked).First()[formula];
            Console.WriteLine($"{asked} {engine.Prove($"holds({meaning})")}");
        }
    }

    private sealed record Man(string Name);

    private sealed record Woman(string Name);

    private sealed record Love(string Lover, string Beloved);
}
