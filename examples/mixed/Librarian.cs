using LogicNlp.All;
using LogicNlp.Grammars;
using LogicNlp.Logic;

namespace LogicNlp.Examples;

internal sealed record Author(string Name, string Sex, Day Died);

internal sealed record Book(string Title, string Author, Day Published);

internal sealed record Day(int Year, int Month, int Number);

/// <summary>Answers the questions that are its arguments. Run it from the folder that has examples/ in it.</summary>
internal static class Librarian
{
    private static readonly Author[] Authors =
    [
        new("Austen", "woman", new(1817, 7, 18)), new("Shelley", "woman", new(1851, 2, 1)), new("Stoker", "man", new(1912, 4, 20)),
    ];

    private static readonly Book[] Books =
    [
        new("Emma", "Austen", new(1815, 12, 23)), new("Persuasion", "Austen", new(1817, 12, 20)),
        new("Frankenstein", "Shelley", new(1818, 1, 1)), new("Dracula", "Stoker", new(1897, 5, 26)),
    ];

    public static void Main(string[] questions)
    {
        var english = GrammarFiles.Load("examples/mixed/questions.pl", new EngineOptions { AllowFiles = true });
        var dates = GrammarFiles.Load("examples/mixed/numbers.plnlp").WithStart("date");
        var replies = GrammarFiles.Load(
            "examples/mixed/replies.phr", new GrammarOptions { Grammars = new Dictionary<string, Grammar> { ["date"] = dates } });

        var records = new ProgramBuilder();
        records.Facts("author", Authors);
        records.Facts("book", Books);
        using var engine = new Engine();
        engine.Consult(records);
        engine.ConsultFile("examples/mixed/answers.pl");

        foreach (var question in questions)
        {
            var parse = english.Parse(question);
            Console.WriteLine(parse.FirstOrDefault() is { Value: var form }
                ? replies.Express(engine.Query($"reply({form}, Concept)").First()["Concept"]).First()
                : parse.Explain());
        }
    }
}
