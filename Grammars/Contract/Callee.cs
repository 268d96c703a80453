namespace LogicNlp.Grammars;

/// <summary>A call of one grammar by another, as an explanation needs it.</summary>
/// <param name="Callee">The grammar that was called.</param>
/// <param name="Left">How many words of the sentence were left.</param>
/// <param name="Wanted">What its value had to unify with.</param>
internal sealed record Call(Callee Callee, int Left, Term? Wanted);

/// <summary>
/// A grammar as a constituent of another. Every formalism calls through this, so limits, traces and trees cross in one way.
/// </summary>
internal sealed class Callee(string name, Grammar grammar)
{
    private readonly Lazy<HashSet<string>> _words = new(() => [.. grammar.Vocabulary]);

    public string Name => name;

    public Grammar Grammar => grammar;

    /// <summary>Whether it names the word in just this spelling.</summary>
    public bool Names(string word) => _words.Value.Contains(word);

    /// <summary>The tree of a call that is labelled so. A root with the same label is not repeated.</summary>
    public static Tree Graft(string label, Tree tree) =>
        new(label, tree.Label.Equals(label, StringComparison.OrdinalIgnoreCase) ? tree.Children : [tree]);

    /// <summary>Lazily gives the analyses from the position on, within the caller's limits.</summary>
    public IEnumerable<Analysis> Match(IReadOnlyList<string> words, int position, Term? wanted, Budget budget, bool buildsTrees)
    {
        var caller = ParseOptions.Of(budget);
        caller?.Calls?.Add(new Call(this, words.Count - position, wanted));
        var trace = budget.IsProbe ? null : budget.Trace ?? caller?.CalleeTrace;
        var options = new ParseOptions
        {
            Within = budget,
            Exact = caller?.Exact ?? false,
            BuildTrees = buildsTrees,
            Trace = trace is null ? null : step => trace(step with { Text = $"{name}| {step}" }),
        };
        var own = Spelt(words, position, options.Exact);
        if (trace is not null)
            Tell(TracePort.Call, own.Count > position ? $"called at {Phrases.Quote(own[position])}" : "called at the end");
        foreach (var analysis in wanted is null ? grammar.Match(own, position, options) : grammar.Match(own, position, wanted, options))
        {
            if (trace is not null)
                Tell(TracePort.Exit, $"gives {Phrases.Excerpt(analysis.ValueText, 200)} for {Phrases.Quote(own, position, analysis.End)}");
            yield return analysis;
        }
        Tell(TracePort.Fail, "has no more");

        void Tell(TracePort port, string text) => trace?.Invoke(new TraceEvent(port, 1, name) { Text = $"{name}| {text}" });
    }

    /// <summary>For a formalism that works bottom-up: the analyses that take at least one word.</summary>
    public IEnumerable<Analysis> Find(IReadOnlyList<string> words, int position, Budget budget) =>
        Match(words, position, null, budget, ParseOptions.Of(budget)?.BuildTrees ?? true).Where(analysis => analysis.End > position);

    /// <summary>The words from the position on in the letter case that it knows, which may not be its caller's.</summary>
    public IReadOnlyList<string> Spelt(IReadOnlyList<string> words, int position, bool exact)
    {
        if (exact)
            return words;
        return [
                .. words.Select(
                    (word, i) => i < position || word == "" || grammar.Knows(word) ? word : Words.InKnownCase(word, Names) ?? word),
            ];
    }
}
