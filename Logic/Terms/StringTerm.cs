namespace LogicNlp.Logic;

/// <summary>A Prolog string, written in double quotes. It does not unify with the atom of the same text.</summary>
/// <param name="value">The text.</param>
public sealed class StringTerm(string value) : Term
{
    /// <summary>The text, without quotes or escapes.</summary>
    public string Value { get; } = value ?? throw new ArgumentNullException(nameof(value));

    /// <summary>Gives the value, for patterns.</summary>
    public void Deconstruct(out string value) => value = Value;

    /// <inheritdoc/>
    public override bool Equals(Term? other) => other is StringTerm text && text.Value == Value;

    /// <inheritdoc/>
    public override int GetHashCode() => Value.GetHashCode(StringComparison.Ordinal);
}
