namespace LogicNlp.Principles;

/// <summary>Goes through every sequence of choices, by running the same code once for each.</summary>
internal sealed class Choices
{
    private readonly List<(int Chosen, int Count)> _made = [];
    private int _next;

    public int Choose(int count)
    {
        if (_next == _made.Count)
            _made.Add((0, count));
        return _made[_next++].Chosen;
    }

    public bool Advance()
    {
        _next = 0;
        while (_made is [.., var (chosen, count)])
        {
            _made.RemoveAt(_made.Count - 1);
            if (chosen + 1 < count)
            {
                _made.Add((chosen + 1, count));
                return true;
            }
        }
        return false;
    }
}

/// <summary>
/// Puts phrases to the principles. A word's variables serve every analysis that has the word, so nothing stays bound:
/// each phrase keeps the equations that it added, and they are solved again whenever it is looked at.
/// </summary>
internal sealed class ConstraintModule(Language language, Budget budget) : IDisposable
{
    public bool CountsRoles { get; } = language.Enforces(ThetaTheory.Criterion.Name);

    public Language Language => language;

    public Budget Budget => budget;

    public Unifier Unifier { get; } = new();

    /// <summary>How many violations a phrase may have. They are allowed only to find out why a sentence is refused.</summary>
    public int Tolerance { get; init; }

    public bool HasQuestionMark { get; set; }

    public Action<Constituent, Violation?>? Report { get; set; }

    public void Dispose() => Unifier.Dispose();

    /// <summary>The ways in which the parts make a phrase that the principles allow.</summary>
    public List<Constituent> Check(Template template, Constituent[] parts)
    {
        budget.Check();
        var passed = new List<Constituent>();
        Violation[] earlier = [.. parts.SelectMany(part => part.Violations)];
        if (earlier.Length > Tolerance)
            return passed;
        using var solved = Solve(parts);
        var choices = new Choices();
        do
        {
            var mark = Unifier.Mark();
            var phrase = new Constituent(template, parts) { Violations = earlier };
            var violation = Ask(new PrincipleContext(this, phrase, choices));
            Unifier.Undo(mark);
            Report?.Invoke(phrase, violation);
            if (violation is null)
                passed.Add(phrase);
        }
        while (choices.Advance());
        return passed;
    }

    /// <summary>What the lexicon predicts: a head that has come is given no more complements than it could have roles for.</summary>
    public bool MayGoOn(Constituent[] parts, Position next, Constituent part)
    {
        var spare = Tolerance - parts.Sum(each => each.Violations.Count) - part.Violations.Count;
        if (spare < 0 || next.Category != Cat.Any || !CountsRoles)
            return spare >= 0;
        var complements = parts.Reverse().TakeWhile(each => Cat.Complements.Contains(each.Category)).Count();
        if (complements == parts.Length || parts[^(complements + 1)].Head.Form is not { } head || !Cat.Heads.Contains(head.Entry.Category))
            return true;
        var room = head.Entry.Internal.Count;
        if (head.Entry.Category == Cat.V && (language.Parameters.ProDrop || head[F.Form] == F.Passive))
            room++;
        if (part.Length > 0)
            room += spare;
        return complements < room;
    }

    /// <summary>Checks a tree that was built without the principles, from the bottom up.</summary>
    public List<Constituent> CheckAfterwards(Constituent tree, Dictionary<Constituent, List<Constituent>> known) =>
        Recursion.Run<Constituent, List<Constituent>>(tree, node =>
        {
            if (node.Template is null)
                return new([node]);
            if (known.TryGetValue(node, out var passed))
                return new(passed);
            return new(node.Children, parts => known[node] = [.. Lists.Product(parts).SelectMany(chosen => Check(node.Template, chosen))]);
        });

    /// <summary>Binds the variables of some phrases, until the result is disposed.</summary>
    public Solution Solve(params Constituent[] phrases)
    {
        var solution = new Solution(Unifier, Unifier.Mark());
        foreach (var node in phrases.SelectMany(phrase => phrase.Walk()))
        {
            foreach (var (left, right) in node.Equations)
                Unifier.Unify(left, right);
        }
        return solution;
    }

    private static string WordsOf(Constituent phrase) => phrase.Length > 0 ? phrase.Text : phrase.Head.Form?.Text ?? phrase.Category;

    /// <summary>Gives the violation that is one too many, or null.</summary>
    private Violation? Ask(PrincipleContext context)
    {
        var phrase = context.Phrase;
        Projection.Analyse(context);
        foreach (var principle in language.Principles)
        {
            principle.Check(context);
            if (context.Objection is not var (reason, culprit))
                continue;
            context.Objection = null;

            // Most are never shown, and their words take time to gather.
            var isShown = Report is not null || phrase.Violations.Count < Tolerance;
            var quoted = culprit.Length > 0 ? culprit : phrase;
            var violation = new Violation(principle.Name, isShown ? WordsOf(quoted) : "", reason, culprit.Start);
            if (phrase.Violations.Count == Tolerance || phrase.Strays.Any(stray => stray.Length == 0))
                return violation;
            phrase.Violations = [.. phrase.Violations, violation];
        }
        phrase.Equations = context.Equations;
        return null;
    }

    public readonly struct Solution(Unifier unifier, UnifierMark mark) : IDisposable
    {
        public void Dispose() => unifier.Undo(mark);
    }
}

internal static class Lists
{
    /// <summary>Every way to take one of each, with the last changing fastest.</summary>
    public static IEnumerable<T[]> Product<T>(IEnumerable<IEnumerable<T>> choices) =>
        choices.Aggregate((IEnumerable<T[]>)[[]], (all, next) => all.SelectMany(_ => next, (start, item) => (T[])[.. start, item]));
}
