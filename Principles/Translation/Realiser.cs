namespace LogicNlp.Principles;

/// <summary>A phrase, and what has moved out of it and is still to be placed.</summary>
/// <param name="Node">The phrase.</param>
/// <param name="Wh">A wh-phrase, for the specifier of the question above.</param>
/// <param name="Head">An auxiliary, for the C above.</param>
internal sealed record Built(Constituent Node, Constituent? Wh = null, Constituent? Head = null);

/// <summary>
/// Generates from the interlingua. It knows no principle: it proposes each way that the templates and the lexicon offer,
/// the plainest first, and the constraint module throws out the bad ones, from the bottom up.
/// </summary>
internal sealed partial class Realiser(ConstraintModule module)
{
    private readonly Templates _templates = module.Language.Templates;
    private readonly WordList _words = module.Language.Words;
    private readonly Parameters _parameters = module.Language.Parameters;

    /// <summary>The first part of the meaning that nothing expressed.</summary>
    public Term? Unsaid { get; private set; }

    /// <summary>Each sentence that has the meaning, and the meaning with what the sentence adds to it.</summary>
    public IEnumerable<(Constituent Sentence, Term Meaning)> Sentences(Term meaning)
    {
        module.HasQuestionMark = meaning is Compound("clause", [Atom(Interlingua.Question), ..]);
        var isClause = meaning.Is(Interlingua.Clause, 6);
        var sentences = !isClause ? Phrases(meaning, moves: false) : Clauses(meaning, Subjects.Own, isRoot: true)
            .SelectMany(clause => Project(Cat.Sentence, null, clause, []));
        foreach (var (node, _, _) in sentences)
        {
            var said = Interlingua.Of(node, module);
            var mark = module.Unifier.Mark();
            var both = module.Unifier.Unify(said, meaning) ? module.Unifier.Resolve(meaning) : null;
            module.Unifier.Undo(mark);
            if (both is not null)
                yield return (node, both);
        }
    }

    private static string? Name(Term value) => value is Variable ? null : (value as Atom)?.Name ?? value.ToString();

    private static List<Term> Items(Term list) => list.ListItems(out _);

    private static Built Leaf(Lexeme form) => new(new Constituent(form));

    private static Built Empty(string category, EmptyKind kind) => new(new Constituent(category, kind));

    private static IEnumerable<Built> Carry(IEnumerable<Constituent> phrases, Built?[] parts) =>
        parts.Count(part => part?.Wh is not null) > 1
            ? []
            : phrases.Select(phrase => new Built(
                phrase,
                parts.Select(part => part?.Wh).OfType<Constituent>().FirstOrDefault(),
                parts.Select(part => part?.Head).OfType<Constituent>().FirstOrDefault()));

    private IEnumerable<Built> Project(string result, Built? specifier, Built head, Built[] complements) =>
        _templates.Project(result, specifier?.Node, head.Node, Array.ConvertAll(complements, each => each.Node)) is var (template, parts)
            ? Carry(module.Check(template, parts), [specifier, head, .. complements])
            : [];

    private IEnumerable<Built> Adjoin(Built host, Built adjunct) =>
        _templates.Adjoin(host.Node, adjunct.Node).SelectMany(each => Carry(module.Check(each.Template, each.Parts), [host, adjunct]));

    private List<Built> AdjoinAll(IEnumerable<Built> hosts, IEnumerable<List<Built>> adjuncts) =>
        adjuncts.Aggregate(hosts.ToList(), (all, ways) => [.. all.SelectMany(host => ways.SelectMany(adjunct => Adjoin(host, adjunct)))]);

    private List<Built> Noting(Term meaning, IEnumerable<Built> ways)
    {
        Interlingua.RequireStack();
        var all = ways.ToList();
        Unsaid ??= all.Count == 0 ? meaning : null;
        return all;
    }

