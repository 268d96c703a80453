using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

/// <summary>Whose the clauses of a <c>thread_local</c> predicate are: a thread's, or those of a query that has no one thread.</summary>
internal sealed class LocalScope
{
    [field: ThreadStatic]
    public static LocalScope OfThread => field ??= new LocalScope();
}

/// <summary>
/// The clauses of an engine's <c>thread_local</c> predicates. Each scope has predicates of its own, which go when it does.
/// </summary>
internal sealed class ThreadLocals(Database database)
{
    private readonly ConditionalWeakTable<LocalScope, Own> _byScope = [];

    public IEnumerable<Predicate> All => _byScope.SelectMany(scope => scope.Value.Predicates.Values);

    public Predicate Of(Predicate declared, LocalScope scope) => _byScope.GetValue(scope, _ => new Own(database)).Predicates.GetOrAdd(
        declared,
        shared =>
            new Predicate(shared.Module, shared.Functor) { IsDefined = true, IsDynamic = true, IsIncremental = shared.IsIncremental });

    private sealed class Own(Database database)
    {
        ~Own() => database.Charge(-Predicates.Values.SelectMany(predicate => predicate.Table.Live()).Sum(clause => clause.Bytes));

        public ConcurrentDictionary<Predicate, Predicate> Predicates { get; } = new();
    }
}
