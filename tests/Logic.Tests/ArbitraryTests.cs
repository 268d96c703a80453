using FsCheck;
using FsCheck.Fluent;
using LogicNlp.FsCheck;

namespace LogicNlp.Logic.Tests;

/// <summary>The package's pairs are what they claim to be, by the reference unifier, and stay so as they shrink.</summary>
public sealed class ArbitraryTests
{
    [Seeded]
    public Property UnifiablePairsAndTheirShrinksUnify() => Prop.ForAll(Arbitraries.Unifiable(), pair =>
        Arbitraries.Unifiable().Shrinker(pair).Append(pair).All(Unifies));

    [Seeded]
    public Property NearMissesAndTheirShrinksDoNot() => Prop.ForAll(Arbitraries.NearMisses(), pair =>
        !Arbitraries.NearMisses().Shrinker(pair).Append(pair).Any(Unifies));

    [Fact]
    public void NearMissesFindAUnifierWithoutTheOccursCheck()
    {
        var misses = Arbitraries.NearMisses();
        var smallest = Smallest(
            misses, misses.Generator.Sample(200, new Rnd(1UL), 10).Where(IsTaken).MaxBy(pair => $"{pair}".Length), IsTaken);
        Assert.Matches(@"^\(([W-Z]), [fg]\(\1(,\1)?\)\)$|^\([fg]\(([W-Z])(,\3)?\), \3\)$", $"{smallest}");

        static bool IsTaken((Term Left, Term Right) pair)
        {
            using var lax = new Unifier(occursCheck: false);
            return lax.Unify(pair.Left, pair.Right);
        }
    }

    [Fact]
    public void ATermShrinksToTheLeastThatShowsTheFault() => Assert.Equal(
        "g(a,a)",
        Smallest(Arbitraries.Terms(), Term.Parse("f(f(X), g(f(b, 1), Y))"), term =>
            $"{term}".Contains('g', StringComparison.Ordinal)).ToString());

    private static bool Unifies((Term Left, Term Right) pair) => ReferenceUnifier.Unify(pair.Left, pair.Right, []) is not null;

    private static T Smallest<T>(Arbitrary<T> arbitrary, T value, Func<T, bool> fails)
    {
        while (arbitrary.Shrinker(value).Where(fails).Take(1).ToList() is [var smaller])
            value = smaller;
        return value;
    }
}
