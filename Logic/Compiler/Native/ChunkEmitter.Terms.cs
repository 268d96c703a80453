using System.Reflection.Emit;

namespace LogicNlp.Logic;

// Matching and building. A pattern has code that reads a bound subject and, apart from it, code that writes an unbound one.
internal sealed partial class ChunkEmitter
{
    // While terms are being built in a straight line: the top of the heap before them, and how many cells they take.
    private LocalBuilder? _building;
    private int _laidOut;

    private void EmitMatch(LocalBuilder subject, Operand pattern)
    {
        if (pattern is Local local)
        {
            EmitMatchLocal(subject, local);
            return;
        }
        var seen = _restart is null ? Seen.Bound | Seen.Unbound : code.SeenAt(pattern.CodeIndex);
        if (seen == 0)
            method.Jump(Way(_restart!));
        var unbound = seen == Seen.Bound ? Way(_restart!) : method.NewLabel();
        var definedBefore = new HashSet<Local>(_defined);
        method.Dereference(subject, unbound);
        if (seen == Seen.Unbound)
            method.Jump(Way(_restart!));
        else
            EmitCompare(subject, pattern);
        if (seen == Seen.Bound)
            return;
        var done = method.NewLabel();
        method.Jump(done);
        method.Mark(unbound);
        _defined = definedBefore;
        method.Bind(subject, Prepare(pattern));
        EndBuilding();
        _hasTouched = true;
        method.Mark(done);
    }

    private void EmitCompare(LocalBuilder subject, Operand pattern)
    {
        if (pattern is Structure structure)
        {
            method.RequireFunctor(subject, structure.Functor, Failure);
            EmitRead(subject, structure);
            return;
        }
        method.Push(subject);
        method.Push(((Constant)pattern).Value);
        method.Branch(OpCodes.Bne_Un, Failure);
    }

    private void EmitMatchLocal(LocalBuilder subject, Local local)
    {
        if (!_defined.Contains(local))
        {
            method.Push(subject);
            Define(local);
            return;
        }
        _hasTouched = true;
        method.PushMachine();
        method.Push(subject);
        Push(local);
        method.Call(Members.Unify);
        method.Branch(OpCodes.Brfalse, Failure);
    }

    /// <summary>The order is the bytecode's, so that the inner patterns meet the cases that they met there.</summary>
    private void EmitRead(LocalBuilder subject, Structure structure)
    {
        Read(argument => argument is Constant);
        Read(argument => argument is Local { IsVoid: false });
        Read(argument => argument is Structure);

        void Read(Func<Operand, bool> isDue)
        {
            for (var i = 0; i < structure.Arguments.Length; i++)
            {
                if (!isDue(structure.Arguments[i]))
                    continue;
                method.PushPart(subject, 1 + i);
                EmitMatch(method.PopNew(), structure.Arguments[i]);
            }
        }
    }

    /// <summary>
    /// Builds what the operand needs on the heap, and gives the code that pushes its value.
    /// <see cref="EndBuilding"/> must follow before any call or jump.
    /// </summary>
    private Action Prepare(Operand operand)
    {
        if (operand is Constant constant)
            return () => method.Push(constant.Value);
        if (operand is Local known && _defined.Contains(known))
            return () => Push(known);
        if (_building is null)
        {
            method.Push(Members.HeapTop);
            (_building, _laidOut, _hasTouched) = (method.PopNew(), 0, true);
        }
        var place = _laidOut;
        if (operand is not Structure structure)
        {
            Store(_laidOut++, operand);
            return At(place, Tag.Reference);
        }
        if (structure.Image is { } image)
        {
            Copy(image);
            return At(place, Tag.Structure);
        }
        _laidOut += 1 + structure.Arguments.Length;
        Store(place, new Constant(structure.Functor));
        for (var i = 0; i < structure.Arguments.Length; i++)
            Store(place + 1 + i, structure.Arguments[i]);
        return At(place, Tag.Structure);
    }

    private void Copy(Image image)
    {
        var place = _laidOut;
        _laidOut += image.Length;
        method.PushMachine();
        method.PushAddress(code.AddressOf(image.CodeIndex));
        method.PushInt(image.Length);
        At(place, Tag.Reference)();
        method.Call(Members.CopyImage);
        foreach (var (index, local) in image.Locals)
            Store(place + index, local);
    }

    private void EndBuilding()
    {
        if (_building is not null)
            method.Set(Members.HeapTop, At(_laidOut, Tag.Reference));
        _building = null;
    }

    private Action At(int index, Tag tag)
    {
        var start = _building!;
        return () =>
        {
            method.Push(start);
            method.Apply(OpCodes.Add, (index * Cells.Size) + (int)tag);
        };
    }

    private void Store(int index, Operand item)
    {
        if (item is Local fresh && !_defined.Contains(fresh))
        {
            At(index, Tag.Reference)();
            Define(fresh);
        }
        var pushValue = Prepare(item);
        method.PushHeapAddress(_building!);
        method.StoreWord(index * Cells.Size, pushValue);
    }
}
