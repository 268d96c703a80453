namespace LogicNlp.Logic;

/// <summary>Where each topic's file defines its built-ins.</summary>
internal sealed class BuiltinTable
{
    private readonly Dictionary<string, List<Builtin>> _byName = [];

    public IEnumerable<Builtin> All => _byName.Values.SelectMany(arities => arities);

    public Builtin? Find(string name, int arity) => _byName.GetValueOrDefault(name)?.Find(builtin => builtin.Arity == arity);

    public Builtin Add(string name, Func<Machine, bool> body) => Add(name, 0, BuiltinKind.Deterministic, body);

    public Builtin Add(string name, Func<Machine, Cell, bool> body) => Add(name, 1, BuiltinKind.Deterministic, body);

    public Builtin Add(string name, Func<Machine, Cell, Cell, bool> body) => Add(name, 2, BuiltinKind.Deterministic, body);

    public Builtin Add(string name, Func<Machine, Cell, Cell, Cell, bool> body) => Add(name, 3, BuiltinKind.Deterministic, body);

    public Builtin Add(string name, Func<Machine, Cell, Cell, Cell, Cell, bool> body) => Add(name, 4, BuiltinKind.Deterministic, body);

    /// <summary>Defines a built-in with a stream argument, and its shorter form for the current stream.</summary>
    public void OnStream(string name, Func<Machine, Cell, Cell, bool> body)
    {
        Add(name, body);
        Add(name, (m, argument) => body(m, Cell.None, argument));
    }

    // Procedures: they succeed whenever they return.
    public Builtin Do(string name, Action<Machine> body) => Add(name, m =>
    {
        body(m);
        return true;
    });

    public Builtin Do(string name, Action<Machine, Cell> body) => Add(name, (m, a) =>
    {
        body(m, a);
        return true;
    });

    public Builtin Do(string name, Action<Machine, Cell, Cell> body) => Add(name, (m, a, b) =>
    {
        body(m, a, b);
        return true;
    });

    public Builtin Do(string name, Action<Machine, Cell, Cell, Cell> body) => Add(name, (m, a, b, c) =>
    {
        body(m, a, b, c);
        return true;
    });

    /// <summary>Defines a built-in that may have several solutions. It reads its arguments by indexing the machine.</summary>
    public Builtin Search(string name, int arity, Func<Machine, Search?> start) => Add(name, arity, BuiltinKind.Search, start);

    /// <summary>Defines a built-in by the values that its arguments can take. Null stands for an argument left as it is.</summary>
    public Builtin Enumerate(string name, int arity, Func<Machine, IEnumerable<Term?[]>> solutions) =>
        Search(name, arity, m =>
        {
            const int bytesPerRow = 128;
            var rows = solutions(m);
            return new SolutionSearch(rows, rows.TryGetNonEnumeratedCount(out var count) ? (long)count * bytesPerRow : 0);
        });

    public Builtin Add(string name, int arity, BuiltinKind kind, Delegate? body = null)
    {
        var builtin = new Builtin(name, arity, kind, body);
        if (!_byName.TryAdd(name, [builtin]))
            _byName[name].Add(builtin);
        return builtin;
    }
}
