using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace LogicNlp.Logic;

/// <summary>
/// Numbers the atoms. One table serves the process, so engines can share compiled library code. It holds them weakly:
/// whoever keeps a cell must keep its symbol, in a <see cref="HeldSymbols"/> or through its <see cref="Atom"/>.
/// </summary>
internal static class Symbols
{
    private const int SmallestSweep = 1 << 14;
    private const int NoName = -1;

    // A new name is sought twice, and mostly finds its bucket empty.
    private const int BucketsPerSlot = 4;

    private static readonly Lock Gate = new();
    private static readonly List<Symbol> Pinned = [];
    private static readonly Stack<int> Free = [];

    // A hash table that refers to no object strongly, so a passing atom and its name die young.
    private static Slot[] _slots = new Slot[1024];
    private static int[] _buckets = new int[BucketsPerSlot * _slots.Length];
    private static int _count;
    private static int _sweepAt = SmallestSweep;
    private static int _sweptAfter = -1;

    static Symbols()
    {
        foreach (var name in Known.Names)
            Pin(name);
    }

    /// <summary>Every number is below this.</summary>
    public static int Count => _count;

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

    public static Symbol Intern(string name) => Intern(name, null, out _);

    /// <summary>The symbol is shared, or else the owner's.</summary>
    public static Symbol Intern(string name, HeldSymbols? owner, out bool isNew)
    {
        // Without the lock a chain may be changing, which can only make the search miss.
        var hash = name.GetHashCode();
        isNew = false;
        if (Find(name, hash, mostSteps: 16) is { } known && (known.Owner is not { } other || other == owner))
            return known;
        lock (Gate)
        {
            if (Find(name, hash, int.MaxValue) is { } found)
                return found.Owner == owner ? found : found.Share();
            isNew = true;
            var symbol = Add(name, null, owner);
            _slots[symbol.Cell.Symbol].Hash = hash;
            Link(symbol.Cell.Symbol, _buckets);
            return symbol;
        }
    }

    /// <summary>Frees the numbers of those symbols that their owner never shared.</summary>
    public static void Release(ReadOnlySpan<Symbol> unused, HeldSymbols owner)
    {
        lock (Gate)
        {
            foreach (var symbol in unused)
            {
                if (symbol.Owner == owner)
                    Unlink(symbol.Cell.Symbol);
            }
        }
    }

    /// <summary>A class instance is the same constant only as itself, and a struct as any that equals it.</summary>
    public static Symbol InternObject(object value)
    {
        var name = $"<{value.GetType().Name}>";
        lock (Gate)
        {
            if (value is not ValueType)
                return Objects.ByIdentity.GetValue(value, _ => Add(name, value, null));
            if (Objects.ByValue.TryGetValue(value, out var number) && _slots[number].Symbol is { } known)
                return known;
            var symbol = Add(name, value, null);
            Objects.ByValue[value] = symbol.Cell.Symbol;
            return symbol;
        }
    }

    private static Symbol? Find(string name, int hash, int mostSteps)
    {
        var (buckets, slots) = (_buckets, _slots);
        for (
            var number = buckets[hash & (buckets.Length - 1)] - 1;
            (uint)number < slots.Length && mostSteps-- > 0;
            number = slots[number].Next - 1)
        {
            if (slots[number].Hash == hash && slots[number].Symbol is { Value: null } symbol && symbol.Name == name)
                return symbol;
        }
        return null;
    }

    private static Symbol Add(string name, object? value, HeldSymbols? owner)
    {
        if (Free.Count == 0 && _count >= _sweepAt)
            Sweep();
        if (!Free.TryPop(out var number))
        {
            if (_count == _slots.Length)
            {
                Array.Resize(ref _slots, 2 * _count);
                Relink();
            }
            _slots[number = _count++].Handle = new WeakGCHandle<Symbol>(null!);
        }
        var symbol = new Symbol(number, name, value, owner);
        _slots[number].Next = NoName;
        _slots[number].Handle.SetTarget(symbol);
        return symbol;
    }

    /// <summary>Frees the numbers of the symbols that .NET has collected. If those are few, the table may grow first.</summary>
    private static void Sweep()
    {
        if (GC.CollectionCount(0) == _sweptAfter)
            return;
        _sweptAfter = GC.CollectionCount(0);
        foreach (var (value, _) in Objects.ByValue.Where(each => _slots[each.Value].Symbol is null).ToList())
            Objects.ByValue.Remove(value);
        var objects = Objects.ByValue.Values.ToHashSet();
        for (var number = _count - 1; number >= 0; number--)
        {
            if (_slots[number].Symbol is not null || (objects.Count > 0 && objects.Contains(number)))
                continue;
            _slots[number].Next = NoName;
            Free.Push(number);
        }
        Relink();
        _sweepAt = Math.Max(_count, 2 * (_count - Free.Count));
    }

    private static void Relink()
    {
        var buckets = _buckets.Length == BucketsPerSlot * _slots.Length ? _buckets : new int[BucketsPerSlot * _slots.Length];
        Array.Clear(buckets);
        for (var number = 0; number < _count; number++)
        {
            if (_slots[number].Next != NoName)
                Link(number, buckets);
        }
        _buckets = buckets;
    }

    private static void Link(int number, int[] buckets)
    {
        ref var first = ref buckets[_slots[number].Hash & (buckets.Length - 1)];
        _slots[number].Next = first;
        Volatile.Write(ref first, number + 1);
    }

    private static void Unlink(int number)
    {
        ref var link = ref _buckets[_slots[number].Hash & (_buckets.Length - 1)];
        while (link != number + 1)
            link = ref _slots[link - 1].Next;
        link = _slots[number].Next;
        _slots[number].Next = NoName;
        Free.Push(number);
    }

    // Apart, so that a small program without objects never sets these up.
    private static class Objects
    {
        public static readonly ConditionalWeakTable<object, Symbol> ByIdentity = [];
        public static readonly Dictionary<object, int> ByValue = [];
    }

    private struct Slot
    {
        public WeakGCHandle<Symbol> Handle;
        public int Hash;

        /// <summary>
        /// One more than the next number in its bucket, and 0 at the end; or <see cref="NoName"/> if it is free, or an object's.
        /// </summary>
        public int Next;

        public readonly Symbol? Symbol => Handle.IsAllocated && Handle.TryGetTarget(out var symbol) ? symbol : null;
    }
}
