using System.ComponentModel;
using System.Diagnostics;
using LogicNlp.Grammars.Gde;

namespace LogicNlp.Cli;

// The commands that show and change declarations.
internal sealed partial class Shell
{
    private static readonly string[] Views = ["rules", "tree", "object", "forms"], EditorVariables = ["VISUAL", "EDITOR"];

    private (string Kind, string Others) KindIn(string given, IEnumerable<string> choices)
    {
        var (word, rest) = Questions.Split(_questions.Need(given, "Construct type?"));
        return (Choose(word, choices, "a kind"), rest);
    }

    private List<Declaration> Find(string kind, string pattern)
    {
        if (new NamePattern(pattern) is var names
            && _work.Grammar.Declarations.Where(each => each.Kind == Kinds[kind] && names.Matches(each)).ToList() is [_, ..] found)
        {
            return found;
        }
        throw new ShellException($"no {kind} has the name {Phrases.Quote(pattern == "" ? "*" : pattern)}");
    }

    /// <summary>Rules that expansion made, if the kind or the pattern asks for those; otherwise null.</summary>
    private List<ObjectRule>? Expanded(string kind, string pattern)
    {
        var names = new NamePattern(pattern);
        if (kind != "object" && !(names.HasMetarules && kind is "idrule" or "psrule"))
            return null;
        var grammar = _work.Expand(Limits.Cancellation);
        var written = _work
            .Grammar.Declarations.Where(each => kind == "object" || each.Kind == Kinds[kind])
            .Select(each => each.Name)
            .ToHashSet();

        // What only a linear metarule made is no ID rule, but still comes of one.
        var stages = grammar.IdRules.Select(rule => (rule.Source, string.Join(',', rule.Metarules))).ToHashSet();
        var rules = kind == "object" ? grammar.Rules
            : grammar.IdRules.Concat(grammar.Rules.Where(rule => !stages.Contains((rule.Source, string.Join(',', rule.Metarules)))));
        return rules.Where(rule => written.Contains(rule.Source) && names.Matches(rule)).ToList() is [_, ..] found
            ? found
            : throw new ShellException($"no expanded rule has the name {Phrases.Quote(pattern)}");
    }

    private void View(string given)
    {
        var (kind, pattern) = KindIn(given, [.. Kinds.Keys, .. Views]);
        if (kind is "rules" or "tree")
        {
            ViewParses(withFeatures: kind == "tree");
        }
        else if (kind == "forms")
        {
            var (grammar, names) = (_work.Expand(Limits.Cancellation), new NamePattern(pattern));
            var words = grammar.Vocabulary.Where(names.Matches).Order(StringComparer.Ordinal).ToList();
            foreach (var word in words.Count > 0 ? words : throw new ShellException($"no word has the form {Phrases.Quote(pattern)}"))
                Say($"{word} : {string.Join(", ", grammar.CategoriesOf(word))}.");
        }
        else
        {
            foreach (var text in Expanded(kind, pattern)?.Select(rule => rule.ToString()) ?? Find(kind, pattern).Select(each => each.Text))
                Say(text);
        }
    }

    private void Names(string given)
    {
        var (kind, pattern) = KindIn(given, [.. Kinds.Keys, "object"]);
        var names = Expanded(kind, pattern)?.Select(rule => rule.Name)
            ?? Find(kind, pattern).SelectMany(each => each.Name == "" ? [each.Text] : each.Names.Where(new NamePattern(pattern).Matches));
        foreach (var name in names.Distinct())
            Say(name);
    }

    private void Input(string given)
    {
        var (kind, text) = KindIn(given, Kinds.Keys);
        var added = ReadDeclaration(Kinds[kind], text);
        var namesakes = _work.Grammar.Declarations.Where(added.HasNameOf).ToList();

        // A word may have several entries, so there a no means that the new one is added.
        if (added.Kind == DeclarationKind.Word)
            namesakes.ForEach(each => Say(each.Text));
        if (
            namesakes.Count > 0
            && _questions.Confirm($"Replace the existing definition{(added.Kind == DeclarationKind.Word ? ", and not add to it" : "")}"))
            Change(_work.Grammar.With(added, namesakes.Count == 1 ? namesakes[0] : ChooseAmong(namesakes)));
        else if (namesakes.Count == 0 || added.Kind == DeclarationKind.Word)
            Change(_work.Grammar.With(added, null));
    }

