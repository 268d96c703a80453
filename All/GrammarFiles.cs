using System.Collections.Immutable;
using LogicNlp.Apsg;
using LogicNlp.Atn;
using LogicNlp.Phrasal;
using LogicNlp.Principles;

namespace LogicNlp.All;

/// <summary>Loads grammar files of every kind, for C# and for Prolog's <c>use_grammar/2</c>.</summary>
public static class GrammarFiles
{
    /// <summary>The endings of the names of grammar files. Their letter case does not matter.</summary>
    public static IReadOnlyList<string> Extensions { get; } = [".pl", ".cfg", ".pcfg", ".fcfg", ".atn", ".plnlp", ".phr", ".gde", ".gb"];

    /// <summary>
    /// Loads a file by the formalism of its extension; of a .gb file, the first language. A .pl file can call <c>use_grammar/2</c>
    /// if <see cref="EngineOptions.AllowFiles"/> is set.
    /// </summary>
    /// <exception cref="SourceException">The file is unreadable, of an unknown kind, or has errors.</exception>
    public static Grammar Load(string path, GrammarOptions? options = null, QueryOptions? limits = null) => Load(path, options, limits, []);

    /// <summary>Likewise, but as if the file's name had this extension, such as "fcfg" or ".fcfg".</summary>
    /// <exception cref="SourceException">The file is unreadable or has errors, or the extension is unknown.</exception>
    public static Grammar LoadAs(string path, string extension, GrammarOptions? options = null, QueryOptions? limits = null) =>
        Load(path, options, limits, [], $"file.{extension.TrimStart('.')}");

    /// <summary>The same options, for an engine whose programs may use files and call <c>use_grammar/2</c>.</summary>
    public static EngineOptions WithGrammarFiles(this EngineOptions options) => Hooked(options with { AllowFiles = true }, null, []);

    /// <summary>Likewise, where the grammars that it loads have these functions, callees and loaders.</summary>
    public static EngineOptions WithGrammarFiles(this EngineOptions options, GrammarOptions grammars) =>
        Hooked(options with { AllowFiles = true }, grammars, []);

    private static GrammarLoader? LoaderOf(string path, GrammarOptions? options) =>
        options is { Loaders.Count: > 0 }
            ? options.Loaders.FirstOrDefault(each => IsExtensionOf(path, each.Key)).Value
            : null;

    private static bool IsExtensionOf(string path, string extension) =>
        Path.GetExtension(path).Equals($".{extension.TrimStart('.')}", StringComparison.OrdinalIgnoreCase);

    private static Grammar LoadBy(GrammarLoader load, string path, GrammarOptions options, QueryOptions? limits) =>
        GrammarRun.Within(limits, run => load(SourceText.FromFile(path), options, run.Limits))
        ?? throw new InvalidOperationException($"The loader of {path} gave null.");

    private static EngineOptions Hooked(EngineOptions engine, GrammarOptions? outer, string[] loading) =>
        engine with { UseGrammar = (caller, use) => Use(caller, use, outer, loading) };

    private static Grammar Load(string path, GrammarOptions? options, QueryOptions? limits, string[] loading, string? alias = null) =>
        Path.GetExtension(alias ?? path).ToLowerInvariant() switch
        {
            _ when LoaderOf(alias ?? path, options) is { } load => LoadBy(load, path, options!, limits),
            ".pl" => LoadDcg(path, options ?? new(), limits, loading),
            ".cfg" => FeatureGrammar.LoadCfg(SourceText.FromFile(path), options),
            ".pcfg" => FeatureGrammar.LoadPcfg(SourceText.FromFile(path), options),
            ".fcfg" => FeatureGrammar.LoadFcfg(SourceText.FromFile(path), options),
            ".gde" => Metagrammar.LoadFile(path, limits).Expand(new ExpansionOptions { Within = Budget.Of(limits) }),
            var other => LoadOther(other, path, options, limits),
        };

