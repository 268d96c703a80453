namespace LogicNlp.Grammars;

/// <summary>A grammar rule as it was written. One that only lists words, and is not its nonterminal's first, has no place.</summary>
internal sealed record DcgRule(Compound Term, Predicate Predicate, Diagnostic? Place);

/// <summary>The backbone of a DCG. What it cannot see into, such as <c>call//N</c> or a library's nonterminal, counts as a word.</summary>
internal sealed class DcgOutline
{
    private const int Word = int.MaxValue;

    private static readonly HashSet<string> SideEffects =
    [
        "assert", "asserta", "assertz", "retract", "retractall", "nb_setval", "b_setval", "flag", "gensym", "write", "writeq",
        "writeln", "print", "nl", "read",
    ];

    private static readonly HashSet<string> Tests =
    [
        "!", "->", "\\+", "not", "once", "\\=", "==", "\\==", "var", "nonvar", "atom", "atomic", "number", "integer", "memberchk",
        "<", ">", "=<", ">=", "code_type", "char_type",
    ];

    private readonly List<DcgRule> _written;
    private readonly Dictionary<Predicate, int> _numbers;
    private readonly List<Predicate> _nonterminals;
    private readonly List<(int Mother, int[] Daughters)> _rules = [];
    private readonly List<DcgRule> _origins = [];
    private readonly Outline _outline;
    private readonly OutlineChecks _checks;
    private int _categories;

    public DcgOutline(IEnumerable<DcgRule> rules)
    {
        _written = [.. rules];
        _nonterminals = [.. _written.Select(rule => rule.Predicate).Distinct()];
        _numbers = _nonterminals.Index().ToDictionary(each => each.Item, each => each.Index);
        _categories = _nonterminals.Count;
        foreach (var rule in _written)
            Add(_numbers[rule.Predicate], Recursion.Run<Term, int[]>(rule.Term[1], part => Visit(part, rule)), rule);
        foreach (var rule in _written.Where(rule => rule.Predicate.IsDynamic).DistinctBy(rule => rule.Predicate))
            Add(_numbers[rule.Predicate], [Word], rule);
        _outline = new Outline(_categories, _rules);
        _checks = new OutlineChecks(_outline, Name, rule => _origins[rule].Place!);
        LeftRecursion = _outline.Cycles(
            (rule, i) =>
                _nonterminals.ElementAtOrDefault(_rules[rule].Mother)?.Worker is null
                && _outline.Shortest(_rules[rule].Daughters.AsSpan(0, i)) == 0);
    }

    /// <summary>Cycles of rules that would never end top-down.</summary>
    public List<List<int>> LeftRecursion { get; }

    /// <summary>Whether no rule plainly has a cut or a test, which would go wrong on a word that is not bound yet.</summary>
    public bool IsPure => !_written.Any(rule => Subterms(rule.Term[1]).Any(part => part.IsCallable && Tests.Contains(part.GoalName.Name)));

    /// <summary>The first rule whose own goals plainly have a side effect.</summary>
    public Diagnostic? SideEffect =>
        (
            from rule in _written
            from goal in Subterms(rule.Term[1])
                .Where(part => part.Is(Atoms.Curly, 1))
                .SelectMany(braces => braces.GoalArguments[0].Operands(Atoms.Comma))
            where
                goal.IsCallable
                && SideEffects.Contains(goal.GoalName.Name)
                && rule.Predicate.Module.Resolve(goal.GoalFunctor) is { Module.IsShared: true }
            select rule.Place! with
            {
                Message =
                    $"a rule that calls {goal.GoalName}/{goal.GoalArguments.Length} cannot run on the chart, "
                        + $"which does not repeat its work",
            }
        ).FirstOrDefault();

    public bool IsLeftRecursive(Predicate nonterminal) =>
        _numbers.TryGetValue(nonterminal, out var number) && _outline.IsLeftRecursive(number);

    public List<Diagnostic> Check(Predicate? start, bool startIsImplied, bool onChart)
    {
        var byName = _nonterminals.ToLookup(predicate => predicate.Name.Name, predicate => _numbers[predicate]);

        // A name in an argument or a goal counts as used, since call//N may reach it.
        var mentions = _written
            .SelectMany(rule =>
                Subterms(rule.Term[1])
                    .Where(part => part.IsCallable)
                    .SelectMany(part => part.GoalArguments)
                    .Where(part => part.IsCallable)
                    .SelectMany(part => byName[part.GoalName.Name])
                    .Select(number => (rule, number)))
            .ToLookup(each => _numbers[each.rule.Predicate], each => each.number);
        var missingCalls =
            from rule in _written
            let missing = MissingCalls.In(rule.Term, rule.Predicate.Module)
            where missing is not null
            select rule.Place! with { Message = missing };
        Func<string, string>? advice = startIsImplied ? better => $"to start from {better}, put its rule first" : null;
        var unreachable = start is not null && _numbers.TryGetValue(start, out var number)
            ? _checks.Unreachable(number, advice, mentions)
            : [];
        var loops = onChart
            ? UnitCycles().Select(_checks.EmptyCycle)
            : LeftRecursion.Select(cycle =>
                _checks.Cycle(cycle, path => $"{path} is left-recursive, and will not end top-down; table it, or parse on the chart"));
        return OutlineChecks.InOrder(missingCalls, unreachable, _checks.Unproductive(), loops);
    }

    /// <summary>All parts of a body, except the items of its lists.</summary>
    private static IEnumerable<Term> Subterms(Term body)
    {
        var pending = new Stack<Term>([body]);
        while (pending.TryPop(out var part))
        {
            yield return part;
            if (!part.Is(Atoms.Dot, 2))
                (part as Compound)?.PushArguments(pending);
        }
    }

    private List<List<int>> UnitCycles() =>
        _outline.Cycles(
            (rule, i) =>
                _outline.Shortest(_rules[rule].Daughters.AsSpan(0, i)) + _outline.Shortest(_rules[rule].Daughters.AsSpan(i + 1)) == 0);

    private string? Name(int category) =>
        _nonterminals.ElementAtOrDefault(category) is { IsHidden: false } predicate ? $"{predicate.Name}//{predicate.Arity - 2}" : null;

    private Visit<Term, int[]> Visit(Term part, DcgRule rule) =>
        part switch
        {
            Compound(",", _) => new(part.Operands(Atoms.Comma), parts => [.. parts.SelectMany(symbols => symbols)]),
            Compound("->" or "*->", [var test, var then]) => new([test, then], parts => [.. parts[0], .. parts[1]]),
            Compound(";" or "|", [var left, var right]) => new([left, right], parts => Either(parts, rule)),
            Compound("\\+", [var negated]) => new([negated], parts => Either([parts[0], []], rule)),
            Compound("{}", [_]) or Atom("!" or "[]" or "{}") or StringTerm("") or Compound("$here" or "$moved_from", _) => new([]),
            _ => new([
                part.IsCallable && rule.Predicate.Module.Resolve(part.WithMore(Atoms.Nil, Atoms.Nil).GoalFunctor) is { } called
                    ? _numbers.GetValueOrDefault(called, Word)
                    : Word,
            ]),
        };

    private int[] Either(int[][] alternatives, DcgRule rule)
    {
        var category = _categories++;
        Array.ForEach(alternatives, symbols => Add(category, symbols, rule));
        return [category];
    }

    private void Add(int mother, int[] daughters, DcgRule origin)
    {
        _rules.Add((mother, daughters));
        _origins.Add(origin);
    }
}
