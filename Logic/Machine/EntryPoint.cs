using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace LogicNlp.Logic;

/// <summary>A predicate's gate, and the owner of all code that frames may still point into.</summary>
internal sealed unsafe class EntryPoint
{
    private readonly Predicate _predicate;
    private readonly Gate[] _gate = GC.AllocateArray<Gate>(1, pinned: true);
    private readonly nint _handle;
    private List<ClauseCode>? _bytecode;
    private List<(NativeCode Code, Gate[]? Retry)>? _native;

    public EntryPoint(Predicate predicate)
    {
        _predicate = predicate;
        _handle = WeakGCHandle<Predicate>.ToIntPtr(new WeakGCHandle<Predicate>(predicate));
        _gate[0] = new Gate(predicate.Builtin is null ? Op.Enter : Op.Foreign, predicate.Arity, _handle);
    }

    ~EntryPoint() => WeakGCHandle<Predicate>.FromIntPtr(_handle).Dispose();

    public nint Address => (nint)Unsafe.AsPointer(ref _gate[0]);

    /// <summary>Changes with the clauses, so that IL made from the old ones is not installed.</summary>
    public int Version { get; private set; }

    public bool IsNative => (Op)_gate[0].Head == Op.Native;

    public static nint AddressOf(Gate[] pinned) => (nint)Unsafe.AsPointer(ref pinned[0]);

    public Gate ReturnGate(int frameSize) =>
        new(Op.Resume, frameSize, _handle, _predicate.IsDynamic ? 0 : NativeCompiler.ReturnThreshold);

    /// <summary>Goes back to the interpreter. The caller holds the predicate's lock.</summary>
    public void Reset()
    {
        Version++;
        _gate[0].Head = (long)Op.Enter;
        _gate[0].Countdown =
            _predicate.IsDynamic || _predicate.Table.Count == 0 ? 0 : NativeCompiler.EntryThreshold(_predicate.Table.Count);
    }

    /// <summary>The clause's bytecode, made now if this is its first run.</summary>
    public ClauseCode CodeOf(Clause clause)
    {
        if (clause.Code is { } known)
            return known;

        // Planning may load a library, so no lock is held for it.
        var code = Assembler.Assemble(_predicate, Planner.Plan(_predicate, clause));
        lock (_predicate.Lock)
        {
            if (clause.Code is null && !code.IsTransient)
                (_bytecode ??= []).Add(code);
            return clause.Code ??= code;
        }
    }

    /// <summary>The clause and the number of the chunk that a return gate of this predicate leads into.</summary>
    public (ClauseCode Code, int Chunk) Locate(nint gate)
    {
        lock (_predicate.Lock)
        {
            var code = _bytecode!.Find(code => code.Contains(gate))!;
            return (code, Array.IndexOf(code.ReturnGates, gate));
        }
    }

    /// <summary>Makes a gate run IL. For the predicate's own gate, <paramref name="retry"/> is where its choice points lead.</summary>
    public void Install(nint gate, NativeCode code, int version, Gate[]? retry)
    {
        lock (_predicate.Lock)
        {
            if (gate == Address && version != Version)
                return;
            (_native ??= []).Add((code, retry));
            var head = ((long)code.Address << Gate.CodeShift) | (long)Op.Native;
            retry?[0].Head = head;
            Volatile.Write(ref ((Gate*)gate)->Head, head);
        }
    }
}
