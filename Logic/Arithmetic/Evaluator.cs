namespace LogicNlp.Logic;

/// <summary>Evaluates arithmetic expressions of any depth. Compiled code comes here for all but small integers.</summary>
internal sealed class Evaluator(Machine machine)
{
    // With room for the stack to double.
    private const int BytesPerValue = 72;

    // The only functions of three arguments.
    private static readonly Cell Date = Cell.Functor(new Atom("date").Cell, 3);
    private static readonly Cell PowerModulo = Cell.Functor(new Atom("powm").Cell, 3);

    private readonly WorkBuffer _pending = machine.NewBuffer();
    private readonly Stack<Number> _values = new();
    private long _bigBytes;

    public Number Evaluate(Cell expression)
    {
        expression = machine.Dereference(expression);
        return machine.IsNumber(expression) ? machine.NumberOf(expression) : Walk(expression);
    }

    /// <summary>Evaluates <c>functor(first, second)</c> without building it. A unary function ignores the second.</summary>
    public Cell Apply(Cell functor, Cell first, Cell second)
    {
        machine.Poll();
        return machine.NewNumber(Call(functor, Evaluate(first), functor.Arity == 2 ? Evaluate(second) : 0));
    }

    public void Trim(int keptLength)
    {
        _pending.Trim(keptLength);
        _values.Clear();
        if (_values.Capacity > keptLength)
            _values.TrimExcess();
    }

    public bool Test(Cell left, Cell right, Outcomes accepted)
    {
        var a = Evaluate(left);
        var b = Evaluate(right);
        if (a.Time is not null || b.Time is not null)
            return (accepted & Outcome.Of(Times.Compare(a, b), 0)) != 0;
        if (a.IsNaN || b.IsNaN)
            return accepted == (Outcomes.Less | Outcomes.Greater);

        // ISO compares an integer with a float as a float. One that is too large for that still has its place.
        var asFloats = (a.IsFloat || b.IsFloat) && !a.OverflowsFloat && !b.OverflowsFloat;
        var order = asFloats ? a.ToDouble().CompareTo(b.ToDouble()) : Number.Compare(a, b);
        return (accepted & Outcome.Of(order, 0)) != 0;
    }

    private Number Call(Cell functor, Number a, Number b)
    {
        var function = Find(functor);
        if (a.Time is TimeSpan whole && b.Time is TimeSpan part && functor.Text is "/" or "//" or "div")
            (a, b) = (whole.Ticks, part.Ticks);
        else if (a.Time is not null || b.Time is not null)
            return Times.Apply(functor.Text, functor.Arity, a, b);
        return machine.Engine.Arithmetic == ArithmeticRules.Iso
            ? function(a, b, machine.Budget)
            : RelaxedArithmetic.Apply(machine.Engine.Arithmetic, functor, function, a, b, machine.Budget);
    }

    private Function Find(Cell functor) => Functions.Find(functor) ?? FindRandom(functor);

    // These two belong to the engine, which has the seed.
    private Function FindRandom(Cell functor) => (functor.Text, functor.Arity) switch
    {
        ("random", 1) => (limit, _, _) => machine.Engine.Random.Below(limit),
        ("random_float", 0) => (_, _, _) => Number.Float(machine.Engine.Random.Fraction()),
        _ => throw Errors.Type("evaluable", Errors.Indicator(functor)),
    };

    private Number Walk(Cell expression)
    {
        const int stepsBetweenChecks = 1 << 16;
        _pending.Count = 0;
        _values.Clear();
        _bigBytes = 0;
        _pending.Push(expression);
        for (long steps = 1; _pending.Count > 0; steps++)
        {
            if (steps == stepsBetweenChecks && !machine.IsAcyclic(expression))
                throw Errors.Type("expression", machine.Culprit(expression));
            machine.Poll();
            machine.Reserve(_bigBytes + ((long)_values.Count * BytesPerValue));
            Step(machine.Dereference(_pending.Pop()));
        }
        return _values.Pop();
    }

    private void Step(Cell cell)
    {
        switch (cell.Tag)
        {
            case Tag.Reference:
                throw Errors.Instantiation();
            case Tag.Functor when cell == PowerModulo:
                var (modulus, exponent) = (Pop(), Pop());
                Push(Operations.PowerModulo(Pop(), exponent, modulus, machine.Budget));
                break;
            case Tag.Functor when cell == Date:
                var (day, month) = (Pop(), Pop());
                Push(Times.Date(Pop(), month, day));
                break;
            case Tag.Functor when cell.Arity == 0:
                Push(Call(cell, 0, 0));
                break;
            case Tag.Functor:
                var second = cell.Arity == 2 ? Pop() : 0;
                Push(Call(cell, Pop(), second));
                break;
            case Tag.Atom when Symbols.At(cell.Symbol).Value is not null && Times.Of(machine.TermOf(cell)) is { } time:
                Push(Number.Of(time));
                break;
            case Tag.Atom:
                Push(Find(Cell.Functor(cell, 0))(0, 0, machine.Budget));
                break;
            case Tag.Structure when machine.Has(cell, Cells.ListFunctor):
                var item = machine.Argument(cell, 1) == Cells.Nil
                    ? machine.Argument(cell, 0)
                    : throw Errors.Type("evaluable", Errors.Indicator(Cells.ListFunctor));
                Push(item.IsInteger && CodePoints.IsValid(item.IntegerValue) ? item.IntegerValue : machine.RequireCharacter(item));
                break;
            case Tag.Structure:
                var functor = machine.FunctorOf(cell);
                if (functor != PowerModulo && functor != Date)
                    _ = Find(functor);
                _pending.Push(functor);
                for (var i = functor.Arity - 1; i >= 0; i--)
                    _pending.Push(machine.Argument(cell, i));
                break;
            default:
                Push(machine.IsNumber(cell) ? machine.NumberOf(cell) : CodeOf(cell));
                break;
        }
    }

    private void Push(Number value)
    {
        _values.Push(value);
        _bigBytes += value.Bytes;
    }

    private Number Pop()
    {
        _bigBytes -= _values.Peek().Bytes;
        return _values.Pop();
    }

    /// <summary>A string of one character evaluates to its code, as in <c>C =:= "a"</c>.</summary>
    private long CodeOf(Cell text)
    {
        var characters = Boxes.Text(machine.Box(text));
        return CodePoints.Count(characters) == 1 ? CodePoints.At(characters, 0) : throw Errors.Type("character", machine.Culprit(text));
    }
}
