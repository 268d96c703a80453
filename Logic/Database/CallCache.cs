using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

/// <summary>The predicates that a machine's meta-calls have lately reached. They hold until a name changes its meaning.</summary>
internal struct CallCache
{
    private const int SlotBits = 7;

    // A short query would pay more for the slots than they save.
    private const int CallsBeforeUse = 256;

    // One count for the process, since a library's module belongs to no engine.
    private static long _changes;

    private Slot[]? _slots;
    private int _calls;

    /// <summary>Must follow any change to what <see cref="Module.Resolve"/> finds.</summary>
    public static void NoteChange() => Interlocked.Increment(ref _changes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Predicate? Resolve(Module module, Cell functor, long version)
    {
        if (_slots is not { } slots)
            return ResolveWithoutSlots(module, functor, version);
        ref var slot = ref slots[((ulong)functor + ((ulong)module.Cell >> 8)) * 0x9E3779B97F4A7C15 >> (64 - SlotBits)];
        var changes = Volatile.Read(ref _changes);
        if (slot.Functor == functor && slot.Module == module && slot.Version == version && slot.Changes == changes)
            return slot.Predicate;
        if (module.Resolve(functor, version) is not { } found)
            return null;
        slot = new Slot(module, functor, version, changes, found);
        return found;
    }

    private Predicate? ResolveWithoutSlots(Module module, Cell functor, long version)
    {
        if (++_calls == CallsBeforeUse)
            _slots = new Slot[1 << SlotBits];
        return module.Resolve(functor, version);
    }

    private readonly record struct Slot(Module Module, Cell Functor, long Version, long Changes, Predicate Predicate);
}
