using System.Runtime.CompilerServices;

namespace LogicNlp.Principles;

/// <summary>What a phrase means, in no language's words or order. What the phrase leaves open is a variable.</summary>
internal sealed class Interlingua
{
    public const string Statement = "statement", Question = "question", Not = "not";

    public static readonly Atom Clause = "clause", Thing = "thing", Pronoun = "pronoun", Quality = "quality", Relation = "relation";
    public static readonly Atom Controlled = "controlled", None = F.None;

    private readonly ConstraintModule _module;
    private readonly Dictionary<Constituent, Constituent> _antecedents = [];

    private Interlingua(ConstraintModule module, Constituent top)
    {
        _module = module;
        foreach (var (trace, antecedent) in top.Walk().SelectMany(node => node.Bound))
            _antecedents[trace] = antecedent;
    }

    public static Term Of(Constituent top, ConstraintModule module)
    {
        using var solved = module.Solve(top);
        return new Interlingua(module, top).Meaning(top);
    }

    public static void RequireStack()
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
            throw new LimitException(LimitKind.Size, "the phrases are nested too deeply");
    }

    private Term Feature(Constituent node, string feature) => _module.Unifier.Resolve(node[feature]) switch
    {
        Atom(var digit) when feature == F.Person && long.TryParse(digit, out var person) => person,
        var value => value,
    };

    private Term Meaning(Constituent node)
    {
        RequireStack();
        return node switch
        {
            { Empty: EmptyKind.Controlled } => Controlled,
            { Empty: EmptyKind.NpTrace or EmptyKind.WhTrace } => _antecedents.TryGetValue(node, out var antecedent)
                ? Meaning(antecedent)
                : new Variable(),
            { Category: Cat.Sentence } => OfClause(node.Children[0], node.Children[0].Complement, _module.HasQuestionMark),
            { Category: Cat.CP } => OfClause(node, node.Complement, isAsked: false),
            { Category: Cat.IP } => OfClause(null, node, isAsked: false),
            { Empty: EmptyKind.Pro } or { Category: Cat.Clitic } => OfPronoun(node),
            { Category: Cat.NP } => node.Is(F.Pronoun) ? OfPronoun(node) : OfThing(node),
            { Category: Cat.PP, Entry.Marks: not null } => node.Nominal == node ? new Variable() : Meaning(node.Nominal),
            { Category: Cat.PP } => Relation[node.Entry!.Concept, node.Nominal == node ? None : Meaning(node.Nominal)],
            _ => Quality[node.Entry?.Concept ?? F.None, node.Core.Specifier?.Entry?.Concept ?? F.None, Term.List(Modifiers(node))],
        };
    }

    private Compound OfPronoun(Constituent node) =>
        Pronoun[Feature(node, F.Person), Feature(node, F.Number), Feature(node, F.Human), Feature(node, F.Gender)];

    private Compound OfThing(Constituent node)
    {
        var parameters = _module.Language.Parameters;
        var modifiers = Modifiers(node).ToList();
        Term determiner = node.Core.Specifier?.Entry?.Concept ?? F.None;
        if (node.Core.Specifier is { Category: Cat.NP } owner)
        {
            determiner = parameters.Genitive?.Determiner ?? F.None;
            modifiers.Insert(node.HeadPart.Adjuncts.Count(), Relation[parameters.Genitive?.Preposition ?? F.Genitive, Meaning(owner)]);
        }
        else if (!parameters.Specifiers[Cat.N].Any() && node.Head.Form![F.Determined] != F.No)
        {
            determiner = new Variable();
        }
        return Thing[node.Entry!.Concept, Feature(node, F.Number), determiner, Term.List(modifiers)];
    }

    private IEnumerable<Term> Modifiers(Constituent node) => node.HeadPart.Adjuncts
        .Concat(node.Category == Cat.VP ? [] : node.Core.Complements)
        .Concat(node.HeadPart == node ? [] : node.Adjuncts)
        .Where(each => each.Category is not (Cat.Clitic or Cat.Negation))
        .Select(Meaning);

    private Compound OfClause(Constituent? top, Constituent clause, bool isAsked)
    {
        var (outer, inflected) = (clause.Complement, clause.Inflected);
        var passive = outer.Core.Links.FirstOrDefault(link => link.Slot.Kind == SlotKind.Passive)?.Filler;
        var verbs = passive ?? outer;
        var roles = verbs.Core.Links.Where(link => link.Slot.Kind != SlotKind.Subject && (link.Filler ?? link.Clitic) is not null)
            .Select(link => (link.Slot.Role, Value: Argument(link)))
            .Concat(verbs.GivesSubjectRole ? [(verbs.Entry!.External!.Role, Meaning(clause.Subject))] : [])
            .OrderBy(each => each.Role, StringComparer.Ordinal);
        (string Mark, bool Holds)[] marks =
        [
            (Not, inflected.IsNegated || outer.Verb.IsNegated || (top is { HasMovedHead: true } && top.HeadPart.Children[0].IsNegated)),
            (F.Perfect, outer.Core.Specifier?.Is(F.Perfect) == true),
            (F.Passive, passive is not null),
        ];
        var mood = isAsked || top?.IsQuestion == true ? Question : Statement;
        return Clause[
            mood,
            clause.IsFinite ? Feature(inflected, F.Tense) : F.Infinitive,
            Term.List(marks.Where(each => each.Holds).Select(each => (Term)each.Mark)),
            verbs.Entry!.Concept,
            Term.List(roles.Select(each => Atoms.Equal[each.Role, each.Value])),
            Term.List(Modifiers(outer))];
    }

    /// <summary>A preposition that the verb asks for means nothing of its own.</summary>
    private Term Argument(Link link) => Meaning(link.Filler ?? link.Clitic!) is var meaning && link.Slot.Kind == SlotKind.Oblique
        && meaning is Compound("relation", [_, var inner]) ? inner : meaning;
}
