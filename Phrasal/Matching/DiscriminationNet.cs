namespace LogicNlp.Phrasal;

/// <summary>One side of a phrase, as a net holds it.</summary>
/// <param name="Phrase">The phrase.</param>
/// <param name="Steps">The side.</param>
/// <param name="Length">How many items it has.</param>
/// <param name="Order">The phrase's place among those of its grammar.</param>
internal sealed record Entry(Phrase Phrase, Step[] Steps, int Length, int Order);

/// <summary>An entry that may match.</summary>
/// <param name="Entry">The entry.</param>
/// <param name="Matched">A weight for what it asks and the values have.</param>
/// <param name="Assumed">How often it would have to fill in a variable or to choose a sense.</param>
internal readonly record struct Candidate(Entry Entry, int Matched, int Assumed) : IComparable<Candidate>
{
    /// <summary>The one to be tried first is the least.</summary>
    public int CompareTo(Candidate other) =>
        (other.Entry.Length, other.Entry.Phrase.Priority, other.Matched, Assumed, Entry.Order)
            .CompareTo((Entry.Length, Entry.Phrase.Priority, Matched, other.Assumed, other.Entry.Order));
}

/// <summary>
/// Finds the entries that may match the values at the end of a sequence, without looking at the others. A branch asks what stands
/// at some place, and leads on by the constant or the class found there. An entry lies where all its own questions are answered.
/// Places count back from the last item, so one search serves patterns of every length.
/// </summary>
internal sealed class DiscriminationNet
{
    // Anything deeper is left to the matcher.
    private const int DeepestPlace = 4;

    // A choice of classes is less specific than one class.
    private const int Exact = 2, Loose = 1;

    private readonly Branch _root = new();
    private readonly Dictionary<Place, Place> _places = [];

    public void Add(Entry entry)
    {
        var places = new Place?[entry.Steps.Length];
        var questions = new List<(Place Place, Step Step)>();
        var unasked = 0;
        foreach (var (i, step) in entry.Steps.Index())
        {
            var parent = step.Parent < 0 ? null : places[step.Parent];
            if (step.Parent < 0 || (parent is { Depth: < DeepestPlace } && !step.Part.IsLink))
                places[i] = Intern(new Place(entry.Length - 1 - step.Position, parent, step.Part.Name, parent?.Depth + 1 ?? 0));
            if (
                places[i] is { } place
                && (step.Classes is not null || (step.Local < 0 && step.Part.Value is { IsEmpty: false } and not Compound)))
                questions.Add((place, step));
            else
                unasked += step.Part.IsLink || step.Part.Value is not Variable ? Loose : 0;
        }
        var branch = _root;
        foreach (
            var (place, step) in questions
                .OrderBy(each => (each.Place.Back, each.Place.Depth))
                .ThenBy(each => each.Place.Slot, StringComparer.Ordinal))
            branch = branch.Ask(place).Answer(step);
        (branch.Entries ??= []).Add((entry, unasked));
    }

    /// <summary>Adds the candidates, in no order.</summary>
    /// <param name="last">The last values, the very last first; as many as the longest entry has, if there are so many.</param>
    /// <param name="unifier">Has the bindings of the values' variables.</param>
    /// <param name="found">Gets the candidates.</param>
    public void Search(List<Term> last, Unifier unifier, List<Candidate> found)
    {
        List<(Branch Branch, int Matched, int Assumed)> reached = [(_root, 0, 0)];
        List<(Term Value, bool IsSense)> values = [];
        for (var next = 0; next < reached.Count; next++)
        {
            var (branch, matched, assumed) = reached[next];
            foreach (var (entry, unasked) in branch.Entries ?? [])
            {
                if (entry.Length <= last.Count)
                    found.Add(new Candidate(entry, matched + unasked, assumed));
            }
            foreach (var question in branch.Questions)
            {
                var first = reached.Count;
                values.Clear();
                Gather(question.Place, last, unifier, values);
                foreach (var (value, isSense) in values)
                {
                    var doubt = assumed + (isSense || value is Variable ? 1 : 0);
                    if (value is Variable && question.ByConstant is { } all)
                    {
                        foreach (var child in all.Values)
                            Reach(child, matched, doubt);
                    }
                    else if (question.ByConstant?.GetValueOrDefault(value) is { } child)
                    {
                        Reach(child, matched + Exact, doubt);
                    }
                    foreach (var (classes, child) in value.Class is { } name ? question.ByClass?.GetValueOrDefault(name) ?? [] : [])
                        Reach(child, matched + (classes.Length == 1 ? Exact : Loose), doubt);
                }

                void Reach(Branch child, int weight, int doubt)
                {
                    if (values.Count == 1 || reached.FindIndex(first, each => each.Branch == child) < 0)
                        reached.Add((child, weight, doubt));
                }
            }
        }
    }

    /// <summary>What stands at the place: several things, if it or a frame above it is an ambiguous word.</summary>
    private static void Gather(Place place, List<Term> last, Unifier unifier, List<(Term Value, bool IsSense)> values)
    {
        if (place.Parent is not null)
        {
            Gather(place.Parent, last, unifier, values);
            var kept = 0;
            for (var i = 0; i < values.Count; i++)
            {
                if (values[i].Value.AsFrame?[place.Slot] is { } inner)
                    values[kept++] = (unifier.Resolve(inner), false);
            }
            values.RemoveRange(kept, values.Count - kept);
        }
        else if (place.Back < last.Count)
        {
            values.Add((unifier.Resolve(last[place.Back]), false));
        }
        for (int i = 0, count = values.Count; i < count; i++)
        {
            if (values[i].Value.AsFrame is { IsAmbiguous: true } word)
                values.AddRange(word.Parts.Select(sense => (unifier.Resolve(sense.Value), true)));
        }
    }

    private Place Intern(Place place) => _places.TryGetValue(place, out var known) ? known : _places[place] = place;

    private sealed record Place(int Back, Place? Parent, string Slot, int Depth);

    private sealed class Branch
    {
        public List<(Entry Entry, int Unasked)>? Entries { get; set; }

        public Question[] Questions { get; private set; } = [];

        public Question Ask(Place place)
        {
            if (Array.Find(Questions, question => ReferenceEquals(question.Place, place)) is { } known)
                return known;
            Questions = [.. Questions, new Question(place)];
            return Questions[^1];
        }
    }

    private sealed class Question(Place place)
    {
        public Place Place => place;

        public Dictionary<Term, Branch>? ByConstant { get; private set; }

        /// <summary>A branch for a choice of classes stands under each of them.</summary>
        public Dictionary<string, (string[] Classes, Branch Branch)[]>? ByClass { get; private set; }

        public Branch Answer(Step step)
        {
            if (step.Classes is not { } classes)
            {
                ByConstant ??= [];
                return ByConstant.TryGetValue(step.Part.Value, out var known) ? known : ByConstant[step.Part.Value] = new Branch();
            }
            ByClass ??= [];
            foreach (var (others, existing) in classes.Length > 0 ? ByClass.GetValueOrDefault(classes[0], []) : [])
            {
                if (others.SequenceEqual(classes))
                    return existing;
            }
            var branch = new Branch();
            foreach (var name in classes)
                ByClass[name] = [.. ByClass.GetValueOrDefault(name, []), (classes, branch)];
            return branch;
        }
    }
}
