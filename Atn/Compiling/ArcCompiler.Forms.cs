namespace LogicNlp.Atn;

// Forms, which have a value.
internal sealed partial class ArcCompiler
{
    private static readonly string[] Functions =
    [
        "quote", "getr", "getf", "buildq", "gensym", "word", "list", "cons", "append", "car", "first", "cdr", "rest", "cadr", "second",
        "reverse", "length", "member", "memq", "+", "-", "and", "or", "if", "cond",
    ];

    private Term Value(SExpression form)
    {
        if (form is SList { Items.Length: > 0 } call)
            return Function(call.Head) is { } function && function.Arity > function.Inputs ? HostValue(call, function) : Value(call);
        if ((form.Key == "lex" ? WordValue() : Special(form, isQuoted: false)) is { } special)
            return special;
        if (form is not SSymbol symbol || form.Key is "t" or "nil" || NumberWords.ValueOf(symbol.Text) is not null)
            return _compiler.Datum(form);
        var advice = $"write '{symbol.Text} for the symbol, or ${symbol.Text} for the register";
        throw Definition.Error(form, $"expected a form, found the bare symbol {symbol.Text}; {advice}");
    }

    private Term Value(SList call) =>
        call.Head switch
        {
            "quote" => Quoted(Arguments(call, 1, 1)[0]),
            "getr" => Read(RegisterName(Arguments(call, 1, 1)[0]), call),
            "getf" => Feature(Arguments(call, 1, 2)),
            "buildq" => Build(call),
            "gensym" => Gensym(Arguments(call, 0, 1) is [var prefix] ? Unquoted(prefix, "a prefix") : "X"),
            "word" when Arguments(call, 0, 0) is [] => WordValue(),
            "list" => Term.List(Values(call, 0, int.MaxValue)),
            "cons" => Atoms.Dot.Apply(Values(call, 2, 2)),
            "append" => Append(Values(call, 0, int.MaxValue)),
            "car" or "first" => Pair(Values(call, 1, 1)[0]).First,
            "cdr" or "rest" => Pair(Values(call, 1, 1)[0]).Others,
            "cadr" or "second" => Pair(Pair(Values(call, 1, 1)[0]).Others).First,
            "reverse" or "length" => Computed(result =>
                Atoms.Colon["lists", new Compound(call.Head, Append(Values(call, 1, 1)[0], Atoms.Nil), result)]),
            "member" or "memq" => Computed(result => new Atom("$member")[[.. Values(call, 2, 2).Select(Inspected), result]]),
            "+" or "-" => Computed(result => new Compound(
                "is",
                result,
                Values(call, 2, int.MaxValue).Select(Inspected).Aggregate((sum, next) => new Compound(call.Head, sum, next)))),
            "and" or "or" => Connect(call.Head == "and", call.Items[1..]),
            "if" => Choose(
                () => Test(Arguments(call, 2, 3)[0]),
                () => Value(call.Items[2]),
                () => call.Items.Length > 3 ? Value(call.Items[3]) : Atoms.Nil),
            "cond" => Cond(call.Items[1..]),
            _ => Choose(() => Predicate(call), () => _compiler.Symbols.Add("t"), () => Atoms.Nil),
        };

    private Term[] Values(SList call, int least, int most) => Array.ConvertAll(Arguments(call, least, most), Value);

    /// <summary><c>*</c> and <c>$name</c>, which keep their meaning inside a quote.</summary>
    private Term? Special(SExpression form, bool isQuoted)
    {
        if (form.Key is not ['$', _, ..])
            return form.Key == "*" ? _star ?? WordValue() : null;
        var name = RegisterName(form);
        if (isQuoted)
            _level.Quoted.Add(name);
        return _isUnifying ? Logical(name, form) : Read(name, form);
    }

    private Term Quoted(SExpression datum) => _compiler.Datum(datum, part => Special(part, isQuoted: true));

    private string Unquoted(SExpression name, string what) => Definition.Name(Bare(name), what);

    private static SExpression Bare(SExpression datum) => datum is SList { Head: "quote", Items: [_, var inner] } ? inner : datum;

    /// <summary>The word that the arc reads, or else the next one, which is nil at the end.</summary>
    private Term Word()
    {
        _compiler.LooksAtWords |= _word is null || _arc.Kind == ArcKind.Tst;
        return _word ?? Computed(result => new Compound("$next", _place.Input, result), isOpen: false);
    }

    private Term WordValue() =>
        _compiler.Symbols.HasVariants ? Computed(result => new Compound("$value", Word(), result), isOpen: false) : Word();

