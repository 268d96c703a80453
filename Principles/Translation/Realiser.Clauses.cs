namespace LogicNlp.Principles;

internal sealed partial class Realiser
{
    private enum Subjects
    {
        Own,

        /// <summary>The clause above takes the subject, and a trace stays.</summary>
        Raised,
    }

    private List<Built> Clauses(Term meaning, Subjects mode, bool isRoot) => Noting(meaning, Proposition.Of(meaning) is not { } said ? [] :
        from entry in Verbs(said)
        from clause in Inflect(said, entry.Key, [.. entry], mode, isRoot)
        from whole in Introduce(clause, said, isRoot)
        select whole);

    private IEnumerable<IGrouping<Entry, Lexeme>> Verbs(Proposition said) => _words.Meaning(said.Concept, Cat.V).GroupBy(form => form.Entry)
        .Where(entry => Concepts.Roles(entry.Key) is var roles && roles.IsSupersetOf(said.Roles.Keys)
            && roles.All(role => said.Roles.ContainsKey(role) || (said.Has(F.Passive) && role == entry.Key.External?.Role)));

    /// <summary>The meaning of what ends up as the subject; null for an expletive.</summary>
    private Term? SubjectOf(Proposition said, Entry entry)
    {
        Interlingua.RequireStack();
        var slot = said.Has(F.Passive) ? entry.Internal.Find(each => each.IsObject(F.Acc)) : entry.External;
        if (slot is not null)
            return said.Roles[slot.Role];
        if (entry.Internal.Find(each => each.Kind == SlotKind.Infinitive) is { } lower
            && Proposition.Of(said.Roles[lower.Role]) is { } inner
            && Verbs(inner).FirstOrDefault() is { } verb)
        {
            return SubjectOf(inner, verb.Key);
        }
        return null;
    }

    private IEnumerable<Built> Introduce(Built clause, Proposition said, bool isRoot)
    {
        var filler = said.IsQuestion && clause.Wh is { } wh ? new Built(wh) : null;
        var rest = clause with { Head = null, Wh = said.IsQuestion ? null : clause.Wh };
        var words = _words
            .OfCategory(Cat.C)
            .Where(form => form.Is(F.Wh) == said.IsQuestion && said.IsFinite && form.Is(F.Root) == isRoot)
            .Select(Leaf);
        var heads = clause.Head is { } moved ? Project(Cat.C, null, new Built(moved), []) : words.Append(Empty(Cat.C, EmptyKind.Silent));
        return heads.SelectMany(head => Project(Cat.CP, filler, head, [rest]));
    }

    /// <summary>The I-MAX: a word in I or none, an auxiliary or none, and the subject before its verb or after it.</summary>
    private IEnumerable<Built> Inflect(Proposition said, Entry entry, List<Lexeme> forms, Subjects mode, bool isRoot)
    {
        var subject = SubjectOf(said, entry);
        var (person, number) = subject switch
        {
            Compound("pronoun", [var itsPerson, var itsNumber, ..]) => (Name(itsPerson), Name(itsNumber)),
            Compound("thing", [_, var itsNumber, ..]) => ("3", Name(itsNumber)),
            _ => (null, null),
        };
        var arguments = Arguments(said, entry);
        var modifiers = said.Modifiers.ConvertAll(each => Phrases(each));
        var mayMove = isRoot && said.IsQuestion;
        var inflections = _words
            .OfCategory(Cat.I)
            .Where(form => said.IsFinite ? form[F.Tense] == said.Tense : form[F.Form] == F.Infinitive);
        bool IsInflected(Lexeme form, Lexeme? inflection)
        {
            if (!form.Allows(F.Person, person) || !form.Allows(F.Number, number))
                return false;
            if (inflection is not null)
                return form[F.Form] == inflection[F.Takes];
            return said.IsFinite ? form[F.Form] == F.Finite && form.Allows(F.Tense, said.Tense) : form[F.Form] == F.Infinitive;
        }
        return from placed in Placements(subject, mode, said.IsQuestion)
               from inflection in inflections.Append(null)
               let isBare = inflection is null
               let plan = new Plan(said, forms, arguments, placed.After, mayMove && isBare, isBare, form => IsInflected(form, inflection))
               from core in VerbPhrases(plan)
               from verbs in AdjoinAll([core], modifiers)
               from head in inflection is null
                   ? [Empty(Cat.I, EmptyKind.Silent)]
                   : FirstVerb(inflection, [], mayMove, said.Has(Interlingua.Not))
               from clause in Project(Cat.IP, placed.Before, head, [verbs])
               select clause;
    }

