namespace LogicNlp.Logic;

// A template follows its instruction, and has the cells of a structure as they will stand on the heap.
// Its pointers are relative to the first.
internal sealed partial class Assembler
{
    /// <summary>The root's cells, and then those of the structures in it. A local's is left as a new variable.</summary>
    private static List<Cell> LayOut(Structure root, List<(int Index, Local Local)> locals)
    {
        var cells = new List<Cell>();
        var pending = new Queue<Structure>([root]);
        long laidOut = 1 + root.Arguments.Length;
        while (pending.TryDequeue(out var structure))
        {
            cells.Add(structure.Functor);
            foreach (var argument in structure.Arguments)
            {
                if (argument is Structure inner)
                {
                    pending.Enqueue(inner);
                    cells.Add(Cell.Pointer(Tag.Structure, laidOut * Cells.Size));
                    laidOut += 1 + inner.Arguments.Length;
                    continue;
                }
                if (argument is Local local)
                    locals.Add((cells.Count, local));
                cells.Add(argument is Constant constant ? constant.Value : (Cell)(cells.Count * Cells.Size));
            }
        }
        return cells;
    }

    /// <returns>The locals that get their value from it.</returns>
    private List<Local> EmitTemplate(Op op, int register, Structure root)
    {
        var start = _code.Count;
        var (defined, locals) = (new List<Local>(), new List<(int Index, Local Local)>());
        var cells = LayOut(root, locals);
        Emit(op);
        if (cells.Count < Instruction.SmallestImage)
        {
            foreach (var (index, local) in locals)
                cells[index] = TemplateCell(local, defined);
            cells.ForEach(EmitData);
        }
        else
        {
            locals.RemoveAll(each => each.Local.IsVoid && !_homes.ContainsKey(each.Local));
            root.Image = new Image(_code.Count, cells.Count, locals);
            EmitImage(cells, locals, defined);
        }
        _code[start] = new Instruction(op, register, 0, _code.Count - start - 1);
        return defined;
    }

    /// <summary>In a small template a reference names a register to copy, and a mark one to receive a new variable.</summary>
    private Cell TemplateCell(Local local, List<Local> defined)
    {
        if (_homes.TryGetValue(local, out var home))
            return Cell.Pointer(Tag.Reference, home * Cells.Size);
        if (local.IsVoid)
            return Cell.Pointer(Tag.Mark, Machine.ScratchRegister * Cells.Size);
        defined.Add(local);
        return Cell.Pointer(Tag.Mark, Define(local) * Cells.Size);
    }

    /// <summary>
    /// A large template is copied whole. Two lists of registers and places follow its cells: the registers that take a new variable
    /// from their place, and those that are put at theirs. The last word has the three lengths.
    /// </summary>
    private void EmitImage(List<Cell> cells, List<(int Index, Local Local)> locals, List<Local> defined)
    {
        List<Instruction> taken = [], put = [];
        foreach (var (index, local) in locals)
        {
            if (_homes.TryGetValue(local, out var home))
            {
                put.Add(new Instruction(default, home, index));
                continue;
            }
            defined.Add(local);
            taken.Add(new Instruction(default, Define(local), index));
        }
        cells.ForEach(EmitData);
        _code.AddRange(taken);
        _code.AddRange(put);
        Emit(default, cells.Count, taken.Count, put.Count);
    }
}
