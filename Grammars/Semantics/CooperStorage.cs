using System.Collections.Immutable;

namespace LogicNlp.Grammars;

/// <summary>Takes quantifiers out of a store, in every order.</summary>
internal static class CooperStorage
{
    public static IEnumerable<Term> Retrieve(Term core, IReadOnlyList<Formula> store)
    {
        var pending = new Stack<(Term Formula, ImmutableList<Stored> Left)>([(core, [.. store.Select(Read)])]);
        while (pending.TryPop(out var next))
        {
            if (next.Left.IsEmpty)
                yield return Lambda.Reduce(next.Formula);

            // In "every owner of a dog", `every` mentions the variable of `a`, and so must come out first.
            foreach (
                var stored in next
                    .Left.Where(stored => !next.Left.Any(other => other != stored && other.Names.Contains(stored.Variable)))
                    .Reverse())
                pending.Push(
                    (Lambda.Applied(stored.Quantifier, [Lambda.Abstract(stored.Variable, next.Formula)]), next.Left.Remove(stored)));
        }
    }

    private static Stored Read(Formula stored) => Lambda.Uncurry(stored.Body) is (Atom("bo"), [var quantifier, Atom variable])
        ? new Stored(quantifier, variable.Name, Lambda.FreeNames(quantifier))
        : throw Errors.Type("bo(Quantifier,variable)", new StringTerm(stored.ToString()));

    private sealed record Stored(Term Quantifier, string Variable, HashSet<string> Names);
}
