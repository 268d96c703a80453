namespace LogicNlp.Atn;

/// <summary>
/// Finds the loops and the likely mistakes in a network. Its backbone has a category for each state and a rule for each arc.
/// </summary>
internal sealed class AtnChecks
{
    private const int Word = int.MaxValue;
    private const int MostStalls = 1000;

    private readonly Definition _definition;
    private readonly List<(StateDefinition State, ArcDefinition Arc)> _arcs;
    private readonly OutlineChecks _checks;
    private readonly List<List<int>> _loops;
    private readonly Dictionary<int, (int, Term)> _limits = [];

    /// <summary>A loop that nothing can stop is noted as an error.</summary>
    public AtnChecks(Definition definition)
    {
        _definition = definition;
        _arcs = [.. definition.States.SelectMany(state => state.Arcs.Select(arc => (state, arc)))];
        var outline = Backbone(arc => arc.ReadsWord || arc.Callee is not null);
        _checks = new OutlineChecks(
            outline,
            state => definition.States[state].Name,
            arc => definition.Source.At(_arcs[arc].Arc.Position, ""));
        _loops = Loops(outline);
        foreach (var loop in _loops.Count == 0 ? [] : Loops(Backbone(MayBlock)))
            definition.Errors.Try(() =>
                throw new SourceException(
                    _checks.Cycle(loop, path => $"{Describe(loop, path)}, so it would never end") with
                    {
                        Severity = Severity.Error,
                    }));
    }

    /// <summary>Whether some loop reads no word, and only its tests can stop it.</summary>
    public bool MayStall => _loops.Count > 0;

    public (int Most, Term Message) StallLimit(ArcDefinition arc)
    {
        if (_limits.TryGetValue(arc.Position, out var known))
            return known;
        var (most, place) = (MostStalls + _definition.States.Count, _definition.Source.At(arc.Position, ""));
        return _limits[arc.Position] = (
            most,
            $"the network took {most} arcs without reading a word; the last was {arc.Title} at {place.Source}:{place.Line}:{place.Column}");
    }

    public List<Diagnostic> Warnings(Compiler compiler, StateDefinition start, bool startIsImplied)
    {
        var categories = _definition.Lexicon.Select(entry => entry.Category).ToHashSet();
        var features = _definition.Lexicon.SelectMany(entry => entry.Features)
            .Select(feature => Definition.TextOf((feature as SList)?.Items[0] ?? feature).ToLowerInvariant()).ToHashSet();
        var arcs = _arcs.Select(each => each.Arc).ToList();
        return OutlineChecks.InOrder(
            from arc in arcs
            where arc.Kind == ArcKind.Cat
            from choice in arc.Choices
            let name = Definition.TextOf(choice)
            where !categories.Contains(name.ToLowerInvariant())
            select Warning(choice.Position, $"no word has the category {name}{Suggestions.Hint(name, categories)}"),
            from level in compiler.Levels
            from read in level.Read
            where !level.Assigned.ContainsKey(read.Key) && !level.IsLogical(read.Key)
            select Warning(
                read.Value.Position,
                $"nothing sets the register {read.Key} at this level, so it is always "
                    + $"nil{Suggestions.Hint(read.Key, level.Assigned.Keys)}"),
            arcs.Where(arc => arc.Kind == ArcKind.Vir && !compiler.Levels.Any(level => level.Registers.Contains(Level.Self)))
                .Select(arc => Warning(arc.Position, "no arc holds anything for this to take")),
            from arc in arcs.Exists(arc => arc.Kind == ArcKind.Vir) ? [] : arcs
            from action in arc.Actions
            where action.Head == "hold"
            select Warning(action.Position, "no vir arc takes what this holds, so its level cannot pop"),
            from feature in compiler.Features
            where !features.Contains(feature.Key)
            select Warning(feature.Value.Position, $"no word has the feature {feature.Key}{Suggestions.Hint(feature.Key, features)}"),
            _definition.States.Where(state => state.Arcs.Count == 0).Select(state => Warning(state.Position, $"{state.Name} has no arcs")),
            _checks.Unreachable(start.Number, startIsImplied ? better => $"to start from {better}, put that state first" : null),
            _checks.Unproductive(),
            _loops.Select(loop => _checks.Cycle(loop, path => $"{Describe(loop, path)}, so only its tests can end it")));
    }

    private static bool MayBlock(ArcDefinition arc) =>
        arc.Test is not null
        || arc.Callee is not null
        || arc.Kind is not (ArcKind.Jump or ArcKind.Push or ArcKind.Pop)
        || arc.Actions.Any(action => action.Head is not ("setr" or "setrq" or "addl" or "addr" or "sendr" or "sendrq" or "liftr"));

    private static List<List<int>> Loops(Outline outline) =>
        outline.Cycles((rule, i) => outline.Shortest(outline.Rules[rule].Daughters.AsSpan(0, i)) == 0);

    private string Describe(List<int> loop, string path)
    {
        var descends = loop.Zip(loop.Skip(1).Append(loop[0]))
            .Any(step =>
                _arcs[step.First].Arc is { Kind: ArcKind.Push, Callee: null } arc
                && _definition.State(arc.Label) == _arcs[step.Second].State);
        return $"the {(descends ? "left recursion" : "cycle")} {path} reads no word";
    }

    private Outline Backbone(Func<ArcDefinition, bool> countsAsWord)
    {
        return new(_definition.States.Count, _arcs.ConvertAll(each => (each.State.Number, Daughters(each.Arc))));

        int[] Daughters(ArcDefinition arc) =>
            [.. countsAsWord(arc) ? [Word] : Array.Empty<int>(), .. arc.Targets.Select(name => _definition.State(name).Number)];
    }

    private Diagnostic Warning(int position, string message) => _definition.Source.At(position, message, Severity.Warning);
}
