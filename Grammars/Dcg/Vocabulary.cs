namespace LogicNlp.Grammars;

/// <summary>Finds the atoms of a program that could be words. A lexicon may be any facts, so it errs towards more.</summary>
internal static class Vocabulary
{
    private static readonly string[] CopyPrefixes =
        [Twins.Prefix, Derivations.WorkerPrefix, DcgForest.Prefix, WritingRules.Prefix, LenientRules.Prefix];

    public static HashSet<string> Of(Database database) => In(database, _ => true);

    public static HashSet<string> OfFacts(Database database) => In(database, clause => clause.IsFact);

    /// <summary>The names of all goals and terms in the bodies of clauses.</summary>
    public static HashSet<string> Called(Database database)
    {
        var names = new HashSet<string>();
        var clauses = database.Modules.SelectMany(module => module.Own).SelectMany(predicate => predicate.Table.Live());
        var pending = new Stack<Term>(clauses.Where(clause => !clause.IsFact).Select(clause => clause.ToTerms().Body));
        while (pending.TryPop(out var part))
        {
            if (part.IsCallable)
                names.Add(part.GoalName.Name);
            if (!part.Is("express", 3))
                (part as Compound)?.PushArguments(pending);
        }
        return names;
    }

    private static HashSet<string> In(Database database, Func<Clause, bool> counts)
    {
        var words = new HashSet<string>();
        foreach (var predicate in database.Modules.SelectMany(module => module.Own).Where(HasOwnWords))
        {
            foreach (var clause in predicate.Table.Live().Where(counts))
                Collect(clause.Stored.Cells, onlyListItems: predicate.IsNonterminal && clause.IsFact, words);
        }
        return words;
    }

    // A tabled predicate's words are in its worker, and a twin's are those of its original.
    private static bool HasOwnWords(Predicate predicate) =>
        predicate.Worker is null && !Array.Exists(CopyPrefixes, prefix => predicate.Name.Name.StartsWith(prefix, StringComparison.Ordinal));

    private static void Collect(Cell[] cells, bool onlyListItems, HashSet<string> words)
    {
        // After the root, a stored term is a run of blocks, each a functor or header with its followers.
        for (var block = 1; block < cells.Length; block += 1 + cells[block].Followers)
        {
            var functor = cells[block];
            var isList = functor == Cells.ListFunctor;
            var holdsData = functor.Tag == Tag.Functor && functor != Known.Rule && !Bodies.IsConnective(functor);
            if (!holdsData || (onlyListItems && !isList))
                continue;
            foreach (var argument in cells.AsSpan(block + 1, isList ? 1 : functor.Arity))
            {
                if (argument.IsAtom && argument != Cells.Nil && argument.Term is Atom)
                    words.Add(argument.Name.Name);
            }
        }
    }
}
