namespace LogicNlp.Logic.FiniteDomains;

// An expression becomes a linear form. Each part that is not linear gets a variable of its own, and a propagator.
internal sealed partial class Poster
{
    private static readonly Dictionary<Cell, FunctionPropagator> FunctionKinds =
        Propagator.AllOf<FunctionPropagator>().ToDictionary(kind => kind.Functor);

    private static readonly Cell Negation = Cell.Functor(Atoms.Minus.Cell, 1);
    private static readonly Cell Absolute = Cell.Functor(new Atom("abs").Cell, 1);
    private static readonly Cell Raising = Cell.Functor(new Atom("^").Cell, 2);

    // The truth values that say that the functions of the present comparison have values, as a divisor must not be zero.
    private readonly List<Cell> _conditions = [];

    private void Compare(string name, Cell left, Cell right, Cell truth)
    {
        _conditions.Clear();
        if (name == "#\\=" && truth == True && _machine.Has(left, Absolute) && right.IsInteger && right.IntegerValue >= 0)
        {
            // This says as much, and can take values from the middle of a domain.
            var inner = Read(_machine.Argument(left, 0));
            Relate(inner.Copy().Plus(new(right.IntegerValue)), Relation.Different, True);
            Relate(inner.Plus(new(-right.IntegerValue)), Relation.Different, True);
            _conditions.ForEach(condition => Require(s.Fix(s.RecordOf(condition), 1)));
            return;
        }
        var form = Read(left).Minus(Read(right)).Times(name is "#>=" or "#>" ? -1 : 1);
        form.Constant += name is "#<" or "#>" ? 1 : 0;
        foreach (var condition in _conditions)
            truth = WhereDefined(condition, truth);
        Relate(form, name switch { "#=" => Relation.Equal, "#\\=" => Relation.Different, _ => Relation.AtMost }, truth);
    }

    /// <summary>A comparison is false where one of its functions has no value. Gives the truth value that is left for it.</summary>
    private Cell WhereDefined(Cell condition, Cell truth)
    {
        if (truth == True)
        {
            Require(s.Fix(s.RecordOf(condition), 1));
            return True;
        }
        var rest = _machine.NewVariable();
        Connect(TruthTable.And, condition, rest, truth);
        return rest;
    }

    private LinearForm Read(Cell expression)
    {
        if (!expression.IsStructure)
            return Leaf(expression);

        // A functor on the stack stands for its operation, whose operands are on the other by then.
        var (pending, forms) = (new Stack<Cell>([expression]), new Stack<LinearForm>());
        for (long leaves = 0; pending.TryPop(out var term);)
        {
            s.Step();
            if (term.Tag == Tag.Functor)
            {
                var last = forms.Pop();
                forms.Push(term.Arity == 1 ? Apply(term, last, last) : Apply(term, forms.Pop(), last));
            }
            else if (term.IsStructure && IsOperation(_machine.FunctorOf(term)))
            {
                pending.Push(_machine.FunctorOf(term));
                for (var i = _machine.FunctorOf(term).Arity - 1; i >= 0; i--)
                    pending.Push(_machine.Argument(term, i));
            }
            else
            {
                _machine.Reserve(++leaves * Solver.BytesPerItem);
                forms.Push(Leaf(term));
            }
        }
        return forms.Pop();
    }

    private static bool IsOperation(Cell functor) =>
        functor is Known.Plus or Known.Pair || functor == Negation || FunctionKinds.ContainsKey(functor);

    private LinearForm Leaf(Cell term)
    {
        if (term.IsStructure && _machine.FunctorOf(term) is { Arity: 1, Text: "#" or "?" })
            return LinearForm.Of(_machine, _machine.Argument(term, 0));
        return term.IsVariable || _machine.IsAnyInteger(term)
            ? LinearForm.Of(_machine, term)
            : throw _machine.OutOfDomain("clpfd_expression", term);
    }

    private LinearForm Apply(Cell functor, LinearForm a, LinearForm b)
    {
        if (functor == Known.Plus)
            return a.Plus(b);
        if (functor == Known.Pair)
            return a.Minus(b);
        if (functor == Negation)
            return a.Times(-1);
        var kind = FunctionKinds[functor];
        if (kind is Product && (a.IsConstant || b.IsConstant))
            return a.IsConstant ? b.Times(a.Constant) : a.Times(b.Constant);
        var x = VariableFor(a);
        var y = a == b ? x : VariableFor(b);
        if (kind is Product && _machine.Dereference(x) == _machine.Dereference(y))
            (kind, y) = (FunctionKinds[Raising], Cell.Integer(2));
        var defined = _machine.Dereference(ConditionOf(kind, x, y));
        if (defined != True)
            _conditions.Add(defined);
        else if (a.IsConstant && b.IsConstant && kind.Evaluate(_machine, a.Constant, b.Constant) is { } value)
            return new(value);
        var result = _machine.NewVariable();
        Cell[] records = [s.RecordOf(result), s.RecordOf(x), s.RecordOf(y), s.RecordOf(defined)];
        var propagator = s.Post(kind, records);
        foreach (var record in records)
            s.Watch(record, kind is Magnitude ? Change.Domain : Change.Bounds, propagator);
        return LinearForm.Of(_machine, result);
    }

    /// <summary>A variable or an integer that equals the form.</summary>
    private Cell VariableFor(LinearForm form)
    {
        if (form.IsConstant)
            return _machine.CellOf(form.Constant);
        if (form.Terms is [var only] && only.Coefficient == 1 && form.Constant == 0)
            return only.Variable;
        var variable = _machine.NewVariable();
        form.Terms.Add((-1, variable));
        Relate(form, Relation.Equal, True);
        return variable;
    }

    /// <summary>The truth value that says whether the function has a value.</summary>
    private Cell ConditionOf(FunctionPropagator kind, Cell x, Cell y)
    {
        return kind switch
        {
            Quotient or Remainder => Within(y, [new(Bound.NegativeInfinity, -1), new(1, Bound.Infinity)]),
            Bitwise => Within(x, [new(kind.LeastOperand, Bound.Infinity)]),
            Power => Either(Within(y, [new(0, Bound.Infinity)]), () => Within(x, [new(-1, -1), new(1, 1)])),
            _ => True,
        };

        Cell Either(Cell first, Func<Cell> second)
        {
            if (first == True)
                return True;
            var truth = _machine.NewVariable();
            Connect(TruthTable.Or, first, second(), truth);
            return truth;
        }
    }

    private Cell Within(Cell term, List<Interval> intervals)
    {
        var range = s.Range(s.RecordOf(term));
        if (intervals.Exists(each => each.Min <= range.Min && range.Max <= each.Max))
            return True;
        var truth = _machine.NewVariable();
        Contain(term, new(intervals), truth);
        return truth;
    }
}
