using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Reflection.Emit;

namespace LogicNlp.Logic;

/// <summary>A generated method under construction, with the machine's idioms as its vocabulary. Every value is a long.</summary>
[RequiresDynamicCode("Emits IL.")]
internal sealed class Method
{
    // Near this size the JIT stops optimising.
    private const int MostBytes = 40_000;

    // This leaves room for one more clause, and for the cold code.
    private const int NearlyFull = 28_000;

    private static readonly Type[] Parameters = [typeof(Machine), typeof(nint)];

    private readonly DynamicMethod _method;
    private readonly ILGenerator _il;
    private readonly List<Action> _coldCode = [];
    private readonly LocalBuilder _heap;
    private readonly LocalBuilder _scratch;
    private Label? _backtrack;
    private Label? _exit;

    public Method(Predicate predicate, bool isWatchful)
    {
        IsWatchful = isWatchful;
        _method = new DynamicMethod($"{predicate.Name.Name}/{predicate.Arity}", typeof(nint), Parameters, restrictedSkipVisibility: true)
        {
            InitLocals = false,
        };
        _il = _method.GetILGenerator();
        _heap = _il.DeclareLocal(typeof(nint));
        _scratch = NewLocal();
    }

    /// <summary>Whether it looks for woken goals, and goes on only to other methods that do.</summary>
    public bool IsWatchful { get; }

    public bool IsNearlyFull => _il.ILOffset > NearlyFull;

    /// <summary>Leaves for the newest choice point's alternative.</summary>
    public Label Backtrack => _backtrack ??= Cold(() =>
    {
        PushStackAddress(Members.Choice);
        PushWord(ChoicePoint.AlternativeOffset);
        GoOn();
    });

    /// <summary>The code, or null if it is too large to be worth compiling.</summary>
    public NativeCode? Finish()
    {
        for (var i = 0; i < _coldCode.Count; i++)
            _coldCode[i]();
        return _il.ILOffset > MostBytes ? null : NativeCode.Of(_method) with { IsWatchful = IsWatchful };
    }

    /// <summary>A label for code that is emitted after the main line. The code must end in a jump or return.</summary>
    public Label Cold(Action emit)
    {
        var label = NewLabel();
        _coldCode.Add(() =>
        {
            Mark(label);
            emit();
        });
        return label;
    }

    public LocalBuilder NewLocal() => _il.DeclareLocal(typeof(long));

    public Label NewLabel() => _il.DefineLabel();

    public void Mark(Label label) => _il.MarkLabel(label);

    public void Emit(OpCode code) => _il.Emit(code);

    public void Branch(OpCode code, Label label) => _il.Emit(code, label);

    public void Jump(Label label) => _il.Emit(OpCodes.Br, label);

    public void Switch(Label[] labels) => _il.Emit(OpCodes.Switch, labels);

    public void Push(long value) => _il.Emit(OpCodes.Ldc_I8, value);

    public void Push(Cell value) => Push((long)value);

    public void PushInt(int value) => _il.Emit(OpCodes.Ldc_I4, value);

    public void PushAddress(nint address)
    {
        Push(address);
        Emit(OpCodes.Conv_I);
    }

    public void Push(LocalBuilder local) => _il.Emit(OpCodes.Ldloc, local);

    public void Pop(LocalBuilder local) => _il.Emit(OpCodes.Stloc, local);

    public LocalBuilder PopNew()
    {
        var local = NewLocal();
        Pop(local);
        return local;
    }

    public void PushMachine() => Emit(OpCodes.Ldarg_0);

    public void Push(FieldInfo field)
    {
        PushMachine();
        _il.Emit(OpCodes.Ldfld, field);
    }

    public void Set(FieldInfo field, Action pushValue)
    {
        PushMachine();
        pushValue();
        if (field.FieldType == typeof(nint))
            Emit(OpCodes.Conv_I);
        _il.Emit(OpCodes.Stfld, field);
    }

    public void Call(MethodInfo method) => _il.Emit(OpCodes.Call, method);

    /// <summary>Applies a binary operation to the top of the stack and a constant.</summary>
    public void Apply(OpCode operation, long constant)
    {
        if (operation == OpCodes.Shl || operation == OpCodes.Shr)
            PushInt((int)constant);
        else
            Push(constant);
        Emit(operation);
    }

    /// <summary>Goes to the address on the stack: by a jump if that has IL, and otherwise by way of the interpreter.</summary>
    public void GoOn()
    {
        Pop(_scratch);
        Jump(_exit ??= Cold(() =>
        {
            var interpreted = NewLabel();
            var code = CodeAt(_scratch, interpreted);
            PushMachine();
            Push(_scratch);
            Emit(OpCodes.Conv_I);
            Push(code);
            Emit(OpCodes.Conv_I);
            Emit(OpCodes.Tailcall);
            _il.EmitCalli(OpCodes.Calli, CallingConventions.Standard, typeof(nint), Parameters, null);
            Emit(OpCodes.Ret);
            Mark(interpreted);
            Push(_scratch);
            Return();
        }));
    }

    /// <summary>Gives the address on the stack to the interpreter.</summary>
    public void Return()
    {
        Emit(OpCodes.Conv_I);
        Emit(OpCodes.Ret);
    }

    /// <summary>Needed at the start, and after any call that may allocate, since the heap can move.</summary>
    public void LoadHeap()
    {
        Push(Members.Heap);
        Pop(_heap);
    }

    public void PushRegisterAddress(int register)
    {
        PushMachine();
        _il.Emit(OpCodes.Ldflda, Members.X);
        Displace(register * Cells.Size);
    }

