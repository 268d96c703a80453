using System.Globalization;
using System.Numerics;

namespace LogicNlp.Grammars;

/// <summary>How many analyses a sentence has: an exact number, or infinitely many when a rule cycle applies.</summary>
public readonly record struct AnalysisCount
{
    private AnalysisCount(BigInteger value, bool isInfinite)
    {
        Value = value;
        IsInfinite = isInfinite;
    }

    /// <summary>Infinitely many.</summary>
    public static AnalysisCount Infinite { get; } = new(BigInteger.Zero, isInfinite: true);

    /// <summary>The number, unless <see cref="IsInfinite"/>.</summary>
    public BigInteger Value { get; }

    /// <summary>Whether there are infinitely many.</summary>
    public bool IsInfinite { get; }

    /// <summary>Whether there is none.</summary>
    public bool IsZero => !IsInfinite && Value.IsZero;

    /// <summary>An exact count.</summary>
    public static implicit operator AnalysisCount(BigInteger value) => new(value, isInfinite: false);

    /// <summary>An exact count.</summary>
    public static implicit operator AnalysisCount(long value) => new(value, isInfinite: false);

    /// <summary>The digits, or <c>infinite</c>.</summary>
    public override string ToString() => IsInfinite ? "infinite" : Value.ToString(CultureInfo.InvariantCulture);
}
