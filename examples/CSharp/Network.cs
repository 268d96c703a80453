using LogicNlp.Atn;
using LogicNlp.Logic;
using static LogicNlp.Atn.AtnForm;

namespace LogicNlp.Examples;

/// <summary>A transition network in C#, with a logical variable for agreement and a C# test.</summary>
internal static class Network
{
    public static void Run()
    {
        var isSmall = Host.Test((int n) => n is > 1 and < 10);
        var atn = new AtnBuilder();
        atn.State("order",
            Arc.Word("one").Do(Set("count", 1), Unify(Var("number"), "singular")).To("item"),
            Arc.AnyWord().When(Call(isSmall, Current)).Do(Set("count", Current), Unify(Var("number"), "plural")).To("item"));
        atn.State("item", Arc.Category("noun").Do(Unify(Var("number"), Feature("number")), Set("item", Current)).To("done"));
        atn.State("done", Arc.Pop(List("Order", Get("item"), Get("count"))));
        atn.Lex("tea", "noun", ["number=singular"]);
        atn.Lex("teas", "noun", ["number=plural"], root: "tea");
        var grammar = atn.Build();

        Console.WriteLine(grammar.Parse("3 teas").Single());
        Console.WriteLine(grammar.Parse("one teas").Explain());
    }
}
