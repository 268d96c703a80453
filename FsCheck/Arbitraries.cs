namespace LogicNlp.FsCheck;

/// <summary>Random terms, pairs and sentences for FsCheck. Each shrinks only to smaller ones of its own kind.</summary>
public static class Arbitraries
{
    private static readonly TermSpace DefaultSpace = new();

    /// <summary>Any terms.</summary>
    public static Arbitrary<Term> Terms(TermSpace? space = null)
    {
        space ??= DefaultSpace;
        return Arb.From(RandomTerms.Drawn(space, terms => terms.Any()), term => Shrinking.Terms(term, space));
    }

    /// <summary>Pairs that unify. They are made without a unifier, by hiding parts of one ground term behind variables.</summary>
    public static Arbitrary<(Term Left, Term Right)> Unifiable(TermSpace? space = null)
    {
        space ??= DefaultSpace;
        return Arb.From(RandomTerms.Drawn(space, terms => terms.Unifiable()), pair => Shrinking.Pairs(pair, space));
    }

    /// <summary>
    /// Pairs that would unify but for one place: two constants clash, a variable would need two values, or it would contain itself.
    /// </summary>
    /// <exception cref="ArgumentException">The space has only one constant.</exception>
    public static Arbitrary<(Term Left, Term Right)> NearMisses(TermSpace? space = null)
    {
        space ??= DefaultSpace;
        if (space.Constants.Distinct().Count() < 2)
            throw new ArgumentException("A near miss needs two constants that differ.", nameof(space));
        return Arb.From(RandomTerms.Drawn(space, terms => terms.NearMiss()), pair => Shrinking.Pairs(pair, space).Where(Clashes));
    }

    /// <summary>Texts that the grammar parses. They shrink by losing runs of tokens, as long as they still do.</summary>
    /// <param name="grammar">One that can generate.</param>
    /// <param name="maxLength">The most words in a sentence; or characters, for a DCG that reads those.</param>
    public static Arbitrary<string> Sentences(Grammar grammar, int maxLength = 30)
    {
        var sentences = Gen.Choose(0, int.MaxValue).Select(seed =>
            grammar.Generate(new GenerationOptions { Seed = seed, MaxLength = maxLength }).FirstOrDefault() is { } words
                ? TokenList.TextOf(words)
                : throw new InvalidOperationException($"The grammar gave no sentence of at most {maxLength} words."));
        return Arb.From(sentences, text => Shrinking.Texts(text, grammar.Tokenise(text)).Where(shorter => grammar.Parse(shorter).Any()));
    }

    private static bool Clashes((Term Left, Term Right) pair)
    {
        using var unifier = new Unifier();
        return !unifier.Unify(pair.Left, pair.Right);
    }
}
