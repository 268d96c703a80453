using LogicNlp.Grammars;
using LogicNlp.Logic;
using static LogicNlp.Grammars.DcgBody;

namespace LogicNlp.Examples;

/// <summary>A small DCG in C#.</summary>
internal static class Greeting
{
    public static void Run()
    {
        Atom greeting = "greeting", audience = "audience";
        Variable who = new();

        var g = new DcgBuilder();
        g.Rule(greeting[who], Either("hello", Sequence("good", "morning")), audience[who]);
        g.Rule(audience["everyone"], "world");

        foreach (var parse in g.Build().Parse(greeting[who], "Good morning world!"))
            Console.WriteLine($"{parse[who]} {parse.Tree}");
    }
}
