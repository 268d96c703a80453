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
    public List<(Predicate Predicate, Clause Clause)> SharedClauses { get; } = [];

    public bool HasChanged => Stamps.Any(stamp => File.Exists(stamp.Key) && File.GetLastWriteTimeUtc(stamp.Key) != stamp.Value);

    public void Unload()
    {
        foreach (var (predicate, clause) in SharedClauses)
            predicate.Erase(clause);
        foreach (
            var predicate in Predicates.Where(predicate =>
                predicate.Source == this && predicate is { IsMultifile: false, IsDynamic: false }))
            predicate.Undefine();
    }
}
