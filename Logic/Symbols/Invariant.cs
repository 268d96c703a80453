using System.Diagnostics;

namespace LogicNlp.Logic;

/// <summary>The assertions of the checked build, which is made with <c>-p:Checked=true</c>. In any other they cost nothing.</summary>
internal static class Invariant
{
    public const string Symbol = "CHECKED";

    [Conditional(Symbol)]
    public static void Holds(bool condition, string claim)
    {
        if (!condition)
            throw new UnreachableException($"The machine relies on this, and it is false: {claim}.");
    }
}
