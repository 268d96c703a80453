namespace LogicNlp.Phrasal;

/// <summary>Collects a lexicon written in C#.</summary>
public sealed class PhrasalBuilder
{
    private readonly OrderedDictionary<string, Phrase> _phrases = [];
    private readonly Dictionary<string, Demon> _demons = [];
    private readonly List<SourceText> _prolog = [];

    /// <summary>Adds a phrase that has no tests or procedures.</summary>
    /// <exception cref="ArgumentException">The name is taken, or the pattern is empty.</exception>
    public void Define(string name, IEnumerable<Term> pattern, Term concept) => Define(new Phrase(name, pattern, concept));

    /// <summary>Adds a phrase.</summary>
    /// <exception cref="ArgumentException">Its name is taken.</exception>
    public void Define(Phrase phrase)
    {
        if (!_phrases.TryAdd(phrase.Name, phrase))
            throw new ArgumentException($"There is already a phrase {phrase.Name}.", nameof(phrase));
    }

    /// <summary>
    /// Adds a demon for <see cref="PhraseContext.SpawnDemon"/>. It takes the most recent frame of the list that it accepts.
    /// </summary>
    public void Demon(string name, string list, Func<Reference, bool> accepts) =>
        _demons[name] = new Demon(list, (_, _, reference) => accepts(reference));

    /// <summary>Adds Prolog clauses for <see cref="PhraseContext.Prove"/>.</summary>
    public void IncludeProlog(string text) => _prolog.Add(new SourceText(text));

    /// <summary>Makes a grammar of all that has been added.</summary>
    /// <exception cref="SourceException">The Prolog clauses have errors.</exception>
    public PhrasalGrammar Build(GrammarOptions? options = null)
    {
        var code = new Code(options ?? new()).WithProlog(_prolog, null);
        return new PhrasalGrammar(Lexicon.Empty.With([.. _phrases.Values]), code with { Demons = code.Demons.SetItems(_demons) });
    }
}