    private static DcgGrammar LoadDcg(string path, GrammarOptions options, QueryOptions? limits, string[] loading) =>
        DcgGrammar.LoadFile(
            path,
            options with { Engine = Hooked(options.Engine ?? new(), options, [.. loading, Path.GetFullPath(path)]) },
            limits);

    // A method of its own, so that the commonest kinds do not load these assemblies.
    private static Grammar LoadOther(string extension, string path, GrammarOptions? options, QueryOptions? limits) => extension switch
    {
        ".atn" => AtnGrammar.LoadFile(path, options, limits),
        ".plnlp" => ApsgGrammar.LoadFile(path, options, limits),
        ".phr" => PhrasalGrammar.LoadFile(path, options, limits),
        ".gb" => LanguageSet.LoadFile(path, options, limits)[0],
        _ => throw UnknownKind(path, options),
    };

    private static SourceException UnknownKind(string path, GrammarOptions? options)
    {
        var known = Phrases.Or([.. Extensions.Union(options?.Loaders.Keys ?? [], StringComparer.OrdinalIgnoreCase)]);
        return new(new Diagnostic(Severity.Error, $"unknown kind of grammar; the file's name must end in {known}", path));
    }

    /// <summary>The new grammar can call those that the program has loaded before it.</summary>
    private static void Use(Engine engine, GrammarUse use, GrammarOptions? outer, string[] loading)
    {
        if (loading.Contains(Path.GetFullPath(use.Path)))
            throw Errors.Grammar($"{use.Path} would be a part of itself");
        var offered = new Dictionary<string, Grammar>(outer?.Grammars ?? ImmutableDictionary<string, Grammar>.Empty);
        foreach (var callee in CalleeGoals.In(engine).Where(callee => callee.Name != use.Name))
            offered[callee.Name] = callee.Grammar;
        var options = (outer ?? new()) with { Grammars = offered, Engine = engine.Options };
        var limits = new QueryOptions { Within = use.Budget };
        var grammar = use.Path.EndsWith(".gb", StringComparison.OrdinalIgnoreCase) && LoaderOf(use.Path, options) is null
            ? Choose(LanguageSet.LoadFile(use.Path, options, limits), use.Options)
            : Load(use.Path, options, limits, loading);
        CalleeGoals.Define(engine, use.Loader, new Callee(use.Name, use.Options.Aggregate(grammar, Apply)));
    }

    private static PrincipleGrammar Choose(LanguageSet languages, IReadOnlyList<Term> options)
    {
        if (options.FirstOrDefault(option => option is Compound("language", [Atom])) is Compound(_, [Atom(var name)]))
            return languages[name];
        if (languages.Count == 1)
            return languages[0];
        throw Errors.Grammar($"expected the option {Phrases.Or([.. languages.Select(each => $"language({each.Name})")])}");
    }

    /// <summary>The error is the directive's, since the start has no place of its own.</summary>
    private static Grammar Start(Grammar grammar, Term start)
    {
        try
        {
            return start is Variable
                ? throw Errors.Grammar("expected a start category, found a variable; a name with a capital needs quotes")
                : grammar.WithStart((start as Atom)?.Name ?? (start as StringTerm)?.Value ?? start.ToString());
        }
        catch (SourceException error)
        {
            throw Errors.Grammar(error.Diagnostics[0].Message);
        }
    }

    private static Grammar Apply(Grammar grammar, Term option) => (grammar, option) switch
    {
        (_, Compound("start", [var start])) => Start(grammar, start),
        (DcgGrammar dcg, Atom("chart")) => dcg.OnChart(),
        (PhrasalGrammar phrases, Atom("all")) => phrases.WithAllReadings(),
        (PrincipleGrammar, Compound("language", [Atom])) => grammar,
        _ => throw Errors.Grammar(
            $"expected the option start(Category), or chart for a .pl file, all for .phr, language(Name) for .gb; found {option}"),
    };
}
