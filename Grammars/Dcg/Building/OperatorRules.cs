namespace LogicNlp.Grammars;

internal enum OperatorKind
{
    Left,
    Right,
    NonAssociative,
    Prefix,
    Postfix,
}

/// <summary>An operator, whose value is a term with a variable for each operand.</summary>
internal sealed record OperatorRule(OperatorKind Kind, long Precedence, Term Sign, Term[] Operands, Term Value)
{
    /// <summary>The least precedence that its left operand can have without brackets.</summary>
    public long LeftLeast => Kind is OperatorKind.Left or OperatorKind.Postfix ? Precedence : Precedence + 1;

    public long RightLeast => Kind is OperatorKind.Right or OperatorKind.Prefix ? Precedence : Precedence + 1;
}

/// <summary>
/// The grammar rules of an operator table, by precedence climbing. <c>climb(Least, Value)</c> reads an expression whose operators have at
/// least that precedence. <c>more(Least, Most, Left, Value)</c> reads the operators after an operand, and its upper bound leaves each text
/// only one derivation. Where the value is known and the text is not, <c>unclimb(Least, Value)</c> writes it, with the fewest brackets.
/// </summary>
internal sealed class OperatorRules(List<OperatorRule> operators, long number)
{
    private const string ClimbName = "$climb", UnclimbName = "$unclimb";
    private const long Loosest = int.MinValue, Tightest = int.MaxValue;

    private static readonly Atom AtMost = "=<", IsWriting = "$is_writing";

    private readonly Atom _climb = $"{ClimbName}{number}", _more = $"$more{number}", _unclimb = $"{UnclimbName}{number}";
    private readonly Variable _least = new(), _most = new(), _value = new(), _left = new();

    public static bool IsForWriting(Predicate nonterminal) => nonterminal.Name.Name.StartsWith(UnclimbName, StringComparison.Ordinal);

    /// <summary>
    /// Climbing records the operators in a row. This gives a node's parts as precedence groups them, each operation under the label.
    /// </summary>
    public static Term Regroup(string label, Term parts)
    {
        if (parts is not Compound(".", [var only, Atom]) || !IsClimb(only))
            return parts;
        var (from, steps) = (only.GoalArguments[1], only.GoalArguments[3].ListItems(out _));
        var more = steps[^1].GoalArguments;
        var grouped = Term.List(steps[..^1].Select(step => Operand(label, step)));
        var isOperation = steps.Count > 1 && IsClimb(steps[^2]);
        while (more[3].ListItems(out _) is [.. var operation, var next])
        {
            var left = isOperation ? Term.List([Atoms.Tuple[label, from, more[1], grouped]]) : grouped;
            grouped = Term.List([.. left.ListItems(out _), .. operation.Select(step => Operand(label, step))]);
            (more, isOperation) = (next.GoalArguments, true);
        }
        return grouped;
    }

    public IEnumerable<(Term Head, Term Body)> Of(Atom expression, Atom operand)
    {
        var input = new Variable();
        var isWriting = Goals.And(Repetition.Here[input], Atoms.Curly[IsWriting[_value, input]]);
        yield return (expression[_value], Goals.If(isWriting, _unclimb[Loosest, _value], _climb[Loosest, _value]));
        foreach (var prefix in operators.Where(each => each.Kind == OperatorKind.Prefix))
            yield return (_climb[_least, _value], ReadPrefix(prefix));
        yield return (_climb[_least, _value], Goals.And([.. NoSign(), operand[_left], _more[_least, Tightest, _left, _value]]));
        foreach (var rule in operators.Where(each => each.Kind != OperatorKind.Prefix))
            yield return (_more[_least, _most, rule.Operands[0], _value], ReadOperator(rule));
        yield return (_more[_least, _most, _value, _value], Atoms.Nil);
        foreach (var rule in operators.Where(each => ComputedValue.Hoist(each.Value).Goals.Count == 0 && each.Value is not Variable))
            yield return (_unclimb[_least, rule.Value], Write(rule));
        yield return (_unclimb[_least, _value], operand[_value]);
    }

    private static bool IsClimb(Term node) =>
        node is Compound(_, [Atom name, _, _, _]) && name.Name.StartsWith(ClimbName, StringComparison.Ordinal);

    /// <summary>A climb without an operator is just its operand. Any other becomes a node, to be regrouped when that is read.</summary>
    private static Term Operand(string label, Term step)
    {
        if (!IsClimb(step))
            return step;
        return step.GoalArguments[3].ListItems(out _) is [var operand, Compound(_, [_, _, _, Atom])] && !IsClimb(operand)
            ? operand
            : Atoms.Tuple[label, step.GoalArguments[1], step.GoalArguments[2], Term.List([step])];
    }

    /// <summary>Where the table has a prefix minus, -5 is not a signed numeral as well.</summary>
    private IEnumerable<Term> NoSign() =>
        from rule in operators
        where rule is { Kind: OperatorKind.Prefix, Sign: Compound(_, [StringTerm("-")]) or StringTerm("-") }
        select Atoms.Not[rule.Sign];

    // A prefix operator may follow one that binds more tightly, as in 2 ^ -1, and then binds as tightly as that.
    private Term ReadPrefix(OperatorRule rule)
    {
        var inner = new Variable();
        var bound = Atoms.Curly[new Compound("is", inner, new Compound("max", rule.Precedence, _least))];
        return Goals.And(rule.Sign, bound, _climb[inner, rule.Operands[0]], _more[_least, rule.Precedence - 1, rule.Value, _value]);
    }

    private Term ReadOperator(OperatorRule rule)
    {
        var fits = Atoms.Curly[Goals.And(AtMost[_least, rule.Precedence], AtMost[rule.Precedence, _most])];
        Term[] right = rule.Kind == OperatorKind.Postfix ? [] : [_climb[rule.RightLeast, rule.Operands[1]]];
        var most = rule.LeftLeast == rule.Precedence ? rule.Precedence : rule.Precedence - 1;
        return Goals.And([rule.Sign, fits, .. right, _more[_least, most, rule.Value, _value]]);
    }

    private Term Write(OperatorRule rule)
    {
        Term[] left = rule.Kind == OperatorKind.Prefix ? [] : [_unclimb[rule.LeftLeast, rule.Operands[0]]];
        Term[] right = rule.Kind == OperatorKind.Postfix ? [] : [_unclimb[rule.RightLeast, rule.Operands[^1]]];
        return Goals.And([Atoms.Curly[AtMost[_least, rule.Precedence]], Atoms.Cut, .. left, rule.Sign, .. right]);
    }
}
