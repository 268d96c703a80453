using LogicNlp.Grammars.Gde;

namespace LogicNlp.Cli;

/// <summary>The grammar development environment: reads commands, and knows which there are.</summary>
internal sealed partial class Shell : IDisposable
{
    private const int MostWarnings = 5;

    private static readonly (DeclarationKind Kind, string Noun)[] Counted =
    [
        (DeclarationKind.IdRule, "ID rule"),
        (DeclarationKind.PsRule, "PS rule"),
        (DeclarationKind.Metarule, "metarule"),
        (DeclarationKind.PropRule, "propagation rule"),
        (DeclarationKind.DefRule, "default rule"),
        (DeclarationKind.LpRule, "LP rule"),
    ];

    private static readonly OrderedDictionary<string, DeclarationKind> Kinds = new(
        Enum.GetValues<DeclarationKind>().Select(kind => KeyValuePair.Create(DeclarationReader.KeywordOf(kind).ToLowerInvariant(), kind)));

    private readonly Terminal _terminal;
    private readonly Func<CancellationTokenSource> _clock;
    private readonly Func<CancellationTokenSource, ParseOptions> _limits;
    private readonly Questions _questions;
    private readonly OrderedDictionary<string, Command> _commands;
    private Workspace _work = new(null, null);
    private CancellationTokenSource? _stop;
    private Mode? _mode;
    private ObjectGrammar? _reported;
    private bool _isDone;
    private bool _hadError;

    public Shell(Terminal terminal, Func<CancellationTokenSource> clock, Func<CancellationTokenSource, ParseOptions> limits)
    {
        (_terminal, _clock, _limits) = (terminal, clock, limits);
        _questions = new Questions(terminal, Complete);

        // An abbreviation means the first that it begins.
        _commands = new()
        {
            ["parse"] = new("[SENTENCE]", "parses a sentence; without one, takes sentences until `q`", Parse),
            ["previous"] = new("", "parses the last sentence again", _ =>
                Parse(_sentence ?? throw new ShellException("nothing has been parsed yet"))),
            ["view"] = new(
                "KIND [PATTERN]",
                "shows declarations, `object` rules or word `forms`; or the last parse's `rules` or `tree`",
                View),
            ["names"] = new("KIND [PATTERN]", "lists their names; `VP*(PASS,SAI)` is what those metarules made of VP*", Names),
            ["input"] = new("[KIND] DECLARATION", "adds a declaration, or replaces the one of its name", Input),
            ["edit"] = new("KIND NAME", "replaces a declaration; at the keyboard, in the editor that EDITOR names", Edit),
            ["delete"] = new("KIND PATTERN", "removes declarations", Delete),
            ["undo"] = new("", "takes back the last change", _ => _work.Undo()),
            ["generate"] = new(
                "CATEGORY [WORDS]",
                "lists its phrases of up to so many words; without a number, takes `all N` and `random N`",
                Generate),
            ["corpus"] = new(
                "[add|delete|list]",
                "parses the corpus, and shows what was gained and lost; `add *SENTENCE` adds a bad one",
                Corpus),
            ["check"] = new("", "looks for declarations that have no effect", _ => Check()),
            ["read"] = new("FILE", "reads a grammar, and the corpus beside it", Read),
            ["write"] = new("[FILE]", "writes them, after making a backup", Write),
            ["help"] = new("[COMMAND]", "shows this; any word of a command may be cut short", Help),
            ["quit"] = new("", "leaves", _ => _isDone = MayDropWork()),
        };
    }

    /// <summary>The limits of the present command. Its clock starts at its first piece of work, and not while a person types.</summary>
    private ParseOptions Limits
    {
        get
        {
            _questions.Watch(_stop ??= _clock());
            return _limits(_stop);
        }
    }

    public void Dispose()
    {
        _stop?.Dispose();
        _questions.Dispose();
    }

    /// <summary>Gives false if a script had an error. A person has seen theirs and moved on.</summary>
    public bool Run(string? path)
    {
        if (_questions.IsInteractive)
            Say($"Type help for the commands. {(_questions.Completes ? "Tab completes, " : "")}Ctrl-D leaves.");
        if (path is not null)
            Guard(() => _work = new Workspace(path, Limits));
        while (!_isDone)
        {
            var line = _questions.Read(_mode?.Prompt ?? "Gde>")?.Trim();
            if (line is null && !_questions.IsInteractive)
                break;
            if (line is not ("" or [';', ..]))
                Guard(() => (_mode?.Take ?? Obey)(line ?? "quit"));
        }
        if (!_isDone && !_work.IsSaved)
            _terminal.Report("logicnlp: warning: the input ended, and the changes were not written");
        return !_hadError || _questions.IsInteractive;
    }

    private void Guard(Action work)
    {
        try
        {
            work();
        }
        catch (Exception error) when (error is ShellException || Failures.IsExpected(error))
        {
            _hadError = true;
            _terminal.Report(error switch
            {
                SourceException => error.Message,
                _ when !_questions.IsInteractive => $"<stdin>:{_questions.Lines}: error: {Failures.Describe(error)}",
                OperationCanceledException => "error: stopped",
                _ => $"error: {Failures.Describe(error)}",
            });
        }
        finally
        {
            _questions.Watch(null);
            _stop?.Dispose();
            _stop = null;
        }
    }

