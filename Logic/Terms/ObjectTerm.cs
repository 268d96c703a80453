namespace LogicNlp.Logic;

/// <summary>
/// A .NET object as an opaque constant. To Prolog it is an atom that unifies only with the same instance
/// or, for a struct, with an equal one. It prints as its type's name in angle brackets.
/// </summary>
public sealed class ObjectTerm : Term
{
    private Symbol? _symbol;

    /// <summary>Wraps the object as it is, even one that <see cref="Term.From"/> would take apart.</summary>
    public ObjectTerm(object value)
        : this(value ?? throw new ArgumentNullException(nameof(value)), null)
    {
    }

    internal ObjectTerm(object value, Symbol? symbol)
    {
        Value = value;
        _symbol = symbol;
    }

    /// <summary>The object.</summary>
    public object Value { get; }

    internal Symbol Symbol => _symbol ??= Symbols.InternObject(Value);

    /// <summary>Gives the object, for patterns.</summary>
    public void Deconstruct(out object value) => value = Value;

    /// <inheritdoc/>
    public override bool Equals(Term? other) =>
        other is ObjectTerm { Value: var value } && (Value is ValueType ? Value.Equals(value) : ReferenceEquals(Value, value));

    /// <inheritdoc/>
    public override int GetHashCode() =>
        Value is ValueType ? Value.GetHashCode() : System.Runtime.CompilerServices.RuntimeHelpers.GetHashCode(Value);
}
