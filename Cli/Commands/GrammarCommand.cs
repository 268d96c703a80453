using System.CommandLine;
using System.Globalization;
using LogicNlp.All;
using LogicNlp.Principles;

namespace LogicNlp.Cli;

/// <summary>A command that loads a grammar.</summary>
internal abstract class GrammarCommand : ToolCommand
{
    private readonly Argument<string> _grammar = new("GRAMMAR")
    {
        Description = $"A grammar file: {Phrases.Or([.. GrammarFiles.Extensions])}.",
    };
    private readonly Option<string> _start = new("--start")
    {
        Description = "The category or nonterminal to parse as.",
        HelpName = "CATEGORY",
    };
    private readonly Option<string> _formalism = new("--formalism") { Description = "Read the file as if its name had this extension." };

    private readonly Option<bool> _chart = new("--chart")
    {
        Description = "Run a DCG on the chart, so that it may be left-recursive and very ambiguous.",
    };

    protected GrammarCommand(string name, string description, Terminal terminal, LanguageOptions? language = null)
        : base(name, description, terminal)
    {
        Arguments.Add(_grammar);
        Options.Add(_start);
        Options.Add(_chart);
        _formalism.AcceptOnlyFromAmong([.. GrammarFiles.Extensions.Select(extension => extension[1..])]);
        Options.Add(_formalism);
        Language = language ?? new("--language", "The language, of a .gb file's.");
        foreach (var option in Language.All)
            Options.Add(option);
    }

    protected LanguageOptions Language { get; }

    public static Option<string> Count(string name, string description)
    {
        var option = new Option<string>(name) { Description = description, HelpName = "N" };
        LimitOptions.Require(option, "a whole number above 0", text => CountOf(text) > 0);
        return option;
    }

    public static int? CountOf(string? text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var count) ? count : null;

    protected static string Excerpt(string text) => Phrases.Excerpt(text, 200);

    /// <summary>Refuses the options that were given, since they are not for this grammar.</summary>
    protected void Refuse(System.CommandLine.ParseResult line, string audience, params IEnumerable<System.CommandLine.Option> options)
    {
        if (options.FirstOrDefault(option => line.GetResult(option) is { Implicit: false }) is { } given)
            throw new SourceException(new Diagnostic(Severity.Error, $"{given.Name} is only for {audience}", GrammarPath(line)));
    }

    protected string GrammarPath(System.CommandLine.ParseResult line) => line.GetRequiredValue(_grammar);

    protected bool HasLanguages(System.CommandLine.ParseResult line) =>
        line.GetValue(_formalism) is { } name ? name == "gb" : GrammarPath(line).EndsWith(".gb", StringComparison.OrdinalIgnoreCase);

    protected LanguageSet LoadLanguages(System.CommandLine.ParseResult line)
    {
        using var time = Limits.Clock(line)();
        return HasLanguages(line)
            ? LanguageSet.LoadFile(GrammarPath(line), EngineOptions() with { Output = Terminal.Error }, Limits.Within(line, time))
            : throw new SourceException(new Diagnostic(Severity.Error, "expected a file whose name ends in .gb", GrammarPath(line)));
    }

    protected Grammar Start(Grammar grammar, System.CommandLine.ParseResult line) =>
        line.GetValue(_start) is { } start ? grammar.WithStart(start) : grammar;

    protected Grammar LoadGrammar(System.CommandLine.ParseResult line, Action<Diagnostic>? report = null)
    {
        if (HasLanguages(line))
            return Start(Language.Choose(LoadLanguages(line), line), line);
        Refuse(line, ".gb files", Language.All);
        var path = GrammarPath(line);
        using var time = Limits.Clock(line)();

        // What a grammar's own goals print must not mix with the results.
        var engine = EngineOptions() with { Output = Terminal.Error, Report = report ?? EngineOptions().Report };
        var grammar = line.GetValue(_formalism) is { } extension
            ? GrammarFiles.LoadAs(path, extension, engine, Limits.Within(line, time))
            : GrammarFiles.Load(path, engine, Limits.Within(line, time));
        return Start(grammar is DcgGrammar dcg && line.GetValue(_chart) ? dcg.OnChart() : grammar, line);
    }
}
