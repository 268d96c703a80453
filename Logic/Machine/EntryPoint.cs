using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace LogicNlp.Logic;

/// <summary>A predicate's gate, and the owner of all code that frames and choice points may still point into.</summary>
internal sealed unsafe class EntryPoint
{
    // One lock for all gates, taken last: changing a predicate also resets the callers that inlined it.
    private static readonly Lock Switching = new();

    private readonly Predicate _predicate;
    private readonly Gate[] _gate = GC.AllocateArray<Gate>(1, pinned: true);
    private readonly nint _handle;
    private ClauseSwitch? _current;
    private List<ClauseSwitch>? _switches;
    private List<ClauseSwitch>? _unfolders;
    private List<ClauseCode>? _bytecode;
    private List<NativeCode>? _native;

    public EntryPoint(Predicate predicate)
    {
        _predicate = predicate;
        _handle = WeakGCHandle<Predicate>.ToIntPtr(new WeakGCHandle<Predicate>(predicate));
        _gate[0] = new Gate(predicate.Builtin is null ? Op.Enter : Op.Foreign, predicate.Arity, _handle);
    }

    ~EntryPoint() => WeakGCHandle<Predicate>.FromIntPtr(_handle).Dispose();

    public nint Address => (nint)Unsafe.AsPointer(ref _gate[0]);

    public bool IsNative => (Op)_gate[0].Head == Op.Native;

    public bool IsNativeWhenWatchful => _gate[0].WatchfulCode != 0;

    public ClauseSwitch? Current => _current;

    /// <summary>The switch of the present clauses; or null if they are dynamic or too many, and so chosen by an index.</summary>
    public Switch* Switch
    {
        get
        {
            if (_current is { } known)
                return known.Switch;
            return CanSwitch ? MakeSwitch() : null;
        }
    }

    private bool CanSwitch => _predicate is { IsDynamic: false, IsGuarded: false, Table.Count: > 0 and <= Logic.Switch.MostClauses };

    public Gate ReturnGate(int frameSize) =>
        new(Op.Resume, frameSize, _handle, _predicate.IsDynamic ? 0 : NativeCompiler.ReturnThreshold);

    /// <summary>Forgets how the clauses were chosen. The caller holds the predicate's lock.</summary>
    public void Reset()
    {
        if (_current is null && _unfolders is null)
            return;
        lock (Switching)
        {
            Forget(_current);
            _unfolders?.ForEach(choice => choice.Discard());
            _unfolders = null;
        }
    }

    /// <summary>Has calls use this switch no more. The caller holds <see cref="Switching"/>.</summary>
    public void Forget(ClauseSwitch? choice)
    {
        if (choice != _current)
            return;
        _current = null;
        Volatile.Write(ref _gate[0].Head, (long)Op.Enter);
        Volatile.Write(ref _gate[0].WatchfulCode, 0);
    }

    /// <summary>The predicate's clause if it has only one. The switch is discarded when that changes.</summary>
    public Clause? SoleClauseFor(ClauseSwitch unfolder)
    {
        lock (_predicate.Lock)
        {
            if (_predicate.IsDynamic || _predicate.IsGuarded || _predicate.Table.Live() is not [var clause])
                return null;
            if (!_predicate.Module.IsShared)
                (_unfolders ??= []).Add(unfolder);
            return clause;
        }
    }

    public ClauseCode Assemble(ClausePlan plan)
    {
        var code = Assembler.Assemble(_predicate, plan);
        lock (_predicate.Lock)
        {
            if (!code.IsTransient)
                (_bytecode ??= []).Add(code);
        }
        return code;
    }

    /// <summary>The clause's bytecode, made now if this is its first run.</summary>
    public ClauseCode CodeOf(Clause clause)
    {
        if (clause.Code is { } known)
            return known;

        // Planning may load a library, so no lock is held for it.
        var code = Assemble(Planner.Plan(_predicate, clause));
        lock (_predicate.Lock)
            return clause.Code ??= code;
    }

    public ClauseSwitch SwitchAt(nint address)
    {
        lock (_predicate.Lock)
            return _switches!.FindLast(each => each.Address == address)!;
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

    /// <summary>Makes a return gate run IL.</summary>
    public void Install(nint gate, NativeCode code)
    {
        lock (_predicate.Lock)
        {
            (_native ??= []).Add(code);
            if (code.IsWatchful)
                Volatile.Write(ref ((Gate*)gate)->WatchfulCode, code.Address);
            else
                Volatile.Write(ref ((Gate*)gate)->Head, Gate.HeadOf(Op.Native, code.Address));
        }
    }

    /// <summary>Makes calls run IL, and retries too if it has code for them, unless the clauses have changed meanwhile.</summary>
    public void Install(ClauseSwitch choice, NativeCode code, bool retries)
    {
        lock (_predicate.Lock)
            lock (Switching)
            {
                if (choice != _current)
                    return;
                if (retries)
                    Install(choice.Address, code);
                Install(Address, code);
            }
    }

    private Switch* MakeSwitch()
    {
        lock (_predicate.Lock)
        {
            if (_current is { } raced)
                return raced.Switch;
            if (!CanSwitch)
                return null;
            var made = new ClauseSwitch(_predicate, _handle);
            (_switches ??= []).Add(made);
            lock (Switching)
            {
                _current = made;
                Volatile.Write(ref _gate[0].Head, Gate.HeadOf(Op.Switch, made.Address));
            }
            return made.Switch;
        }
    }
}
