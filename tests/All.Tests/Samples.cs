namespace LogicNlp.All.Tests;

/// <summary>An example of every format, with a sentence that it parses.</summary>
internal static class Samples
{
    public static readonly Dictionary<string, string> Sentences = new()
    {
        ["quantifiers.pl"] = "every man loves a woman",
        ["attachment.cfg"] = "a heron saw the bank",
        ["attachment.pcfg"] = "mice in owls watch barns",
        ["agreement.fcfg"] = "every mouse sleeps",
        ["scope.fcfg"] = "a mouse watches a mouse",
        ["quantifiers.atn"] = "every man loves a woman",
        ["english.atn"] = "sheep eat",
        ["office.plnlp"] = "She needs the files.",
        ["counting.plnlp"] = "aabbcc",
        ["phrasal/story.phr"] = "John picked up the ball",
        ["phrasal/constraints.phr"] = "john",
        ["metagrammar/weigh.gde"] = "fido weighs a pound",
        ["principles/languages.gb"] = "Le quiere a Juan",
    };

    public static string Text(string name) => File.ReadAllText(Path.Combine(Outside.Root, "examples", name));
}
