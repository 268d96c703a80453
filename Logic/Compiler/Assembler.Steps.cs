namespace LogicNlp.Logic;

internal sealed partial class Assembler
{
    private void EmitStep(Step step)
    {
        switch (step)
        {
            case Match match:
                EmitMatch(_homes[match.Subject], match.Pattern);
                break;
            case Assign { Value: Local source } assign:
                _homes[assign.Target] = Register(source);
                break;
            case Assign assign:
                Put(assign.Value, Define(assign.Target));
                break;
            case LoadStored load:
                load.CodeIndex = _code.Count;
                Emit(Op.PutStored, Define(load.Target));
                EmitData((Cell)load.Term.Cells.Length);
                Array.ForEach(load.Term.Cells, EmitData);
                break;
            case TypeTest test:
                Emit(Op.TypeTest, _homes[test.Subject], (int)test.Accepted);
                break;
            case Comparison comparison:
                Emit(Op.Compare, Register(comparison.Left), Register(comparison.Right), (int)comparison.Accepted);
                break;
            case CallBuiltin call:
                long registers = 0;
                for (var i = 0; i < call.Arguments.Length; i++)
                    registers |= (long)Register(call.Arguments[i]) << (16 * i);
                Emit(Op.CallBuiltin, call.Builtin.Number);
                EmitData((Cell)registers);
                break;
            case Conditional conditional:
                EmitConditional(conditional);
                break;
            case GetLevel level:
                Emit(Op.GetLevel, Define(level.Target));
                break;
            case CutTo cut:
                Emit(Op.CutTo, _homes[cut.Level]);
                break;
            case Wake wake:
                EmitWake(wake);
                break;
            case Neck neck:
                Emit(neck.Commits ? Op.Commit : Op.Neck);
                _inGuard = false;
                break;
            default:
                Emit(Op.Fail);
                break;
        }
    }

    private void EmitConditional(Conditional conditional)
    {
        var toElse = conditional.Tests.ConvertAll(EmitTest);
        if (conditional.Result is not null && _preferred.TryAdd(conditional.Result, _nextRegister))
            _nextRegister++;
        EmitBranch(conditional.Then);
        var toEnd = EmitJump();
        toElse.ForEach(JumpHere);
        EmitBranch(conditional.Else);
        JumpHere(toEnd);
        if (conditional.Result is not null)
            Define(conditional.Result);

        void JumpHere(int jump) => _code[jump] = new Instruction(Op.Jump, _code.Count - jump);
    }

    /// <returns>The place of the jump that is taken if the test does not hold.</returns>
    private int EmitTest(Step test)
    {
        if (test is TypeTest type)
            Emit(Op.SkipIfType, _homes[type.Subject], (int)type.Accepted);
        else if (test is Comparison comparison)
            Emit(Op.SkipIfNumbers, Register(comparison.Left), Register(comparison.Right), (int)comparison.Accepted);
        else if (test is CallBuiltin { Arguments: [var left, var right] } call)
            Emit(Op.SkipIfBuiltin, call.Builtin.Number, Register(left), Register(right));
        return EmitJump();
    }

    private int EmitJump()
    {
        Emit(Op.Jump);
        return _code.Count - 1;
    }

    private void EmitBranch(List<Step> steps)
    {
        var known = new HashSet<Local>(_homes.Keys);
        steps.ForEach(EmitStep);
        foreach (var local in _homes.Keys)
        {
            if (!known.Contains(local))
                _homes.Remove(local);
        }
    }

    private void EmitWake(Wake wake)
    {
        (wake.CodeIndex, wake.Registers) = (_code.Count, [.. _homes]);
        var mask = new long[Gate.MaskWords(_nextRegister)];
        foreach (var register in _homes.Values)
            mask[register / 64] |= 1L << register;
        Emit(Op.Wake, mask.Length, _inGuard ? 1 : 0);
        foreach (var word in mask)
            EmitData((Cell)word);
    }

    private void EmitMatch(int register, Operand pattern)
    {
        pattern.CodeIndex = _code.Count;
        switch (pattern)
        {
            case Local local when _homes.TryGetValue(local, out var other):
                Emit(Op.MatchValue, register, other);
                break;
            case Local local:
                _homes[local] = register;
                break;
            case Constant constant:
                Emit(Op.MatchConstant, register);
                EmitData(constant.Value);
                break;
            case Structure structure:
                // Writing and reading give values to the same locals, so both must put them in the same registers.
                var start = _code.Count;
                var defined = EmitTemplate(Op.MatchStructure, register, structure);
                foreach (var local in defined)
                {
                    _preferred[local] = _homes[local];
                    _homes.Remove(local);
                }
                EmitReads(structure);
                _code[start] = new Instruction(Op.MatchStructure, register, _code.Count - start, _code[start].C);
                break;
        }
    }

    private void EmitReads(Structure structure)
    {
        var nested = new List<(int Register, Operand Pattern)>();
        var lastRead = -1;
        for (var i = 0; i < structure.Arguments.Length; i++)
        {
            if (structure.Arguments[i] is not Constant constant)
                continue;
            constant.CodeIndex = _code.Count;
            Emit(Op.ReadConstant, 0, i);
            EmitData(constant.Value);
        }
        for (var i = 0; i < structure.Arguments.Length; i++)
        {
            var argument = structure.Arguments[i];
            if (argument is Local known && _homes.TryGetValue(known, out var home))
            {
                Emit(Op.ReadValue, home, i);
                continue;
            }
            if (argument is Constant or Local { IsVoid: true })
                continue;
            var register = argument is Local fresh ? Define(fresh) : _nextRegister++;
            if (argument is not Local)
                nested.Add((register, argument));
            if (lastRead == _code.Count - 1 && _code[^1] is { Op: Op.ReadArgument } && _code[^1].B == i - 1)
            {
                _code[^1] = new Instruction(Op.ReadTwoArguments, _code[^1].A, i - 1, register);
                continue;
            }
            lastRead = _code.Count;
            Emit(Op.ReadArgument, register, i);
        }
        foreach (var (register, pattern) in nested)
            EmitMatch(register, pattern);
    }

    /// <summary>A register that holds the operand's value.</summary>
    private int Register(Operand operand)
    {
        if (operand is not Local local)
            return Put(operand, _nextRegister++);
        if (!_homes.ContainsKey(local))
            Emit(Op.PutVariable, Define(local));
        return _homes[local];
    }

    private int Put(Operand operand, int register)
    {
        switch (operand)
        {
            case Local local when _homes.TryAdd(local, register):
                Emit(Op.PutVariable, register);
                break;
            case Local local when _homes[local] != register:
                EmitCopy(Op.Move, register, _homes[local]);
                break;
            case Constant constant:
                Emit(Op.PutConstant, register);
                EmitData(constant.Value);
                break;
            case Structure structure:
                EmitTemplate(Op.PutStructure, register, structure);
                break;
            case Computation { Operation: Operation.Add or Operation.Subtract, Right: Constant { Value: var step } } sum
                when Math.Abs(step.IntegerValue) is > 0 and <= short.MaxValue:
                Emit(
                    Op.AddConstant,
                    register,
                    Register(sum.Left),
                    (int)(sum.Operation == Operation.Add ? step.IntegerValue : -step.IntegerValue));
                break;
            case Computation computation:
                _code.Add(new Instruction(Op.Compute, register, Register(computation.Left), Register(computation.Right))
                {
                    Operation = computation.Operation,
                });
                EmitData(computation.Functor);
                break;
        }
        return register;
    }
}
