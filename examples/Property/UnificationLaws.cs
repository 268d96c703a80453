using FsCheck;
using FsCheck.Fluent;
using LogicNlp.FsCheck;
using LogicNlp.Logic;

namespace LogicNlp.Examples;

/// <summary>Two properties of unification, checked with FsCheck on random pairs.</summary>
internal static class UnificationLaws
{
    public static void Main()
    {
        var config = Config.QuickThrowOnFailure.WithMaxTest(1000).WithReplay(1, 3);
        Prop.ForAll(Arbitraries.Unifiable(), pair =>
        {
            using var unifier = new Unifier();
            return unifier.Unify(pair.Left, pair.Right) && unifier.Resolve(pair.Left) == unifier.Resolve(pair.Right);
        }).Check(config);
        Prop.ForAll(Arbitraries.NearMisses(), pair =>
        {
            using var unifier = new Unifier();
            return !unifier.Unify(pair.Left, pair.Right);
        }).Check(config);
    }
}
