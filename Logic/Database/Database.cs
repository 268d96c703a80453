namespace LogicNlp.Logic;

/// <summary>The modules of one engine.</summary>
internal sealed class Database
{
    private static readonly Atom UserName = "user";

    private readonly Lock _lock = new();
    private CellTable<Module> _modules = new();

    public Database()
    {
        User = new Module(UserName, null, this);
        _modules.Set(UserName.Cell, User);
    }

    public Module User { get; }

    public IEnumerable<Module> Modules => _modules.Values.Where(module => !module.IsShared);

    /// <summary>The module of this name. As in SWI-Prolog, mentioning one makes it.</summary>
    public Module ModuleNamed(Cell name)
    {
        if (_modules.GetOrDefault(name) is { } known)
            return known;
        var module = Library.ModuleNamed(name.Name.Name) ?? new Module(name.Name, User, this);
        lock (_lock)
        {
            if (_modules.GetOrDefault(name) is { } raced)
                return raced;
            _modules.Set(name, module);
            return module;
        }
    }

    public void DiscardCode()
    {
        foreach (var predicate in Modules.SelectMany(module => module.Own))
            predicate.DiscardCode();
    }
}
