namespace LogicNlp.Logic;

// Starts the clauses that have no permanent bytecode: facts that are matched as stored, and dynamic rules.
internal sealed unsafe partial class Machine
{
    // The facts of a larger predicate would take more memory as code than its speed is worth, unless they are copied often.
    private const int MostFactsCompiled = 256;
    private const int MostOftenCopiedFactsCompiled = 8192;
    private const int MatchesThatRepayCode = 2000;
    private const int CopiesThatRepayFact = 100;

    private readonly HeldCode _heldCode = new();

    /// <summary>Unifies the arguments with a stored fact, which is copied only if it has more than constants.</summary>
    public bool MatchFact(StoredTerm fact, ReadOnlySpan<Cell> arguments)
    {
        var copy = Cell.None;
        for (var i = 0; i < arguments.Length; i++)
        {
            var stored = fact.Argument(fact.Root, i);
            if (stored.IsPointer)
                continue;
            var given = Dereference(arguments[i]);
            if (given.IsVariable)
                Bind(given, stored);
            else if (given != stored)
                return false;
        }
        for (var i = 0; i < arguments.Length; i++)
        {
            if (!fact.Argument(fact.Root, i).IsPointer)
                continue;
            copy = copy == Cell.None ? Load(fact.Cells) : copy;
            if (!Unify(arguments[i], Argument(copy, i)))
                return false;
        }
        return true;
    }

    /// <summary>Gives false if the clause was erased already.</summary>
    public bool Erase(Predicate predicate, Clause clause)
    {
        if (!predicate.Erase(clause, OpenRevision))
            return false;
        _account.Release(clause);
        return true;
    }

    private static bool IsWorthCompiling(Predicate facts, Clause fact)
    {
        var count = facts.Table.Count;
        if (count <= MostFactsCompiled)
            return !facts.IsDynamic || ++facts.MatchesSinceChange > MatchesThatRepayCode;
        var isFlat = fact.Stored.Cells.Length <= 2 + facts.Arity;
        return !isFlat && count <= MostOftenCopiedFactsCompiled && ++facts.MatchesSinceChange > CopiesThatRepayFact * count;
    }

    private Instruction* StartSlowly(Predicate predicate, Clause clause)
    {
        if (clause.Code is null && clause.IsFact && (clause.IsHuge || !IsWorthCompiling(predicate, clause)))
            return (Instruction*)(MatchFact(clause.Stored, X[..predicate.Arity]) ? Stubs.EndFact : Stubs.Fail);
        if (clause.Code is null && predicate is { IsDynamic: true, Auxiliary: null })
        {
            RetainAtoms(clause.Stored.Cells, isData: false);
            if (HasTotalLimit && !clause.IsErased && _account.NoteCode(clause))
                Retain(clause.CodeBytes);
        }
        var code = predicate.Entry.CodeOf(clause);
        if (code.IsTransient && code.Holder != _heldCode)
        {
            _heldCode.Hold(code);
            if (_heldCode.IsCrowded)
                RequestCollection();
        }
        return code.Start;
    }
}
