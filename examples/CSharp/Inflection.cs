using LogicNlp.Grammars;

namespace LogicNlp.Examples;

/// <summary>Analyses and generates the forms of words.</summary>
internal static class Inflection
{
    public static void Run()
    {
        var features = FeatureStructure.Parse;
        var nouns = new Morphology<FeatureStructure>(
            [new("fly", features("N[]"), "noun")],
            [new("noun", "singular", "+", features("[NUM=sg]")), new("noun", "plural", "+s", features("[NUM=pl]"))],
            [new(@"([^aeiou])y\+s", "$1ies")],
            (stem, affix) => stem.Unify(affix));
        Console.WriteLine(string.Join(' ', nouns.Generate("fly").Select(form => form.Text)));
        Console.WriteLine(nouns.Analyse("flies").Single().Features);
    }
}
