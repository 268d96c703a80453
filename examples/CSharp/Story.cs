using LogicNlp.Phrasal;

namespace LogicNlp.Examples;

/// <summary>Phrases in C#, with a pronoun that reaches back, and a word that is learnt on the way.</summary>
internal static class Story
{
    public static void Run()
    {
        PhrasalVariable pet = new("pet", "cat", "dog"), count = new("count", "number");
        Frame it = new("dog");
        var lexicon = new PhrasalBuilder();
        lexicon.Define(new Phrase("rex", ["rex"], new Frame("dog", ("name", "rex")))
        {
            ParseProcedure = context => context.SaveReferent(Discourse.Things),
        });
        lexicon.Define(new Phrase("it", ["it"], it)
        {
            DontGenerate = true,
            ParseProcedure = context => context.SpawnDemon(it, Discourse.Things),
        });
        lexicon.Define("sleep", [pet, "slept"], new Frame("sleep", ("actor", pet)));
        lexicon.Define(new Phrase("eat", [pet, "ate", count, "fish"], new Frame("meal", ("actor", pet), ("amount", count)))
        {
            ParseTest = context => context.Get<int>(count) > 0,
        });

        var text = new Discourse(lexicon.Build());
        var sleep = text.Parse("Rex slept.").Concept!;
        var meal = text.Parse("It ate 3 fish.").Concept!;
        Console.WriteLine(meal.Get<Frame>("actor") == sleep.Get<Frame>("actor"));
        Console.WriteLine(text.Generate(meal));
        Console.WriteLine(text.Parse("Tom slept.").Failure);
        text.Define(new Phrase("tom", ["tom"], new Frame("cat")));
        Console.Write(text.Parse("Tom slept.").Dump());
    }
}
