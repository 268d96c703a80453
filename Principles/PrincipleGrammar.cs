namespace LogicNlp.Principles;

/// <summary>A sentence that was generated.</summary>
/// <param name="Text">Its words, with a capital and the marks of a question.</param>
/// <param name="Meaning">The interlingua that it was made from, with what the sentence had to decide filled in.</param>
/// <param name="Tree">Its structure.</param>
public sealed record Wording(string Text, Term Meaning, Tree Tree)
{
    /// <summary>The text.</summary>
    public override string ToString() => Text;
}

/// <summary>
/// One language of a <see cref="LanguageSet"/>: the universal parser of Dorr's UNITRAN under that language's parameters.
/// An analysis's value is its interlingua, and its tree shows roles, indices and empty categories.
/// </summary>
public sealed class PrincipleGrammar : Grammar
{
    private readonly Settings _settings;

    internal PrincipleGrammar(Language language, Settings settings) => (Language, _settings) = (language, settings);

    /// <summary>The language's name, in lower case.</summary>
    public string Name => Language.Name;

    /// <summary>The principles in force, with the language's own rules after the universal ones.</summary>
    public IReadOnlyList<Principle> Principles => Language.Principles;

    /// <summary>
    /// The precompiled templates, such as <c>N-MAX => DET N</c>. <c>X-MAX</c> is any complement, and <c>|e</c> marks what may be empty.
    /// </summary>
    public IReadOnlyList<string> Templates => [.. Language.Templates.All.Select(template => template.ToString())];

    /// <inheritdoc/>
    protected override IEnumerable<string> OwnWords =>
        _settings.Start == Cat.Sentence ? Language.Orthography.Vocabulary.Append(Sentence.QuestionMark) : Language.Orthography.Vocabulary;

    internal Language Language { get; }

    /// <inheritdoc/>
    protected override bool IsOwnWord(string word) => word == Sentence.QuestionMark || Language.Orthography.Knows(word);

    /// <summary>As for any grammar, but of the punctuation only a final question mark is kept.</summary>
    public override IReadOnlyList<string> Split(string sentence, bool exact = false)
    {
        var words = base.Split(sentence, exact);
        var closing = Language.Parameters.QuestionMarks.After;
        var isAsked = words.Reverse().TakeWhile(word => word.All(char.IsPunctuation)).Contains(Sentence.QuestionMark)
            || (closing != "" && sentence.TrimEnd().EndsWith(closing, StringComparison.Ordinal));
        if (exact)
            return words;
        return [.. words.Where(word => !word.All(char.IsPunctuation)), .. isAsked ? [Sentence.QuestionMark] : Array.Empty<string>()];
    }

    /// <summary>The same language, for phrases such as <c>N-MAX</c> or <c>NP</c>.</summary>
    /// <exception cref="SourceException">That is no such phrase.</exception>
    public override PrincipleGrammar WithStart(string start)
    {
        string[] choices = [Cat.NP, Cat.PP, Cat.AP, Cat.IP, Cat.CP, Cat.Sentence];
        var name = start.ToUpperInvariant() is [var head, 'P'] ? Cat.Max($"{head}") : start.ToUpperInvariant();
        return choices.Contains(name)
            ? With(Language, _settings with { Start = name })
            : throw new SourceException(new SourceText(start, "start").At(0, $"expected {Phrases.Or([.. choices])}"));
    }

    /// <summary>The same language with one more principle.</summary>
    public PrincipleGrammar With(Principle principle) => With(Language with { Principles = Language.Principles.Add(principle) }, _settings);

    /// <summary>The same language with a principle switched off.</summary>
    /// <exception cref="SourceException">None of that name is in force.</exception>
    public PrincipleGrammar Without(string principle) =>
        Language.Principles.RemoveAll(each => each.Name.Equals(principle, StringComparison.OrdinalIgnoreCase)) is var rest
        && rest.Length < Principles.Count
            ? With(Language with { Principles = rest }, _settings)
            : throw Refusal(
                $"expected the principle {Phrases.Or([.. Principles.Select(each => each.Name)])}, found {Phrases.Quote(principle)}");

    /// <summary>The same language with another value for a parameter, written as in a .gb file.</summary>
    /// <exception cref="SourceException">There is no such parameter, or the value is malformed.</exception>
    public PrincipleGrammar WithParameter(string name, string value)
    {
        var (key, source, old) = (name.ToUpperInvariant(), new SourceText(value, "value"), Language);
        if (!Parameters.Names.Contains(key) && !old.Parameters.Values.ContainsKey(key))
            throw Refusal($"there is no parameter {key}{Suggestions.Hint(key, Parameters.Names)}");
        var written = SExpressionReader.ReadAll(source) is [var only]
            ? new Written(source, only)
            : throw new SourceException(source.At(0, "expected one value"));
        return With(
            new Language(Name, old.Parameters.Values.SetItem(key, written), old.Words, old.Features, old.Source)
            {
                Principles = old.Principles,
            },
            _settings);
    }

    /// <summary>The same language, with a trace that also shows each phrase that is refused, and why.</summary>
    public PrincipleGrammar WithSteps() => With(Language, _settings with { ShowsSteps = true });

    /// <inheritdoc/>
    public override ParseResult Parse(IReadOnlyList<string> words, ParseOptions? options = null) =>
        new(this, words, options, new Sentence(Language, _settings, words, 0).Analyse(options, endsAnywhere: false));

