using System.Runtime.InteropServices;

namespace LogicNlp.Logic;

/// <summary>Turns a plan into bytecode. This part lays out the chunks and gives each local a register.</summary>
internal sealed partial class Assembler
{
    private readonly List<Instruction> _code = [];

    // The registers of the locals that have a value in this chunk.
    private readonly Dictionary<Local, int> _homes = [];

    // Argument registers that a local can be given at once, which saves a move before the call.
    private readonly Dictionary<Local, int> _preferred = [];
    private int _nextRegister;
    private bool _inGuard = true;

    // Where the latest copying instruction ends, and how many of its three pairs are in use.
    private int _copyEnd = -1;
    private int _copies;

    public static ClauseCode Assemble(Predicate predicate, ClausePlan plan)
    {
        var assembler = new Assembler();
        var gates = new List<int> { 0 };
        for (var i = 0; i < plan.Chunks.Count; i++)
        {
            assembler.EmitChunk(plan, i);
            if (i + 1 < plan.Chunks.Count)
                gates.Add(assembler.EmitReturnGate(predicate.Entry.ReturnGate(plan.FrameSize), plan.Chunks[i + 1].Live));
        }
        return new ClauseCode(predicate, plan, assembler._code, gates);
    }

    private void EmitChunk(ClausePlan plan, int number)
    {
        var chunk = plan.Chunks[number];
        var isLast = number == plan.Chunks.Count - 1;
        StartChunk(number == 0 ? plan.Parameters : [], chunk.Arguments);
        foreach (var local in chunk.Restored)
            EmitCopy(Op.Restore, Define(local), Frame.SlotOffset(local.Slot));
        if (isLast && number > 0)
            Emit(Op.Deallocate);
        foreach (var step in chunk.Steps)
            EmitStep(step);
        if (!isLast && number == 0)
            Emit(Op.Allocate, plan.FrameSize);
        chunk.Saved.ForEach(local => Register(local));
        foreach (var local in chunk.Saved)
            EmitCopy(Op.Save, Frame.SlotOffset(local.Slot), _homes[local]);
        if (chunk.Callee is null)
        {
            Emit(Op.Proceed);
            return;
        }
        EmitArguments(chunk.Arguments);
        Emit(isLast ? Op.Execute : Op.Call, 2 + Gate.MaskWords(plan.FrameSize));
        EmitData((Cell)chunk.Callee.Entry.Address);
    }

    private void StartChunk(Local[] parameters, Operand[] arguments)
    {
        _homes.Clear();
        _preferred.Clear();
        _nextRegister = Math.Max(parameters.Length, arguments.Length);
        for (var i = 0; i < parameters.Length; i++)
            _homes[parameters[i]] = i;
        for (var i = parameters.Length; i < arguments.Length; i++)
        {
            if (arguments[i] is Local local)
                _preferred.TryAdd(local, i);
        }
    }

    private int EmitReturnGate(Gate gate, List<Local> live)
    {
        var mask = new long[Gate.MaskWords(gate.Size)];
        foreach (var local in live)
            mask[local.Slot / 64] |= 1L << local.Slot;
        foreach (var word in mask)
            EmitData((Cell)word);
        _code.AddRange(MemoryMarshal.Cast<Gate, Instruction>(new ReadOnlySpan<Gate>(in gate)));
        return _code.Count - Gate.Words;
    }

    /// <summary>Fills the argument registers in an order that overwrites none while it is still needed.</summary>
    private void EmitArguments(Operand[] arguments)
    {
        var waiting = new List<int>();
        for (var i = 0; i < arguments.Length; i++)
            waiting.Add(i);
        while (waiting.Count > 0)
        {
            var next = waiting.FindIndex(i => IsInPlace(i) || !waiting.Exists(j => j != i && Reads(arguments[j], i)));
            var register = waiting[Math.Max(next, 0)];
            if (next < 0)
                Evict(register);
            Put(arguments[register], register);
            waiting.Remove(register);
        }

        bool IsInPlace(int i) => arguments[i] is Local local && _homes.GetValueOrDefault(local, -1) == i;
    }

    private bool Reads(Operand operand, int register) => operand switch
    {
        Local local => _homes.GetValueOrDefault(local, -1) == register,
        Structure structure => Array.Exists(structure.Arguments, argument => Reads(argument, register)),
        _ => false,
    };

    private void Evict(int register)
    {
        var refuge = _nextRegister++;
        EmitCopy(Op.Move, refuge, register);
        foreach (var local in new List<Local>(_homes.Keys))
        {
            if (_homes[local] == register)
                _homes[local] = refuge;
        }
    }

    /// <summary>Chooses the register of a local that is about to get its value.</summary>
    private int Define(Local local) => _homes[local] = _preferred.TryGetValue(local, out var register) ? register : _nextRegister++;

    private void Emit(Op op, int a = 0, int b = 0, int c = 0) => _code.Add(new Instruction(op, a, b, c));

    private void EmitCopy(Op op, int to, int from)
    {
        if (_copyEnd != _code.Count || _code[^2].Op != op || _copies == 3)
        {
            Emit(op, to, to, to);
            Emit(op, from, from, from);
            (_copyEnd, _copies) = (_code.Count, 1);
            return;
        }
        _code[^2] = new Instruction(op, _code[^2].A, _copies == 1 ? to : _code[^2].B, to);
        _code[^1] = new Instruction(op, _code[^1].A, _copies == 1 ? from : _code[^1].B, from);
        _copies++;
    }

    private void EmitData(Cell cell) => _code.Add(new Instruction(cell));
}
