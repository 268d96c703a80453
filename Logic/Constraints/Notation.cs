using System.Runtime.CompilerServices;

namespace LogicNlp.Logic.FiniteDomains;

/// <summary>Bounds, domains and relations as terms.</summary>
internal static class Notation
{
    private static readonly Cell Inf = new Atom("inf").Cell;
    private static readonly Cell Sup = new Atom("sup").Cell;
    private static readonly Cell Range = Cell.Functor(new Atom("..").Cell, 2);
    private static readonly Cell Union = Cell.Functor(new Atom("\\/").Cell, 2);

    extension(Machine m)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Bound BoundOf(Cell cell) => cell.IsInteger ? Bound.OfCell(cell) : ReadLarge(m, cell);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Cell CellOf(Bound bound) => bound.IsSmall ? Cell.Integer(bound.Small) : WriteLarge(m, bound);

        public Bound RequireValue(Cell term) => m.IsAnyInteger(term) ? m.BoundOf(term) : throw m.Expected("integer", term);

        public Cell NewTerm(string name, params ReadOnlySpan<Cell> arguments) => m.NewStructure(m.NewAtom(name), arguments);

        /// <summary>Reads a domain such as <c>1..3 \/ 5..sup</c>.</summary>
        public Domain RequireDomain(Cell whole)
        {
            if (!m.IsGround(whole))
                throw Errors.Instantiation();
            List<Interval> parts = [];
            var pending = new Stack<Cell>([m.RequireFinite(whole)]);
            while (pending.TryPop(out var term))
            {
                m.Poll();
                m.Reserve((long)parts.Count * Solver.BytesPerItem);
                if (m.Has(term, Union))
                {
                    pending.Push(m.Argument(term, 1));
                    pending.Push(m.Argument(term, 0));
                    continue;
                }
                var (from, to) = m.Has(term, Range) ? (m.Argument(term, 0), m.Argument(term, 1)) : (term, term);
                var isValid = (from == Inf || m.IsAnyInteger(from)) && (to == Sup || m.IsAnyInteger(to));
                parts.Add(isValid ? new(m.BoundOf(from), m.BoundOf(to)) : throw m.OutOfDomain("clpfd_domain", whole));
            }
            return Domain.Union(parts);
        }

        public Cell NewRange(Domain domain)
        {
            if (domain.IsEmpty)
                return Written(new(1, 0));
            return domain.Intervals.Select(each => each.IsFixed ? m.CellOf(each.Min) : Written(each))
                .Aggregate((before, next) => m.NewStructure(Union, before, next));

            Cell Written(Interval interval) => m.NewStructure(Range, m.CellOf(interval.Min), m.CellOf(interval.Max));
        }

        /// <summary>Reads an FD set, which is a list of <c>From-To</c>.</summary>
        public Domain RequireSet(Cell set) => Domain.Union(
        [
            .. m.RequireList(set, Solver.BytesPerItem).Select(pair => m.Has(pair, Known.Pair)
                ? new Interval(m.BoundOf(m.Argument(pair, 0)), m.BoundOf(m.Argument(pair, 1)))
                : throw m.Expected("fd_set", pair)),
        ]);

        public Cell NewSet(Domain domain) =>
            m.NewList([.. domain.Intervals.Select(each => m.NewStructure(Known.Pair, m.CellOf(each.Min), m.CellOf(each.Max)))]);

        public Cell RequireFinite(Cell term) => m.IsAcyclic(term) ? term : throw Errors.Type("acyclic_term", m.Culprit(term));
    }

    private static Bound ReadLarge(Machine m, Cell cell)
    {
        if (cell == Inf)
            return Bound.NegativeInfinity;
        if (cell == Sup)
            return Bound.Infinity;
        return m.IsAnyInteger(cell) ? Bound.Of(m.NumberOf(cell).Big) : throw m.Expected("integer", m.Dereference(cell));
    }

    private static Cell WriteLarge(Machine m, Bound bound)
    {
        if (bound.IsFinite)
            return m.NewNumber(bound.Value);
        return bound.Sign < 0 ? Inf : Sup;
    }
}
