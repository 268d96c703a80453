namespace LogicNlp.All.Tests;

/// <summary>An example of every format, with a sentence that it parses.</summary>
internal static class Samples
{
    public static readonly Dictionary<string, string> Sentences = new()
    {
        ["quantifiers.pl"] = "every man loves a woman",
        ["sums.pl"] = "1 + 2",
        ["attachment.cfg"] = "i saw the man",
        ["attachment.pcfg"] = "i saw the man",
        ["agreement.fcfg"] = "the dog barks",
        ["scope.fcfg"] = "every dog chases a cat",
        ["quantifiers.atn"] = "every man loves a woman",
        ["english.atn"] = "the boy saw the dog",
        ["office.plnlp"] = "She needs the files.",
        ["mixed/numbers.plnlp"] = "3rd May 1897",
        ["phrasal/story.phr"] = "John picked up the ball",
        ["phrasal/constraints.phr"] = "john",
        ["metagrammar/weigh.gde"] = "fido weighs a pound",
        ["principles/languages.gb"] = "John loves Mary",
    };

    public static string Text(string name) => File.ReadAllText(Path.Combine(Outside.Root, "examples", name));
}
