using System.Collections;

namespace LogicNlp.Principles;

/// <summary>The languages of a .gb file, in the order in which it first names them.</summary>
public sealed class LanguageSet : IReadOnlyList<PrincipleGrammar>
{
    private readonly List<PrincipleGrammar> _languages;

    private LanguageSet(List<PrincipleGrammar> languages) => _languages = languages;

    /// <inheritdoc/>
    public int Count => _languages.Count;

    /// <inheritdoc/>
    public PrincipleGrammar this[int index] => _languages[index];

    /// <summary>The language of this name, in any letter case.</summary>
    /// <exception cref="SourceException">There is none.</exception>
    public PrincipleGrammar this[string name] =>
        _languages.Find(each => each.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw _languages[0]
            .Refusal($"expected the language {Phrases.Or(_languages.ConvertAll(each => each.Name))}, found {Phrases.Quote(name)}");

    /// <summary>Loads the notation of .gb files. Of the options only the engine's count, for its Prolog rules.</summary>
    /// <exception cref="SourceException">The text has errors.</exception>
    public static LanguageSet Load(SourceText source, GrammarOptions? options = null, QueryOptions? limits = null) =>
        new(
            new FileReader(source, options?.Engine, limits)
                .Read()
                .ConvertAll(language => new PrincipleGrammar(language, new Settings(Cat.Sentence))));

    /// <summary>Loads a .gb file.</summary>
    /// <exception cref="SourceException">The file is unreadable or has errors.</exception>
    public static LanguageSet LoadFile(string path, GrammarOptions? options = null, QueryOptions? limits = null) =>
        Load(SourceText.FromFile(path), options, limits);

    /// <summary>What each language's own check finds, and the words that do not translate as their entries say.</summary>
    public IReadOnlyList<Diagnostic> Check() =>
        OutlineChecks.InOrder([
            .. _languages.Select(each => each.Check()),
            .. _languages.Select(each => LanguageChecks.Links(each.Language, _languages.ConvertAll(other => other.Language))),
        ]);

    /// <inheritdoc/>
    public IEnumerator<PrincipleGrammar> GetEnumerator() => _languages.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
