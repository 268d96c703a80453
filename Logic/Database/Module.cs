namespace LogicNlp.Logic;

/// <summary>
/// A name space of predicates. A name that it lacks is sought in its parent: <c>user</c> for a program's modules,
/// then the system and its libraries. Those last are shared by all engines and never change once loaded.
/// </summary>
internal sealed class Module(Atom name, Module? parent, Database? database)
{
    private readonly Lock _lock = new();

    // Names that compiled code here has bound to another module's predicate.
    private readonly HashSet<Cell> _borrowed = [];
    private CellTable<Predicate> _predicates = new();

    public Atom Name { get; } = name;

    public bool IsShared => database is null;

    public bool IsUser => database?.User == this;

    public List<Cell> Exports { get; } = [];

    public IEnumerable<Predicate> Own => _predicates.Values.Where(predicate => predicate.Module == this);

    /// <summary>The defined predicate that this module has or imports under the name.</summary>
    public Predicate? Local(Cell functor) => _predicates.GetOrDefault(functor) is { IsDefined: true } found ? found : null;

    /// <summary>The defined predicate that a call from this module reaches.</summary>
    public Predicate? Resolve(Cell functor) => Local(functor) ?? (parent is null ? Library.Find(functor) : parent.Resolve(functor));

    /// <summary>The predicate for compiled code to call. An unknown name gets a place that a definition can fill.</summary>
    public Predicate Link(Cell functor)
    {
        var found = Resolve(functor);
        lock (_lock)
        {
            if (found is not null && found.Module != this)
                _borrowed.Add(functor);
            return found ?? Place(functor);
        }
    }

    /// <summary>This module's own predicate of the name, which from now on hides any inherited one.</summary>
    public Predicate Declare(Cell functor)
    {
        if (_predicates.GetOrDefault(functor) is { IsDefined: true } known && known.Module == this)
            return known;
        if (!IsShared && Library.IsProtected(functor))
            throw Errors.Permission("modify", "static_procedure", Errors.Indicator(functor));
        Predicate predicate;
        bool wasBorrowed;
        lock (_lock)
        {
            predicate = Place(functor);
            predicate.IsDefined = true;
            wasBorrowed = _borrowed.Remove(functor);
        }
        if (wasBorrowed)
            database?.DiscardCode();
        return predicate;
    }

    /// <summary>Makes a built-in, or another module's predicate, known here.</summary>
    public void Import(Predicate predicate)
    {
        lock (_lock)
            _predicates.Set(predicate.Functor, predicate);
    }

    private Predicate Place(Cell functor)
    {
        if (_predicates.GetOrDefault(functor) is not { } predicate || predicate.Module != this)
            _predicates.Set(functor, predicate = new Predicate(this, functor));
        return predicate;
    }
}