    private IEnumerable<(Built Before, Built? After)> Placements(Term? subject, Subjects mode, bool isQuestion)
    {
        var pro = Empty(Cat.NP, EmptyKind.Pro);
        if (mode == Subjects.Raised || subject == Interlingua.Controlled)
            return [(Empty(Cat.NP, mode == Subjects.Raised ? EmptyKind.NpTrace : EmptyKind.Controlled), null)];
        var overt = subject is null
            ? [.. _words.OfCategory(Cat.N).Where(form => form.Is(F.Expletive)).SelectMany(form => Project(Cat.NP, null, Leaf(form), []))]
            : Marked(Phrases(subject, moves: false), F.Nom).ToList();
        var before = overt.Select(each => (each, (Built?)null));
        var after = overt.Where(each => _parameters.ProDrop && each.Wh is null).Select(each => (pro, (Built?)each));
        var inverts = isQuestion && _parameters.Inversion.Contains(Cat.NP);
        var placed = inverts ? after.Concat(before) : before.Concat(after);
        return subject is null or Compound { Name: "pronoun" } ? [(pro, null), .. placed] : [.. placed];
    }

    /// <summary>The phrases under each marker of the Case, and then bare.</summary>
    private IEnumerable<Built> Marked(List<Built> phrases, string itsCase) =>
        _words.OfCategory(Cat.P).Where(form => form.Entry.Marks?.Case == itsCase).SelectMany(marker => Under(marker, phrases))
            .Concat(itsCase == F.Agent ? [] : phrases).Select(Moved);

    /// <summary>For each argument but the subject, the ways to say it: as a phrase, a clitic, or both.</summary>
    private List<List<(Built? Phrase, Built? Clitic)>> Arguments(Proposition said, Entry entry)
    {
        var agent = said.Has(F.Passive) && entry.External is { } external && said.Roles.ContainsKey(external.Role)
            ? [external with { Kind = SlotKind.Object, Detail = F.Agent }]
            : Array.Empty<Slot>();
        return [.. entry.Internal.Concat(agent).Select(slot => Ways(slot, said.Roles[slot.Role]).ToList())];

        IEnumerable<(Built?, Built?)> Ways(Slot slot, Term meaning)
        {
            var phrases = slot.Kind switch
            {
                _ when slot.IsObject(F.Acc) && said.Has(F.Passive) => [Empty(Cat.NP, EmptyKind.NpTrace)],
                SlotKind.Object => [.. Marked(Phrases(meaning, moves: false), slot.Detail)],
                SlotKind.Oblique =>
                [
                    .. _words
                        .OfCategory(Cat.P)
                        .Where(form => form.Entry is { Marks: null } && form.Entry.Root == slot.Detail)
                        .SelectMany(preposition => Under(preposition, Phrases(meaning, moves: false)))
                        .Select(Moved),
                ],
                SlotKind.Predicate => Phrases(meaning),
                _ => Clauses(
                    meaning,
                    slot.Kind == SlotKind.Infinitive && entry.External is null ? Subjects.Raised : Subjects.Own,
                    isRoot: false),
            };
            var plain = phrases.Select(phrase => ((Built?)phrase, (Built?)null));
            var becomesSubject = slot.IsObject(F.Acc) && said.Has(F.Passive);
            if (!_parameters.HasClitics || slot.Kind != SlotKind.Object || becomesSubject)
                return plain;
            var isPronoun = meaning.Is(Interlingua.Pronoun, 4);
            var agreeing = isPronoun
                ? meaning
                : Interlingua.Pronoun[3, meaning.GoalArguments.ElementAtOrDefault(1) ?? new Variable(), new Variable(), new Variable()];
            var clitics = Pronouns(agreeing, Cat.Clitic).Where(each => each.Node.Form![F.Case] == slot.Detail).ToList();
            var doubled = phrases.SelectMany(phrase => clitics.Select(clitic => ((Built?)phrase, (Built?)clitic)));
            return
            [
                .. clitics.Where(_ => isPronoun).Select(clitic => ((Built?)null, (Built?)clitic)),
                .. slot.Detail == F.Dat ? doubled.Concat(plain) : plain.Concat(doubled),
            ];
        }
    }

