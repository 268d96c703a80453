using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace LogicNlp.Logic.FiniteDomains;

// A record's domain is a structure with the two ends of each of its intervals, in order. It is replaced and not changed, unless it was
// made in this call. The methods that narrow one give false if nothing is left.
internal sealed partial class Solver
{
    // An infinite domain could be narrowed for ever, as by X #> Y, Y #> X, X #> 0. After so many changes in a call it wakes nobody.
    private const int MostUnboundedChanges = 12;

    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private static readonly Cell DomainName = new Atom("$domain").Cell;

    private Dictionary<Cell, int>? _unboundedChanges;
    private Cell[] _ends = new Cell[64];

    /// <summary>The ends of the intervals. The span is valid until the next change.</summary>
    [MethodImpl(Inline)]
    public Span<Cell> Ends(Cell record) => Parts(Part(record, DomainSlot)) is { Length: >= 2 } ends ? ends : throw Damaged();

    [MethodImpl(Inline)]
    public Bound Min(Cell record) => Machine.BoundOf(Ends(record)[0]);

    [MethodImpl(Inline)]
    public Bound Max(Cell record) => Machine.BoundOf(Ends(record)[^1]);

    [MethodImpl(Inline)]
    public Interval Range(Cell record)
    {
        var ends = Ends(record);
        return new(Machine.BoundOf(ends[0]), Machine.BoundOf(ends[^1]));
    }

    [MethodImpl(Inline)]
    public bool IsFixed(Cell record) =>
        Ends(record) is [var min, var max] && (min == max || (min.IsBox && Machine.AreIdentical(min, max)));

    public bool HasHoles(Cell record) => Ends(record).Length > 2;

    public bool Contains(Cell record, Bound value)
    {
        var ends = Ends(record);
        if (value.IsSmall && ends[0].IsInteger && ends[^1].IsInteger)
        {
            // Small integers compare as their cells do. The value is in a gap if an even number of ends lie before it.
            var cell = Cell.Integer(value.Small);
            for (var i = 0; i < ends.Length; i++)
            {
                if (ends[i] >= cell)
                    return ends[i] == cell || int.IsOddInteger(i);
            }
            return false;
        }
        var first = FirstReaching(ends, value);
        return first < ends.Length && Machine.BoundOf(ends[first]) <= value;
    }

    public Bound Size(Cell record)
    {
        var ends = Ends(record);
        Bound size = 0;
        for (var i = 1; i < ends.Length; i += 2)
            size += Machine.BoundOf(ends[i]) - Machine.BoundOf(ends[i - 1]) + 1;
        return size;
    }

    public Domain DomainOf(Cell record)
    {
        var ends = Ends(record);
        var intervals = new List<Interval>(ends.Length / 2);
        for (var i = 1; i < ends.Length; i += 2)
            intervals.Add(new(Machine.BoundOf(ends[i - 1]), Machine.BoundOf(ends[i])));
        return new(intervals);
    }

    [MethodImpl(Inline)]
    public bool AtLeast(Cell record, Bound min) => min <= Min(record) || Remove(record, Bound.NegativeInfinity, min - 1);

    [MethodImpl(Inline)]
    public bool AtMost(Cell record, Bound max) => max >= Max(record) || Remove(record, max + 1, Bound.Infinity);

    public bool Restrict(Cell record, Interval range) => !range.IsEmpty && AtLeast(record, range.Min) && AtMost(record, range.Max);

    public bool Fix(Cell record, Bound value)
    {
        if (!Contains(record, value))
            return false;
        var cell = Machine.CellOf(value);
        return IsFixed(record) || Replace(record, [cell, cell], Change.Domain);
    }

    [MethodImpl(Inline)]
    public bool Remove(Cell record, Bound value) => !Contains(record, value) || Remove(record, value, value);

