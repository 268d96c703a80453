namespace LogicNlp.Phrasal;

/// <summary>Looks for phrases that can never apply, or never stop. It goes by classes and slots, and trusts tests and procedures.</summary>
internal sealed class PhrasalChecks(PhrasalGrammar grammar)
{
    private readonly List<Phrase> _parsing = [.. grammar.Phrases.Where(phrase => !phrase.DontParse)];
    private readonly List<Phrase> _generating = [.. grammar.Phrases.Where(phrase => phrase is { DontGenerate: false, Concept: not null })];
    private readonly List<string> _called = [.. grammar.Callees.All.Select(CalleeFrames.ClassOf)];

    public List<Diagnostic> Warnings() => OutlineChecks.InOrder(Unmade(), Unexpressed(), Unbound(), Endless(), Shadowed(), Shifted());

    private static Diagnostic Warning(Phrase phrase, string message) => phrase.At($"{phrase} {message}", Severity.Warning);

    /// <summary>What a pattern asks for, and no concept or procedure gives.</summary>
    private IEnumerable<Diagnostic> Unmade()
    {
        if (_parsing.Exists(phrase => phrase is { ParseProcedure: not null, Products: null }))
            yield break;
        var made = _parsing
            .SelectMany(phrase => Frame.Reachable([phrase.Concept, .. phrase.Products ?? []]).Except(Frame.Reachable(phrase.Pattern)))
            .ToList();
        HashSet<string> classes = [.. made.Select(frame => frame.Class), Values.NumberClass, Values.WordClass, .. _called];
        var slots = made.SelectMany(frame => frame.Slots.Select(slot => (frame.Class, slot.Slot))).ToHashSet();
        foreach (var phrase in _parsing)
        {
            var steps = phrase.Compiled.Pattern;
            foreach (var step in steps)
            {
                var owner = step.Parent < 0 || step.Part.IsLink ? null : steps[step.Parent].Classes![0];
                var slot = step.Part.Name;
                if (step.Classes is [var name, ..] && !step.Classes.Any(classes.Contains))
                {
                    yield return Warning(phrase, $"never parses: no phrase makes the class {name}{Suggestions.Hint(name, classes)}");
                }
                else if (owner is not null && classes.Contains(owner) && !_called.Contains(owner)
                    && !slots.Contains((owner, slot)) && !slots.Contains(("", slot)))
                {
                    var others = slots.Where(each => each.Class == owner).Select(each => each.Slot);
                    yield return Warning(
                        phrase,
                        $"asks for the slot {slot}, which no phrase gives the class {owner}{Suggestions.Hint(slot, others)}");
                }
            }
        }
    }

    private IEnumerable<Diagnostic> Unexpressed()
    {
        var tops = _generating.SelectMany(phrase => phrase.Compiled.Meanings).Select(steps => steps[0]).ToList();
        var classes = tops.SelectMany(step => step.Classes ?? []).Concat(_called).ToHashSet();
        return tops.Exists(step => step.Part.Value is Variable) ? [] :
            from phrase in _generating
            where phrase.GenerateProcedure is null
            from frame in phrase.Pattern.Select(item => item.AsFrame).OfType<Frame>()
            where !classes.Contains(frame.Class)
            select Warning(phrase, $"cannot generate: no phrase expresses the class {frame.Class}");
    }

    private IEnumerable<Diagnostic> Unbound() =>
        from phrase in _generating
        where phrase.Products is not null || (phrase.GenerateTest is null && phrase.GenerateProcedure is null)
        from step in phrase.Compiled.Pattern
        where
            step is { Parent: < 0, Local: >= 0, Part.Value.AsFrame: null }
            && !Array.Exists(phrase.Compiled.Concept, each => each.Local == step.Local)
        select Warning(
            phrase,
            $"never generates: its concept gives ?{CompiledPhrase.NameOf(step.Part.Value)} no value; add the flag dont-gen");

    /// <summary>A concept that is one of the pattern's items, or that the only item matches.</summary>
    private IEnumerable<Diagnostic> Endless()
    {
        foreach (
            var phrase in _generating.Where(each =>
                each is { GenerateTest: null, GenerateProcedure: null } && each.Pattern.Contains(each.Concept!)))
            yield return Warning(phrase, "would generate without end, since its concept is an item of its pattern; add the flag dont-gen");
        using var parser = new Parser(new Memory(grammar, [], 0), [], 0, null);
        foreach (
            var phrase in _parsing.Where(each => each is { ParseTest: null, ParseProcedure: null, Pattern.Count: 1, Concept: not null }))
        {
            if (phrase.Pattern[0] == phrase.Concept || (phrase.Concept.AsFrame is { } concept && phrase.Pattern[0] is not Atom
                && concept.Slots.All(slot => slot.Value is not Variable || phrase.Pattern[0].AsFrame?[slot.Slot] is null or Variable)
                && parser.Matcher(phrase.Pattern[0])(concept) is not null))
                yield return Warning(phrase, "would parse without end, since its pattern matches its own concept");
        }
    }

    /// <summary>With a value left out, a frame's first slot passes for its name.</summary>
    private IEnumerable<Diagnostic> Shifted()
    {
        var frames = grammar
            .Phrases.SelectMany(phrase => phrase.Compiled.Locals.Select(local => (Phrase: phrase, Frame: local.AsFrame)))
            .ToList();
        var slots = frames.SelectMany(each => each.Frame?.Slots.Select(slot => (each.Frame.Class, (string?)slot.Slot)) ?? []).ToHashSet();
        return
            from each in frames
            where each.Frame is not null && slots.Contains((each.Frame.Class, each.Frame.Name))
            select Warning(each.Phrase, $"has a frame named {each.Frame!.Name}, which is a slot elsewhere; does a slot lack its value?");
    }

    private IEnumerable<Diagnostic> Shadowed() =>
        from phrase in _parsing
        where phrase.Pattern.All(item => item is Atom)
        group phrase by Term.List(phrase.Pattern) into same
        let rivals = same.OrderByDescending(each => each.Priority).SkipWhile(each => each.ParseTest is not null).ToList()
        from later in rivals.Skip(1)
        select Warning(
            later,
            $"has the words of {rivals[0]}, so only a search for all readings parses by it; an ambiguous-word can have both senses");
}
