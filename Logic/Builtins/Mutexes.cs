namespace LogicNlp.Logic;

/// <summary>The locks of <c>with_mutex/2</c>. Prolog starts no threads here, but its host may run queries on several.</summary>
internal sealed class Mutexes : EnginePart
{
    private static readonly TimeSpan LongestWait = TimeSpan.FromMilliseconds(10);

    private readonly Dictionary<string, (Machine Holder, int Count)> _held = [];

    public static void Define(BuiltinTable table)
    {
        table.Do("$lock", (m, name) => m.Engine.Part<Mutexes>().Lock(m, m.RequireName(name)));
        table.Do("$unlock", (m, name) => m.Engine.Part<Mutexes>().Unlock(m, m.RequireName(name)));
    }

    /// <summary>A query shares its locks with the loads and queries that it waits for.</summary>
    private static Machine Root(Machine m)
    {
        while (m.Parent is not null)
            m = m.Parent;
        return m;
    }

    private void Lock(Machine m, string name)
    {
        lock (_held)
        {
            while (_held.TryGetValue(name, out var other) && other.Holder != Root(m))
            {
                Monitor.Wait(_held, LongestWait);
                m.Budget.Check();
                m.CheckDeadline();
            }
            _held[name] = (Root(m), _held.GetValueOrDefault(name).Count + 1);
        }
    }

    private void Unlock(Machine m, string name)
    {
        lock (_held)
        {
            if (!_held.Remove(name, out var held))
                return;
            var left = held.Holder == Root(m) ? held.Count - 1 : held.Count;
            if (left > 0)
                _held[name] = (held.Holder, left);
            Monitor.PulseAll(_held);
        }
    }
}
