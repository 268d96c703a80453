namespace LogicNlp.Principles;

/// <summary>
/// Works out what the principles talk about: which phrase is in which argument place, and which empty category has which antecedent.
/// It refuses nothing, so that each principle can be switched off by itself.
/// </summary>
internal static class Projection
{
    private static readonly string[] FromObject = [F.Person, F.Number, F.Gender, F.Human, F.Role, F.Index];
    private static readonly Slot InvertedSubject = new("", SlotKind.Subject, F.Nom, []);

    extension(Constituent phrase)
    {
        public bool IsPassive => phrase.Head.Form?[F.Form] == F.Passive;

        /// <summary>For a verb phrase: whether its verb gives the subject a role.</summary>
        public bool GivesSubjectRole => phrase.Entry?.External is not null && !phrase.IsPassive;

        /// <summary>For an I-MAX: the word that shows whether it is finite, with its negation.</summary>
        public Constituent Inflected => phrase.Head.Empty == EmptyKind.Silent ? phrase.Complement.Verb : phrase.HeadPart;

        public bool IsFinite => phrase.Inflected.Head.Form?[F.Form] != F.Infinitive;

        /// <summary>For an I-MAX: a subject that stands after the verb.</summary>
        public Constituent? Inverted => phrase.Complement.Core.Links.FirstOrDefault(link => link.Slot.Kind == SlotKind.Subject)?.Filler;

        public Constituent Subject => phrase.Inverted ?? phrase.Core.Specifier!;

        /// <summary>For a C-MAX: whether a head has moved to C.</summary>
        public bool HasMovedHead => phrase.Head.Category != Cat.C;

        public bool IsQuestion => phrase.Core.Specifier is not null || phrase.HasMovedHead || phrase.Is(F.Wh);

        /// <summary>For a verb phrase or a verb: its clitics.</summary>
        public IEnumerable<Constituent> Clitics =>
            (phrase.Category == Cat.VP ? phrase.Children : [phrase]).Where(part => !Cat.Complements.Contains(part.Category))
                .SelectMany(part => part.Adjuncts).Where(adjunct => adjunct.Category == Cat.Clitic);

        public bool IsNegated => phrase.Is(F.Negative) || phrase.Adjuncts.Any(adjunct => adjunct.Category == Cat.Negation);

        /// <summary>Under a marker or a preposition, the noun phrase.</summary>
        public Constituent Nominal =>
            phrase is { Category: Cat.PP, Empty: EmptyKind.None } && phrase.Core.Complements.Any() ? phrase.Complement : phrase;
    }

    public static void Analyse(PrincipleContext context)
    {
        var phrase = context.Phrase;
        if (phrase.Core == phrase && phrase.Category is Cat.NP or Cat.VP or Cat.PP or Cat.AP)
            LinkArguments(phrase, context);
        if (phrase.Core == phrase && phrase.Category == Cat.PP && phrase.Nominal.Category == Cat.NP)
            context.Agree(phrase, phrase.Nominal, FromObject);
        Bind(phrase, context);
    }

    public static Slot? SlotOfClitic(Constituent clitic, Entry? verb) =>
        verb?.Internal.Find(slot => slot.Kind == SlotKind.Object && slot.Detail == clitic.Head.Form![F.Case]);

