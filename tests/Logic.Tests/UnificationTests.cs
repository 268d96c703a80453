using FsCheck;
using FsCheck.Fluent;

namespace LogicNlp.Logic.Tests;

public sealed class UnificationTests
{
    private static readonly Term AllVariables = Term.List(Generators.Variables);

    [Seeded]
    public Property IsSymmetric() => Prop.ForAll(Generators.Pairs, pair =>
        AreVariants(Solution(pair.Left, pair.Right), Solution(pair.Right, pair.Left)));

    [Seeded]
    public Property AgreesWithTheReference() => Prop.ForAll(Generators.Pairs, pair => AreVariants(
        Solution(pair.Left, pair.Right),
        ReferenceUnifier.Unify(pair.Left, pair.Right, []) is { } bindings ? ReferenceUnifier.Apply(AllVariables, bindings) : null));

    [Seeded]
    public Property MakesBothSidesEqual() => WhenUnified((unifier, left, right) => unifier.Resolve(left) == unifier.Resolve(right));

    [Seeded]
    public Property IsIdempotent() => WhenUnified((unifier, left, right) =>
    {
        var once = unifier.Resolve(AllVariables);
        return unifier.Resolve(once) == once && unifier.Unify(left, right) && unifier.Resolve(AllVariables) == once;
    });

    /// <summary>
    /// Two terms are made from one by hiding parts behind variables. Putting them back unifies them, so it must be an instance of our
    /// unifier.
    /// </summary>
    [Seeded]
    public Property IsMostGeneral() =>
        Prop.ForAll(Generators.Plain.ToArbitrary(), Gen.Choose(0, int.MaxValue).ToArbitrary(), (term, seed) =>
        {
            var random = new System.Random(seed);
            var hidden = new Dictionary<Term, Variable>();
            using var unifier = new Unifier();
            Assert.True(unifier.Unify(Hide(term), Hide(term)));
            var known = System.Collections.Immutable.ImmutableDictionary.ToImmutableDictionary(
                hidden,
                pair => pair.Value,
                pair => pair.Key);
            return hidden
                .Values.Concat(Generators.Variables)
                .All(variable => ReferenceUnifier.Apply(unifier.Resolve(variable), known) == ReferenceUnifier.Apply(variable, known));

            Term Hide(Term part)
            {
                if (random.Next(4) == 0)
                    return hidden.TryGetValue(part, out var name) ? name : hidden[part] = new Variable();
                if (part is Compound compound)
                    return new Compound(compound.Name, compound.Arguments.Select(Hide));
                return part;
            }
        });

    [Seeded]
    public Property FailureAndUndoLeaveNoBinding() => Prop.ForAll(Generators.Pairs, Generators.Pairs, (earlier, pair) =>
    {
        using var unifier = new Unifier();
        unifier.Unify(earlier.Left, earlier.Right);
        var before = unifier.Resolve(AllVariables);
        var mark = unifier.Mark();
        if (unifier.Unify(pair.Left, pair.Right))
            unifier.Undo(mark);
        return unifier.Resolve(AllVariables) == before;
    });

    /// <summary>A clause head is matched by compiled code, not by the general unifier, and must come to the same.</summary>
    [Seeded(200)]
    public Property ClauseHeadsAgreeWithTheUnifier() => Prop.ForAll(Generators.Pairs, pair => Prolog.Tiers.All(tier =>
            {
                var fresh = Term.Parse(pair.Left.ToString());
                using var engine = Prolog.Load($"p({pair.Left}).", new EngineOptions { Tier = tier });
                var goal = new Compound(",", new Compound("p", pair.Right), new Compound("acyclic_term", pair.Right));
                var found = engine.Query(new Compound(",", new Compound("=", AllVariables, AllVariables), goal)).SingleOrDefault();
                return AreVariants(
                    found is null ? null : Term.List(Generators.Variables.Select(variable => found[variable])),
                    Solution(fresh, pair.Right));
            }));

    [Fact]
    public void TheGeneratedPairsBothUnifyAndFail()
    {
        var unified = Generators
            .Pairs.Generator.Sample(1000, new Rnd(1UL), 10)
            .Count(pair => ReferenceUnifier.Unify(pair.Left, pair.Right, []) is not null);
        Assert.InRange(unified, 250, 750);
    }

    [Fact]
    public void TheOccursCheckIsOptional()
    {
        var x = new Variable("X");
        using var strict = new Unifier();
        using var lax = new Unifier(occursCheck: false);
        Assert.False(strict.Unify(x, new Compound("f", x)));
        Assert.True(lax.Unify(x, new Compound("f", x)));
        Assert.Equal("@(_S1,[_S1=f(_S1)])", lax.Resolve(x).ToString());
    }

    [Fact]
    public void AMarkThatWasUndoneIsRefused()
    {
        using var unifier = new Unifier();
        var start = unifier.Mark();
        unifier.Unify(new Variable(), "a");
        var stale = unifier.Mark();
        unifier.Undo(start);
        unifier.Unify(new Variable(), "b");
        Assert.Throws<ArgumentException>(() => unifier.Undo(stale));
        Assert.Throws<ArgumentException>(() => unifier.Undo(default));
    }

    private static Term? Solution(Term left, Term right)
    {
        using var unifier = new Unifier();
        return unifier.Unify(left, right) ? unifier.Resolve(AllVariables) : null;
    }

    private static bool AreVariants(Term? left, Term? right) => left is null ? right is null : right is not null && left.IsVariantOf(right);

    private static Property WhenUnified(Func<Unifier, Term, Term, bool> holds) => Prop.ForAll(Generators.Pairs, pair =>
    {
        using var unifier = new Unifier();
        var unified = unifier.Unify(pair.Left, pair.Right);
        return (!unified || holds(unifier, pair.Left, pair.Right)).When(unified);
    });

    [Theory]
    [InlineData((long)Known.Qualified, "a:b")]
    [InlineData((long)Known.Rule, "a :- b")]
    [InlineData((long)Known.And, "a, b")]
    [InlineData((long)Known.Or, "a ; b")]
    [InlineData((long)Known.Bar, "'|'(a, b)")]
    [InlineData((long)Known.IfThen, "a -> b")]
    [InlineData((long)Known.SoftIfThen, "a *-> b")]
    [InlineData((long)Known.Pair, "a - b")]
    [InlineData((long)Known.Plus, "a + b")]
    public void AConstantFunctorIsTheOneThatReadingGives(long functor, string term) =>
        Assert.Equal((Cell)functor, Term.Parse(term).GoalFunctor);
}
