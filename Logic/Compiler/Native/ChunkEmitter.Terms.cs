using System.Reflection.Emit;

namespace LogicNlp.Logic;

// Matching and building. A pattern has code that reads a bound subject and, apart from it, code that writes an unbound one.
internal sealed partial class ChunkEmitter
{
    private void EmitMatch(LocalBuilder subject, Operand pattern)
    {
        if (pattern is Local local)
        {
            EmitMatchLocal(subject, local);
            return;
        }
        var unbound = method.NewLabel();
        var done = method.NewLabel();
        var definedBefore = new HashSet<Local>(_defined);
        method.Dereference(subject, unbound);
        if (pattern is Structure structure)
        {
            EmitRead(subject, structure);
        }
        else
        {
            method.Push(subject);
            method.Push(((Constant)pattern).Value);
            method.Branch(OpCodes.Bne_Un, Failure);
        }
        method.Jump(done);
        method.Mark(unbound);
        _defined = definedBefore;
        method.Bind(subject, Prepare(pattern));
        _mayHaveBound = true;
        method.Mark(done);
    }

    private void EmitMatchLocal(LocalBuilder subject, Local local)
    {
        if (!_defined.Contains(local))
        {
            method.Push(subject);
            Define(local);
            return;
        }
        _mayHaveBound = true;
        method.PushMachine();
        method.Push(subject);
        Push(local);
        method.Call(Members.Unify);
        method.Branch(OpCodes.Brfalse, Failure);
    }

    private void EmitRead(LocalBuilder subject, Structure structure)
    {
        method.BranchOnTag(OpCodes.Bne_Un, subject, Tag.Structure, Failure);
        PushCell(0);
        method.Push(structure.Functor);
        method.Branch(OpCodes.Bne_Un, Failure);
        for (var i = 0; i < structure.Arguments.Length; i++)
        {
            if (structure.Arguments[i] is Local { IsVoid: true })
                continue;
            PushCell(i + 1);
            EmitMatch(method.PopNew(), structure.Arguments[i]);
        }

        void PushCell(int index)
        {
            method.PushHeapAddress(subject);
            method.PushWord((index * Cells.Size) - (int)Tag.Structure);
        }
    }

    /// <summary>Builds what the operand needs on the heap, and gives the code that pushes its value.</summary>
    private Action Prepare(Operand operand)
    {
        if (operand is Constant constant)
            return () => method.Push(constant.Value);
        if (operand is Local known && _defined.Contains(known))
            return () => Push(known);
        method.Push(Members.HeapTop);
        var start = method.PopNew();
        var laidOut = operand is Local ? 1 : 0;
        if (operand is Structure root)
            Lay(root);
        else
            Store(0, operand);
        method.Set(Members.HeapTop, At(laidOut, Tag.Reference));
        return At(0, operand is Local ? Tag.Reference : Tag.Structure);

        Action At(int index, Tag tag) => () =>
        {
            method.Push(start);
            method.Apply(OpCodes.Add, (index * Cells.Size) + (int)tag);
        };

        int Lay(Structure structure)
        {
            var place = laidOut;
            laidOut += 1 + structure.Arguments.Length;
            Store(place, new Constant(structure.Functor));
            for (var i = 0; i < structure.Arguments.Length; i++)
                Store(place + 1 + i, structure.Arguments[i]);
            return place;
        }

        void Store(int index, Operand item)
        {
            if (item is Local fresh && !_defined.Contains(fresh))
            {
                At(index, Tag.Reference)();
                Define(fresh);
            }
            var pushValue = item is Structure inner ? At(Lay(inner), Tag.Structure) : Prepare(item);
            method.PushHeapAddress(start);
            method.StoreWord(index * Cells.Size, pushValue);
        }
    }
}
