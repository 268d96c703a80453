using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

// Builds structures from the templates in bytecode. The heap's margin has room for them.
internal sealed unsafe partial class Machine
{
    /// <summary>Copies the cells of an <see cref="Image"/> to this place on the heap.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void CopyImage(Cell* image, int length, long offset) => CellRuns.Relocate(image, (Cell*)(Heap + offset), length, offset);

    /// <summary>Copies the template that follows the instruction to the heap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Cell Instantiate(Instruction* pc, Cell* x)
    {
        nint length = pc->C;
        if (length >= Instruction.SmallestImage)
            return InstantiateImage(pc, x);
        var start = HeapTop;
        var target = (Cell*)(Heap + start);
        target[0] = pc[1].Cell;
        for (nint i = 1; i < length; i++)
        {
            var cell = pc[1 + i].Cell;
            if (cell.Tag == Tag.Reference)
                cell = *(Cell*)((byte*)x + (long)cell);
            else if (cell.Tag == Tag.Mark)
                cell = *(Cell*)((byte*)x + cell.Offset) = (Cell)(start + (i * Cells.Size));
            else if (cell.IsStructure)
                cell += start;
            target[i] = cell;
        }
        HeapTop = start + (length * Cells.Size);
        return Cell.Pointer(Tag.Structure, start);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Cell InstantiateImage(Instruction* pc, Cell* x)
    {
        var start = HeapTop;
        var target = (Cell*)(Heap + start);
        var counts = pc[pc->C];
        CellRuns.Relocate((Cell*)(pc + 1), target, counts.A, start);
        var patch = pc + 1 + counts.A;
        for (var end = patch + counts.B; patch < end; patch++)
            x[patch->A] = (Cell)(start + (patch->B * Cells.Size));
        for (var end = patch + counts.C; patch < end; patch++)
            target[patch->B] = x[patch->A];
        HeapTop = start + (counts.A * Cells.Size);
        return Cell.Pointer(Tag.Structure, start);
    }
}