    private IEnumerable<Built> VerbPhrases(Plan plan)
    {
        var said = plan.Said;
        var auxiliaries = _parameters
            .Specifiers[Cat.V]
            .SelectMany(_words.OfCategory)
            .Where(form => form.Is(F.Perfect) == said.Has(F.Perfect) && plan.IsFirst(form));
        var verbs = !said.Has(F.Passive)
            ? plan.Forms
            : [.. _words.OfCategory(Cat.V).Where(form => form.Entry.Internal is [{ Kind: SlotKind.Passive }])];
        var isNegated = plan.TakesNegation && said.Has(Interlingua.Not);
        return
            from auxiliary in said.Has(F.Perfect) ? auxiliaries : auxiliaries.Prepend(null)
            from verb in verbs.Where(form => auxiliary is null ? plan.IsFirst(form) : form[F.Form] == auxiliary[F.Takes])
            from chosen in Lists.Product(plan.Arguments)
            let clitics = chosen.Select(each => each.Clitic).OfType<Built>().ToList()
            from first in FirstVerb(auxiliary ?? verb, clitics, plan.MayMove, isNegated)
            from inner in Complements([.. chosen.Select(each => each.Phrase).OfType<Built>()], plan)
            from complements in Orders(inner, plan.After)
            from phrase in auxiliary is null ? Project(Cat.VP, null, first, complements) : Project(Cat.VP, first, Leaf(verb), complements)
            select phrase;
    }

    /// <summary>In a passive the arguments are the participle's, and its phrase is the auxiliary's only complement.</summary>
    private IEnumerable<Built[]> Complements(Built[] arguments, Plan plan) => !plan.Said.Has(F.Passive) ? [arguments] :
        from participle in plan.Forms.Where(form => form[F.Form] == F.Passive)
        from order in Orders(arguments, null)
        from phrase in Project(Cat.VP, null, Leaf(participle), order)
        select new[] { phrase };

    /// <summary>
    /// Traces first, and the others as the entry has them or with the last two swapped; a subject first or last among those.
    /// </summary>
    private static IEnumerable<Built[]> Orders(Built[] arguments, Built? subject)
    {
        var (empty, overt) = (
            Array.FindAll(arguments, each => each.Node.Length == 0),
            Array.FindAll(arguments, each => each.Node.Length > 0));
        Built[][] orders = overt.Length < 2 ? [overt] : [overt, [.. overt[..^2], overt[^1], overt[^2]]];
        return orders.SelectMany(IEnumerable<Built[]> (order) => order switch
        {
            _ when subject is null => [[.. empty, .. order]],
            [] => [[.. empty, subject]],
            [{ Node.Category: Cat.AP or Cat.VP }] => [[.. empty, .. order, subject], [.. empty, subject, .. order]],
            _ => [[.. empty, subject, .. order], [.. empty, .. order, subject]],
        });
    }

    /// <summary>The first verb, in its place or as a trace, with the clitics and the negation.</summary>
    private IEnumerable<Built> FirstVerb(Lexeme form, List<Built> clitics, bool mayMove, bool isNegated)
    {
        var word = Leaf(form);
        Built[] heads = mayMove && _templates.MayMove(form.Entry.Category)
            ? [new(new Constituent(form.Entry.Category, EmptyKind.HeadTrace, 0, word.Node), Head: word.Node), word]
            : [word];
        IEnumerable<List<Built>> orders = clitics.Count < 2 ? [clitics] : [clitics, [.. Enumerable.Reverse(clitics)]];
        List<Built>[] negation = isNegated && !form.Is(F.Negative) ? [[.. _words.OfCategory(Cat.Negation).Select(Leaf)]] : [];
        return orders.SelectMany(order => AdjoinAll(heads, [.. order.Select(clitic => new List<Built> { clitic }), .. negation]));
    }

    /// <summary>What the verb phrase of one clause is to have.</summary>
    private sealed record Plan(
        Proposition Said,
        List<Lexeme> Forms,
        List<List<(Built? Phrase, Built? Clitic)>> Arguments,
        Built? After,
        bool MayMove,
        bool TakesNegation,
        Func<Lexeme, bool> IsFirst);

    /// <summary>A clause of the interlingua, taken apart.</summary>
    private sealed record Proposition(
        bool IsQuestion,
        string? Tense,
        List<Term> Marks,
        string Concept,
        Dictionary<string, Term> Roles,
        List<Term> Modifiers)
    {
        public bool IsFinite => Tense != F.Infinitive;

        public static Proposition? Of(Term meaning)
        {
            if (meaning is not Compound("clause", [var mood, var tense, var marks, Atom(var concept), var pairs, var modifiers]))
                return null;
            var roles = new Dictionary<string, Term>();
            return Items(pairs).TrueForAll(pair => pair is Compound("=", [Atom(var role), var value]) && roles.TryAdd(role, value))
                ? new(mood == Interlingua.Question, Name(tense), Items(marks), concept, roles, Items(modifiers))
                : null;
        }

        public bool Has(string mark) => Marks.Contains(mark);
    }
}
