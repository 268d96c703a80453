using System.CommandLine;
using System.Diagnostics;
using System.Globalization;
using LogicNlp.Phrasal;

namespace LogicNlp.Cli;

/// <summary>A command that runs sentences through a grammar.</summary>
internal abstract class SentenceCommand : GrammarCommand
{
    protected const string NltkFiles = ".cfg, .pcfg and .fcfg files";

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(200);

    private readonly Option<string> _jobs = Count("--jobs", "How many sentences to parse at once. The default is one for each core.");
    private readonly Option<bool> _stats = new("--stats")
    {
        Description = "At the end, print the number of sentences, the time and the peak memory.",
    };
    private readonly Option<string> _tokens = new("--tokens")
    {
        Description = "How to cut a sentence into tokens. The default is the grammar's own way, or else words.",
    };

    private readonly Option<string[]> _unknown = new("--unknown")
    {
        Description = "The grammar's word for unknown ones, such as <unk>; or for those that have a pattern, as in <number>=[0-9].",
        HelpName = "WORD[=PATTERN]",
    };

    protected SentenceCommand(string name, string description, Terminal terminal, LanguageOptions? language = null)
        : base(name, description, terminal, language)
    {
        _tokens.AcceptOnlyFromAmong(TokeniserNames.All);
        Options.Add(_tokens);
        Options.Add(_unknown);
        Options.Add(_jobs);
        Options.Add(_stats);
        Options.Add(All);
    }

    protected Option<bool> All { get; } = new("--all") { Description = "With phrases, go back to find every reading." };

    protected Grammar LoadParser(System.CommandLine.ParseResult line)
    {
        var grammar = WithTokens(LoadGrammar(line), line);
        if (grammar is PhrasalGrammar phrases)
            return line.GetValue(All) ? phrases.WithAllReadings() : phrases;
        Refuse(line, ".phr files", All);
        return grammar;
    }

    protected Grammar WithTokens(Grammar grammar, System.CommandLine.ParseResult line)
    {
        if (grammar is not FeatureGrammar rules)
            Refuse(line, NltkFiles, _unknown);
        else if (line.GetValue(_unknown) is [_, ..] texts && Array.ConvertAll(texts, text => ReadStandIn(text, rules)) is var standIns)
            grammar = rules.WithUnknownWords(word => StandIn.For(word, standIns));
        return line.GetValue(_tokens) is { } name ? grammar.WithTokeniser(TokeniserNames.Read(name)) : grammar;
    }

    /// <summary>With a chosen tokeniser, a failure is shown as an error in a file is: with its column, and a caret.</summary>
    protected static string NoParse(Sentence sentence, ParseFailure? failure) => failure is { HasColumns: true }
        ? sentence.Locate(failure.ToDiagnostic() with { Message = $"no parse: {failure.Message}" }).ToString()
        : $"{sentence.Place}: {sentence.Shown}: {Reason(failure)}";

    protected static string Reason(ParseFailure? failure) => failure is null ? "no parse" : $"no parse: {failure.Summary}";

    /// <summary>Works on the sentences in parallel, and prints in their order. The path names their file, if they have one.</summary>
    protected Outcome Run<T>(
        System.CommandLine.ParseResult line, IEnumerable<T> sentences, string? path, bool oneByOne, Func<T, Terminal, Outcome> work)
    {
        var jobs = oneByOne ? 1 : CountOf(line.GetValue(_jobs)) ?? Environment.ProcessorCount;
        if (sentences.TryGetNonEnumeratedCount(out var given))
            jobs = Math.Min(jobs, given);
        var start = Stopwatch.GetTimestamp();
        long done = 0;
        Outcome outcome;

        // Someone who is typing the sentences needs no bar.
        using (
            var bar =
                Terminal.ShowsProgress() && (path is not null || !Terminal.IsInteractive())
                    ? new ProgressBar(Terminal, CountLines(path), Pause)
                    : null)
        {
            outcome = InOrder.Run(sentences, jobs, bar?.Terminal ?? Terminal, (sentence, terminal) =>
            {
                var result = work(sentence, terminal);
                var count = Interlocked.Increment(ref done);
                bar?.Show(count);
                return result;
            });
        }
        if (line.GetValue(_stats))
        {
            using var process = Process.GetCurrentProcess();
            Terminal.Report(
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"{done} sentences in {Stopwatch.GetElapsedTime(start).TotalSeconds:F3} s; "
                        + $"peak memory {process.PeakWorkingSet64 >> 20} MB"));
        }
        return outcome;
    }

    private static StandIn ReadStandIn(string text, Grammar grammar)
    {
        var parts = text.Split('=', 2);
        if (!grammar.Vocabulary.Contains(parts[0]))
            throw Errors.Grammar($"--unknown takes a word of the grammar, and no rule has {Phrases.Quote(parts[0])}");
        try
        {
            return new StandIn(parts[0], parts is [_, var pattern] ? new UserPattern(pattern) : null);
        }
        catch (ArgumentException error)
        {
            throw Errors.Grammar($"--unknown: {error.Message}");
        }
    }

    /// <summary>Gives null for a pipe or a device, which has no length and must not be read twice.</summary>
    private static long? CountLines(string? path) =>
        path is not null && new FileInfo(path) is { Length: > 0, LinkTarget: null }
            ? File.ReadLines(path).LongCount(line => !string.IsNullOrWhiteSpace(line))
            : null;
}
