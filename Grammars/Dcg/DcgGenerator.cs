namespace LogicNlp.Grammars;

/// <summary>Generates from a grammar that runs as Prolog. Each sentence is parsed before it is given.</summary>
/// <param name="program">The rules.</param>
/// <param name="phrase">Makes the goal that reads from one list to another.</param>
/// <param name="grammar">Cuts a sentence into tokens.</param>
/// <param name="budget">The limits of all the work.</param>
internal sealed class DcgGenerator(IListProgram program, Func<Term, Term, Term> phrase, Grammar grammar, Budget budget)
{
    private readonly ParseOptions _options = new() { Within = budget };

    public static IEnumerable<IReadOnlyList<string>> Run(
        IListProgram program, Func<Term, Term, Term> phrase, Grammar grammar, GenerationOptions? options)
    {
        var budget = Budget.Of(options);
        var generator = new DcgGenerator(program, phrase, grammar, budget);
        var sentences = options?.Seed switch
        {
            { } seed => RandomSentences.Repeat(seed, random => generator.AtRandom(random, options.RandomLength)),
            null when program.RunsBackwards => generator.Backwards(options?.MaxLength ?? int.MaxValue),
            null => generator.WordByWord(options?.MaxLength ?? int.MaxValue),
        };
        foreach (var sentence in budget.Timed(sentences))
            yield return sentence;
    }

    private IEnumerable<IReadOnlyList<string>> Backwards(int longest)
    {
        for (var length = 0; length <= longest; length++)
        {
            List<Term> items = [.. Variable.Fresh(length)];
            var seen = new HashSet<Term>();
            foreach (var machine in program.Engine.Solve(phrase(Term.List(items), Atoms.Nil), Atoms.Tuple[Term.List(items)], _options))
            {
                var sentence = Solutions.Values(machine)[0].Substitute(_ => program.AnyItem);
                if (seen.Add(sentence) && Checked(sentence.ListItems(out _).Select(program.Spell)) is { } words)
                    yield return words;
            }
            if (seen.Count == 0 && !new DcgProbe(program, phrase, _options).LooksBeyond(Prefix.Of(items)))
                yield break;
        }
    }

    /// <summary>Much slower, but every word is bound before a rule sees it.</summary>
    private IEnumerable<IReadOnlyList<string>> WordByWord(int longest)
    {
        var mayBeLonger = true;
        for (var length = 0; mayBeLonger && length <= longest; length++)
        {
            mayBeLonger = false;
            var pending = new Stack<List<Term>>([[]]);
            while (pending.TryPop(out var prefix))
            {
                mayBeLonger |= prefix.Count == length;
                foreach (var item in prefix.Count < length ? new DcgProbe(program, phrase, _options).Next(Prefix.Of(prefix)).Reverse() : [])
                    pending.Push([.. prefix, item]);
                if (prefix.Count == length && Checked(prefix.Select(program.Spell)) is { } words)
                    yield return words;
            }
        }
    }

    private IReadOnlyList<string>? AtRandom(Random random, int longest)
    {
        var items = new List<Term>();
        var walk = new Walk(() => new DcgProbe(program, phrase, _options).Ends(Prefix.Of(items)), _ =>
        {
            if (new DcgProbe(program, phrase, _options).Next(Prefix.Of(items), random).FirstOrDefault() is not { } item)
                return null;
            items.Add(item);
            return program.Spell(item);
        });
        return RandomSentences.Follow(walk, random, longest) is { } spelt ? Checked(spelt) : null;
    }

    private IReadOnlyList<string>? Checked(IEnumerable<string> spelt)
    {
        var text = string.Join(program.ReadsCharacters || grammar.Tokeniser.KeepsSpace ? "" : " ", spelt);
        var words = grammar.Tokeniser.IsDefault ? Words.Split(text) : grammar.Split(text, exact: true);
        var parses = new LoadedInput(program, program.Input(words, 0)).Solve(phrase(LoadedInput.List, Atoms.Nil), Atoms.Nil, _options);
        return parses.Any() ? words : null;
    }
}
