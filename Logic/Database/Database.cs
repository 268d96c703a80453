namespace LogicNlp.Logic;

/// <summary>The modules of one engine.</summary>
internal sealed class Database
{
    private static readonly Atom UserName = "user";

    private readonly Lock _lock = new();
    private long _dynamicBytes;
    private long _incrementalChanges;
    private CellTable<Module> _modules = new();
    private Module[] _own;
    private ThreadLocals? _threadLocals;

    public Database()
    {
        User = new Module(UserName, this);
        _modules.Set(UserName.Cell, User);
        _own = [User];
    }

    public Module User { get; }

    public Revisions Revisions { get; } = new();

    public ThreadLocals ThreadLocals => LazyInitializer.EnsureInitialized(ref _threadLocals, () => new ThreadLocals(this));

    /// <summary>Every predicate that may have clauses, with each thread's own.</summary>
    public IEnumerable<Predicate> Predicates => Modules.SelectMany(module => module.Own).Concat(_threadLocals?.All ?? []);

    /// <summary>
    /// The flag <c>iso_errors</c>, unless the flag <c>iso</c> overrules it: whether errors are raised where only ISO has one.
    /// </summary>
    public bool RaisesIsoErrors { get; set; } = true;

    /// <summary>Counts the changes to predicates that incremental tables depend on.</summary>
    public long IncrementalChanges => Interlocked.Read(ref _incrementalChanges);

    /// <summary>About how much memory the clauses of dynamic predicates take.</summary>
    public long DynamicBytes => _dynamicBytes;

    /// <summary>Those that are not the library's, oldest first.</summary>
    public IEnumerable<Module> Modules => _own;

    /// <summary>
    /// The module of this name. As in SWI-Prolog, mentioning one makes it. A library's own name starts with $.
    /// The name without that is the program's to use, and starts with the library's exports, so <c>lists:append/3</c> works.
    /// </summary>
    public Module ModuleNamed(Cell name) => Find(name) ?? Make(name);

    public Module? Find(Cell name) => name == Known.User ? User : _modules.GetOrDefault(name);

    public void Charge(long bytes) => Interlocked.Add(ref _dynamicBytes, bytes);

    public void NoteIncrementalChange() => Interlocked.Increment(ref _incrementalChanges);

    public bool Has(Cell name) => name.IsAtom && (_modules.GetOrDefault(name) is not null || name.Text.StartsWith('$'));

    /// <summary>Whether any compiled code depends on what this name means.</summary>
    public bool HasLinked(Cell functor) => Array.Exists(_own, module => module.HasLinked(functor));

    public void DiscardCode()
    {
        foreach (var module in Modules)
            module.DiscardCode();
        foreach (var predicate in _threadLocals?.All ?? [])
            predicate.DiscardCode();
    }

    private Module Make(Cell name)
    {
        var isSystem = name.Text == "system";
        var library = Predefined.Library.ModuleNamed(name.Text.TrimStart('$'));
        var isLibrary = library is not null && library.Name.Equals(name.Name);
        Module[] parents = isSystem ? [] : [User];
        var module = isLibrary ? library! : new Module(name.Name, this) { Parents = parents };
        if (library is not null && !isLibrary && !isSystem)
            library.Exports.ForEach(functor => module.Import(library.Exported(functor)));
        lock (_lock)
        {
            if (_modules.GetOrDefault(name) is { } raced)
                return raced;
            _modules.Set(name, module);
            _own = module.IsShared ? _own : [.. _own, module];
            if (isSystem)
                User.Parents = [.. User.Parents, module];
            return module;
        }
    }
}
