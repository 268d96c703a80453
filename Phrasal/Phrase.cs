namespace LogicNlp.Phrasal;

/// <summary>A pattern and the concept that it means. A frame that it has in two places stands for one and the same.</summary>
/// <param name="name">Tells it from the others, in traces and errors.</param>
/// <param name="pattern">Words, numbers, frames and variables.</param>
/// <param name="concept">A frame, a variable or a constant. Without one, the phrase only parses, and its procedure sets the value.</param>
/// <exception cref="ArgumentException">The pattern is empty.</exception>
public sealed class Phrase(string name, IEnumerable<Term> pattern, Term? concept = null)
{
    /// <summary>Tells it from the others.</summary>
    public string Name { get; } = name;

    /// <summary>What it stands for in a sentence.</summary>
    public IReadOnlyList<Term> Pattern { get; } =
        pattern.ToArray() is [_, ..] items ? items : throw new ArgumentException("A pattern needs an item.", nameof(pattern));

    /// <summary>What it means.</summary>
    public Term? Concept { get; } = concept;

    /// <summary>Describes it in traces.</summary>
    public string? Comment { get; init; }

    /// <summary>Whether the parser leaves it out.</summary>
    public bool DontParse { get; init; }

    /// <summary>Whether the generator leaves it out.</summary>
    public bool DontGenerate { get; init; }

    /// <summary>Among patterns of one length, and among concepts, a higher priority comes before a more specific match.</summary>
    public int Priority { get; init; }

    /// <summary>Must hold for the parser to use it.</summary>
    public Func<PhraseContext, bool>? ParseTest { get; init; }

    /// <summary>Runs when the parser has made its node.</summary>
    public Action<PhraseContext>? ParseProcedure { get; init; }

    /// <summary>Must hold for the generator to use it.</summary>
    public Func<PhraseContext, bool>? GenerateTest { get; init; }

    /// <summary>Runs when the generator has made the nodes of its pattern.</summary>
    public Action<PhraseContext>? GenerateProcedure { get; init; }

    /// <summary>Variables that only its tests and procedures have.</summary>
    internal IReadOnlyList<Term> Extras { get; init; } = [];

    /// <summary>The frames that its procedures make; null if code that we cannot see into may make any.</summary>
    internal IReadOnlyList<Frame>? Products { get; init; }

    internal (SourceText Source, int Position)? Origin { get; init; }

    /// <summary>Two threads may each make one, and either will do.</summary>
    internal CompiledPhrase Compiled => field ??= new CompiledPhrase(this);

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    internal Diagnostic At(string message, Severity severity) =>
        Origin?.Source.At(Origin.Value.Position, message, severity) ?? new Diagnostic(severity, message, nameof(PhrasalBuilder));

    internal string Describe() => Origin is null ? Name : $"{Name} at {Origin.Value.Source.Name}:{At("", Severity.Error).Line}";
}
