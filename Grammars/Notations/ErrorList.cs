namespace LogicNlp.Grammars;

/// <summary>Gathers the errors of a text, so that one load reports several.</summary>
internal sealed class ErrorList
{
    private const int Most = 20;

    private readonly List<Diagnostic> _errors = [];

    public bool IsEmpty => _errors.Count == 0;

    public bool IsFull => _errors.Count >= Most;

    public void Add(Diagnostic error)
    {
        if (!IsFull && !_errors.Contains(error))
            _errors.Add(error);
    }

    /// <summary>Does the work and keeps its errors, unless there are enough already. Gives whether it went well.</summary>
    public bool Try(Action work)
    {
        if (IsFull)
            return false;
        try
        {
            work();
            return true;
        }
        catch (SourceException error)
        {
            foreach (var diagnostic in error.Diagnostics)
                Add(diagnostic);
            return false;
        }
    }

    public void Each<T>(IEnumerable<T> items, Action<T> work)
    {
        foreach (var item in items)
            Try(() => work(item));
    }

    /// <exception cref="SourceException">There is an error.</exception>
    public void Throw()
    {
        if (!IsEmpty)
            throw new SourceException([.. _errors]);
    }
}
