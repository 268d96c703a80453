using LogicNlp.Principles;

namespace LogicNlp.Examples;

/// <summary>Translates, flips a parameter, and adds a principle.</summary>
internal static class Translation
{
    public static void Run()
    {
        var languages = LanguageSet.LoadFile("examples/principles/languages.gb");
        var (spanish, english) = (languages["spanish"], languages["english"]);
        Console.WriteLine(english.Translate("I have not given it to her.", spanish)[0]);
        Console.WriteLine(english.WithParameter("PRO-DROP", "T").Parse("Sleeps.").Count());

        var tame = english.With(new Principle("tame", "only people are patients", context =>
        {
            foreach (var part in context.Phrase.Complements)
            {
                if (context.Value(part, "role") == "patient" && !context.Assign(part, "human", "+"))
                    context.Refuse("it is no person", part);
            }
        }));
        Console.WriteLine(tame.Parse("John loves the dog.").Explain());
    }
}
