namespace LogicNlp.Logic;

/// <summary>Unifies the arguments with each row in turn. It looks one row ahead, so the last leaves no choice point.</summary>
internal sealed class SolutionSearch : Search
{
    private const int BytesOfEnumerators = 600;

    private readonly IEnumerator<Term?[]> _rows;
    private bool _hasMore;

    public SolutionSearch(IEnumerable<Term?[]> rows, long bytes = 0)
    {
        Bytes = BytesOfEnumerators + bytes;
        _rows = rows.GetEnumerator();
        _hasMore = _rows.MoveNext();
    }

    public override long Bytes { get; }

    public override bool HasMore => _hasMore;

    public override bool TryNext(Machine machine)
    {
        var row = _rows.Current;
        _hasMore = _rows.MoveNext();
        for (var i = 0; i < row.Length; i++)
        {
            if (row[i] is { } value && !machine.Unify(machine[i], value))
                return false;
        }
        return true;
    }
}
