namespace LogicNlp.FsCheck;

/// <summary>Draws the terms of one test case. It recurses only as deep as its space allows.</summary>
internal sealed class RandomTerms(TermSpace space, System.Random random)
{
    // Wide functors at a great depth would otherwise make a term without end.
    private const int MostCompounds = 200;

    private int _compounds;

    public static Gen<T> Drawn<T>(TermSpace space, Func<RandomTerms, T> draw) =>
        Gen.Choose(0, int.MaxValue).Select(seed => draw(new RandomTerms(space, new System.Random(seed))));

    public Term Any() => Tree(space.Depth, () => random.Next(3) == 0 ? Pick(space.Constants) : Pick(space.Variables));

    public (Term Left, Term Right) Unifiable()
    {
        var instance = Tree(space.Depth, () => Pick(space.Constants));
        var parts = Subterms(instance).ToList();
        var variablesFor = space.Variables.Distinct().ToList().ToLookup(_ => Pick(parts));
        return (Hide(instance), Hide(instance));

        Term Hide(Term term)
        {
            if (variablesFor.Contains(term) && random.Next(2) == 0)
                return Pick([.. variablesFor[term]]);
            return term is Compound compound ? new Compound(compound.Name, compound.Arguments.Select(Hide)) : term;
        }
    }

    public (Term Left, Term Right) NearMiss()
    {
        var (left, right) = Unifiable();
        return Spoil(left, right);
    }

    private static IEnumerable<Term> Subterms(Term term) =>
        term is Compound compound ? compound.Arguments.SelectMany(Subterms).Prepend(term) : [term];

    private T Pick<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];

    private Term Tree(int depth, Func<Term> leaf)
    {
        if (depth == 0 || _compounds == MostCompounds || random.Next(4) == 0)
            return leaf();
        _compounds++;
        var (name, arity) = Pick(space.Functors);
        return new Compound(name, Enumerable.Range(0, arity).Select(_ => Tree(depth - 1, leaf)));
    }

    /// <summary>Goes down a path that both have, and puts a clash at its end.</summary>
    private (Term Left, Term Right) Spoil(Term left, Term right)
    {
        if (left is not Compound first || right is not Compound second || random.Next(5) == 0)
        {
            var clash = Clash();
            return random.Next(2) == 0 ? clash : (clash.Right, clash.Left);
        }
        var index = random.Next(first.Arity);
        var inner = Spoil(first[index], second[index]);
        return (Shrinking.With(first, index, inner.Left), Shrinking.With(second, index, inner.Right));
    }

    private (Term Left, Term Right) Clash()
    {
        var (variable, one, (name, arity)) = (Pick(space.Variables), Pick(space.Constants), Pick(space.Functors));
        var other = Pick([.. space.Constants.Where(constant => constant != one)]);
        var repeated = new Compound(name, Enumerable.Repeat<Term>(variable, arity));
        return random.Next(3) switch
        {
            0 => (variable, repeated),
            1 when arity > 1 => (repeated, new Compound(name, Enumerable.Repeat(one, arity - 1).Append(other))),
            _ => (one, other),
        };
    }
}
