namespace LogicNlp.Atn;

// The copy that explains a failure. In it one comparison or unification may fail, or one held constituent go unused.
internal sealed partial class ArcCompiler
{
    /// <summary>The kinds of clash: of a register and another value, of a value that is not in a register's list, and so on.</summary>
    public const string Unequal = "unequal", Missing = "missing", Unused = "unused";

    // The arc's state, the input before it, and what is left of that if it has looked at a word.
    private (StateDefinition State, Term Input, Term? After) _reading;

    private bool IsLenient => _recording == Recording.Clash;

    private static string? RegisterIn(SExpression form) => form switch
    {
        SList { Head: "getr", Items: [_, var name] } => Bare(name).Key,
        SList list => list.Items.Select(RegisterIn).FirstOrDefault(name => name is not null),
        _ => form.Key is ['$', _, ..] name ? name[1..] : null,
    };

    /// <summary>The first comparison in a test that has a register on one side, and on the other no constant.</summary>
    private static SList? ComparisonIn(SExpression test) => test switch
    {
        SList { Head: "eq" or "eql" or "equal" or "=" or "member" or "memq", Items: [_, var left, var right] } call =>
            RegisterIn(call) is not null && !IsConstant(left) && !IsConstant(right) ? call : null,
        SList { Head: "or" or "and" } call => call.Items[1..].Select(ComparisonIn).FirstOrDefault(each => each is not null),
        _ => null,
    };

    private static bool IsConstant(SExpression form) => form.Head == "quote" || form.Key is "t" or "nil";

    /// <summary>A test that the arc must pass.</summary>
    private Term Required(SExpression test)
    {
        if (IsLenient && test is SList { Head: "and" } all)
            return Goals.And([.. all.Items[1..].Select(part => Apart(() => Required(part)))]);
        if (!IsLenient || ComparisonIn(test) is not { } comparison)
            return Test(test);
        var before = _place;
        var strict = Alone(test);
        var lenient = Apart(() =>
        {
            var (left, right) = (Value(comparison.Items[1]), Value(comparison.Items[2]));
            var kind = comparison.Head is "member" or "memq" ? Missing : Unequal;
            return Goals.And(new Compound("$true", left), new Compound("$true", right), Pass(kind, comparison, left, right));
        });
        _place = before;
        return Goals.If(strict, Atoms.True, lenient);
    }

    private void UnifyLeniently(SList action)
    {
        var (left, right) = (Unifiable(action.Items[1]), Unifiable(action.Items[2]));
        _goals.Add(Goals.If(Goals.Unify(left, right), Atoms.True, Pass(Unequal, action, left, right)));
    }

    private void DropHeld()
    {
        Variable value = new(), left = new();
        var own = Current(Level.Self);
        var dropped = Goals.And(
            Goals.Unify(_place.Held, Atoms.Dot[new Compound("held", new Variable(), value, new Variable()), left]),
            new Compound("$nothing_held", left, own),
            Pass(Unused, "the hold list", Atoms.Nil, value, isRegisterFirst: true));
        _goals.Add(Goals.If(new Compound("$nothing_held", _place.Held, own), Goals.Unify(left, _place.Held), dropped));
        _place = _place with { Held = left };
    }

    private Compound Pass(string kind, SList call, Term left, Term right) =>
        Pass(kind, $"the register {RegisterIn(call)}", left, right, isRegisterFirst: RegisterIn(call.Items[1]) is not null);

    private Compound Pass(string kind, string name, Term left, Term right, bool isRegisterFirst)
    {
        var site = new Compound("site", kind, $"{_reading.State.Name}: {_arc.Title}", _arc.Position, name, Term.From(isRegisterFirst));
        return new Compound("$lenient pass", _place.Tracer, site, left, right, Term.List([_reading.Input, _reading.After ?? _place.Input]));
    }
}
