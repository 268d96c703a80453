using LogicNlp.Grammars;
using LogicNlp.Logic;
using static LogicNlp.Grammars.DcgBody;

namespace LogicNlp.Examples;

/// <summary>English with "every" and "a", into first-order logic, after Finin and Palmer.</summary>
internal static class Quantifiers
{
    public static DcgBuilder Rules()
    {
        Atom s = "s", np = "np", vp = "vp", det = "det", noun = "noun", name = "name", verb = "verb", relative = "relative";
        Atom forall = "forall", forsome = "forsome", implies = "implies", and = "and";
        Variable x = new(), y = new(), formula = new(), scope = new(), property = new(), restriction = new();

        var g = new DcgBuilder();
        g.Rule(s[formula], np[x, scope, formula], vp[x, scope]);
        g.Rule(np[x, scope, formula], det[x, restriction, scope, formula], noun[x, property], relative[x, property, restriction]);
        g.Rule(np[x, scope, scope], name[x]);
        g.Rule(vp[x, formula], verb[x, y, scope], np[y, scope, formula]);
        g.Rule(vp[x, formula], verb[x, formula]);
        g.Rule(relative[x, property, and[property, formula]], Either("who", "that", "which"), vp[x, formula]);
        g.Rule(relative[x, property, property]);
        g.Rule(det[x, restriction, scope, forall[x, implies[restriction, scope]]], "every");
        g.Rule(det[x, restriction, scope, forsome[x, and[restriction, scope]]], "a");

        foreach (Atom word in new[] { "man", "woman", "dog" })
            g.Rule(noun[x, word[x]], word.Name);
        foreach (var word in new[] { "john", "mary", "fido" })
            g.Rule(name[word], word);
        foreach (Atom word in new[] { "loves", "breathes" })
            g.Rule(verb[x, y, word[x, y]], word.Name);
        foreach (Atom word in new[] { "loves", "lives", "breathes" })
            g.Rule(verb[x, word[x]], word.Name);
        return g;
    }

    public static void Run()
    {
        foreach (var analysis in Rules().Build().Parse("Every man loves a woman."))
            Console.WriteLine(analysis.Value);
    }
}
