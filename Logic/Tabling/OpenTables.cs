namespace LogicNlp.Logic;

/// <summary>
/// SLG resolution for one query. A call to an incomplete table is suspended, and resumed once for each answer.
/// Tables that depend on each other form a group, whose oldest, the leader, completes them all when no work is left.
/// </summary>
internal sealed class OpenTables(Machine machine) : IOpenTables
{
    private readonly List<Table> _open = [];
    private readonly Dictionary<Cell[], Table> _byCall = new(VariantComparer.Instance);
    private readonly Stack<int> _leaders = new();
    private readonly List<Consumer> _agenda = [];

    // Oldest first. Those that are newer than a generating table work for that table or a deeper one.
    private readonly List<Consumer> _consumers = [];
    private long _version;

    // The complete tables that hold for this query alone, and how many of the oldest open ones will be such.
    private CompletedTables? _private;
    private int _privateDepth;

    public int Depth => _open.Count;

    public long Bytes { get; private set; }

    public long CompletedBytes { get => Math.Min(field, Completed.Bytes + (_private?.Bytes ?? 0)); private set; }

    /// <summary>A probe's answers hold only for its own watched input, so it keeps them to itself.</summary>
    public CompletedTables Completed
    {
        get
        {
            if (field is null || _version != machine.Version)
            {
                (field, _version) = (machine.Budget.HasOwnTables ? new() : machine.Engine.Tables.Of(machine.Version), machine.Version);
                _private = null;
            }
            return field;
        }
    }

    /// <summary>The table that the last <see cref="Find"/> or <see cref="TryComplete"/> found complete.</summary>
    public Table? Ready { get; private set; }

    private long Changes => machine.Engine.Database.IncrementalChanges;

    /// <summary>Gives the depth of the call's table, which is opened if it is new; or null if it is complete.</summary>
    public int? Find(Cell call, out bool isNew)
    {
        var key = Canonical(call);
        isNew = false;
        if (_byCall.GetAlternateLookup<ReadOnlySpan<Cell>>().TryGetValue(key, out var table))
            return table.Progress!.Depth;
        Ready = FindComplete(key);
        if (Ready is not null)
            return null;
        isNew = true;
        table = new Table(machine.ToArray(key))
        {
            Progress = new Progress(Depth, _agenda.Count, _consumers.Count, machine.Bags.Count, Completed.Abolitions),
            Stamp = IsIncremental(call) ? Changes : null,
        };
        _byCall[table.Call] = table;
        _leaders.Push(Depth);
        _open.Add(table);
        Charge(table, Table.BytesOf(key.Length) + Progress.Bytes);
        return Depth - 1;
    }

    public Table? FindComplete(ReadOnlySpan<Cell> call)
    {
        var shared = Completed;
        if (_private?.Find(call, Changes) is not { } own)
            return machine.TryPublishRecordNames() ? shared.Find(call, Changes) : null;
        machine.KeepTablesPrivate();
        return own;
    }

    public List<Table> AllComplete() => [.. Completed.All(), .. _private?.All() ?? []];

    public void Abolish(Table table)
    {
        Completed.Remove(table);
        _private?.Remove(table);
    }

    public void KeepPrivate() => _privateDepth = Depth;

    /// <summary>The answer that a moded table has for this key so far.</summary>
    public Cell[]? Current(long depth, Cell key) =>
        At(depth).Progress!.Known.GetAlternateLookup<ReadOnlySpan<Cell>>().TryGetValue(Canonical(key), out var place)
            ? At(depth).Answers[place]
            : null;

    /// <summary>Adds an answer if it is new. With a key apart from it, it replaces the answer that had that key.</summary>
    public void Add(long depth, Cell key, Cell answer)
    {
        var table = At(depth);
        var known = table.Progress!.Known;
        var cells = Canonical(key);
        if (known.GetAlternateLookup<ReadOnlySpan<Cell>>().TryGetValue(cells, out var stored, out var place))
        {
            if (key == answer)
                return;
            Charge(table, -(long)table.Answers[place]!.Length * Cells.Size);
            table.Answers[place] = null;
        }
        else if (key != answer)
        {
            Charge(table, Table.BytesOf(cells.Length));
        }
        known[stored ??= machine.ToArray(cells)] = table.Answers.Count;
        table.Answers.Add(key == answer ? stored : Save(answer, CopyMode.Plain).Cells);
        Charge(table, Table.BytesOf(table.Answers[^1]!.Length));
        foreach (var consumer in table.Progress.Consumers)
            Schedule(consumer);
    }

