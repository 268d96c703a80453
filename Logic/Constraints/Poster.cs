using System.Runtime.InteropServices;

namespace LogicNlp.Logic.FiniteDomains;

/// <summary>
/// Turns constraints into propagators. A truth value is a variable, 0 or 1. This part has the connectives, and the linear relations
/// that all arithmetic comes down to.
/// </summary>
internal sealed partial class Poster(Solver s)
{
    private static readonly Cell True = Cell.Integer(1);
    private static readonly Cell False = Cell.Integer(0);

    private static readonly LinearPropagator[] Relations = Propagator.AllOf<LinearPropagator>();
    private static readonly ReifiedLinear[] ReifiedRelations = Propagator.AllOf<ReifiedLinear>();
    private static readonly Apart ApartKind = Propagator.AllOf<Apart>()[0];
    private static readonly Offset OffsetKind = Propagator.AllOf<Offset>()[0];
    private static readonly Member MemberKind = Propagator.AllOf<Member>()[0];
    private static readonly Connective ConnectiveKind = Propagator.AllOf<Connective>()[0];

    private readonly Machine _machine = s.Machine;
    private readonly Stack<(Cell Constraint, Cell Truth)> _pending = new();

    // Set once a part is found false.
    private bool _hasFailed;

    public bool Post(Cell constraint)
    {
        _pending.Push((_machine.RequireFinite(constraint), True));
        while (!_hasFailed && _pending.TryPop(out var next))
        {
            s.Step();
            Reify(_machine.Dereference(next.Constraint), _machine.Dereference(next.Truth));
        }
        return !_hasFailed;
    }

    private static bool IsTruthValue(Cell term) => term.IsVariable || term == True || term == False;

    private void Require(bool holds) => _hasFailed |= !holds;

    private void Reify(Cell constraint, Cell truth)
    {
        if (IsTruthValue(constraint))
        {
            Require(_machine.Unify(constraint, truth));
            Boolean(truth);
            return;
        }
        var functor = constraint.IsStructure ? _machine.FunctorOf(constraint) : throw NotReifiable(constraint);
        var (left, right) = functor.Arity is 1 or 2
            ? (_machine.Argument(constraint, 0), _machine.Argument(constraint, functor.Arity - 1))
            : throw NotReifiable(constraint);
        var name = functor.Text;
        if (functor.Arity == 1)
            ReifyUnary(constraint, name, left, truth);
        else if (name is "#=" or "#\\=" or "#=<" or "#<" or "#>=" or "#>")
            Compare(name, left, right, truth);
        else if (name is "in" or "in_set")
            Contain(left, name == "in" ? _machine.RequireDomain(right) : _machine.RequireSet(right), truth);
        else if (name == "tuples_in")
            _pending.Push((AsConnectives(left, right), truth));
        else if (name == "#<==")
            Connect(TruthTable.Implies, right, left, truth);
        else
            Connect(TableOf(name) ?? throw NotReifiable(constraint), left, right, truth);
    }

    private static TruthTable? TableOf(string name) => name switch
    {
        "#/\\" => TruthTable.And,
        "#\\/" => TruthTable.Or,
        "#\\" => TruthTable.Xor,
        "#==>" => TruthTable.Implies,
        "#<==>" => TruthTable.Equivalent,
        _ => null,
    };

    private PrologException NotReifiable(Cell term) => _machine.OutOfDomain("clpfd_reifiable_expression", term);

    private void ReifyUnary(Cell constraint, string name, Cell operand, Cell truth)
    {
        if (name is "#" or "?" && IsTruthValue(operand))
            _pending.Push((operand, truth));
        else if (name != "#\\")
            throw NotReifiable(constraint);
        else if (truth.IsVariable)
            Connect(TruthTable.Xor, operand, True, truth);
        else
            _pending.Push((operand, truth == True ? False : True));
    }

    private void Connect(TruthTable table, Cell p, Cell q, Cell truth)
    {
        if (truth == True && table is TruthTable.And or TruthTable.Equivalent)
        {
            var shared = table == TruthTable.And ? True : Array.Find([p, q, _machine.NewVariable()], IsTruthValue);
            _pending.Push((q, shared));
            _pending.Push((p, shared));
            return;
        }
        if ((table == TruthTable.And && p == True) || (table == TruthTable.Or && p == False))
        {
            _pending.Push((q, truth));
            return;
        }
        Cell[] records = [Boolean(truth), Boolean(TruthOf(p)), Boolean(TruthOf(q))];
        var propagator = s.Post(ConnectiveKind, [.. records, Cell.Integer((int)table)]);
        foreach (var record in records)
            s.Watch(record, Change.Fixed, propagator);
    }

    private Cell TruthOf(Cell constraint)
    {
        if (IsTruthValue(_machine.Dereference(constraint)))
            return constraint;
        var truth = _machine.NewVariable();
        _pending.Push((constraint, truth));
        return truth;
    }