    private void Edit(string given)
    {
        var (kind, name) = KindIn(given, Kinds.Keys);
        var found = Find(
            kind,
            _work.Grammar.Declarations.Count(each => each.Kind == Kinds[kind]) == 1 ? name : _questions.Need(name, "Name?"));
        var old = found.Count == 1 ? found[0] : ChooseAmong(found);
        var editor = EditorVariables.Select(Environment.GetEnvironmentVariable).FirstOrDefault(value => !string.IsNullOrWhiteSpace(value));
        editor = _questions.IsInteractive ? editor : null;
        if (editor is null)
            Say(old.Text);
        var edited = editor is null ? ReadDeclaration(old.Kind, "") : RunEditor(editor, old);

        // Only an editor shows that the other words of the entry are being dropped.
        var others = editor is null ? old.Keeping(word => !new NamePattern(name).Matches(word) && !edited.Names.Contains(word)) : null;
        Change(others is null ? _work.Grammar.With(edited, old) : _work.Grammar.With(Only(others), old).With(edited, null));
    }

    private Declaration ChooseAmong(List<Declaration> found)
    {
        foreach (var (i, declaration) in found.Index())
            Say($"{i + 1}: {Phrases.Excerpt(declaration.Text.ReplaceLineEndings(" "), 100)}");
        return int.TryParse(_questions.Need("", "Which?"), out var number) && number >= 1 && number <= found.Count
            ? found[number - 1]
            : throw new ShellException($"expected a number from 1 to {found.Count}");
    }

    private void Delete(string given)
    {
        var (kind, pattern) = KindIn(given, Kinds.Keys);
        var found = Find(kind, pattern = _questions.Need(pattern, "Name?"));
        var doomed = new NamePattern(pattern);
        var names = found.SelectMany(each => each.Names).Where(name => name == "" || doomed.Matches(name)).ToList();
        if (names.Count > 1 && !_questions.Confirm($"Delete {Phrases.Excerpt(string.Join(", ", names), 200)}"))
            return;
        Say($"Deleted {Number(Math.Max(names.Count, found.Count), kind == "word" ? "word" : "declaration")}");
        Change(
            found.Aggregate(_work.Grammar, (grammar, each) =>
                each.Keeping(word => !doomed.Matches(word) && !doomed.Matches(each.Name)) is { } rest
                    ? grammar.With(Only(rest), each)
                    : grammar.Without(each)));
    }

    /// <summary>The change stands even if it leaves a name undeclared, since the next one may declare it.</summary>
    private void Change(Metagrammar grammar)
    {
        _work.Change(grammar);
        try
        {
            _ = new Resolution(grammar, null, Budget.Of(Limits));
        }
        catch (SourceException error)
        {
            _terminal.Report($"{error.Message}\nThe change is kept; `undo` takes it back.");
        }
    }

    /// <summary>Reads lines until they are a whole declaration, or have an error before their end.</summary>
    private Declaration ReadDeclaration(DeclarationKind kind, string given)
    {
        var keyword = DeclarationReader.KeywordOf(kind);
        var text = _questions.Need(given, $"{keyword} declaration?");
        text = Questions.Split(text).First == keyword ? text : $"{keyword} {text}";
        while (true)
        {
            try
            {
                return Only(text);
            }
            catch (SourceException error) when (error.Diagnostics[0].Message.EndsWith("found the end", StringComparison.Ordinal))
            {
                text +=
                    "\n"
                    + (
                        _questions.Read(">") is { } line && !string.IsNullOrWhiteSpace(line)
                            ? line
                            : throw new SourceException(error.Diagnostics));
            }
        }
    }

    private static Declaration Only(string text) => Metagrammar.Load(new SourceText(text, "declaration")).Declarations is [var only]
        ? only
        : throw new ShellException("expected one declaration");

    private Declaration RunEditor(string editor, Declaration old)
    {
        var folder = Directory.CreateTempSubdirectory("logicnlp");
        try
        {
            var path = Path.Combine(folder.FullName, "declaration.gde");
            File.WriteAllText(path, old.Text + "\n");
            var words = System.CommandLine.Parsing.CommandLineParser.SplitCommandLine(editor).ToList();
            while (true)
            {
                using (var process = Process.Start(words[0], [.. words.Skip(1), path]))
                    process.WaitForExit();
                try
                {
                    return Only(SourceText.FromFile(path).Text);
                }
                catch (Exception error) when (error is SourceException or ShellException)
                {
                    _terminal.Report(error.Message);
                    if (!_questions.Confirm("Edit it again"))
                        return old.WithLayout("", "");
                }
            }
        }
        catch (Win32Exception)
        {
            throw new ShellException($"cannot start the editor {Phrases.Quote(editor)}");
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
