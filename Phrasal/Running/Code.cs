using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;

namespace LogicNlp.Phrasal;

/// <summary>What a grammar has besides phrases: demons, C# functions, and Prolog clauses with their engine.</summary>
[SuppressMessage("Design", "CA1001", Justification = "An idle engine holds little, and its machines have finalizers.")]
internal sealed record Code(GrammarOptions Options)
{
    private ImmutableList<SourceText> Texts { get; init; } = [];

    private Lazy<Engine> Loaded { get; init; } = new(() => new Engine(Options.Engine));

    public ImmutableDictionary<string, Demon> Demons { get; init; } = Demon.BuiltIn;

    public Engine Engine => Loaded.Value;

    /// <summary>More clauses need an engine of their own, since the grammar that they are added to must not change.</summary>
    /// <exception cref="SourceException">The clauses have errors.</exception>
    public Code WithProlog(IReadOnlyList<SourceText> texts, QueryOptions? limits)
    {
        if (texts.Count == 0)
            return this;
        var engine = new Engine(Options.Engine);
        var all = Texts.AddRange(texts);
        all.ForEach(text => engine.Consult(text, limits));
        return this with { Texts = all, Loaded = new(engine) };
    }
}
