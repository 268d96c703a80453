namespace LogicNlp.Grammars;

/// <summary>
/// A part of a rule that may occur many times, made by <see cref="DcgBody.Many"/>. It takes as many as it can, and gives
/// them back one by one on backtracking. A variable that its rule has only inside repetitions is fresh for each occurrence.
/// A cut inside it commits to that occurrence, not to the rule.
/// </summary>
public sealed class Repetition : DcgBody
{
    internal static readonly Atom Marker = "$many";
    internal static readonly Atom Here = "$here";
    private static readonly Atom MovedFrom = "$moved_from";

    internal Repetition(Term element)
        : this([element, Atoms.Nil, Atoms.False, Atoms.Nil, Marker])
    {
    }

    // The element, the separator, whether one is required, the item, and the list of items if they are collected.
    private Repetition(Term[] parts)
        : base(Marker[parts])
    {
    }

    /// <summary>The same, with these parts between the occurrences.</summary>
    public Repetition SeparatedBy(params IEnumerable<DcgBody> parts) => With(1, Sequence(parts).Term);

    /// <summary>The same, but it must occur.</summary>
    public Repetition AtLeastOnce() => With(2, Atoms.True);

    /// <summary>The same, and <paramref name="items"/> becomes the list of <paramref name="item"/> as each occurrence binds it.</summary>
    public Repetition Collect(Term item, Term items) => With(3, item).With(4, items);

    /// <summary>Like <see cref="Collect"/>, but the compiler checks that the list is one of such items.</summary>
    public Repetition CollectInto<T, TList>(Term<T> item, Term<TList> items)
        where TList : IEnumerable<T> => Collect(item.Untyped, items.Untyped);

    /// <summary>Gives the rule with a new nonterminal for each repetition in it, followed by the rules of those.</summary>
    internal static List<Term> Expand(Term rule, Func<Atom> newName)
    {
        var rules = new List<Term> { rule };
        for (var i = 0; i < rules.Count; i++)
        {
            var outside = Atoms.GrammarArrow[rules[i].GoalArguments[0], Replace(rules[i].GoalArguments[1], parts => parts[4])].Variables();
            var body = Replace(rules[i].GoalArguments[1], parts => Define(parts, outside, newName(), rules));
            rules[i] = Atoms.GrammarArrow[rules[i].GoalArguments[0], body];
        }
        return rules;
    }

    private static Term Replace(Term body, Func<Term[], Term> replacement) => Recursion.Run<Term, Term>(body, part =>
    {
        if (ClauseShape.IsConnective(part) || part.Is(Atoms.Not, 1))
            return new(part.GoalArguments, part.GoalName.Apply);
        return new(part.Is(Marker, 5) ? replacement(part.GoalArguments) : part);
    });

    private static Compound Define(Term[] parts, IReadOnlyList<Variable> outside, Atom name, List<Term> rules)
    {
        var (element, separator, isRequired, item, items) = (parts[0], parts[1], parts[2], parts[3], parts[4]);
        Term[] shared = [.. Term.List([element, separator]).Variables().Intersect(outside).Except(item.Variables())];
        var more = Atoms.Nil.Equals(separator) && Atoms.False.Equals(isRequired) ? name : new Atom(name.Name + " more");
        Variable rest = new(), start = new();
        if (!more.Equals(name))
        {
            Add(name, Atoms.Dot[item, rest], element, more[[rest, .. shared]]);
            if (Atoms.False.Equals(isRequired))
                Add(name, Atoms.Nil, Atoms.Nil);
        }
        Term[] occurrence = separator.Is(Atoms.Dot, 2) ? [separator, element] : [Here[start], separator, element, MovedFrom[start]];
        Add(more, Atoms.Dot[item, rest], [.. occurrence, more[[rest, .. shared]]]);
        Add(more, Atoms.Nil, Atoms.Nil);
        return name[[Marker.Equals(items) ? new Variable() : items, .. shared]];

        void Add(Atom head, Term list, params Term[] body) => rules.Add(Atoms.GrammarArrow[head[[list, .. shared]], Goals.And(body)]);
    }

    private Repetition With(int index, Term value)
    {
        Term[] parts = [.. Term.GoalArguments];
        parts[index] = value;
        return new Repetition(parts);
    }
}