    private Variable Feature(SExpression[] operands)
    {
        // Woods puts the word first.
        if (operands is [var first and ({ Key: "*" or "lex" or ['$', ..] } or SList { Head: not "quote" }), var second])
            operands = [second, first];
        var name = Unquoted(operands[0], "the name of a feature").ToLowerInvariant();
        _compiler.Features.TryAdd(name, operands[0]);
        var word = operands.ElementAtOrDefault(1);
        if (_features is not null && (word is null || word.Key is "*" or "lex"))
            return Computed(result => new Compound("$entry_feature", _features, name, result), isOpen: false);
        return Computed(
            result => new Compound("$word_feature", Inspected(word is null ? _star ?? Word() : Value(word)), name, result),
            isOpen: false);
    }

    private Variable Gensym(string prefix)
    {
        _compiler.Generates = true;
        var count = Computed(result => new Compound("is", result, new Compound("+", _place.Gensyms, 1)), isOpen: false);
        _place = _place with { Gensyms = count };
        return Computed(result => new Compound("atom_concat", prefix, count, result), isOpen: false);
    }

    /// <summary>In the template, + takes the next register's value, # the next form's, and (@ ...) appends.</summary>
    private Term Build(SList call)
    {
        var operands = new Queue<SExpression>(Arguments(call, 1, int.MaxValue));
        var result = _compiler.Datum(Bare(operands.Dequeue()), Fill);
        return operands.TryPeek(out var extra) ? throw Definition.Error(extra, "the template has no + or # left for this") : result;

        Term? Fill(SExpression part)
        {
            if (part is SList { Head: "@" } joined)
                return Append([.. joined.Items[1..].Select(item => _compiler.Datum(item, Fill))]);
            if (part.Key is not ("+" or "#"))
                return Special(part, isQuoted: true);
            if (!operands.TryDequeue(out var operand))
                throw Definition.Error(part, $"expected an argument after the template for this {part.Key}");
            if (part.Key == "+" && operand.Key is not (null or "*"))
                return Read(RegisterName(operand), operand);
            return Value(operand);
        }
    }

    private Term Append(params Term[] lists) =>
        lists
            .Reverse()
            .DefaultIfEmpty(Atoms.Nil)
            .Aggregate(
                (back, front) =>
                    front.TryGetList(out var items)
                        ? Term.List(items, back)
                        : Computed(result => new Compound("$append", Inspected(front), back, result), IsOpen(front) || IsOpen(back)));

    private (Term First, Term Others) Pair(Term list)
    {
        if (list is Compound(".", [var head, var tail]))
            return (head, tail);
        Variable first = Output(IsOpen(list)), others = Output(IsOpen(list));
        Emit("$pair", Inspected(list), first, others);
        return (first, others);
    }

    private Term Connect(bool isAnd, SExpression[] operands)
    {
        if (operands.Length < 2)
        {
            if (operands.Length == 1)
                return Value(operands[0]);
            return isAnd ? _compiler.Symbols.Add("t") : Atoms.Nil;
        }
        Layouts.RequireStack();
        var first = Value(operands[0]);
        if (isAnd)
            return Choose(() => IsTrue(first), () => Connect(isAnd, operands[1..]), () => Atoms.Nil);
        return Choose(() => IsTrue(first), () => first, () => Connect(isAnd, operands[1..]));
    }

    private Term Cond(SExpression[] clauses)
    {
        Layouts.RequireStack();
        if (clauses.Length == 0)
            return Atoms.Nil;
        if (clauses[0] is SList { Items: [var test, var form] })
            return Choose(() => Test(test), () => Value(form), () => Cond(clauses[1..]));
        throw Definition.Error(clauses[0], "expected a clause: (TEST FORM)");
    }

    private Variable Choose(Func<Term> test, Func<Term> then, Func<Term> otherwise)
    {
        var result = Output(_compiler.HasVariables);
        var gensyms = new Variable();
        var before = _place;
        var condition = Apart(test);
        var yes = Branch(then);
        _place = before;
        _goals.Add(Goals.If(condition, yes, Branch(otherwise)));
        _place = before with { Gensyms = gensyms };
        return result;

        Term Branch(Func<Term> value) => Apart(() => Goals.And(Goals.Unify(result, value()), Goals.Unify(gensyms, _place.Gensyms)));
    }

    /// <summary>The goal, together with those that making it called for.</summary>
    private Term Apart(Func<Term> make)
    {
        var outer = _goals;
        (_goals, _early) = ([], null);
        var goal = make();
        goal = Goals.And([.. _goals, goal]);
        _goals = outer;
        return goal;
    }

    private Variable Computed(Func<Variable, Term> goal, bool isOpen = true)
    {
        var result = Output(isOpen && _compiler.HasVariables);
        var made = goal(result);
        _goals.Add(made);
        return result;
    }
}
