using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace LogicNlp.Logic;

/// <summary>An atom or .NET object that has a number. The number is its own for as long as this object is alive.</summary>
internal sealed class Symbol
{
    public Symbol(int number, string name, object? value)
    {
        Cell = Cell.Atom(number);
        Atom = new Atom(name, this);
        Term = value is null ? Atom : new ObjectTerm(value, this);
    }

    public Cell Cell { get; }

    /// <summary>For an object, the name that it prints and sorts by.</summary>
    public Atom Atom { get; }

    public Term Term { get; }

    /// <summary>Whether it lives for ever, so that nobody needs to hold it.</summary>
    public bool IsPinned { get; set; }
}

/// <summary>
/// Numbers the atoms. One table serves the process, so engines can share compiled library code. It holds them weakly:
/// whoever keeps a cell must keep its symbol, in a <see cref="HeldSymbols"/> or through its <see cref="Atom"/>.
/// </summary>
internal static class Symbols
{
    private const int SmallestSweep = 1 << 14;

    private static readonly ConcurrentDictionary<string, Slot> ByName = new(StringComparer.Ordinal);
    private static readonly Lock Gate = new();
    private static readonly List<Symbol> Pinned = [];
    private static readonly List<Slot> Free = [];
    private static Slot[] _slots = new Slot[1024];
    private static int _count;
    private static int _sweepAt = SmallestSweep;

    static Symbols()
    {
        Pin(".");
        Pin("[]");
    }

    public static Symbol At(int number) => _slots[number].Symbol!;

    public static Symbol Pin(string name)
    {
        var symbol = Intern(name);
        if (symbol.IsPinned)
            return symbol;
        lock (Gate)
        {
            symbol.IsPinned = true;
            Pinned.Add(symbol);
            return symbol;
        }
    }

    public static Symbol Intern(string name)
    {
        // The name is compared again because the slot may have been given to another since it was found.
        if (ByName.TryGetValue(name, out var slot) && slot.Symbol is { Term: Atom } known && known.Atom.Name == name)
            return known;
        lock (Gate)
        {
            if (ByName.TryGetValue(name, out slot) && slot.Symbol is { } raced)
                return raced;
            slot ??= Vacant(name);
            var symbol = slot.Fill(name, null);
            ByName[name] = slot;
            return symbol;
        }
    }

    /// <summary>A class instance is the same constant only as itself, and a struct as any that equals it.</summary>
    public static Symbol InternObject(object value)
    {
        var name = $"<{value.GetType().Name}>";
        lock (Gate)
        {
            if (value is not ValueType)
                return Objects.ByIdentity.GetValue(value, _ => Vacant(null).Fill(name, value));
            if (!Objects.ByValue.TryGetValue(value, out var slot))
                Objects.ByValue[value] = slot = Vacant(value);
            return slot.Symbol ?? slot.Fill(name, value);
        }
    }

    private static Slot Vacant(object? key)
    {
        if (Free.Count == 0 && _count >= _sweepAt)
            Sweep();
        if (Free.Count == 0)
        {
            if (_count == _slots.Length)
                Array.Resize(ref _slots, 2 * _count);
            Free.Add(_slots[_count] = new Slot(_count));
            _count++;
        }
        var slot = Free[^1];
        Free.RemoveAt(Free.Count - 1);
        slot.Key = key;
        return slot;
    }

    /// <summary>Frees the numbers of the symbols that .NET has collected. If those are few, the table may grow first.</summary>
    private static void Sweep()
    {
        foreach (var slot in _slots.AsSpan(0, _count))
        {
            if (slot.Symbol is not null)
                continue;
            if (slot.Key is string name)
                ByName.TryRemove(name, out _);
            else if (slot.Key is not null)
                Objects.ByValue.Remove(slot.Key);
            slot.Key = null;
            Free.Add(slot);
        }
        _sweepAt = Math.Max(_count, 2 * (_count - Free.Count));
    }

    // Apart, so that a program without objects never sets these up.
    private static class Objects
    {
        public static readonly ConditionalWeakTable<object, Symbol> ByIdentity = [];
        public static readonly Dictionary<object, Slot> ByValue = [];
    }

    private sealed class Slot(int number)
    {
        private readonly WeakGCHandle<Symbol> _handle = new(null!);

        public object? Key { get; set; }

        public Symbol? Symbol => _handle.TryGetTarget(out var symbol) ? symbol : null;

        public Symbol Fill(string name, object? value)
        {
            var symbol = new Symbol(number, name, value);
            _handle.SetTarget(symbol);
            return symbol;
        }
    }
}