    /// <inheritdoc/>
    public override IEnumerable<Analysis> Match(IReadOnlyList<string> words, int position, ParseOptions? options = null)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)position, (uint)words.Count, nameof(position));
        var prefixes = new Sentence(Language, _settings, words, position).Analyse(options, endsAnywhere: true);
        if (_settings.Start != Cat.Sentence || position == words.Count || words[^1] != Sentence.QuestionMark)
            return prefixes;
        var first = words[position] == Language.Parameters.QuestionMarks.Before ? position + 1 : position;
        return prefixes.Concat(new Sentence(Language, _settings, words, first).Analyse(options, endsAnywhere: false));
    }

    /// <summary>
    /// Puts an interlingua into words: the plainest sentence for each way to decide what it leaves open, or every sentence.
    /// </summary>
    /// <exception cref="PrologException">The language cannot express it. The message names the part.</exception>
    public IReadOnlyList<Wording> Generate(Term meaning, bool everyWording = false, QueryOptions? options = null) =>
        Generate([meaning], everyWording, Budget.Of(options));

    /// <summary>The wordings in another language of each reading of a sentence. There are none if it has no reading.</summary>
    /// <exception cref="PrologException">The other language can express no reading.</exception>
    public IReadOnlyList<Wording> Translate(
        string sentence,
        PrincipleGrammar target,
        bool everyWording = false,
        ParseOptions? options = null)
    {
        var budget = Budget.Of(options);
        using var clock = budget.Run();
        return target.Generate(
            [.. Parse(sentence, (options ?? new()) with { Within = budget }).Select(analysis => analysis.Value)],
            everyWording,
            budget);
    }

    /// <summary>Principles make sentences only from an interlingua.</summary>
    /// <exception cref="SourceException">Always.</exception>
    public override IEnumerable<IReadOnlyList<string>> Generate(GenerationOptions? options = null) =>
        throw Refusal("a principle-based grammar generates only from a meaning");

    /// <inheritdoc/>
    public override IEnumerable<string> Express(Term meaning, QueryOptions? options = null) =>
        Generate(meaning, everyWording: false, options).Select(wording => wording.Text);

    /// <inheritdoc/>
    public override IReadOnlyList<Diagnostic> Check() => LanguageChecks.Of(Language);

    /// <summary>No other format can express the principles.</summary>
    /// <exception cref="SourceException">Always.</exception>
    public override string Export(ExportFormat format) => throw Refusal("a principle-based grammar cannot be exported");

    /// <summary>
    /// How many analyses there are and how many items they took, with the principles checked during the parse or only after it.
    /// </summary>
    internal (int Analyses, long Items) Measure(string text, bool checksLate)
    {
        var sentence = new Sentence(Language, _settings with { ChecksLate = checksLate }, Split(text), 0);
        return (sentence.Analyse(null, endsAnywhere: false).Count, sentence.Items);
    }

    private PrincipleGrammar With(Language language, Settings settings) => Derived(new PrincipleGrammar(language, settings));

    internal SourceException Refusal(string message) => new(new Diagnostic(Severity.Error, message, Language.Source.Name));

    /// <summary>The principles that the least bad analysis breaks.</summary>
    protected override Obstacle FindObstacle(IReadOnlyList<string> words, ParseOptions options) =>
        new Sentence(Language, _settings, words, 0).Explain(options);

    private List<Wording> Generate(List<Term> meanings, bool everyWording, Budget budget)
    {
        using var clock = budget.Run();
        using var module = new ConstraintModule(Language, budget);
        var realiser = new Realiser(module);
        var wordings = new List<Wording>();
        var decided = new List<Term>();
        foreach (var (sentence, meaning) in meanings.SelectMany(realiser.Sentences))
        {
            // A wording that only decides more than an earlier one, as an overt pronoun does, is not needed.
            if (!everyWording && decided.Exists(earlier => Subsumes(earlier, meaning, module.Unifier)))
                continue;
            decided.Add(meaning);
            var text = Write(sentence, module.HasQuestionMark);
            if (!wordings.Exists(each => each.Text == text))
                wordings.Add(new Wording(text, meaning, Trees.Of(sentence, module)));
        }
        return wordings.Count > 0 || meanings.Count == 0
            ? wordings
            : throw Errors.Grammar($"{Name} cannot express {ErrorMessages.Show(realiser.Unsaid ?? meanings[0])}");
    }

    private static bool Subsumes(Term general, Term specific, Unifier unifier)
    {
        var mark = unifier.Mark();
        var subsumes = unifier.Unify(general, specific) && unifier.Resolve(specific).IsVariantOf(specific);
        unifier.Undo(mark);
        return subsumes;
    }

    private string Write(Constituent sentence, bool isQuestion)
    {
        var enclitics = sentence
            .Walk()
            .Where(node => node.Children is [_, { Category: Cat.Clitic } last] && last == node.Adjunct)
            .Select(node => node.Adjunct)
            .ToHashSet();
        var text = string.Join(
            ' ',
            Language.Orthography.Write([
                .. sentence
                    .Walk()
                    .Where(node => node is { Template: null, Length: > 0 })
                    .Select(node => (node.Form!.Text, enclitics.Contains(node))),
            ]));
        var (before, after) = isQuestion ? Language.Parameters.QuestionMarks : ("", "");
        return before + (sentence.Category == Cat.Sentence && text != "" ? char.ToUpperInvariant(text[0]) + text[1..] : text) + after;
    }
}
