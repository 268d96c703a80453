using System.Numerics;
using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

/// <summary>Which outcomes of a comparison make a test succeed.</summary>
[Flags]
internal enum Outcomes : short
{
    Less = 1,
    Equal = 2,
    Greater = 4,
}

internal static class Outcome
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Outcomes Of<T>(T left, T right)
        where T : IComparisonOperators<T, T, bool>
    {
        if (left < right)
            return Outcomes.Less;
        return left == right ? Outcomes.Equal : Outcomes.Greater;
    }
}
