namespace LogicNlp.Logic;

/// <summary>A point in a <see cref="Unifier"/>'s history, to which it can be taken back.</summary>
public readonly struct UnifierMark
{
    internal UnifierMark(Unifier owner, int depth, long stamp)
    {
        Owner = owner;
        Depth = depth;
        Stamp = stamp;
    }

    internal Unifier? Owner { get; }

    internal int Depth { get; }

    internal long Stamp { get; }
}

/// <summary>
/// A set of variable bindings that grows by unification and shrinks by undoing: what a search or a grammar
/// formalism of your own needs. It runs the engine's own unification. Use it from one thread at a time.
/// </summary>
/// <param name="occursCheck">Whether unifying <c>X</c> with <c>f(X)</c> fails, rather than making a cyclic term.</param>
public sealed class Unifier(bool occursCheck = true) : IDisposable
{
    private readonly Store _store = new();
    private readonly Dictionary<Variable, Cell> _cells = [];
    private readonly Dictionary<Cell, Variable> _variables = [];
    private readonly List<Variable> _loaded = [];

    // The state before each unification that still stands.
    private readonly List<State> _history = [];
    private long _unifications;
    private bool _disposed;

    /// <summary>Binds variables so that the two terms become equal, in the most general way.</summary>
    /// <returns>False, with no binding made, if the terms cannot be made equal.</returns>
    public bool Unify(Term left, Term right)
    {
        var before = Current(++_unifications);
        var unified = false;
        try
        {
            var first = Load(left);
            var second = Load(right);
            unified = occursCheck ? _store.UnifyWithOccursCheck(first, second) : _store.Unify(first, second);
            return unified;
        }
        finally
        {
            if (unified)
                _history.Add(before);
            else
                Restore(before);
        }
    }

    /// <summary>
    /// The term with each bound variable replaced by its value.
    /// A cyclic result is given as <c>@(Template, [Variable = Value, ...])</c>.
    /// </summary>
    public Term Resolve(Term term)
    {
        var before = Current();
        if (term.IsGround || (term is Variable alone && !_cells.ContainsKey(alone)))
            return term;
        try
        {
            return _store.ToTerm(Load(term), cell => _variables[cell]);
        }
        finally
        {
            Restore(before);
        }
    }

    /// <summary>Remembers the present bindings, for <see cref="Undo"/>.</summary>
    public UnifierMark Mark() => new(this, _history.Count, StampAt(_history.Count));

    /// <summary>Takes back every binding made since the mark. The same mark can be used again.</summary>
    /// <exception cref="ArgumentException">The mark is another unifier's, or its bindings were already undone.</exception>
    public void Undo(UnifierMark mark)
    {
        ObjectDisposedException.ThrowIf(_disposed, this);
        if (mark.Owner != this || mark.Depth > _history.Count || mark.Stamp != StampAt(mark.Depth))
            throw new ArgumentException("The mark is another unifier's, or its bindings were already undone.", nameof(mark));
        if (mark.Depth == _history.Count)
            return;
        Restore(_history[mark.Depth]);
        _history.RemoveRange(mark.Depth, _history.Count - mark.Depth);
    }

    /// <summary>Frees the memory that holds the bindings.</summary>
    public void Dispose()
    {
        _disposed = true;
        _store.Dispose();
    }

    private long StampAt(int depth) => depth == 0 ? 0 : _history[depth - 1].Stamp;

    private State Current(long stamp = 0)
    {
        ObjectDisposedException.ThrowIf(_disposed, this);
        return new State(_store.HeapTop, _store.TrailTop, _loaded.Count, stamp);
    }

    private Cell Load(Term term)
    {
        if (term is Variable alone)
            return CellOf(alone);
        foreach (var variable in term.IsGround ? [] : term.Variables())
            CellOf(variable);
        return _store.Load(term, _cells);
    }

    private Cell CellOf(Variable variable)
    {
        if (_cells.TryGetValue(variable, out var cell))
            return cell;
        _variables[_cells[variable] = cell = _store.NewVariable()] = variable;
        _loaded.Add(variable);
        return cell;
    }

    private void Restore(State state)
    {
        _store.Undo(state.TrailTop);
        _store.HeapTop = state.HeapTop;
        for (var i = state.Loaded; i < _loaded.Count; i++)
        {
            _cells.Remove(_loaded[i], out var cell);
            _variables.Remove(cell);
        }
        _loaded.RemoveRange(state.Loaded, _loaded.Count - state.Loaded);
    }

    private readonly record struct State(long HeapTop, long TrailTop, int Loaded, long Stamp);
}
