using System.CommandLine;
using LogicNlp.Principles;

namespace LogicNlp.Cli;

/// <summary>The options that choose one language of a .gb file, and alter it.</summary>
internal sealed class LanguageOptions(string name, string description)
{
    private readonly Option<string> _language = new(name) { Description = description, HelpName = "LANGUAGE" };
    private readonly Option<string[]> _without = new("--without")
    {
        Description = "Switch a principle of the language that is parsed off.",
        HelpName = "PRINCIPLE",
    };
    private readonly Option<string[]> _set = new("--set")
    {
        Description = "Give one of its parameters another value.",
        HelpName = "NAME=VALUE",
    };

    public IEnumerable<System.CommandLine.Option> All => [_language, _without, _set];

    public bool NamesOne(System.CommandLine.ParseResult line) => line.GetValue(_language) is not null;

    public PrincipleGrammar Choose(LanguageSet languages, System.CommandLine.ParseResult line)
    {
        var grammar = line.GetValue(_language) switch
        {
            { } given => languages[given],
            null when languages.Count == 1 => languages[0],
            null => throw languages[0].Refusal($"expected {name} {Phrases.Or([.. languages.Select(each => each.Name)])}"),
        };
        foreach (var setting in line.GetValue(_set) ?? [])
        {
            grammar = setting.Split('=', 2) is [var parameter, var value]
                ? grammar.WithParameter(parameter, value)
                : throw grammar.Refusal($"--set takes NAME=VALUE, not {Phrases.Quote(setting)}");
        }
        return (line.GetValue(_without) ?? []).Aggregate(grammar, (each, principle) => each.Without(principle));
    }
}
