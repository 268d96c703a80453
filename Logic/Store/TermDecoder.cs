namespace LogicNlp.Logic;

/// <summary>Turns the cells of a <see cref="StoredTerm"/> into a <see cref="Term"/>, keeping shared parts shared.</summary>
internal static class TermDecoder
{
    // Objects, their arrays, and the decoder's own tables.
    private const int BytesPerCell = 80;

    /// <summary>About how much memory decoding takes.</summary>
    public static long BytesFor(ReadOnlySpan<Cell> cells)
    {
        long bytes = 0;
        for (var i = 0; i < cells.Length; i += cells[i].Width)
            bytes += BytesPerCell + (2L * Cells.Size * (cells[i].Width - 1));
        return bytes;
    }

    /// <summary>
    /// Terms cannot be cyclic, so a cyclic one becomes <c>@(Template, [Variable = Value, ...])</c>, as SWI-Prolog
    /// prints it. <paramref name="variableAt"/> is asked once for each variable, by its index.
    /// </summary>
    public static Term Decode(ReadOnlySpan<Cell> cells, Func<int, Variable> variableAt, Store? polled = null)
    {
        var built = new Term?[cells.Length];
        var open = new bool[cells.Length];
        var pending = new Stack<(int Index, Term[] Arguments, int Done)>();
        Dictionary<int, Variable>? cycles = null;
        var equations = new List<Term>();
        var current = (Index: -1, Arguments: new Term[1], Done: 0);
        while (true)
        {
            polled?.Poll();
            if (current.Done == current.Arguments.Length)
            {
                if (current.Index < 0)
                    break;
                Term finished = Compound.Of(cells[current.Index].Name, current.Arguments);
                if (cycles?.GetValueOrDefault(current.Index) is { } name)
                {
                    equations.Add(Atoms.Equal[name, finished]);
                    finished = name;
                }
                built[current.Index] = finished;
                current = pending.Pop();
            }
            var cell = cells[current.Index + 1 + current.Done];
            if (!cell.IsPointer)
            {
                current.Arguments[current.Done++] = cell.IsAtom ? polled?.TermOf(cell) ?? cell.Term : new IntegerTerm(cell.IntegerValue);
                continue;
            }
            var index = (int)(cell.Offset / Cells.Size);
            if (built[index] is null && cell.IsStructure && !open[index])
            {
                open[index] = true;
                pending.Push(current);
                current = (index, new Term[cells[index].Arity], 0);
                continue;
            }
            current.Arguments[current.Done++] = built[index] ??= cell.Tag switch
            {
                Tag.Reference => variableAt(index),
                Tag.Box => Boxes.Decode(cells[index..]),
                _ => (cycles ??= [])[index] = new Variable($"_S{cycles.Count + 1}"),
            };
        }
        return cycles is null ? current.Arguments[0] : new Atom("@")[current.Arguments[0], Term.List(equations)];
    }
}
