namespace LogicNlp.Grammars;

/// <summary>The terminals, parts and labels in a DCG's rules.</summary>
internal sealed class DcgSurvey
{
    public DcgSurvey(IEnumerable<DcgRule> rules)
    {
        var pending = new Stack<Term>(rules.Select(rule => rule.Term[1]));
        while (pending.TryPop(out var part))
        {
            if (ClauseShape.IsConnective(part) || part.Is(Atoms.Not, 1) || part.Is(Atoms.Curly, 1))
                ((Compound)part).PushArguments(pending);
            else if (part is Compound(Part.GoalName, [ObjectTerm(Part found), _]))
                Parts.Add(found);
            else if (part is StringTerm text)
                Terminals.Add(text.Value.Trim());
            else if (part.Is(Atoms.Dot, 2))
                NoteTerminals(part.ListItems(out _));
            HasLabels |= part.Is(RuleExpansion.EnterLabel, 3);
            NamesDates |= part.GoalArguments.Any(argument => argument.Is("date", 3));
        }
        NamesDates |= Parts.OfType<DatePart>().Any();
    }

    /// <summary>The words, and the texts of a grammar over characters.</summary>
    public HashSet<string> Terminals { get; } = [];

    public HashSet<Part> Parts { get; } = [];

    public bool HasLabels { get; }

    public bool NamesDates { get; private set; }

    /// <summary>
    /// The vocabulary has the atoms of meanings too. One such as 'New York' must not become a token if the rules read its pieces.
    /// </summary>
    public bool MayBeToken(string word)
    {
        var pieces = word.Any(char.IsLetterOrDigit) ? Words.Split(word) : word.Select(char.ToString);
        return Terminals.Contains(word) || !pieces.All(piece => Words.InKnownCase(piece, Terminals.Contains) is not null);
    }

    private void NoteTerminals(List<Term> items)
    {
        Terminals.UnionWith(items.OfType<Atom>().Select(atom => atom.Name));
        NamesDates |= items.Exists(item => item.Is("date", 3));
    }
}
