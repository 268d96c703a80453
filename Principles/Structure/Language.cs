using System.Collections.Immutable;

namespace LogicNlp.Principles;

/// <summary>A language, precompiled: its parameters, its words, its templates and the principles in force.</summary>
internal sealed record Language
{
    // When two refusals are equally simple, the earlier principle explains the sentence.
    private static readonly Principle[] Universal =
    [
        TraceTheory.ProDrop,
        ThetaTheory.CliticDoubling,
        CaseTheory.Agreement,
        CaseTheory.Filter,
        TraceTheory.Bounding,
        TraceTheory.Government,
        ThetaTheory.Criterion,
        Questions.Criterion,
        Selection.OfHeads,
        Selection.Placement,
        TraceTheory.Chains,
    ];

    /// <exception cref="SourceException">A parameter's value is malformed.</exception>
    public Language(string name, ImmutableDictionary<string, Written> values, WordList words, string[] features, SourceText source)
    {
        (Name, Words, Features, Source) = (name, words, features, source);
        Parameters = new Parameters(values, words);
        Templates = new Templates(Parameters, words, message => new(new Diagnostic(Severity.Error, $"{name}: {message}", source.Name)));
        Orthography = new Orthography(words, Parameters.Adjunctions.Any(each => each is { Adjunct: Cat.Clitic, IsLeft: false }));
        Principles = [.. Universal, .. Idiosyncrasies.Of(words.Rules)];
    }

    public string Name { get; }

    public Parameters Parameters { get; }

    public WordList Words { get; }

    public string[] Features { get; }

    public SourceText Source { get; }

    public Templates Templates { get; }

    public Orthography Orthography { get; }

    public ImmutableArray<Principle> Principles { get; init; }

    public bool Enforces(string principle) => Principles.Any(each => each.Name == principle);
}
