using System.Numerics;
using System.Runtime.InteropServices;

namespace LogicNlp.Logic.FiniteDomains;

/// <summary>A sum of variables with their coefficients, and a number. Its operations change it.</summary>
internal sealed class LinearForm(Bound constant)
{
    public Bound Constant { get; set; } = constant;

    public List<(Bound Coefficient, Cell Variable)> Terms { get; } = [];

    public bool IsConstant => Terms.Count == 0;

    /// <summary>The form of a variable or an integer.</summary>
    public static LinearForm Of(Machine m, Cell term) => term.IsVariable ? new(0) { Terms = { (1, term) } } : new(m.RequireValue(term));

    public LinearForm Times(Bound factor)
    {
        Constant *= factor;
        foreach (ref var term in CollectionsMarshal.AsSpan(Terms))
            term.Coefficient *= factor;
        return this;
    }

    /// <summary>Gives the longer of the two, with the other added to it.</summary>
    public LinearForm Plus(LinearForm other)
    {
        var (longer, shorter) = other.Terms.Count > 2 * Terms.Count ? (other, this) : (this, other);
        longer.Constant += shorter.Constant;
        longer.Terms.AddRange(shorter.Terms);
        return longer;
    }

    public LinearForm Minus(LinearForm other) => Plus(other.Times(-1));

    public LinearForm Copy()
    {
        var copy = new LinearForm(Constant);
        copy.Terms.AddRange(Terms);
        return copy;
    }

    /// <summary>Leaves each unbound variable in it once. One that cancels out must still be an integer.</summary>
    public void Gather(Solver s)
    {
        const int mostSearched = 8;
        var places = Terms.Count > mostSearched ? new Dictionary<Cell, int>() : null;
        var kept = 0;
        for (var i = 0; i < Terms.Count; i++)
        {
            var (coefficient, variable) = (Terms[i].Coefficient, s.Machine.Dereference(Terms[i].Variable));
            if (!variable.IsVariable)
            {
                Constant += coefficient * s.Machine.RequireValue(variable);
                continue;
            }
            var place = places?.GetValueOrDefault(variable, kept) ?? 0;
            while (place < kept && Terms[place].Variable != variable)
                place++;
            places?[variable] = place;
            Terms[place] = (place < kept ? Terms[place].Coefficient + coefficient : coefficient, variable);
            kept = Math.Max(kept, place + 1);
        }
        Terms.RemoveRange(kept, Terms.Count - kept);
        foreach (var (coefficient, variable) in Terms)
        {
            if (coefficient == 0)
                s.RecordOf(variable);
        }
        Terms.RemoveAll(term => term.Coefficient == 0);
    }

    /// <summary>The greatest common divisor of the coefficients, of which there is at least one.</summary>
    public Bound CommonFactor()
    {
        Bound common = 0;
        for (var i = 0; i < Terms.Count && common != 1; i++)
            common = Bound.Of(BigInteger.GreatestCommonDivisor(common.Value, Terms[i].Coefficient.Value));
        return common;
    }
}
