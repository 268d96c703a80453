namespace LogicNlp.Apsg;

/// <summary>Looks for mistakes in a program, going by segment types and the names of attributes.</summary>
internal static class ApsgChecks
{
    private static readonly string[] SystemTypes = ["LETTER", "DIGIT", "SPECIAL", "STEM", "SNTBEG", "SNTEND"];

    public static List<Diagnostic> Of(CompiledProgram program, SegmentType? start)
    {
        var (syntax, types) = (program.Syntax, program.Types.Values.OrderBy(type => type.Symbol).ToList());
        var rules = program.Decoding.OrderBy(rule => rule.Syntax.Position).ToList();
        var made = rules.Select(rule => rule.Makers[0].Type.Symbol).ToHashSet();
        var outline = new Outline(
            types.Count,
            rules.ConvertAll(rule =>
                (
                    rule.Makers[0].Type.Symbol,
                    Array.ConvertAll(rule.Symbols, symbol =>
                        IsFound(types[symbol].Name) && !made.Contains(symbol) ? int.MaxValue : symbol))));
        var checks = new OutlineChecks(outline, symbol => types[symbol].Name, rule => syntax.At(rules[rule].Syntax.Position, ""));
        var hasCode =
            syntax.Source.Text == "" || !program.Callees.IsEmpty
            || syntax.Routines.Exists(routine => !routine.Target.StartsWith("NLP-", StringComparison.Ordinal));
        return OutlineChecks.InOrder(
            from part in rules.SelectMany(rule => rule.Syntax.Left).DistinctBy(part => part.Type)
            where !IsFound(part.Type) && !outline.RulesOf.Contains(program.Types[part.Type].Symbol)
            select Warning(part.Position, $"no rule makes a segment of type {part.Type}"),
            from part in syntax.Encoding.SelectMany(rule => rule.Right).DistinctBy(part => part.Type)
            where !IsGiven(part.Type) && part.Type != Constituent.Output && !program.Encoding.Contains(part.Type)
            select Warning(part.Position, $"no rule encodes a record of type {part.Type}"),
            from part in syntax.Decoding.Select(rule => rule.Right[0]).DistinctBy(part => part.Type)
            where CodePoints.Count(part.Type) == 1
            select Warning(
                part.Position,
                $"every character {part.Type} of the input is also a segment of this type; a longer name avoids that"),
            from read in program.Compiler.Read
            where !hasCode && !program.Compiler.Written.Contains(read.Key) && program.Names.FindSlot(read.Key) > Names.Sup
            select Warning(read.Value, program.Types.ContainsKey(read.Key)
                ? $"this rule has no constituent {read.Key}, and nothing sets such an attribute"
                : $"nothing sets the attribute {read.Key}"),
            start is null ? [] : checks.Unreachable(start.Symbol, null),
            checks.Unproductive(),
            outline.Cycles((rule, _) => rules[rule].Tests is [[]])
                .Select(cycle => checks.Cycle(cycle, path => $"the cycle {path} has no test, so it makes records without end")));

        bool IsFound(string type) => IsGiven(type) || program.Callees.Find(type) is not null;

        Diagnostic Warning(int position, string message) => syntax.At(position, message, Severity.Warning);
    }

    private static bool IsGiven(string type) => CodePoints.Count(type) == 1 || SystemTypes.Contains(type);
}
