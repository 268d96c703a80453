using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

/// <summary>A hash table without removal. Any number of threads may read it while one, holding a lock, writes.</summary>
internal struct CellTable<T>()
{
    private Entry[] _entries = new Entry[4];
    private int _count;

    public readonly int Count => _count;

    /// <summary>The value for the key, or a null reference.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ref T Find(Cell key)
    {
        var entries = _entries;
        for (var i = Hash(key); ; i++)
        {
            ref var entry = ref entries[i & (entries.Length - 1)];
            var found = Volatile.Read(ref entry.Key);
            if (found == (long)key)
                return ref entry.Value;
            if (found == 0)
                return ref Unsafe.NullRef<T>();
        }
    }

    public readonly T? GetOrDefault(Cell key)
    {
        ref var value = ref Find(key);
        return Unsafe.IsNullRef(ref value) ? default : value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly T GetOrDefault(Cell key, T fallback)
    {
        ref var value = ref Find(key);
        return Unsafe.IsNullRef(ref value) ? fallback : value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool TryGet(Cell key, [MaybeNullWhen(false)] out T value)
    {
        ref var found = ref Find(key);
        var isKnown = !Unsafe.IsNullRef(ref found);
        value = isKnown ? found : default;
        return isKnown;
    }

    public void Set(Cell key, T value)
    {
        ref var old = ref Find(key);
        if (!Unsafe.IsNullRef(ref old))
        {
            old = value;
            return;
        }
        if (++_count * 3 > _entries.Length * 2)
            Grow();
        Insert(_entries, key, value);
    }

    /// <summary>Only for a table that one thread has to itself.</summary>
    public void Clear()
    {
        // A table that is mostly empty shrinks, or one large use would slow every later one.
        if (_entries.Length > 1024 && _count * 16 < _entries.Length)
            _entries = new Entry[_entries.Length / 4];
        else
            Array.Clear(_entries);
        _count = 0;
    }

    private static int Hash(Cell key) =>
        (int)(((ulong)key ^ BitOperations.RotateLeft((ulong)key, 29)) * 0x9E3779B97F4A7C15 >> 33);

    private static void Insert(Entry[] entries, Cell key, T value)
    {
        var i = Hash(key) & (entries.Length - 1);
        while (entries[i].Key != 0)
            i = (i + 1) & (entries.Length - 1);
        entries[i].Value = value;
        Volatile.Write(ref entries[i].Key, (long)key);
    }

    private void Grow()
    {
        var larger = new Entry[_entries.Length * 2];
        foreach (var entry in _entries)
        {
            if (entry.Key != 0)
                Insert(larger, (Cell)entry.Key, entry.Value);
        }
        Volatile.Write(ref _entries, larger);
    }

    private struct Entry
    {
        public long Key;
        public T Value;
    }
}