    public void Suspend(long depth, Cell answer, Predicate producer)
    {
        var table = At(depth);
        if (machine.Bags.Count > table.Progress!.Bags || machine.CaptureFrames(producer) is not { } frames)
            throw Errors.Permission("collect_from", "incomplete_table", machine.Culprit(machine.Load(table.Call)));
        var consumer = new Consumer(table, Save(machine.NewStructure(Atoms.Tuple.Cell, answer, frames), CopyMode.WithAttributes));
        while (_leaders.Peek() > depth)
            consumer.NoteDeposed(_leaders.Pop());
        table.Progress.Consumers.Add(consumer);
        _consumers.Add(consumer);
        Charge(table, consumer.Bytes);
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
            if (consumer.AnswersSeen < answers.Count)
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
        table.Progress!.IsGenerating = false;
        if (_leaders.Peek() != depth)
            return false;
        var (group, abolitions) = (_open[(int)depth..], table.Progress.Abolitions);
        var isShared = depth >= _privateDepth && machine.TryPublishRecordNames();
        Close((int)depth);
        foreach (var member in group)
        {
            member.Answers.RemoveAll(answer => answer is null);
            member.Bytes =
                (member.Call.Length * Cells.Size) + (2 * Table.Overhead) + member.Answers.Sum(answer => (answer!.Length + 4L) * Cells.Size);
            foreach (var cells in machine.Budget.HasOwnTables ? [] : member.Answers.Append(member.Call))
                machine.RetainAtoms(cells, isData: true);
            CompletedBytes += member.Bytes;
        }
        if (!isShared || !Completed.TryAdd(group, abolitions))
            (_private ??= new()).TryAdd(group, _private.Abolitions);
        Ready = table;
        return true;
    }

    /// <summary>
    /// Forgets the tables that an exception has interrupted, at this depth or beyond, and those that they opened.
    /// A table whose clauses had all been tried was not interrupted, and its leader will still complete it.
    /// </summary>
    public void Abandon(int depth)
    {
        if (depth < Depth && _open.FindIndex(depth, table => table.Progress!.IsGenerating) is >= 0 and var first)
            Close(first);
    }

    public void AbolishCompleted()
    {
        Completed.Clear();
        _private = null;
        machine.Engine.Tables.Clear();
    }

    public void CountSymbols(SymbolCensus census)
    {
        _open.ForEach(table => table.CountSymbols(census));
        _consumers.ForEach(consumer => census.Add(consumer.Suspension.Cells));
        Ready?.CountSymbols(census);
        _private?.CountSymbols(census);
        if (machine.Budget.HasOwnTables)
            Completed.CountSymbols(census);
    }

    /// <summary>Takes away the tables from this depth on, and every trace of the calls that they have suspended.</summary>
    private void Close(int depth)
    {
        var oldest = _open[depth].Progress!;
        _privateDepth = Math.Min(_privateDepth, depth);
        while (_leaders.TryPeek(out var leader) && leader >= depth)
            _leaders.Pop();
        for (; _consumers.Count > oldest.ConsumerMark; _consumers.RemoveAt(_consumers.Count - 1))
            Withdraw(_consumers[^1], depth);
        _agenda.RemoveRange(oldest.AgendaMark, _agenda.Count - oldest.AgendaMark);
        for (; Depth > depth; _open.RemoveAt(Depth - 1))
        {
            _byCall.Remove(_open[^1].Call);
            _open[^1].Progress = null;
            Bytes -= _open[^1].Bytes;
        }
    }

    /// <summary>Undoes the newest suspension. The leaders that it deposed lead again, if they lie above this depth.</summary>
    private void Withdraw(Consumer consumer, int depth)
    {
        var others = consumer.Table.Progress!.Consumers;
        others.RemoveAt(others.Count - 1);
        consumer.Table.Bytes -= consumer.Bytes;
        Bytes -= consumer.Bytes;
        while (consumer.Deposed?.TryPop(out var leader) == true && leader < depth)
            _leaders.Push(leader);
    }

    /// <summary>The call is a worker's, with its module.</summary>
    private bool IsIncremental(Cell call)
    {
        var module = machine.Engine.Database.User;
        return machine.CallableFunctor(machine.StripModule(call, ref module)).Text.StartsWith("$incremental ", StringComparison.Ordinal);
    }

    private ReadOnlySpan<Cell> Canonical(Cell term) => machine.CopyForTable(term, CopyMode.Canonical);

    private StoredTerm Save(Cell term, CopyMode mode) => new(machine.ToArray(machine.CopyForTable(term, mode)));

    private Table At(long depth) => depth >= 0 && depth < Depth ? _open[(int)depth] : throw Errors.Existence("table", depth);

    private void Schedule(Consumer consumer)
    {
        if (!consumer.IsOnAgenda)
            _agenda.Add(consumer);
        consumer.IsOnAgenda = true;
    }

    private void Charge(Table table, long bytes)
    {
        table.Bytes += bytes;
        Bytes += bytes;
        if (Bytes + Completed.Bytes + (_private?.Bytes ?? 0) > machine.MemoryLimit * 3 / 4 || machine.Headroom < 0)
            throw Errors.Resource("table_space");
    }
}
