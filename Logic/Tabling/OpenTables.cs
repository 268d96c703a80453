namespace LogicNlp.Logic;

/// <summary>
/// SLG resolution for one query. A call to an incomplete table is suspended, and resumed once for each answer.
/// Tables that depend on each other form a group, whose oldest, the leader, completes them all when no work is left.
/// </summary>
internal sealed class OpenTables(Machine machine)
{
    private const int Overhead = 96;

    private readonly List<Table> _open = [];
    private readonly Dictionary<Cell[], Table> _byCall = new(VariantComparer.Instance);
    private readonly Stack<int> _leaders = new();
    private readonly List<Consumer> _agenda = [];

    public int Depth => _open.Count;

    public long Bytes { get; private set; }

    /// <summary>A probe's answers hold only for its own watched input, so it keeps them to itself.</summary>
    private CompletedTables Completed => field ??= machine.Budget.HasOwnTables ? new() : machine.Engine.Tables;

    /// <summary>The table that the last <see cref="Find"/> or <see cref="TryComplete"/> found complete.</summary>
    public Table? Ready { get; private set; }

    /// <summary>Gives the depth of the call's table, which is opened if it is new; or null if it is complete.</summary>
    public int? Find(Cell call, out bool isNew)
    {
        var key = machine.CopyCanonically(call);
        isNew = false;
        if (_byCall.GetAlternateLookup<ReadOnlySpan<Cell>>().TryGetValue(key, out var table))
            return table.Progress!.Depth;
        if ((Ready = Completed.Find(key)) is not null)
            return null;
        isNew = true;
        table = new Table(key.ToArray()) { Progress = new Progress(Depth, _agenda.Count, machine.Bags.Count) };
        _byCall[table.Call] = table;
        _leaders.Push(Depth);
        _open.Add(table);
        Charge(table, key.Length + Overhead);
        return Depth - 1;
    }

    /// <summary>The answer that a moded table has for this key so far.</summary>
    public Cell[]? Current(long depth, Cell key) =>
        At(depth).Progress!.Known.GetAlternateLookup<ReadOnlySpan<Cell>>().TryGetValue(machine.CopyCanonically(key), out var place)
            ? At(depth).Answers[place]
            : null;

    /// <summary>Adds an answer if it is new. With a key apart from it, it replaces the answer that had that key.</summary>
    public void Add(long depth, Cell key, Cell answer)
    {
        var table = At(depth);
        var known = table.Progress!.Known;
        var cells = machine.CopyCanonically(key);
        if (known.GetAlternateLookup<ReadOnlySpan<Cell>>().TryGetValue(cells, out var stored, out var place))
        {
            if (key == answer)
                return;
            table.Answers[place] = null;
        }
        known[stored ??= cells.ToArray()] = table.Answers.Count;
        table.Answers.Add(key == answer ? stored : machine.Copy(answer).ToArray());
        Charge(table, table.Answers[^1]!.Length);
        foreach (var consumer in table.Progress.Consumers)
            Schedule(consumer);
    }

    public void Suspend(long depth, Cell answer, Predicate producer)
    {
        var table = At(depth);
        if (machine.Bags.Count > table.Progress!.Bags || machine.CaptureFrames(producer) is not { } frames)
            throw Errors.Permission("collect_from", "incomplete_table", new StoredTerm(table.Call).ToTerm());
        while (_leaders.Peek() > depth)
            _leaders.Pop();
        var consumer = new Consumer(table, machine.Save(machine.NewStructure(Atoms.Tuple.Cell, answer, frames), CopyMode.WithAttributes));
        table.Progress.Consumers.Add(consumer);
        Charge(table, consumer.Suspension.Cells.Length);
        Schedule(consumer);
    }

    /// <summary>Whether the table leads its group, and a consumer there has an answer to see.</summary>
    public bool HasWork(long depth)
    {
        var mark = At(depth).Progress!.AgendaMark;
        for (; _leaders.Peek() == depth && _agenda.Count > mark; _agenda.RemoveAt(_agenda.Count - 1))
        {
            var consumer = _agenda[^1];
            var answers = consumer.Table.Answers;
            while (consumer.AnswersSeen < answers.Count && answers[consumer.AnswersSeen] is null)
                consumer.AnswersSeen++;
            if (consumer.AnswersSeen < answers.Count && consumer.Table.Progress is not null)
                return true;
            consumer.IsOnAgenda = false;
        }
        return false;
    }

    /// <summary>Gives a consumer its next answer, and makes its frames the machine's continuation.</summary>
    public bool Resume(long depth)
    {
        if (!HasWork(depth))
            return false;
        var consumer = _agenda[^1];
        var suspension = machine.Load(consumer.Suspension.Cells);
        if (!machine.Unify(machine.Argument(suspension, 0), machine.Load(consumer.Table.Answers[consumer.AnswersSeen++])))
            return false;
        machine.RestoreFrames(machine.Argument(suspension, 1));
        return true;
    }

    /// <summary>Completes the table's group, if the table leads it.</summary>
    public bool TryComplete(long depth)
    {
        var table = At(depth);
        if (_leaders.Peek() != depth)
            return false;
        var group = _open[(int)depth..];
        Abandon((int)depth);
        foreach (var member in group)
        {
            member.Answers.RemoveAll(answer => answer is null);
            member.Bytes =
                (member.Call.Length * Cells.Size) + (2 * Overhead) + member.Answers.Sum(answer => (answer!.Length + 4L) * Cells.Size);
            foreach (var cells in machine.Budget.HasOwnTables ? [] : member.Answers.Append(member.Call))
                machine.Engine.Keep(cells!);
            Completed.Add(member);
        }
        Ready = table;
        return true;
    }

    /// <summary>Forgets the tables from this depth on, as when an exception leaves them unfinished.</summary>
    public void Abandon(int depth)
    {
        for (; Depth > depth; _open.RemoveAt(Depth - 1))
        {
            _byCall.Remove(_open[^1].Call);
            _open[^1].Progress = null;
            Bytes -= _open[^1].Bytes;
        }
        while (_leaders.TryPeek(out var leader) && leader >= depth)
            _leaders.Pop();
        if (depth == 0)
            _agenda.Clear();
    }

    private Table At(long depth) => depth >= 0 && depth < Depth ? _open[(int)depth] : throw Errors.Existence("table", depth);

    private void Schedule(Consumer consumer)
    {
        if (!consumer.IsOnAgenda)
            _agenda.Add(consumer);
        consumer.IsOnAgenda = true;
    }

    private void Charge(Table table, int cells)
    {
        var bytes = ((long)cells * Cells.Size) + Overhead;
        table.Bytes += bytes;
        Bytes += bytes;
        if (Bytes + Completed.Bytes > machine.MemoryLimit * 3 / 4)
            throw Errors.Resource("table_space");
    }
}
