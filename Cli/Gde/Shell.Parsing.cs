namespace LogicNlp.Cli;

// The commands that parse and generate, one sentence at a time or the whole corpus.
internal sealed partial class Shell
{
    private const int MostParses = 20, MostSentences = 1000, RandomSentences = 10;

    private static readonly string[] CorpusActions = ["add", "delete", "list"];

    private string? _sentence;

    private static bool IsQuit(string line) => line is "q" or "quit";

    private static string Brackets(Tree tree) =>
        Recursion.Run<Tree, string>(tree, node =>
            node.IsWord ? new(node.Label) : new(node.Children, parts => $"({string.Join(' ', parts)})"));

    private void Parse(string sentence)
    {
        var grammar = Compile();
        if (sentence == "")
        {
            _mode = new Mode("Parse>>", TakeSentence);
            return;
        }
        var result = grammar.Parse(_sentence = sentence, Limits);
        var count = result.CountAll();
        if (count.IsZero)
            Say($"No parses: {result.Explain()}");
        else
            Say(count == 1 ? "1 parse" : $"{count} parses");
        foreach (var analysis in result.Take(MostParses))
            Say(Brackets(analysis.Tree));
    }

    /// <summary>Here a line is a sentence, unless it starts with a command that is no word of the grammar.</summary>
    private void TakeSentence(string line)
    {
        var word = Questions.Split(line).First;
        if (IsQuit(line))
            _mode = null;
        else if (
            line is "previous" or "help"
            || (!Compile().Knows(word) && Questions.Expand(word, ["previous", "view", "help"]) is not null))
            Obey(Questions.Expand(word, ["previous", "view", "help"]) + line[word.Length..]);
        else
            Parse(line);
    }

    private void ViewParses(bool withFeatures)
    {
        var grammar = withFeatures ? Compile().WithFeatures() : Compile();
        var trees = grammar.Parse(_sentence ?? throw new ShellException("nothing has been parsed yet"), Limits).Take(MostParses).ToList();
        foreach (var analysis in trees.Count > 0 ? trees : throw new ShellException("the last sentence has no parse"))
        {
            // Categories are too wide for a drawing.
            var pending = new Stack<(Tree Node, int Depth)>([(analysis.Tree, 0)]);
            while (withFeatures && pending.TryPop(out var next))
            {
                Say(new string(' ', 2 * Math.Min(next.Depth, 50)) + next.Node.Label);
                foreach (var child in next.Node.Children.Reverse())
                    pending.Push((child, next.Depth + 1));
            }
            Say(withFeatures ? "" : analysis.Tree.ToDrawing().TrimEnd('\n'));
        }
    }

    private void Generate(string given)
    {
        var text = _questions.Need(given, "Category?");
        var length = Words.Split(text) is [_, .., var last] && int.TryParse(last, out _) ? last : null;
        var grammar = Compile().WithStart(text[..^(length?.Length ?? 0)]);
        if (length is not null)
            Generate(grammar, length);
        else
            _mode = new Mode("Gen>>", line => Generate(grammar, line));
    }

    private void Generate(ObjectGrammar grammar, string line)
    {
        if (IsQuit(line))
        {
            _mode = null;
            return;
        }
        var words = Words.Split(line).ToLookup(word => word.All(char.IsAsciiDigit));
        var isRandom = words[false]
            .Select(word => Choose(word, ["all", "random", "automatic"], "`q`, or a way to generate"))
            .ToList()
            .Contains("random");
        var options = new GenerationOptions
        {
            MaxLength = int.TryParse(_questions.Need(words[true].LastOrDefault(""), "Most words?"), out var length) && length >= 0
                ? length
                : throw new ShellException("expected a number of words"),
            Seed = isRandom ? Random.Shared.Next() : null,
            Cancellation = Limits.Cancellation,
            MemoryLimit = Limits.MemoryLimit,
        };
        var count = 0;
        foreach (var sentence in grammar.Generate(options).Take(isRandom ? RandomSentences : MostSentences + 1))
            Say(++count > MostSentences ? "... and more" : string.Join(' ', sentence));
        if (count == 0)
            Say("No phrases");
    }

    private void Corpus(string given)
    {
        var (word, rest) = Questions.Split(given);
        var lines = _work.Corpus.Split('\n').SkipLast(_work.Corpus is "" or [.., '\n'] ? 1 : 0).ToList();
        switch (word == "" ? "" : Choose(word, CorpusActions, "nothing, or an action"))
        {
            case "add":
                lines.Add(_questions.Need(rest, "Sentence?"));
                _ = Cases(lines[^1]);
                break;
            case "delete":
                var words = Cases(_questions.Need(rest, "Sentence?")).FirstOrDefault()?.Words ?? [];
                if (lines.RemoveAll(line => Cases(line).Exists(test => test.Words.SequenceEqual(words))) == 0)
                    throw new ShellException("the corpus has no such sentence");
                break;
            case "list":
                lines.ForEach(Say);
                return;
            default:
                RunCorpus();
                return;
        }
        _work.Change(corpus: string.Concat(lines.Select(line => line + "\n")));
    }

    private List<TestCase> Cases(string text) => [.. TestCase.ReadAll(new StringReader(text), _work.CorpusPath ?? "corpus")];

    private void RunCorpus()
    {
        var (tests, grammar) = (Cases(_work.Corpus), Compile());
        if (tests.Count == 0)
            throw new ShellException("the corpus is empty; `corpus add SENTENCE` adds to it");
        var earlier = _work.Baseline == _work.Grammar ? grammar : ExpandBaseline();
        var failed = 0;
        foreach (var test in tests)
        {
            var sentence = string.Join(' ', test.Words);
            var (before, now) = (earlier?.Parse(test.Words, Limits).CountAll(), grammar.Parse(test.Words, Limits).CountAll());
            if (before is { } old && old != now)
            {
                var change = (old.IsZero, now.IsZero) switch
                {
                    (true, _) => "gained",
                    (_, true) => "lost",
                    _ => "changed",
                };
                Say($"{change}: {sentence} ({old} -> {now})");
            }
            if (test.Check(grammar, Limits) is { } miss)
            {
                Say($"failed: {sentence}: {miss}");
                failed++;
            }
        }
        _work.Baseline = _work.Grammar;
        Say($"{tests.Count - failed} passed, {failed} failed");
    }

    private ObjectGrammar? ExpandBaseline()
    {
        try
        {
            return _work.Baseline.Expand(new ExpansionOptions { Cancellation = Limits.Cancellation });
        }
        catch (Exception error) when (error is SourceException or LimitException)
        {
            // A grammar that had errors gives nothing to compare with.
            return null;
        }
    }
}
