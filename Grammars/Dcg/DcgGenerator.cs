namespace LogicNlp.Grammars;

/// <summary>Runs a DCG backwards. Cuts and negation can mean something else that way, so each sentence is parsed before it is given.</summary>
/// <param name="program">The rules.</param>
/// <param name="phrase">Makes the goal that reads from one list to another.</param>
/// <param name="budget">The limits of all the work.</param>
internal sealed class DcgGenerator(DcgProgram program, Func<Term, Term, Term> phrase, Budget budget)
{
    private readonly ParseOptions _options = new() { Within = budget };

    public IEnumerable<IReadOnlyList<string>> ShortestFirst(int longest)
    {
        for (var length = 0; length <= longest; length++)
        {
            List<Term> items = [.. Enumerable.Range(0, length).Select(_ => new Variable())];
            var seen = new HashSet<Term>();
            foreach (var machine in program.Engine.Solve(phrase(Term.List(items), Atoms.Nil), Atoms.Tuple[Term.List(items)], _options))
            {
                var sentence = Answer.Values(machine)[0].Substitute(_ => program.AnyItem);
                if (seen.Add(sentence) && Checked(sentence.ListItems(out _).Select(program.Spell)) is { } words)
                    yield return words;
            }
            if (seen.Count == 0 && !new DcgProbe(program, phrase, _options).LooksBeyond(items))
                yield break;
        }
    }

    public IReadOnlyList<string>? AtRandom(Random random, int longest)
    {
        var items = new List<Term>();
        var walk = new Walk(() => new DcgProbe(program, phrase, _options).Ends(items), _ =>
        {
            if (new DcgProbe(program, phrase, _options).Pick(items, random) is not { } item)
                return null;
            items.Add(item);
            return program.Spell(item);
        });
        return RandomSentences.Follow(walk, random, longest) is { } spelt ? Checked(spelt) : null;
    }

    private IReadOnlyList<string>? Checked(IEnumerable<string> spelt)
    {
        IReadOnlyList<string> words = Words.Split(string.Join(program.ReadsCharacters ? "" : " ", spelt));
        return program.Engine.Prove(phrase(program.Input(words, 0).List, Atoms.Nil), _options) ? words : null;
    }
}
