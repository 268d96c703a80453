namespace LogicNlp.Logic;

/// <summary>
/// Frames as a term that a program may hold: <c>call_continuation([Shape, Slots...])</c>. The addresses stay in the shape, which is an
/// object, so that no term that a program builds can lead the machine astray.
/// </summary>
internal sealed class DelimitedContinuation(DelimitedContinuation.Owner owner, DelimitedContinuation.FrameShape[] frames)
{
    private static readonly Atom Name = "call_continuation";

    /// <summary>Takes frames as <see cref="Machine.CaptureFrames"/> makes them, but innermost first.</summary>
    public static Cell Pack(Machine m, List<Cell> frames)
    {
        frames.Reverse();
        var shapes = new FrameShape[frames.Count];
        for (var i = 0; i < shapes.Length; i++)
        {
            var cells = m.Arguments(frames[i]);
            shapes[i] = new FrameShape(cells[0], Array.ConvertAll(cells.ToArray(), cell => cell.IsLevel));
            cells[0] = Cells.Nil;
        }
        var shape = m.Load(new ObjectTerm(new DelimitedContinuation(m.ContinuationOwner!, shapes)));
        m.CountAtoms();
        return m.NewStructure(Name.Cell, m.NewList([shape, .. frames]));
    }

    /// <summary>Makes the frames the machine's continuation.</summary>
    public static void Call(Machine m, Cell list)
    {
        var parts = m.RequireList(list);
        if (parts is not [{ IsAtom: true, Term: ObjectTerm(DelimitedContinuation shape) }, ..] || !shape.Fits(m, parts.AsSpan(1)))
            throw m.Expected("continuation", list);
        m.RestoreFrames(m.NewList(shape.Unpack(m, parts.AsSpan(1))));
    }

    private bool Fits(Machine m, ReadOnlySpan<Cell> given)
    {
        if (owner != m.ContinuationOwner || given.Length != frames.Length)
            return false;
        for (var i = 0; i < given.Length; i++)
        {
            if (!m.Has(given[i], Cell.Functor(Atoms.Tuple.Cell, frames[i].AreLevels.Length)))
                return false;
        }
        return true;
    }

    private Cell[] Unpack(Machine m, ReadOnlySpan<Cell> given)
    {
        var unpacked = new Cell[given.Length];
        for (var i = 0; i < given.Length; i++)
        {
            var cells = m.Arguments(given[i]).ToArray();
            for (var slot = 1; slot < cells.Length; slot++)
                cells[slot] = frames[i].AreLevels[slot] ? Cell.OfLevel(m.Choice) : cells[slot];
            cells[0] = frames[i].Gate;
            unpacked[i] = m.NewStructure(Atoms.Tuple.Cell, cells);
        }
        return unpacked;
    }

    /// <summary>The identity of a query.</summary>
    internal sealed class Owner;

    /// <summary>A frame's return gate, and which of its cells are cut levels.</summary>
    internal readonly record struct FrameShape(Cell Gate, bool[] AreLevels);
}
