namespace LogicNlp.Logic;

/// <summary>
/// A name space of predicates. A name that it lacks is sought in its parents: usually <c>user</c>,
/// then the system and its libraries. Those last are shared by all engines and never change once loaded.
/// </summary>
internal sealed class Module(Atom name, Database? database)
{
    private readonly Lock _lock = new();

    // The names that compiled code here has bound to some predicate.
    private CellTable<bool> _linked = new();
    private CellTable<Predicate> _predicates = new();

    // The table's own order would depend on which atoms the process happened to meet first.
    private readonly List<Cell> _inOrder = [];

    // The copies of transparent predicates that have this module as their context.
    private readonly Dictionary<Predicate, Predicate> _specialised = [];

    /// <summary>The modules that it inherits predicates and operators from, the first one first. They form no cycle.</summary>
    public Module[] Parents
    {
        get;
        set
        {
            field = value;
            CallCache.NoteChange();
        }
    } = [];

    /// <summary>Itself, and all that it inherits from, in the order in which they are searched.</summary>
    public List<Module> Lineage
    {
        get
        {
            var (found, seen) = (new List<Module>(), new HashSet<Module>());
            var pending = new Stack<Module>([this]);
            while (pending.TryPop(out var module))
            {
                if (!seen.Add(module))
                    continue;
                found.Add(module);
                for (var i = module.Parents.Length - 1; i >= 0; i--)
                    pending.Push(module.Parents[i]);
            }
            return found;
        }
    }

    /// <summary>The file that declared it.</summary>
    public SourceFile? Source { get; set; }

    /// <summary>How its text was last read, and what that was made from.</summary>
    public ModuleSyntax? KnownSyntax { get; set; }

    /// <summary>The names of ISO's that it has asked to define for itself.</summary>
    public HashSet<Cell> Redefined { get; } = [];

    public Atom Name { get; } = name;

    public Cell Cell { get; } = name.Cell;

    public Database? Database => database;

    public bool IsShared => database is null;

    /// <summary>
    /// For a library: whether a program that has not imported it looks its predicates up at each call. That is slower, but a running
    /// clause then sees a predicate of the same name that the program has just made, such as <c>rule/2</c> or <c>date/1</c>.
    /// </summary>
    public bool BindsLate { get; init; }

    /// <summary>For a library: whether SWI-Prolog has its predicates built in.</summary>
    public bool IsCore { get; init; }

    public bool HasCode { get; private set; }

    public bool IsUser => database?.User == this;

    public List<Cell> Exports { get; } = [];

    /// <summary>The operators that hold in its text besides those of <c>user</c>, oldest first.</summary>
    public List<Operator> Operators { get; } = [];

    public List<Operator> ExportedOperators { get; } = [];

    /// <summary>The defined predicates that it has or imports.</summary>
    public List<Predicate> Visible => VisibleIn(Versions.Newest);

    public List<Predicate> Own => All().FindAll(predicate => predicate.Module == this);

    public List<Predicate> VisibleIn(long version) => All().FindAll(predicate => predicate.IsDefinedIn(version));

    /// <summary>The defined predicate that this module has or imports under the name.</summary>
    public Predicate? Local(Cell functor, long version = Versions.Newest) =>
        _predicates.GetOrDefault(functor) is { } found && found.IsDefinedIn(version) ? found : null;

    /// <summary>Whether the name has a place here, defined or not.</summary>
    public bool Has(Cell functor) => _predicates.GetOrDefault(functor) is not null;

    /// <summary>The defined predicate that a call from this module reaches.</summary>
    public Predicate? Resolve(Cell functor, long version = Versions.Newest) => Inherited(functor, version) ?? Predefined.Find(functor);

    /// <summary>Likewise, but without the built-ins and the libraries that nobody has imported.</summary>
    public Predicate? Inherited(Cell functor, long version = Versions.Newest)
    {
        for (var module = this; ; module = module.Parents[0])
        {
            if (module.Local(functor, version) is { } found)
                return found;
            if (module.Parents.Length == 0)
                return null;
            if (module.Parents.Length > 1)
                return module.InAnyAncestor(functor, version);
        }
    }

    /// <summary>The predicate as it runs when it is called with this module as its context.</summary>
    public Predicate Specialise(Predicate predicate)
    {
        if (!predicate.IsTransparent || predicate.IsDynamic || predicate.Module == this)
            return predicate;
        lock (_specialised)
            return _specialised.TryGetValue(predicate, out var known) ? known : _specialised[predicate] = predicate.CopyFor(this);
    }

    public void DiscardCode()
    {
        Own.ForEach(predicate => predicate.DiscardCode());
        lock (_specialised)
        {
            foreach (var copy in _specialised.Values)
                copy.DiscardCode();
        }
    }

    public bool MayDefine(Cell functor) => IsShared || !Predefined.IsProtected(functor) || Redefined.Contains(functor);

    /// <summary>The predicate for compiled code to call. An unknown name gets a place that a definition can fill.</summary>
    public Predicate Link(Cell functor)
    {
        var found = Inherited(functor, Versions.Any);
        if (found is null && Predefined.Find(functor) is { } library && (IsShared || library.IsHidden || !library.Module.BindsLate))
            found = library;
        lock (_lock)
        {
            _linked.Set(functor, true);
            HasCode = true;
            return found ?? _predicates.GetOrDefault(functor) ?? Place(functor);
        }
    }

    /// <summary>This module's own predicate of the name, which from now on hides any inherited one.</summary>
    public Predicate Declare(Cell functor, Revision? revision = null)
    {
        if (Local(functor) is { } known && known.Module == this)
        {
            revision?.Change(known);
            return known;
        }
        if (!MayDefine(functor))
            throw Errors.Permission("modify", "static_procedure", Errors.Indicator(functor));
        var hides = !IsShared && database!.HasLinked(functor) && Resolve(functor) is not null;
        Predicate predicate;
        lock (_lock)
            predicate = Place(functor);
        predicate.Define(revision);
        if (IsSharedHook(functor))
        {
            predicate.IsMultifile = true;
            predicate.MakeDynamic();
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

    /// <summary>Whether any file may add clauses to the predicate without declaring it, as in SWI-Prolog.</summary>
    private bool IsSharedHook(Cell functor) => Name.Name switch
    {
        "user" or "system" => (functor.Text, functor.Arity) is ("term_expansion" or "goal_expansion", 2 or 4)
            or ("file_search_path" or "prolog_file_type", 2) or ("library_directory" or "portray", 1) or ("message_hook", 3),
        "prolog" => functor is { Text: "message" or "error_message", Arity: 3 },
        "error" => functor is { Text: "has_type", Arity: 2 },
        _ => false,
    };

    private Predicate? InAnyAncestor(Cell functor, long version) =>
        Lineage.Select(module => module.Local(functor, version)).OfType<Predicate>().FirstOrDefault();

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
        CallCache.NoteChange();
    }

    private List<Predicate> All()
    {
        lock (_lock)
            return _inOrder.ConvertAll(functor => _predicates.GetOrDefault(functor)!);
    }
}

/// <summary>A module's rules of syntax, which hold while the engine's own and the count of changes to operators stay the same.</summary>
internal sealed record ModuleSyntax(SyntaxRules Base, int Changes, SyntaxRules Rules);
