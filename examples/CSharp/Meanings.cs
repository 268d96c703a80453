using LogicNlp.Grammars;
using LogicNlp.Logic;

namespace LogicNlp.Examples;

/// <summary>Feature structures, formulas and an open word class.</summary>
internal static class Meanings
{
    public static void Run()
    {
        var general = FeatureStructure.Parse("[SUBJ=(1)[], VERB=[AGR->(1)]]");
        var both = general.Unify(FeatureStructure.Parse("[SUBJ=[NUM=pl]]"))!;
        Console.WriteLine($"{both} {both.Get<string>("VERB", "AGR", "NUM")} {general.Subsumes(both)}");

        var grammar = FeatureGrammar.LoadFcfg(new SourceText("S[SEM=<exists x.watch(?who,x)>] -> Name[SEM=?who] 'watches'"))
            .WithOpenClasses(word => word.Length > 1 && char.IsUpper(word[0]) && word.All(char.IsLetter) ? [$"Name[SEM=<{word}>]"] : []);
        var meaning = grammar.Parse("Olga watches").Single().Tree.Features!.Get<Formula>("SEM");
        using var world = new Engine();
        world.Consult("watch('Olga', mouse).");
        Console.WriteLine($"{meaning} {meaning.IsTrueIn(world)}");
    }
}
