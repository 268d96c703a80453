using System.Collections.Immutable;

namespace LogicNlp.Logic;

/// <summary>Which units have made each declaration, so that it goes with the last of them. Only a load uses this.</summary>
internal sealed class UnitDeclarations
{
    // Stands for a text or file that is never taken away.
    private static readonly SourceFile Lasting = new(null);

    private ImmutableDictionary<(Predicate Predicate, UnitDeclaration Kind), ImmutableHashSet<SourceFile>> _makers =
        ImmutableDictionary<(Predicate, UnitDeclaration), ImmutableHashSet<SourceFile>>.Empty;

    /// <summary>Comes before the declaration takes effect.</summary>
    public void Note(Predicate predicate, UnitDeclaration kind, SourceFile maker)
    {
        if (_makers.TryGetValue((predicate, kind), out var makers))
            _makers = _makers.SetItem((predicate, kind), makers.Add(maker.IsUnit ? maker : Lasting));
        else if (maker.IsUnit)
            _makers = _makers.Add((predicate, kind), Holds(predicate, kind) ? [maker, Lasting] : [maker]);
    }

    public bool IsDeclared(Predicate predicate) => Enum.GetValues<UnitDeclaration>().Any(kind => IsMade(predicate, kind));

    public bool IsMade(Predicate predicate, UnitDeclaration kind) => _makers.GetValueOrDefault((predicate, kind))?.IsEmpty == false;

    /// <summary>Forgets that the unit has declared anything. Gives the declarations that are left without a maker.</summary>
    public List<(Predicate Predicate, UnitDeclaration Kind)> Withdraw(SourceFile unit, Revision revision)
    {
        var before = _makers;
        revision.OnRollback(() => _makers = before);
        var own = before.Where(each => each.Value.Contains(unit)).ToList();
        _makers = before.SetItems(own.Select(each => KeyValuePair.Create(each.Key, each.Value.Remove(unit))));
        return [.. own.Where(each => each.Value.Count == 1).Select(each => each.Key)];
    }

    public void Forget(Predicate predicate, UnitDeclaration kind) => _makers = _makers.Remove((predicate, kind));

    private static bool Holds(Predicate predicate, UnitDeclaration kind) => kind switch
    {
        UnitDeclaration.Dynamic => predicate.IsDynamic,
        UnitDeclaration.ThreadLocal => predicate.IsThreadLocal,
        _ => predicate.Worker is not null,
    };
}
