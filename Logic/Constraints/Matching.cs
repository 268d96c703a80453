using System.Runtime.InteropServices;

namespace LogicNlp.Logic.FiniteDomains;

/// <summary>The work of <see cref="AllDistinct"/>. Its lists serve one run after another.</summary>
internal sealed class Matching
{
    /// <summary>The lists for more variables than this are not kept.</summary>
    public const int MostKept = 128;

    private const int Nobody = -1;
    private const int BytesPerEdge = 16;

    // The tight variables, which have few values, and the others.
    private readonly List<Cell> _tight = [];
    private readonly List<Cell> _roomy = [];

    // The numbers of each tight variable's values, one variable after another, and where each variable's start.
    private readonly List<int> _edges = [];
    private readonly List<int> _starts = [];
    private readonly List<Bound> _values = [];
    private readonly Dictionary<Bound, int> _numbers = [];
    private readonly List<int> _owners = [];
    private readonly List<int> _matches = [];
    private readonly List<int> _cameFrom = [];
    private readonly Queue<int> _pending = new();

    // For each tight variable, a bit for those whose values it can get by passing its own on; and one more, for a value that nobody has.
    private readonly List<ulong> _reaches = [];
    private int _words;

    public bool Prune(Solver s, List<Cell> open)
    {
        Gather(s, open);
        for (var variable = 0; variable < _tight.Count; variable++)
        {
            s.Machine.Poll();
            if (!Augment(variable))
                return false;
        }
        FindReaches(s.Machine);
        var free = _tight.Count;
        for (var variable = 0; variable < _tight.Count; variable++)
        {
            foreach (var value in ValuesOf(variable))
            {
                var owner = _owners[value];
                if (owner != Nobody && !Reaches(owner, free) && !Reaches(owner, variable) && !s.Remove(_tight[variable], _values[value]))
                    return false;
            }
            for (var other = 0; other < _roomy.Count && !Reaches(variable, free); other++)
            {
                if (!s.Remove(_roomy[other], _values[_matches[variable]]))
                    return false;
            }
        }
        return true;
    }

    private ReadOnlySpan<int> ValuesOf(int variable) => CollectionsMarshal.AsSpan(_edges)[_starts[variable].._starts[variable + 1]];

    private bool Reaches(int from, int to) => (_reaches[(from * _words) + (to / 64)] & (1UL << to)) != 0;

    private void Gather(Solver s, List<Cell> open)
    {
        _tight.Clear();
        _roomy.Clear();
        _edges.Clear();
        _starts.Clear();
        _values.Clear();
        _numbers.Clear();
        foreach (var variable in open)
            (s.Size(variable) < open.Count ? _tight : _roomy).Add(variable);
        foreach (var variable in _tight)
        {
            s.Machine.Poll();
            s.Machine.Reserve(((long)_edges.Count * BytesPerEdge) + ((long)_values.Count * Solver.BytesPerItem));
            _starts.Add(_edges.Count);
            var ends = s.Ends(variable);
            for (var i = 1; i < ends.Length; i += 2)
            {
                for (Bound value = s.Machine.BoundOf(ends[i - 1]), last = s.Machine.BoundOf(ends[i]); value <= last; value += 1)
                    _edges.Add(NumberOf(value));
            }
        }
        _starts.Add(_edges.Count);
        Fill(_owners, _values.Count, Nobody);
        Fill(_matches, _tight.Count, Nobody);
    }

    private int NumberOf(Bound value)
    {
        ref var number = ref CollectionsMarshal.GetValueRefOrAddDefault(_numbers, value, out var isKnown);
        if (isKnown)
            return number;
        _values.Add(value);
        return number = _values.Count - 1;
    }

    /// <summary>Finds the variable a value, by the shortest chain of others that can move on.</summary>
    private bool Augment(int start)
    {
        Fill(_cameFrom, _tight.Count, Nobody);
        _pending.Clear();
        _pending.Enqueue(start);
        while (_pending.TryDequeue(out var variable))
        {
            foreach (var value in ValuesOf(variable))
            {
                var owner = _owners[value];
                if (owner == Nobody)
                {
                    for (var given = value; variable != Nobody; variable = _cameFrom[variable])
                        (_owners[given], _matches[variable], given) = (variable, given, _matches[variable]);
                    return true;
                }
                if (_cameFrom[owner] != Nobody)
                    continue;
                _cameFrom[owner] = variable;
                _pending.Enqueue(owner);
            }
        }
        return false;
    }

    /// <summary>Warshall's closure, on rows of bits.</summary>
    private void FindReaches(Machine m)
    {
        var count = _tight.Count;
        _words = (count / 64) + 1;
        m.Reserve((long)count * _words * sizeof(ulong));
        Fill(_reaches, count * _words, 0UL);
        var rows = CollectionsMarshal.AsSpan(_reaches);
        for (var variable = 0; variable < count; variable++)
        {
            foreach (var value in ValuesOf(variable))
            {
                var owner = _owners[value] == Nobody ? count : _owners[value];
                rows[(variable * _words) + (owner / 64)] |= 1UL << owner;
            }
        }
        for (var middle = 0; middle < count; middle++)
        {
            m.Poll();
            for (var from = 0; from < count; from++)
            {
                for (var word = Reaches(from, middle) ? 0 : _words; word < _words; word++)
                    rows[(from * _words) + word] |= rows[(middle * _words) + word];
            }
        }
    }

    private static void Fill<T>(List<T> list, int count, T value)
    {
        CollectionsMarshal.SetCount(list, count);
        CollectionsMarshal.AsSpan(list).Fill(value);
    }
}
