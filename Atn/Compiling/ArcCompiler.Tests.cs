namespace LogicNlp.Atn;

// Tests, and the calls of C# and Prolog.
internal sealed partial class ArcCompiler
{
    private static readonly string[] Predicates =
    [
        "null", "not", "nullr", "eq", "eql", "equal", "=", "<", ">", "atom", "listp", "numberp", "cat", "wrd", "endofsentence",
        "checkf", "catcheck", "prolog",
    ];

    private static readonly HostPredicate Exporter = Host.Function((Term value) => SymbolTable.Export(value));

    /// <summary>The goal that holds if the form's value is not nil. Only a Prolog goal or a C# generator can hold more than once.</summary>
    private Term Test(SExpression form) =>
        form switch
        {
            SList { Head: "and" } all => Goals.And([.. all.Items[1..].Select(part => Apart(() => Test(part)))]),
            SList { Head: "or" } any => any.Items[1..].Select(Alone).ToList() is var goals && goals.Count > 0
                ? Goals.If(Goals.Or(goals), Atoms.True)
                : Atoms.Fail,
            SList call when (Function(call.Head) is { } function ? function.Arity == function.Inputs : Predicates.Contains(call.Head)) =>
                Predicate(call),
            _ => IsTrue(Value(form)),
        };

    /// <summary>A test that may be undone or passed over, so that symbols which it generates are not counted.</summary>
    private Term Alone(SExpression form)
    {
        var before = _place;
        var goal = Apart(() => Test(form));
        _place = before;
        return goal;
    }

    private Compound IsTrue(Term value) => IsOpen(value) ? new Compound("$true", Inspected(value)) : new Compound("\\==", value, Atoms.Nil);

    private Term Predicate(SList call)
    {
        if (Function(call.Head) is { } function)
            return function[HostArguments(call, function)];
        return call.Head switch
        {
            "null" or "not" => Goals.Not(Alone(Arguments(call, 1, 1)[0])),
            "nullr" => Goals.Not(IsTrue(Read(RegisterName(Arguments(call, 1, 1)[0]), call))),
            "eq" or "eql" or "equal" or "=" => Compare(
                _compiler.Symbols.HasVariants || _compiler.LooksAtWords ? "$equal" : "==",
                call,
                2),
            "<" or ">" => Compare(call.Head, call, 2),
            "numberp" => Compare("number", call, 1),
            "atom" => Goals.Not(IsPair(Values(call, 1, 1)[0])),
            "listp" => IsList(Values(call, 1, 1)[0]),
            "cat" => Lookahead(Word(), Arguments(call, 1, 1)[0], HasCategory),
            "wrd" => Lookahead(Word(), Arguments(call, 1, 1)[0], (word, choice) => new Compound("==", word, UsualWord(choice))),
            "checkf" => new Compound("$equal", Feature(Arguments(call, 2, 2)[..1]), Quoted(Bare(call.Items[2]))),
            "catcheck" => Lookahead(
                Computed(usual => new Compound("$usual", Inspected(Value(Arguments(call, 2, 2)[0])), usual)),
                call.Items[2],
                HasCategory),
            "endofsentence" when Arguments(call, 0, 0) is [] => Goals.Not(
                Goals.Unify(_place.Input, Atoms.Dot[new Variable(), new Variable()])),
            "prolog" => PrologGoal(call),
            _ => throw Definition.Error(
                call,
                ActionNames.Contains(call.Head)
                    ? $"expected a form, found the action {call.Head}"
                    : $"expected a function, found {Describe(call)}{Advice(call)}"),
        };
    }

    private string Advice(SList call) =>
        Suggestions.Hint(call.Head ?? "", [.. Functions, .. Predicates, .. ActionNames.All, .. _compiler.Options.Functions.Keys])
            is { Length: > 0 } hint
            ? hint
            : "; a list needs a quote before it, or buildq";

    private Term Compare(Atom name, SList call, int count) => name.Apply([.. Values(call, count, count).Select(Inspected)]);

    private Term IsPair(Term value) =>
        Goals.And(new Compound("nonvar", Inspected(value)), Goals.Unify(value, Atoms.Dot[new Variable(), new Variable()]));

    private Term IsList(Term value) => Goals.If(IsPair(value), Atoms.True, Goals.Not(IsTrue(value)));

    private static Compound HasCategory(Term word, string category) =>
        new("$lex", word, category.ToLowerInvariant(), new Variable(), new Variable());

    private Term Lookahead(Term word, SExpression choices, Func<Term, string, Term> matches)
    {
        var names = ((Bare(choices) as SList)?.Items ?? [Bare(choices)]).Select(choice => Definition.Name(choice, "a word or a category"));
        return Goals.If(Goals.Or([.. names.Select(name => matches(word, name))]), Atoms.True);
    }

    private Compound PrologGoal(SList call)
    {
        var operands = Arguments(call, 1, Logic.Predicate.MaxArity);
        var written = Unquoted(operands[0], "the name of a predicate");
        var name = written.Any(char.IsLower) || operands[0] is SSymbol { IsEscaped: true } ? written : written.ToLowerInvariant();
        _compiler.Goals.TryAdd((name, operands.Length - 1), call);
        (_level.Inspects, _early) = (true, null);
        var arguments = Term.List([.. operands[1..].Select(operand => Special(operand, isQuoted: true) ?? Value(operand))]);

        // The goal works on a copy, so that what it binds can become this network's symbols.
        Variable open = new(), copy = new(), bound = new();
        Emit("term_variables", arguments, open);
        Emit("copy_term", Atoms.Minus[arguments, open], Atoms.Minus[copy, bound]);
        Term[] given = [.. operands[1..].Select(_ => new Variable())];
        _goals.Add(Goals.Unify(Exported(copy), Term.List(given)));
        return Atoms.Comma[Atoms.Call[new Atom(name).Apply(given)], _compiler.Importer[Atoms.Tuple[bound], Atoms.Tuple[open]]];
    }

    private HostPredicate? Function(string? name) =>
        _compiler.Options.Functions.FirstOrDefault(each => each.Key.Equals(name, StringComparison.OrdinalIgnoreCase)).Value;

    /// <summary>A function's null is nil. A generator's items are tried in turn.</summary>
    private Variable HostValue(SList call, HostPredicate function)
    {
        var raw = Output();
        var goal = function[[.. HostArguments(call, function), raw]];
        _goals.Add(function.IsGenerator ? goal : Goals.If(goal, Atoms.True, Goals.Unify(raw, Atoms.Nil)));
        return Computed(result => _compiler.Importer[raw, result]);
    }

    // A C# function may have effects, so it must be called just as often as without early unification.
    private Term[] HostArguments(SList call, HostPredicate function)
    {
        (_level.Inspects, _early) = (true, null);
        return Array.ConvertAll(Values(call, function.Inputs, function.Inputs), Exported);
    }

    private Term Exported(Term value) =>
        _compiler.Symbols.HasVariants ? Computed(result => Exporter[value, result]) : value;
}