    public bool Remove(Cell record, Bound from, Bound to)
    {
        var ends = Ends(record);
        var first = FirstReaching(ends, from);
        if (first == ends.Length || Machine.BoundOf(ends[first]) > to || from > to)
            return true;
        var end = first + 2;
        while (end + 1 < ends.Length && Machine.BoundOf(ends[end]) <= to)
            end += 2;
        var (keepsStart, keepsEnd) = (Machine.BoundOf(ends[first]) < from, Machine.BoundOf(ends[end - 1]) > to);
        var changes = Change.Domain;
        changes |= first == 0 && !keepsStart ? Change.Min : 0;
        changes |= end == ends.Length && !keepsEnd ? Change.Max : 0;
        var (below, above) = (keepsStart ? Machine.CellOf(from - 1) : default, keepsEnd ? Machine.CellOf(to + 1) : default);

        ends = Ends(record);
        var kept = Scratch(ends.Length + 2);
        var count = 0;
        for (; count < first; count++)
            kept[count] = ends[count];
        if (keepsStart)
            (kept[count++], kept[count++]) = (ends[first], below);
        if (keepsEnd)
            (kept[count++], kept[count++]) = (above, ends[end - 1]);
        for (var i = end; i < ends.Length; i++)
            kept[count++] = ends[i];
        return Replace(record, kept[..count], changes);
    }

    public bool Restrict(Cell record, Domain domain)
    {
        if (domain.Intervals is [var only])
            return Restrict(record, only);
        var old = DomainOf(record);
        var (before, after) = (old.Intervals, old.Intersect(domain).Intervals);
        if (after.Count == 0)
            return false;
        if (CollectionsMarshal.AsSpan(before).SequenceEqual(CollectionsMarshal.AsSpan(after)))
            return true;
        var ends = Scratch(2 * after.Count);
        for (var i = 0; i < after.Count; i++)
            (ends[2 * i], ends[(2 * i) + 1]) = (Machine.CellOf(after[i].Min), Machine.CellOf(after[i].Max));
        var changes = Change.Domain;
        changes |= before[0].Min != after[0].Min ? Change.Min : 0;
        changes |= before[^1].Max != after[^1].Max ? Change.Max : 0;
        return Replace(record, ends, changes);
    }

    /// <summary>Keeps the values that are <c>sign * v + offset</c> for some value <c>v</c> of another variable.</summary>
    public bool RestrictToImage(Cell record, Cell other, int sign, Bound offset)
    {
        const int mostEndsSingly = 32;
        var length = Ends(other).Length;
        if (length > mostEndsSingly)
            return Restrict(record, DomainOf(other).Move(sign, offset));
        if (!Restrict(record, Range(other).Moved(sign, offset)))
            return false;
        for (var i = 2; i < length; i += 2)
        {
            var ends = Ends(other);
            var gap = new Interval(Machine.BoundOf(ends[i - 1]) + 1, Machine.BoundOf(ends[i]) - 1).Moved(sign, offset);
            if (!Remove(record, gap.Min, gap.Max))
                return false;
        }
        return true;
    }

    /// <summary>Where the first interval starts that ends at or after the value.</summary>
    [MethodImpl(Inline)]
    private int FirstReaching(Span<Cell> ends, Bound value)
    {
        for (var i = 1; i < ends.Length; i += 2)
        {
            if (Machine.BoundOf(ends[i]) >= value)
                return i - 1;
        }
        return ends.Length;
    }

    private Span<Cell> Scratch(int length)
    {
        if (_ends.Length < length)
            _ends = new Cell[2 * length];
        return _ends.AsSpan(0, length);
    }

    private bool Replace(Cell record, ReadOnlySpan<Cell> ends, Change changes)
    {
        if (ends.IsEmpty)
            return false;
        var old = Part(record, DomainSlot);
        if (IsNew(old) && Parts(old).Length == ends.Length)
        {
            var target = Parts(old);
            for (var i = 0; i < ends.Length; i++)
                target[i] = ends[i];
        }
        else
        {
            var domain = Machine.NewStructure(DomainName, ends);
            if (IsNew(old))
                Part(record, DomainSlot) = domain;
            else
                Set(record, DomainSlot, domain);
        }
        if (IsFixed(record))
        {
            Wake(record, Change.Fixed | Change.Bounds | Change.Domain);
            return BindVariable(record, ends[0]);
        }
        if (!(ends[0].IsAtom || ends[^1].IsAtom) || CountUnboundedChange(record) <= MostUnboundedChanges)
            Wake(record, changes);
        return true;
    }

    private int CountUnboundedChange(Cell record) =>
        ++CollectionsMarshal.GetValueRefOrAddDefault(_unboundedChanges ??= [], record, out _);
}
