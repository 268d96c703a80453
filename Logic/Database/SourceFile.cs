using System.Collections.Concurrent;

namespace LogicNlp.Logic;

/// <summary>What one load defined, so that loading the file again can take it away first.</summary>
/// <param name="path">The full path; or null for text, whose clauses add to what is there.</param>
internal sealed class SourceFile(string? path)
{
    public string? Path { get; } = path;

    /// <summary>The module that the file declared, if it did.</summary>
    public Module? Module { get; set; }

    /// <summary>When the file and each that it includes had last been written.</summary>
    public Dictionary<string, DateTime> Stamps { get; } = [];

    public HashSet<Predicate> Predicates { get; } = [];

    /// <summary>Whether it is a text with a name, which shares its predicates with others and can be loaded again.</summary>
    public bool IsUnit { get; init; }

    /// <summary>The predicates to which it gave clauses, and whose other clauses outlive a reload.</summary>
    public ConcurrentDictionary<Predicate, bool> SharedPredicates { get; } = [];

    public bool HasChanged => Stamps.Any(stamp => File.Exists(stamp.Key) && File.GetLastWriteTimeUtc(stamp.Key) != stamp.Value);

    /// <summary>Erases the clauses that it gave to a shared predicate. Gives false if none was left.</summary>
    public bool Withdraw(Predicate predicate, Revision? revision)
    {
        var own = SharedPredicates.ContainsKey(predicate) ? predicate.Table.Live().FindAll(clause => clause.Origin?.File == this) : [];
        own.ForEach(clause => predicate.Erase(clause, revision));
        return own.Count > 0;
    }

    /// <summary>Follows its clauses when tabling hands them to another predicate.</summary>
    public void NoteMove(Predicate from, Predicate to)
    {
        if (SharedPredicates.ContainsKey(from))
            SharedPredicates.TryAdd(to, true);
    }

    /// <param name="revision">The load that takes its place.</param>
    /// <param name="isNeeded">Says which predicates others have declared.</param>
    public void Unload(Revision? revision, Func<Predicate, bool>? isNeeded = null)
    {
        foreach (var predicate in SharedPredicates.Keys)
            Withdraw(predicate, revision);
        foreach (var predicate in Predicates.Where(each => IsOnlyItsOwn(each) && isNeeded?.Invoke(each) != true).ToList())
            predicate.Undefine(revision);
    }

    private bool IsOnlyItsOwn(Predicate predicate) => predicate is { IsMultifile: false, IsDynamic: false } && predicate.Source == this
        && (!IsUnit || (predicate.Worker ?? predicate).Table.Live().TrueForAll(clause => clause.IsHidden));
}
