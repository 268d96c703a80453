using System.Collections.ObjectModel;

namespace LogicNlp.Grammars;

/// <summary>What a grammar of any formalism may call and use.</summary>
public record GrammarOptions
{
    /// <summary>
    /// Other grammars, which it calls by these names: as a nonterminal, a state to push, a category, a segment type or a
    /// class of frames. Except in a DCG, letter case does not matter. A name that the grammar defines itself stays its own.
    /// </summary>
    public IReadOnlyDictionary<string, Grammar> Grammars { get; init; } = ReadOnlyDictionary<string, Grammar>.Empty;

    /// <summary>
    /// C# code that it calls by these names: from a DCG's goals, an arc, a PLNLP routine, or a phrase's test or procedure.
    /// </summary>
    /// <remarks>
    /// From an arc, symbols arrive as atoms and nil as the empty list, and a result of null or false is nil.
    /// A PLNLP record arrives as an <c>ApsgRecord</c>. A phrase's frame arrives as a <c>Frame</c>.
    /// </remarks>
    public IReadOnlyDictionary<string, HostPredicate> Functions { get; init; } = ReadOnlyDictionary<string, HostPredicate>.Empty;

    /// <summary>
    /// How <c>GrammarFiles</c> and <c>use_grammar/2</c> load files of further kinds, by their extensions, such as ".cg".
    /// Letter case does not matter. A loader takes the place of the built-in one for its extension.
    /// </summary>
    public IReadOnlyDictionary<string, GrammarLoader> Loaders { get; init; } = ReadOnlyDictionary<string, GrammarLoader>.Empty;

    /// <summary>The options of the engine that runs its Prolog. The memory limit holds for a chart too.</summary>
    public EngineOptions? Engine { get; init; }

    internal VectorStage? Stage { get; init; }

    internal Func<IReadOnlyList<int[]>, RuleMatcher>? Matcher { get; init; }

    /// <summary>Options with only those of the engine.</summary>
    public static implicit operator GrammarOptions(EngineOptions? engine) => new() { Engine = engine };
}
