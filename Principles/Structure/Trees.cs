namespace LogicNlp.Principles;

/// <summary>Draws a phrase with its roles, its indices and its empty categories.</summary>
internal static class Trees
{
    public static Tree Of(Constituent top, ConstraintModule module, List<Token>? tokens = null)
    {
        using var solved = module.Solve(top);
        top = top.Category == Cat.Sentence ? top.Children[0] : top;

        // Only what shares its index with something else shows it.
        var indexed = top.Walk().Where(IsIndexed).GroupBy(node => module.Unifier.Resolve(node[F.Index]))
            .Where(chain => chain.DistinctBy(node => node.Head).Count() > 1)
            .SelectMany((chain, i) => chain.Select(node => (Node: node, Number: i + 1)))
            .ToDictionary(each => each.Node, each => each.Number);
        return Recursion.Run<Constituent, Tree>(top, node => node switch
        {
            { Template: not null } => new(node.Children, parts => new Tree(Label(node), parts)),
            { Empty: EmptyKind.None } => new(new Tree(Label(node), Tree.Word(tokens?[node.Start].Text ?? node.Form!.Text))),
            _ => new(new Tree(Label(node), new Tree(NameOf(node.Empty)))),
        });

        string Label(Constituent node)
        {
            var index = indexed.TryGetValue(node, out var number) ? $"#{number}" : "";
            var role = BearsRole(node) && module.Unifier.Resolve(node[F.Role]) is Atom(var name) ? $":{name}" : "";
            return node.Category.Replace("-MAX", "P", StringComparison.Ordinal) + index + role;
        }
    }

    /// <summary>A role and an index are the noun phrase's, not those of a preposition above it.</summary>
    private static bool BearsRole(Constituent node) =>
        node.Core == node && (node.Category == Cat.Clitic || Cat.Complements.Contains(node.Category)) && node.Nominal == node;

    private static bool IsIndexed(Constituent node) =>
        (BearsRole(node) && node.Category is not (Cat.CP or Cat.VP)) || (node.Template is null && node.Form?[F.Form] == F.Finite);

    private static string NameOf(EmptyKind kind) => kind switch
    {
        EmptyKind.Pro => "pro",
        EmptyKind.Controlled => "PRO",
        EmptyKind.Silent => "e",
        _ => "t",
    };
}

/// <summary>The trace: a snapshot each time that control passes to the constraint module.</summary>
internal sealed class Snapshots
{
    private readonly Action<TraceEvent> _report;
    private readonly ConstraintModule _module;
    private readonly OrderedDictionary<string, int> _refused = [];
    private readonly bool _showsRefusals;

    public Snapshots(Action<TraceEvent> report, ConstraintModule module, bool showsRefusals)
    {
        (_report, _module, _showsRefusals) = (report, module, showsRefusals);
        module.Report = Judged;
    }

    public void Scan(string word)
    {
        Flush();
        Say(TracePort.Call, new Compound("scan", word), $"builder: scans {word}");
    }

    public void HandOver(int phrases)
    {
        Flush();
        if (phrases > 0)
            Say(
                TracePort.Call,
                new Compound("check", phrases),
                $"builder: is stuck, and hands over {phrases} phrase{(phrases == 1 ? "" : "s")}");
    }

    public void Flush()
    {
        if (_refused.Count > 0)
            Say(TracePort.Fail, "refused", $"  refused: {string.Join(", ", _refused.Select(each => $"{each.Value} by {each.Key}"))}");
        _refused.Clear();
    }

    private void Judged(Constituent phrase, Violation? violation)
    {
        if (violation is null)
            Say(
                TracePort.Exit,
                new Compound("phrase", phrase.Category, phrase.Text),
                $"  {(phrase.Category == Cat.Sentence ? "accepted" : "passed")}: {Trees.Of(phrase, _module)}");
        else if (_showsRefusals)
            Say(
                TracePort.Fail,
                new Compound("refused", violation.Principle),
                $"  refused: {Trees.Of(phrase, _module)}: {violation.Principle}: {violation.Reason}");
        else
            _refused[violation.Principle] = _refused.GetValueOrDefault(violation.Principle) + 1;
    }

    private void Say(TracePort port, Term goal, string text) =>
        _report(new TraceEvent(port, 1, goal) { Text = Phrases.Excerpt(text, 2000) });
}