    private void Obey(string line)
    {
        var (word, rest) = Questions.Split(line);
        var name = word.ToLowerInvariant() switch
        {
            "generator" => "generate",
            "?" => "help",
            _ => word,
        };
        _commands[Choose(name, _commands.Keys, "a command")].Run(rest);
    }

    private static string Choose(string word, IEnumerable<string> choices, string what) => Questions.Expand(word, choices)
        ?? throw new ShellException($"expected {what} ({string.Join(", ", choices)}), found {Phrases.Quote(word)}");

    private void Say(string text) => _terminal.Output.WriteLine(text);

    private void Help(string topic)
    {
        foreach (var name in topic == "" ? _commands.Keys : (IEnumerable<string>)[Choose(topic, _commands.Keys, "a command")])
            Say($"{$"{name} {_commands[name].Arguments}",-28}{_commands[name].Effect}");
        if (topic == "" || Questions.Expand(topic, _commands.Keys) is "view" or "names" or "input" or "edit" or "delete")
            Say($"KIND is {Phrases.Or([.. Kinds.Keys])}.");
    }

    private bool MayDropWork() => _work.IsSaved || _questions.Confirm("The changes have not been written. Drop them");

    private void Read(string given)
    {
        var path = _questions.Need(given, "File name?");
        var work = new Workspace(path, Limits);
        if (!MayDropWork())
            return;
        _work = work;
        Say($"Read {path}");
    }

    private void Write(string given)
    {
        var path = _questions.Need(given == "" ? _work.Path ?? "" : given, "File name?");
        if (!path.EndsWith(".gde", StringComparison.OrdinalIgnoreCase) && path != _work.Path)
            throw new ShellException("expected a file name that ends in .gde");
        if (!_work.WouldOverwrite(path) || _questions.Confirm($"{path} or its corpus has other contents than were read. Replace them"))
            _work.Write(path, Say);
    }

    /// <summary>The object grammar, with a report the first time.</summary>
    private ObjectGrammar Compile()
    {
        var grammar = _work.Expand(Limits.Cancellation);
        if (grammar == _reported)
            return grammar;
        _reported = grammar;
        var counts = _work.Grammar.Declarations.CountBy(declaration => declaration.Kind).ToDictionary();
        Say(string.Join(", ", from each in Counted where counts.ContainsKey(each.Kind) select Number(counts[each.Kind], each.Noun)));
        var warnings = grammar.Expansion.Families.SelectMany(each => each.Family.Warnings).ToList();
        foreach (var warning in warnings.Take(MostWarnings))
            Say($"Warning: {warning}");
        if (warnings.Count > MostWarnings)
            Say($"... and {warnings.Count - MostWarnings} more, which `check` lists");
        Say($"{Number(grammar.IdRules.Count, "expanded ID rule")}, {Number(grammar.Rules.Count, "linearised rule")}");
        return grammar;
    }

    private static string Number(long count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    private void Check()
    {
        var warnings = _work.Expand(Limits.Cancellation).Check();
        foreach (var warning in warnings)
            Say(warning.ToString());
        Say(Number(warnings.Count, "warning"));
    }

    private IEnumerable<string> Complete(string before, string typed)
    {
        var words = Words.Split(before);
        var command = words switch
        {
            _ when _mode is not null => "parse",
            [var first, ..] => Questions.Expand(first, _commands.Keys),
            _ => "help",
        };
        var last = before.Length > 0 && !char.IsWhiteSpace(before[^1]) ? words[^1] : "";
        IEnumerable<string> choices = (command, words.Length - (last == "" ? 0 : 1)) switch
        {
            ("help", _) => _commands.Keys,
            ("view", 1) => [.. Kinds.Keys, .. Views],
            ("names" or "input" or "edit" or "delete", 1) => Kinds.Keys,
            ("view" or "names" or "edit" or "delete", 2) when Questions.Expand(words[1], Kinds.Keys) is { } kind => NamesOf(Kinds[kind]),
            ("corpus", 1) => CorpusActions,
            ("generate", 1) => NamesOf(DeclarationKind.Alias),
            ("read" or "write", 1) => Directory.EnumerateFiles(".", "*.gde").Select(path => Path.GetFileName(path)),
            ("parse" or "corpus", _) => NamesOf(DeclarationKind.Word),
            _ => [],
        };

        // The editor takes only letters for the word, so `VP/` stands before it.
        return choices
            .Where(choice => choice.StartsWith(last + typed, StringComparison.OrdinalIgnoreCase))
            .Select(choice => choice[last.Length..])
            .Distinct();

        IEnumerable<string> NamesOf(DeclarationKind kind) =>
            _work.Grammar.Declarations.Where(each => each.Kind == kind).SelectMany(each => each.Names).Where(name => name != "");
    }

    private sealed record Command(string Arguments, string Effect, Action<string> Run);

    /// <summary>A loop within the shell, which takes the lines until it is left.</summary>
    private sealed record Mode(string Prompt, Action<string> Take);
}
