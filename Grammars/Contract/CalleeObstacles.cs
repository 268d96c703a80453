namespace LogicNlp.Grammars;

/// <summary>Carries an explanation into the grammars that were called: a caller alone sees only that a call gave nothing.</summary>
internal static class CalleeObstacles
{
    private const int MostReasons = 3;

    public static Obstacle Join(Grammar grammar, Obstacle own, IReadOnlyList<string> words, ParseOptions options)
    {
        if (grammar.Callees.IsEmpty || (grammar.IsBottomUp && own.Expected.AllowsEnd))
            return own;
        var quiet = new ParseOptions { Within = new Budget(null, Budget.Of(options)) { IsProbe = true }, Exact = options.Exact };
        List<Call> calls =
        [
            .. own.Expected.Constituents.Select(name => new Call(grammar.Callees.Find(name)!, words.Count - own.Position, null)),
        ];
        Try(() => grammar.Parse(words, quiet with { Calls = calls, BuildTrees = false }).CountAll());
        var isBottomUp = grammar.IsBottomUp;
        List<Obstacle> ways = [own with { Expected = own.Expected.Without(constituents: true) }];
        List<(int Reach, CalleeFailure Failure)> reasons = [];
        foreach (var group in calls.Where(call => call.Left <= words.Count).GroupBy(call => (call.Callee, Start: words.Count - call.Left)))
        {
            var (callee, start) = group.Key;
            var rest = callee.Spelt([.. words.Skip(start)], 0, options.Exact);
            var longest = Try(() => callee.Grammar.Match(rest, 0, quiet).MaxBy(analysis => analysis.End));
            if (
                longest is not null
                && group.All(call => call.Wanted is { } wanted && !Try(() => callee.Grammar.Match(rest, 0, wanted, quiet).Any())))
            {
                var reason =
                    $"it reads {Phrases.Quote(rest, 0, longest.End)} as {Show(longest.Value)}, not as {Show(group.First().Wanted!)}";
                reasons.Add((start + longest.End, new CalleeFailure(callee.Name, start, reason)));
                ways.Add(new Obstacle(start, new Expectation([]) { Constituents = [callee.Name] }));
                continue;
            }
            var inner = callee.Grammar.ObstacleIn(rest, quiet);
            var expected = inner.Expected.Without(end: true);
            if (!isBottomUp && !expected.IsEmpty)
                ways.Add(new Obstacle(start + inner.Position, expected));
            else if (longest is null)
                ways.Add(new Obstacle(start, new Expectation([]) { Constituents = [callee.Name] }));
            if (longest is not null && inner.Violations.Count > 0 && own.Expected.Without(end: true).IsEmpty)
                reasons.Add((words.Count, new CalleeFailure(callee.Name, start, ParseFailure.Reason(inner, rest))));
            reasons.AddRange(inner.Callees.Select(each => (start + inner.Position, each with { Position = start + each.Position })));
            var stopsInside = isBottomUp ? inner.Position > 0 && !expected.IsEmpty : expected.IsEmpty;
            if (longest is null && rest.Count > 0 && stopsInside)
                reasons.Add((start + inner.Position, new CalleeFailure(callee.Name, start, ParseFailure.Reason(inner, rest))));
        }
        var position = isBottomUp ? own.Position : ways.Max(way => way.Position);
        return own with
        {
            Position = position,
            Place = position == own.Position ? own.Place : null,
            IsRefusal = position == own.Position && own.IsRefusal,
            Expected = isBottomUp
                ? own.Expected
                : Expectation.Union(ways.FindAll(way => way.Position == position).ConvertAll(way => way.Expected)),
            Callees =
            [
                .. reasons
                    .Where(each => each.Reach >= position)
                    .OrderByDescending(each => each.Reach)
                    .Select(each => each.Failure)
                    .Distinct()
                    .Take(MostReasons),
            ],
        };
    }

    private static string Show(Term value) => Phrases.Excerpt(ErrorMessages.Show(value), 200);

    // A grammar's error on these words is the parse's to report.
    private static T? Try<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (PrologException)
        {
            return default;
        }
    }
}
