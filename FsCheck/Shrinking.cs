namespace LogicNlp.FsCheck;

/// <summary>Smaller candidates for a counterexample, the boldest first. Each is strictly smaller, so shrinking ends.</summary>
internal static class Shrinking
{
    public static Compound With(Compound term, int index, Term argument) => new(term.Name, term.Arguments.SetItem(index, argument));

    public static IEnumerable<Term> Terms(Term term, TermSpace space)
    {
        if (term is not Compound compound || space.Constants.Contains(term))
            return space.Constants.TakeWhile(constant => constant != term).Take(1);
        var inner = compound.Arguments.SelectMany((argument, i) => Terms(argument, space).Select(smaller => With(compound, i, smaller)));
        return compound.Arguments.Concat(inner).Prepend(space.Constants[0]);
    }

    /// <summary>Each step only drops or loosens equations, so a pair that unifies still does.</summary>
    public static IEnumerable<(Term Left, Term Right)> Pairs((Term Left, Term Right) pair, TermSpace space)
    {
        var simplest = (space.Constants[0], space.Constants[0]);
        if (pair == simplest)
            yield break;
        yield return simplest;
        if (pair is not (Compound left, Compound right) || left.Name != right.Name || left.Arity != right.Arity)
            yield break;
        foreach (var arguments in left.Arguments.Zip(right.Arguments))
            yield return arguments;
        for (var i = 0; i < left.Arity; i++)
        {
            foreach (var smaller in Pairs((left[i], right[i]), space))
                yield return (With(left, i, smaller.Left), With(right, i, smaller.Right));
        }
    }

    public static IEnumerable<string> Texts(string text, IReadOnlyList<InputToken> tokens) =>
        from length in Enumerable.Range(1, tokens.Count).Reverse()
        from first in Enumerable.Range(0, tokens.Count - length + 1)
        let end = first + length < tokens.Count ? tokens[first + length].Span.Offset : text.Length
        let shorter = (text[..tokens[first].Span.Offset] + text[end..]).Trim()
        where shorter.Length < text.Length
        select shorter;
}
