using System.Reflection.Emit;

namespace LogicNlp.Logic;

// Arithmetic runs on untagged integers. At the first value that is not small, the whole expression is done again slowly.
internal sealed partial class ChunkEmitter
{
    private void EmitEvaluate(Computation computation, Local target)
    {
        var slow = method.NewLabel();
        var done = method.NewLabel();
        Untagged(computation, slow)();
        PushTagged();
        Define(target);
        method.Jump(done);
        method.Mark(slow);
        PushSlowly(computation);
        Define(target);
        method.LoadHeap();
        method.Mark(done);
    }

    private void EmitComparison(Comparison comparison)
    {
        var slow = method.NewLabel();
        var done = method.NewLabel();
        var pushLeft = Untagged(comparison.Left, slow);
        var pushRight = Untagged(comparison.Right, slow);
        pushLeft();
        pushRight();
        method.Branch(comparison.Accepted switch
        {
            Outcomes.Less => OpCodes.Blt,
            Outcomes.Equal => OpCodes.Beq,
            Outcomes.Greater => OpCodes.Bgt,
            Outcomes.Less | Outcomes.Equal => OpCodes.Ble,
            Outcomes.Greater | Outcomes.Equal => OpCodes.Bge,
            _ => OpCodes.Bne_Un,
        }, done);
        method.Jump(Failure);
        method.Mark(slow);
        method.PushMachine();
        PushSlowly(comparison.Left);
        PushSlowly(comparison.Right);
        method.PushInt((int)comparison.Accepted);
        method.Call(Members.Compare);
        method.LoadHeap();
        method.Branch(OpCodes.Brfalse, Failure);
        method.Mark(done);
    }

    private void PushTagged()
    {
        method.Apply(OpCodes.Shl, Cells.TagBits);
        method.Apply(OpCodes.Add, (long)Tag.Integer);
    }

    private void PushSlowly(Operand operand)
    {
        if (operand is not Computation computation)
        {
            Prepare(operand)();
            return;
        }
        method.PushMachine();
        method.PushInt((int)computation.Operation);
        method.Push(computation.Functor);
        PushSlowly(computation.Left);
        PushSlowly(computation.Right);
        method.Call(Members.Compute);
    }

    /// <summary>Computes the operand as a 61-bit integer, and gives the code that pushes it.</summary>
    private Action Untagged(Operand operand, Label slow)
    {
        if (operand is Constant constant)
            return () => method.Push(constant.Value.IntegerValue);
        if (operand is Local local)
        {
            var cell = Copy(local);
            method.Dereference(cell, slow);
            method.BranchOnTag(OpCodes.Bne_Un, cell, Tag.Integer, slow);
            method.Push(cell);
            method.Apply(OpCodes.Shr, Cells.TagBits);
        }
        else
        {
            PushComputed((Computation)operand, slow);
        }
        var value = method.PopNew();
        if (operand is Computation { Operation: not (Operation.Evaluate or Operation.And or Operation.Or) })
            RequireSmall(value, slow);
        return () => method.Push(value);
    }

    private void PushComputed(Computation computation, Label slow)
    {
        if (computation.Operation == Operation.Other)
            method.Jump(slow);
        var pushLeft = Untagged(computation.Left, slow);
        var pushRight = Untagged(computation.Right, slow);
        var divides = computation.Operation is Operation.Quotient or Operation.Remainder or Operation.Modulo;
        if (divides)
        {
            pushRight();
            method.Push(0L);
            method.Branch(OpCodes.Ble, slow);
        }
        OpCode? direct = computation.Operation switch
        {
            Operation.Add => OpCodes.Add,
            Operation.Subtract => OpCodes.Sub,
            Operation.And => OpCodes.And,
            Operation.Or => OpCodes.Or,
            Operation.Quotient => OpCodes.Div,
            Operation.Remainder or Operation.Modulo => OpCodes.Rem,
            _ => null,
        };
        var multiplies = computation.Operation == Operation.Multiply;
        if (direct is null && !multiplies)
            method.PushInt((int)computation.Operation);
        pushLeft();
        pushRight();
        if (direct is null)
            method.Call(multiplies ? Members.Multiply : Members.ComputeSmall);
        else
            method.Emit(direct.Value);
        if (computation.Operation != Operation.Modulo)
            return;

        // The divisor is positive, so a negative remainder is one divisor short.
        method.Emit(OpCodes.Dup);
        method.Apply(OpCodes.Shr, 63);
        pushRight();
        method.Emit(OpCodes.And);
        method.Emit(OpCodes.Add);
    }

    private void RequireSmall(LocalBuilder value, Label otherwise)
    {
        method.Push(value);
        method.Apply(OpCodes.Shl, Cells.TagBits);
        method.Apply(OpCodes.Shr, Cells.TagBits);
        method.Push(value);
        method.Branch(OpCodes.Bne_Un, otherwise);
    }
}
