namespace LogicNlp.Logic;

// Texts with a name, which can be loaded again in place of what they gave before.
internal sealed partial class Loader
{
    private UnitDeclarations Declarations => _engine.Sources.Declarations;

    /// <summary>Takes away what the unit of this name gave, and has the work give its new clauses.</summary>
    public void LoadUnit(string name, Action<Loader> work)
    {
        var revision = Revision!;
        if (!_engine.Sources.Units.TryGetValue(name, out var unit))
            _engine.Sources.Units[name] = unit = new SourceFile(null) { IsUnit = true };
        var dropped = Declarations.Withdraw(unit, revision);
        unit.Unload(revision, Declarations.IsDeclared);
        foreach (var (predicate, _) in dropped.Where(each => each.Kind == UnitDeclaration.ThreadLocal))
        {
            revision.Change(predicate);
            predicate.IsThreadLocal = false;
        }
        unit.Module = null;
        _load = new Load(unit, Module);
        work(this);

        // Only now, so that a text which repeats its declarations does not disturb the queries that assert meanwhile.
        dropped.RemoveAll(each => Declarations.IsMade(each.Predicate, each.Kind));
        foreach (var (predicate, kind) in dropped)
        {
            Declarations.Forget(predicate, kind);
            if (kind == UnitDeclaration.Wrapper)
                predicate.Unwrap(revision);
        }
        var emptied = unit.SharedPredicates.Keys.Where(predicate => !predicate.IsDynamic).Concat(dropped.Select(each => each.Predicate));
        foreach (var predicate in emptied.Where(IsLeftOver).ToList())
            predicate.Undefine(revision);
    }

    public void NoteDeclaration(Predicate predicate, UnitDeclaration kind)
    {
        if (_engine.Sources.Units.Count > 0)
            Declarations.Note(predicate, kind, _load.File);
    }

    /// <summary>What a unit's directive asserts goes with the unit.</summary>
    public void Adopt(Predicate predicate, Clause clause)
    {
        if (!_load.File.IsUnit)
            return;
        Locate(clause);
        _load.File.SharedPredicates.TryAdd(predicate.Worker ?? predicate, true);
    }

    /// <summary>Whether only units defined it, and none now has a clause or a declaration for it.</summary>
    private bool IsLeftOver(Predicate predicate) =>
        predicate is { Source.IsUnit: true, IsHidden: false, IsMultifile: false, IsDiscontiguous: false }
        && predicate.Table.Live().TrueForAll(clause => clause.IsHidden)
        && !Declarations.IsDeclared(predicate)
        && !_load.Started.Contains(predicate);
}
