namespace LogicNlp.Grammars;

/// <summary>
/// A part of a rule that may occur many times, made by <see cref="DcgBody.Many"/>. It takes as many as it can, and gives
/// them back one by one on backtracking. A variable that stands only inside it is fresh for each occurrence.
/// </summary>
public sealed class Repetition : DcgBody
{
    private static readonly Atom Marker = "$many";

    internal Repetition(Term element)
        : this([element, Atoms.Nil, Atoms.False, Atoms.Nil, new Variable()])
    {
    }

    // The element, the separator, whether one is required, the item, and the list of items.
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

    /// <summary>Gives the rule with a new nonterminal for each repetition in it, followed by the rules of those.</summary>
    internal static List<Term> Expand(Term rule, Func<Atom> newName)
    {
        var rules = new List<Term> { rule };
        for (var i = 0; i < rules.Count; i++)
        {
            var whole = ClauseShape.CountVariables(rules[i]);
            var body = Recursion.Run<Term, Term>(rules[i].GoalArguments[1], part =>
                ClauseShape.IsConnective(part) || part.Is(Atoms.Not, 1) ? new(part.GoalArguments, part.GoalName.Apply)
                : new(part.Is(Marker, 5) ? Define(part.GoalArguments, whole, newName(), rules) : part));
            rules[i] = Atoms.GrammarArrow[rules[i].GoalArguments[0], body];
        }
        return rules;
    }

    private static Compound Define(Term[] parts, Dictionary<Variable, int> whole, Atom name, List<Term> rules)
    {
        var (element, separator, isRequired, item, items) = (parts[0], parts[1], parts[2], parts[3], parts[4]);
        Term[] shared = [.. ClauseShape.CountVariables(Term.List([element, separator, item]))
            .Where(use => use.Value < whole[use.Key] && !item.Variables().Contains(use.Key)).Select(use => use.Key)];
        var more = Atoms.Nil.Equals(separator) && Atoms.False.Equals(isRequired) ? name : new Atom(name.Name + " more");
        var rest = new Variable();
        Add(name, Atoms.Dot[item, rest], element, more[[rest, .. shared]]);
        if (Atoms.False.Equals(isRequired))
            Add(name, Atoms.Nil, Atoms.Nil);
        if (!more.Equals(name))
        {
            Add(more, Atoms.Dot[item, rest], separator, element, more[[rest, .. shared]]);
            Add(more, Atoms.Nil, Atoms.Nil);
        }
        return name[[items, .. shared]];

        void Add(Atom head, Term list, params Term[] body) => rules.Add(Atoms.GrammarArrow[head[[list, .. shared]], Goals.And(body)]);
    }

    private Repetition With(int index, Term value)
    {
        Term[] parts = [.. Term.GoalArguments];
        parts[index] = value;
        return new Repetition(parts);
    }
}