    public void PushRegister(int register)
    {
        PushRegisterAddress(register);
        Emit(OpCodes.Ldind_I8);
    }

    public void PushHeapAddress(LocalBuilder offset)
    {
        Push(_heap);
        Push(offset);
        AddOffset();
    }

    /// <summary>Pushes a cell of a structure: its functor at 0, then its arguments.</summary>
    public void PushPart(LocalBuilder structure, int index)
    {
        PushHeapAddress(structure);
        PushWord((index * Cells.Size) - (int)Tag.Structure);
    }

    public void RequireFunctor(LocalBuilder term, Cell functor, Label otherwise)
    {
        BranchOnTag(OpCodes.Bne_Un, term, Tag.Structure, otherwise);
        PushPart(term, 0);
        Push(functor);
        Branch(OpCodes.Bne_Un, otherwise);
    }

    public void PushStackAddress(FieldInfo offset)
    {
        Push(Members.Stack);
        Push(offset);
        AddOffset();
    }

    public void AddOffset()
    {
        Emit(OpCodes.Conv_I);
        Emit(OpCodes.Add);
    }

    /// <summary>Replaces an address by the word this many bytes from it.</summary>
    public void PushWord(int displacement)
    {
        Displace(displacement);
        Emit(OpCodes.Ldind_I8);
    }

    /// <summary>Takes an address, and stores a word this many bytes from it.</summary>
    public void StoreWord(int displacement, Action pushValue)
    {
        Displace(displacement);
        pushValue();
        Emit(OpCodes.Stind_I8);
    }

    public void BranchOnTag(OpCode comparison, LocalBuilder cell, Tag tag, Label label)
    {
        Push(cell);
        Emit(OpCodes.Conv_I4);
        PushInt(Cells.TagMask);
        Emit(OpCodes.And);
        PushInt((int)tag);
        Branch(comparison, label);
    }

    /// <summary>Dereferences a local in place. Goes on if it is bound, and to the label if it is not.</summary>
    public void Dereference(LocalBuilder cell, Label unbound)
    {
        var again = NewLabel();
        var bound = NewLabel();
        BranchOnTag(OpCodes.Bne_Un, cell, Tag.Reference, bound);
        Mark(again);
        Push(cell);
        Pop(_scratch);
        PushHeapAddress(cell);
        PushWord(0);
        Pop(cell);
        Push(cell);
        Push(_scratch);
        Branch(OpCodes.Beq, unbound);
        BranchOnTag(OpCodes.Beq, cell, Tag.Reference, again);
        Mark(bound);
    }

    public void Bind(LocalBuilder variable, Action pushValue)
    {
        EmitCheck(nameof(Machine.CheckUnbound), () => Push(variable));
        PushHeapAddress(variable);
        StoreWord(0, pushValue);
        Push(Members.TrailTop);
        Pop(_scratch);
        Push(Members.Trail);
        Push(_scratch);
        Apply(OpCodes.Shl, 3);
        AddOffset();
        StoreWord(0, () => Push(variable));
        Set(Members.TrailTop, () =>
        {
            Push(_scratch);
            Apply(OpCodes.Add, 1);
        });
    }

    /// <summary>Checks the limits as the interpreter does at a gate, and leaves it to serve them.</summary>
    public void PassGate(nint gate, bool countsAsCall)
    {
        EmitCheck(nameof(Machine.CheckGate), () => PushAddress(gate));
        var service = Cold(() =>
        {
            Push(gate);
            Return();
        });
        Push(Members.HeapTop);
        Push(Members.HeapLimit);
        Branch(OpCodes.Bgt, service);
        if (IsWatchful)
            IfWoken(() => Jump(service));
        if (!countsAsCall)
            return;
        Push(Members.Fuel);
        Apply(OpCodes.Sub, 1);
        Pop(_scratch);
        Set(Members.Fuel, () => Push(_scratch));
        Push(_scratch);
        Push(0L);
        Branch(OpCodes.Blt, service);
    }

    /// <summary>Emits code that runs if the bindings since the last look have woken a goal. It must end in a jump or return.</summary>
    public void IfWoken(Action emit)
    {
        var none = NewLabel();
        Push(Members.Examined);
        Push(Members.TrailTop);
        Branch(OpCodes.Beq, none);
        PushMachine();
        Call(Members.ExamineTrail);
        Branch(OpCodes.Brfalse, none);
        emit();
        Mark(none);
    }

    /// <summary>In the checked build, calls one of the machine's checks with one argument.</summary>
    [Conditional(Invariant.Symbol)]
    public void EmitCheck(string name, Action pushArgument)
    {
        PushMachine();
        pushArgument();
        Call(Members.Check(name));
    }

    /// <summary>The address of the gate's IL, if it has any.</summary>
    private LocalBuilder CodeAt(LocalBuilder gate, Label otherwise)
    {
        Push(gate);
        Emit(OpCodes.Conv_I);
        PushWord(IsWatchful ? Gate.WatchfulCodeOffset : 0);
        var word = PopNew();
        Push(word);
        if (IsWatchful)
        {
            Branch(OpCodes.Brfalse, otherwise);
            return word;
        }
        Emit(OpCodes.Conv_U1);
        PushInt((int)Op.Native);
        Branch(OpCodes.Bne_Un, otherwise);
        Push(word);
        PushInt(Gate.CodeShift);
        Emit(OpCodes.Shr_Un);
        return PopNew();
    }

    private void Displace(int bytes)
    {
        if (bytes == 0)
            return;
        PushInt(bytes);
        Emit(OpCodes.Add);
    }
}