    private Cell Boolean(Cell truth)
    {
        var record = s.RecordOf(truth);
        Require(s.Restrict(record, new Interval(0, 1)));
        return record;
    }

    private void Contain(Cell term, Domain domain, Cell truth)
    {
        var (record, truthRecord) = (s.RecordOf(term), Boolean(truth));
        var propagator = s.Post(MemberKind, truthRecord, record, _machine.NewSet(domain));
        s.Watch(record, Change.Domain, propagator);
        s.Watch(truthRecord, Change.Fixed, propagator);
    }

    /// <summary>Each tuple equals one of the rows.</summary>
    private Cell AsConnectives(Cell tuples, Cell relation)
    {
        var rows = Array.ConvertAll(_machine.RequireList(relation), row => _machine.RequireList(row));
        return Join("#/\\", True, _machine.RequireList(tuples).Select(tuple => _machine.RequireList(tuple)).Select(items =>
            Join("#\\/", False, rows.Where(row => row.Length == items.Length).Select(row =>
                Join("#/\\", True, items.Zip(row, (item, value) => _machine.NewTerm("#=", item, value)))))));

        Cell Join(string name, Cell unit, IEnumerable<Cell> parts) =>
            parts.Aggregate(unit, (all, part) => _machine.NewTerm(name, all, part));
    }

    /// <summary>Relates the form to zero.</summary>
    private void Relate(LinearForm form, Relation relation, Cell truth)
    {
        form.Gather(s);
        var factor = form.IsConstant ? 1 : form.CommonFactor();
        var constant = Bound.Floor(-form.Constant, factor);
        var isExact = constant * factor == -form.Constant;
        if (form.IsConstant || (!isExact && relation != Relation.AtMost))
        {
            var holds = relation == Relation.AtMost ? constant >= 0 : (isExact && constant == 0) == (relation == Relation.Equal);
            form.Terms.ForEach(term => s.RecordOf(term.Variable));
            Require(_machine.Unify(truth, holds ? True : False));
            return;
        }
        var terms = form.Terms;
        for (var i = 0; i < terms.Count && factor != 1; i++)
            terms[i] = terms[i] with { Coefficient = Bound.Floor(terms[i].Coefficient, factor) };
        if (_machine.Dereference(truth) != True)
            PostLinear(ReifiedRelations[(int)relation], form, constant, Boolean(truth));
        else if (relation == Relation.AtMost || terms.Count > 2 || !terms.TrueForAll(term => term.Coefficient.Magnitude == 1))
            PostLinear(Relations[(int)relation], form, constant, Cells.Nil);
        else if (terms[0].Coefficient < 0)
            RelateUnits(form.Times(-1), relation, -constant);
        else
            RelateUnits(form, relation, constant);
    }

    /// <summary><c>X</c>, <c>X + Y</c> or <c>X - Y</c> equals the constant, or differs from it.</summary>
    private void RelateUnits(LinearForm form, Relation relation, Bound constant)
    {
        var (x, last) = (form.Terms[0].Variable, form.Terms[^1]);
        var isDifference = last.Coefficient < 0;
        if (relation == Relation.Different)
        {
            PostLinear(isDifference ? ApartKind : Relations[(int)relation], form, constant, Cells.Nil);
        }
        else if (form.Terms.Count == 1)
        {
            var record = Solver.FindRecord(_machine, _machine.Dereference(x));
            Require(record == Cell.None ? _machine.Unify(x, _machine.CellOf(constant)) : s.Fix(record, constant));
        }
        else if (isDifference && constant == 0)
        {
            Require(_machine.Unify(x, last.Variable));
            s.RecordOf(x);
        }
        else
        {
            PostLinear(OffsetKind, form, constant, Cells.Nil);
        }
    }

    private void PostLinear(Linear kind, LinearForm form, Bound constant, Cell truth)
    {
        var arguments = new List<Cell>(2 + (2 * form.Terms.Count)) { truth, _machine.CellOf(constant) };
        foreach (var (coefficient, variable) in form.Terms)
            arguments.AddRange(_machine.CellOf(coefficient), s.RecordOf(variable));
        if (arguments.Count + Solver.FirstArgument > Cells.MaxArity)
            throw Errors.Representation("max_arity");
        var propagator = s.Post(kind, CollectionsMarshal.AsSpan(arguments));
        for (var i = 0; i < form.Terms.Count; i++)
            s.Watch(arguments[3 + (2 * i)], Watched(kind, form, form.Terms[i].Coefficient), propagator);
        if (truth != Cells.Nil)
            s.Watch(truth, Change.Fixed, propagator);
    }

    private static Change Watched(Linear kind, LinearForm form, Bound coefficient) => kind switch
    {
        Offset => Change.Domain,
        ReifiedLinear { Relation: not Relation.AtMost } when form.Terms.Count <= 2 => Change.Domain,
        ReifiedLinear or { Relation: Relation.Equal } => Change.Bounds,
        { Relation: Relation.Different } => Change.Fixed,
        _ => coefficient > 0 ? Change.Min : Change.Max,
    };
}
