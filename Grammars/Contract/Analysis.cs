using System.Diagnostics.CodeAnalysis;

namespace LogicNlp.Grammars;

/// <summary>One way in which a grammar accounts for some words.</summary>
/// <param name="end">The position just past the last word.</param>
/// <param name="value">What the grammar made of the words.</param>
/// <param name="tree">The derivation.</param>
/// <param name="text">The analysis in the formalism's notation, on one line. By default, the value.</param>
public sealed class Analysis(int end, Term value, Tree tree, Func<string>? text = null)
{
    private Tree _tree = tree;
    private TokenList? _tokens;

    /// <summary>The position just past the last word.</summary>
    public int End { get; } = end;

    /// <summary>
    /// What the grammar made of the words. For a DCG, the start symbol's argument if it has just one, and otherwise
    /// the whole start term. For a feature grammar, the root category, such as <c>'S'('TENSE'=past)</c>.
    /// </summary>
    public Term Value { get; } = value;

    /// <summary>The derivation.</summary>
    public Tree Tree => _tree.Span is null && _tokens is not null ? _tree = new TreeSpans(_tokens, 0, End).Locate(_tree) : _tree;

    /// <summary>The value in the grammar's own notation.</summary>
    public string ValueText => WriteValue?.Invoke(Value) ?? _tree.Features?.ToString() ?? TermWriter.Show(Value, Operators);

    /// <summary>For a probabilistic grammar, the product of the rules' probabilities.</summary>
    public double? Probability { get; init; }

    /// <summary>The natural logarithm of <see cref="Probability"/>, which stays exact where that becomes too small for a double.</summary>
    public double? LogProbability { get; init; }

    internal Operators Operators { get; init; } = Operators.Standard;

    internal Func<Term, string>? WriteValue { get; init; }

    internal Answer? Bindings { get; init; }

    /// <summary>The value of a variable of a DCG's start term.</summary>
    /// <exception cref="KeyNotFoundException">The start term has no such variable.</exception>
    public Term this[Variable variable] =>
        (Bindings ?? throw new KeyNotFoundException("Only a DCG's start term has variables."))[variable];

    /// <summary>The value of a variable of a DCG's start term, as by <see cref="Term.As"/>.</summary>
    public T Get<[DynamicallyAccessedMembers(RecordShape.Needs)] T>(Variable variable) => this[variable].As<T>();

    /// <inheritdoc cref="Get{T}(Variable)"/>
    public T Get<[DynamicallyAccessedMembers(RecordShape.Needs)] T>(Variable<T> variable) => Get<T>((Variable)variable.Untyped);

    /// <summary>The analysis in the formalism's notation, on one line.</summary>
    public override string ToString() => text?.Invoke() ?? ValueText;

    /// <summary>The same, with a tree that gets its spans when it is asked for.</summary>
    internal Analysis In(TokenList tokens)
    {
        var located = (Analysis)MemberwiseClone();
        located._tokens = tokens;
        return located;
    }
}
