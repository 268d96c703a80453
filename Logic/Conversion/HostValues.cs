using System.Collections.Concurrent;

namespace LogicNlp.Logic;

/// <summary>
/// Fits terms that were .NET values to one engine or query. There a name and arity stand for the first type of record that came with
/// them, and a record of another type goes by its full name.
/// </summary>
/// <param name="hasExactDecimals">Whether decimals are fractions, and not floats.</param>
/// <param name="outer">For a query: its engine's.</param>
internal sealed class HostValues(bool hasExactDecimals, HostValues? outer = null)
{
    private ConcurrentDictionary<(string Name, int Arity), RecordShape>? _owners;
    private int _published;

    public HostValues ForQuery() => new(hasExactDecimals, this);

    /// <summary>Whether the record's short name stands for another type here.</summary>
    public bool IsTaken(RecordShape shape) => OwnerOf(shape) is { } owner && !owner.FullName.Equals(shape.FullName);

    /// <summary>Makes the query's names the engine's too. Gives false if one stands for another type there.</summary>
    public bool TryPublish()
    {
        if (_owners is null || _published == _owners.Count)
            return true;
        var shared = LazyInitializer.EnsureInitialized(ref outer!._owners, () => []);
        if (!_owners.All(own => shared.GetOrAdd(own.Key, own.Value).FullName.Equals(own.Value.FullName)))
            return false;
        _published = _owners.Count;
        return true;
    }

    public Term Admit(Term root)
    {
        if (!root.HasHostValue)
            return root;
        var done = new Dictionary<Term, Term>(ReferenceEqualityComparer.Instance);
        return Recursion.Run<Term, Term>(root, term => term switch
        {
            FloatTerm { Exact: { } exact } when hasExactDecimals => new(exact),
            Atom { Record: { } shape } => new(NameOf(shape)),
            Compound { HasHostValue: true } when done.TryGetValue(term, out var known) => new(known),
            Compound { HasHostValue: true } compound => new(compound.Items, parts => done[term] = Rebuilt(compound, parts)),
            _ => new(term),
        });
    }

    private RecordShape? OwnerOf(RecordShape shape) => _owners?.GetValueOrDefault(shape.Key) ?? outer?.OwnerOf(shape);

    private Compound Rebuilt(Compound old, Term[] parts) => new(old.Functor.Record is { } shape ? NameOf(shape) : old.Functor, parts);

    private Atom NameOf(RecordShape shape)
    {
        if (OwnerOf(shape) is null)
            LazyInitializer.EnsureInitialized(ref _owners, () => []).TryAdd(shape.Key, shape);
        return IsTaken(shape) ? shape.FullName : shape.Name;
    }
}
