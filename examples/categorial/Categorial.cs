using LogicNlp.All;
using LogicNlp.Grammars;
using LogicNlp.Logic;

namespace LogicNlp.Examples;

/// <summary>Parses its arguments with a Prolog file that loads a categorial grammar, which calls a DCG.</summary>
internal static class Categorial
{
    public static void Main(string[] sentences)
    {
        var options = new GrammarOptions
        {
            Loaders = new Dictionary<string, GrammarLoader> { [".cg"] = CategorialGrammar.Load },
            Engine = new EngineOptions { AllowFiles = true },
        };
        var grammar = GrammarFiles.Load("examples/categorial/english.pl", options);
        foreach (var sentence in sentences)
        {
            var parse = grammar.Parse(sentence);
            Console.WriteLine(parse.Explain()?.ToString() ?? string.Join('\n', parse));
        }
    }
}