    private static void LinkArguments(Constituent phrase, PrincipleContext context)
    {
        var entry = phrase.Entry!;
        List<Link> links = [.. entry.Internal.Select(slot => new Link(slot, null))];
        if (phrase.IsPassive && entry.External is { } agent)
            links.Add(new Link(agent with { Kind = SlotKind.Object, Detail = F.Agent }, null));
        if (phrase.Category == Cat.VP && phrase.Verb.Head.Form![F.Form] == F.Finite && context.Parameters.ProDrop)
            links.Add(new Link(InvertedSubject, null));
        var strays = new List<Constituent>();
        foreach (var clitic in phrase.Category == Cat.VP ? phrase.Clitics : [])
        {
            if (
                SlotOfClitic(clitic, entry) is { } slot
                && links.FindIndex(link => link.Slot == slot && link.Clitic is null) is >= 0 and var i)
                links[i] = links[i] with { Clitic = clitic };
            else
                strays.Add(clitic);
        }
        foreach (var complement in phrase.Complements)
        {
            var places = Enumerable.Range(0, links.Count).Where(i => links[i].Filler is null && Fits(links[i].Slot, complement)).ToList();

            // Where the theta criterion may be broken, what looks like a subject may be just one phrase too many.
            var mayStray = places.Count == 0 || (context.AllowsStrays && links[places[0]].Slot.Kind == SlotKind.Subject);
            if (context.Choose(places.Count + (mayStray ? 1 : 0)) is var chosen && chosen < places.Count)
                links[places[chosen]] = links[places[chosen]] with { Filler = complement };
            else
                strays.Add(complement);
        }
        links.RemoveAll(link => link.Filler is null && (link.Slot.Kind == SlotKind.Subject || link.Slot.IsObject(F.Agent)));
        (phrase.Links, phrase.Strays) = (links, strays);
    }

    /// <summary>Goes by the kind of phrase alone.</summary>
    private static bool Fits(Slot slot, Constituent phrase) => (slot.Kind, phrase.Category) switch
    {
        (SlotKind.Object, Cat.NP) => slot.Detail != F.Agent,
        (SlotKind.Object, Cat.PP) => slot.Detail != F.Obl && (phrase.Entry is null || phrase.Entry.Marks?.Case == slot.Detail),
        (SlotKind.Subject, Cat.NP) => phrase.Empty == EmptyKind.None,
        (SlotKind.Oblique, Cat.PP) => phrase.Entry is null || (phrase.Entry.Marks is null && phrase.Root == slot.Detail),
        (SlotKind.Predicate, _) => phrase.Category == slot.Detail && phrase.Entry?.Marks is null,
        (SlotKind.Statement or SlotKind.Question or SlotKind.Infinitive, Cat.CP) or (SlotKind.Passive, Cat.VP) => true,
        _ => false,
    };

    private static void Bind(Constituent phrase, PrincipleContext context)
    {
        var gaps = phrase.Children.SelectMany(part => part.Gaps).ToList();
        var bound = new List<(Constituent, Constituent)>();
        if (phrase is { Category: Cat.IP, Specifier: { } own })
        {
            foreach (var gap in gaps.FindAll(gap => gap.Trace != own && gap.Trace.Empty is EmptyKind.NpTrace or EmptyKind.Controlled))
                Take(gap, phrase.Subject);
        }
        if (phrase.Category == Cat.CP && phrase.Core == phrase)
        {
            if (phrase.Specifier is { } filler && gaps.FindAll(gap => gap.Trace.Empty == EmptyKind.WhTrace) is [_, ..] traces)
                Take(traces[context.Choose(traces.Count)], filler);
            foreach (var gap in gaps.FindAll(gap => gap.Trace.Moved == phrase.Head))
                Take(gap, phrase.Head);

            // Where the specifier is free, a wh-phrase can stop on its way.
            gaps = phrase.IsQuestion ? gaps : gaps.ConvertAll(gap => gap with { Crossed = 0 });
        }

        // What comes from the host of an adjunction has crossed this node already.
        var crossed = phrase.Part(Function.Host)?.Gaps ?? [];
        var isBounding = context.Parameters.Bounding.Contains(phrase.Category);
        phrase.Gaps = gaps.ConvertAll(gap => isBounding && !crossed.Contains(gap) ? gap with { Crossed = gap.Crossed + 1 } : gap);
        phrase.Bound = bound;

        void Take(Gap gap, Constituent antecedent)
        {
            gaps.Remove(gap);
            bound.Add((gap.Trace, antecedent));
        }
    }
}
