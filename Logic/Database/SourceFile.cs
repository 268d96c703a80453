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

    /// <summary>Its clauses of dynamic and multifile predicates, whose other clauses outlive a reload.</summary>
    public ConcurrentDictionary<Predicate, List<Clause>> SharedClauses { get; } = [];

    public bool HasChanged => Stamps.Any(stamp => File.Exists(stamp.Key) && File.GetLastWriteTimeUtc(stamp.Key) != stamp.Value);

    /// <summary>Erases the clauses that it gave to a shared predicate. Gives false if none was left.</summary>
    public bool Withdraw(Predicate predicate)
    {
        var hadAny = false;
        foreach (var clause in SharedClauses.TryRemove(predicate, out var clauses) ? clauses : [])
            hadAny |= predicate.Erase(clause);
        return hadAny;
    }

    public void Unload()
    {
        foreach (var predicate in SharedClauses.Keys)
            Withdraw(predicate);
        foreach (var predicate in Predicates.Where(each => each.Source == this && each is { IsMultifile: false, IsDynamic: false }))
            predicate.Undefine();
    }
}
