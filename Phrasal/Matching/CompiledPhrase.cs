namespace LogicNlp.Phrasal;

/// <summary>What one place in a pattern or a concept must have. A frame's step comes before those of its parts.</summary>
/// <param name="Parent">The step of the frame that it is a part of, or -1 for an item.</param>
/// <param name="Position">Which item it lies in.</param>
/// <param name="Part">The slot or link, and what is written there.</param>
/// <param name="Local">The number of its variable or frame within the phrase, or -1 for a constant.</param>
/// <param name="Classes">The classes that are allowed, or null for any.</param>
/// <param name="Opens">Whether this is the first place of a frame, so that steps for its parts follow.</param>
internal readonly record struct Step(int Parent, int Position, Part Part, int Local, string[]? Classes, bool Opens);

/// <summary>A phrase's two sides as flat lists of steps, which serve to index it, to match it and to build it.</summary>
internal sealed class CompiledPhrase
{
    public CompiledPhrase(Phrase phrase)
    {
        var numbers = new Dictionary<Term, int>();
        Pattern = Flatten(phrase.Pattern, numbers);
        Concept = phrase.Concept is null ? [] : Flatten([phrase.Concept], numbers);
        Meanings = phrase.Concept switch
        {
            null => [],
            { AsFrame: { IsAmbiguous: true } word } => [Concept, .. word.Parts.Select(sense => Flatten([sense.Value], numbers))],
            _ => [Concept],
        };
        foreach (var extra in phrase.Extras)
            numbers.TryAdd(extra, numbers.Count);
        Locals = [.. numbers.OrderBy(each => each.Value).Select(each => each.Key)];
    }

    public Step[] Pattern { get; }

    public Step[] Concept { get; }

    /// <summary>What it can express: its concept, and each sense of an ambiguous word.</summary>
    public Step[][] Meanings { get; }

    /// <summary>Its variables and frames.</summary>
    public Term[] Locals { get; }

    public static string? NameOf(Term local) => local switch
    {
        ObjectTerm(Frame frame) => frame.Name,
        ObjectTerm(PhrasalVariable variable) => variable.Name,
        _ => (local as Variable)?.Name,
    };

    private static Step[] Flatten(IReadOnlyList<Term> items, Dictionary<Term, int> numbers)
    {
        var opened = new HashSet<Frame>();
        var steps = new List<Step>();
        for (var position = 0; position < items.Count; position++)
        {
            var first = steps.Count;
            Add(-1, position, new Part("", items[position]));
            for (var parent = first; parent < steps.Count; parent++)
            {
                foreach (var part in steps[parent].Opens ? steps[parent].Part.Value.AsFrame!.Parts : [])
                    Add(parent, position, part);
            }
        }
        return [.. steps];

        void Add(int parent, int position, Part part)
        {
            string[]? classes = part.Value switch
            {
                ObjectTerm(Frame written) => [written.Class],
                ObjectTerm(PhrasalVariable variable) => variable.Allowed,
                _ => null,
            };
            foreach (var variable in part.Value is Compound ? part.Value.Variables() : [])
                numbers.TryAdd(variable, numbers.Count);
            var isLocal = classes is not null || part.Value is Variable;
            if (isLocal)
                numbers.TryAdd(part.Value, numbers.Count);
            steps.Add(
                new Step(
                    parent,
                    position,
                    part,
                    isLocal ? numbers[part.Value] : -1,
                    classes,
                    part.Value.AsFrame is { } frame && opened.Add(frame)));
        }
    }
}
