namespace LogicNlp.Logic;

/// <summary>
/// A name space of predicates. A name that it lacks is sought in its parent: <c>user</c> for a program's modules,
/// then the system and its libraries. Those last are shared by all engines and never change once loaded.
/// </summary>
internal sealed class Module(Atom name, Module? parent, Database? database)
{
    private readonly Lock _lock = new();

    // The names that compiled code here has bound to some predicate.
    private CellTable<bool> _linked = new();
    private CellTable<Predicate> _predicates = new();

    // The table's own order would depend on which atoms the process happened to meet first.
    private readonly List<Cell> _inOrder = [];

    public Atom Name { get; } = name;

    public Cell Cell { get; } = name.Cell;

    public Database? Database => database;

    public bool IsShared => database is null;

    public bool IsUser => database?.User == this;

    public List<Cell> Exports { get; } = [];

    /// <summary>The operators that hold in its text besides those of <c>user</c>, oldest first.</summary>
    public List<Operator> Operators { get; } = [];

    public List<Operator> ExportedOperators { get; } = [];

    /// <summary>The defined predicates that it has or imports.</summary>
    public List<Predicate> Visible => All().FindAll(predicate => predicate.IsDefined);

    public List<Predicate> Own => All().FindAll(predicate => predicate.Module == this);

    /// <summary>The defined predicate that this module has or imports under the name.</summary>
    public Predicate? Local(Cell functor) => _predicates.GetOrDefault(functor) is { IsDefined: true } found ? found : null;

    /// <summary>Whether the name has a place here, defined or not.</summary>
    public bool Has(Cell functor) => _predicates.GetOrDefault(functor) is not null;

    /// <summary>The defined predicate that a call from this module reaches.</summary>
    public Predicate? Resolve(Cell functor) => Local(functor) ?? (parent is null ? Predefined.Find(functor) : parent.Resolve(functor));

    /// <summary>The predicate for compiled code to call. An unknown name gets a place that a definition can fill.</summary>
    public Predicate Link(Cell functor)
    {
        var found = Resolve(functor);
        lock (_lock)
        {
            _linked.Set(functor, true);
            return found ?? _predicates.GetOrDefault(functor) ?? Place(functor);
        }
    }

    /// <summary>This module's own predicate of the name, which from now on hides any inherited one.</summary>
    public Predicate Declare(Cell functor)
    {
        if (_predicates.GetOrDefault(functor) is { IsDefined: true } known && known.Module == this)
            return known;
        if (!IsShared && Predefined.IsProtected(functor))
            throw Errors.Permission("modify", "static_procedure", Errors.Indicator(functor));
        var hides = !IsShared && database!.HasLinked(functor) && Resolve(functor) is not null;
        Predicate predicate;
        lock (_lock)
        {
            predicate = Place(functor);
            predicate.IsDefined = true;
        }
        if (hides)
            database!.DiscardCode();
        return predicate;
    }

    /// <summary>The place of a predicate that the module exports, which may be defined later.</summary>
    public Predicate Exported(Cell functor)
    {
        lock (_lock)
            return _predicates.GetOrDefault(functor) ?? Place(functor);
    }

    /// <summary>Makes another module's predicate known here. Gives the defined one that stands in its way, if any.</summary>
    public Predicate? Import(Predicate predicate)
    {
        if (Local(predicate.Functor) is { } present && (present == predicate || !present.Module.IsShared))
            return present == predicate ? null : present;
        var changes = database!.HasLinked(predicate.Functor) && Resolve(predicate.Functor) != predicate;
        lock (_lock)
            Enter(predicate);
        if (changes)
            database.DiscardCode();
        return null;
    }

    public bool HasLinked(Cell functor) => _linked.GetOrDefault(functor);

    private Predicate Place(Cell functor)
    {
        if (_predicates.GetOrDefault(functor) is not { } predicate || predicate.Module != this)
            Enter(predicate = new Predicate(this, functor));
        return predicate;
    }

    private void Enter(Predicate predicate)
    {
        if (_predicates.GetOrDefault(predicate.Functor) is null)
            _inOrder.Add(predicate.Functor);
        _predicates.Set(predicate.Functor, predicate);
    }

    private List<Predicate> All()
    {
        lock (_lock)
            return _inOrder.ConvertAll(functor => _predicates.GetOrDefault(functor)!);
    }
}
