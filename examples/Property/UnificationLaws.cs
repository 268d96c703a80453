using FsCheck;
using FsCheck.Fluent;
using LogicNlp.Logic;

namespace LogicNlp.Examples;

/// <summary>A property of unification, checked with FsCheck on random terms.</summary>
internal static class UnificationLaws
{
    private static readonly Term[] Leaves = ["a", "b", 1, new Variable("X"), new Variable("Y"), new Variable("Z")];

    public static void Main()
    {
        var terms = Terms(depth: 3).ToArbitrary();
        Prop.ForAll(terms, terms, (left, right) =>
        {
            using var unifier = new Unifier();
            return unifier.Unify(left, right) ? unifier.Resolve(left).Equals(unifier.Resolve(right)) : !unifier.Unify(right, left);
        }).Check(Config.QuickThrowOnFailure.WithMaxTest(1000).WithReplay(1, 3));
    }

    private static Gen<Term> Terms(int depth) => depth == 0
        ? Gen.Elements(Leaves)
        : Gen.OneOf(Terms(0), Terms(depth - 1).Two().Select(pair => (Term)new Compound("f", pair.Item1, pair.Item2)));
}