    /// <summary>With <paramref name="moves"/>, a wh-phrase gives its trace.</summary>
    private List<Built> Phrases(Term meaning, bool moves = true)
    {
        var ways = Noting(
            meaning,
            meaning switch
            {
                Compound("pronoun", { Length: 4 }) => Pronouns(meaning, Cat.N).SelectMany(word => Project(Cat.NP, null, word, [])),
                Compound("thing", [Atom(var concept), var number, var determiner, var modifiers]) => Things(
                    concept,
                    number,
                    determiner,
                    Items(modifiers)),
                Compound("quality", [Atom(var concept), Atom(var degree), var modifiers]) => Qualities(concept, degree, modifiers),
                Compound("relation", [Atom(var concept), var inner]) => _words
                    .Meaning(concept, Cat.P)
                    .SelectMany(head =>
                        inner == Interlingua.None
                            ? Project(Cat.PP, null, Leaf(head), [])
                            : Under(head, Phrases(inner, moves: false), moves)),
                _ => [],
            });
        return moves ? ways.ConvertAll(Moved) : ways;
    }

    private IEnumerable<Built> Qualities(string concept, string degree, Term modifiers) =>
        from head in _words.Meaning(concept, Cat.A)
        from specifier in Specifiers(Cat.A, degree)
        from complements in Lists.Product(Items(modifiers).Select(each => Phrases(each)))
        from phrase in Project(Cat.AP, specifier, Leaf(head), complements)
        select phrase;

    private Built Moved(Built phrase) =>
        phrase is { Node.IsWh: true, Wh: null } && _parameters.MovesWh
            ? Empty(phrase.Node.Category, EmptyKind.WhTrace) with
            {
                Wh = phrase.Node,
            }
            : phrase;

    /// <summary>A preposition over each of the phrases. It is left behind by a wh-phrase, or goes along.</summary>
    private IEnumerable<Built> Under(Lexeme preposition, List<Built> objects, bool moves = true) =>
        objects.Where(each => moves && each.Node.IsWh).Select(Moved).Where(each => each.Wh is not null).Concat(objects)
            .SelectMany(each => Project(Cat.PP, null, Leaf(preposition), [each]));

    private IEnumerable<Built> Pronouns(Term meaning, string category)
    {
        var values = meaning.GoalArguments;
        return _words
            .OfCategory(category)
            .Where(form =>
                (category == Cat.Clitic || form.Is(F.Pronoun))
                && form.Allows(F.Person, Name(values[0]))
                && form.Allows(F.Number, Name(values[1]))
                && form.Allows(F.Human, Name(values[2]))
                && form.Allows(F.Gender, Name(values[3])))
            .Select(Leaf);
    }

    /// <summary>An open determiner may be any plain one, and none in a language that has none.</summary>
    private IEnumerable<Built?> Specifiers(string head, string? concept)
    {
        var categories = _parameters.Specifiers[head];
        var forms = categories.SelectMany(category =>
            concept is null ? _words.OfCategory(category).Where(form => form.Is(F.Plain)) : _words.Meaning(concept, category));
        if (concept is F.None || !categories.Any())
            return new Built?[] { null };
        return concept is null ? forms.Select(Leaf).Append(null) : forms.Select(Leaf);
    }

    private IEnumerable<Built> Things(string concept, Term number, Term determiner, List<Term> modifiers)
    {
        var qualities = modifiers.TakeWhile(each => each.Is(Interlingua.Quality, 3)).ToList();
        var rest = modifiers[qualities.Count..];
        var heads = AdjoinAll(
            _words.Meaning(concept, Cat.N).Where(form => form.Allows(F.Number, Name(number))).Select(Leaf),
            qualities.Select(each => Phrases(each)));
        var genitives = rest is [Compound("relation", [Atom(var preposition), Compound("thing", [_, _, Atom(F.None), _]) owner]), ..]
            && _parameters.Genitive == (Name(determiner)!, preposition) ? Complete(Phrases(owner, moves: false), rest[1..]) : [];
        return genitives.Concat(Complete([.. Specifiers(Cat.N, Name(determiner))], rest));

        // The first modifiers may be complements.
        IEnumerable<Built> Complete(IReadOnlyList<Built?> specifiers, List<Term> others)
        {
            var ways = others.ConvertAll(each => Phrases(each, moves: false));
            return
                from head in heads
                let taken = Math.Min(head.Node.Entry!.Internal.Count, ways.Count)
                from specifier in specifiers
                from complements in Lists.Product(ways[..taken])
                from phrase in AdjoinAll(Project(Cat.NP, specifier, head, complements), ways[taken..])
                select phrase;
        }
    }
}
