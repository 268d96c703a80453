namespace LogicNlp.Logic;

/// <summary>Unifies the arguments with each row in turn. It looks one row ahead, so the last leaves no choice point.</summary>
internal sealed class SolutionSearch : Search
{
    private const int BytesOfEnumerators = 600;

    private readonly IEnumerator<Term?[]> _rows;
    private readonly long _bytes;
    private bool _hasMore;

    public SolutionSearch(IEnumerable<Term?[]> rows, long bytes = 0)
    {
        _bytes = BytesOfEnumerators + bytes;
        _rows = rows.GetEnumerator();
        _hasMore = _rows.MoveNext();
    }

    /// <summary>With the texts of the next row.</summary>
    public override long Bytes => _bytes + (_hasMore ? _rows.Current.Sum(value => sizeof(char) * LengthOf(value)) : 0);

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

    private static long LengthOf(Term? value) => (value as Atom)?.Name.Length ?? (value as StringTerm)?.Value.Length ?? 0;
}
