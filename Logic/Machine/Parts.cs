namespace LogicNlp.Logic;

// The machine knows the layers above it only by these types.

/// <summary>What a higher layer keeps for each engine, such as its streams. That layer finds it by its type.</summary>
internal abstract class EnginePart
{
    /// <summary>Names the atoms that it keeps as cells.</summary>
    public virtual void CountSymbols(SymbolCensus census)
    {
    }
}

/// <summary>Where a query writes.</summary>
internal interface IQueryOutput
{
    /// <summary>The memory of the text that is being gathered.</summary>
    long Bytes { get; }

    /// <summary>Starts a query, which writes where its parent does.</summary>
    void Start(IQueryOutput? parent);

    void Warn(string message);

    void Reset();
}

/// <summary>Terms that go straight into a query's store, as the list that a grammar reads does.</summary>
internal interface IQueryInput
{
    /// <summary>Comes before anything else is put there. Gives the cells that some variables of the goal stand for.</summary>
    Dictionary<Variable, Cell> Load(Machine machine);
}

/// <summary>The tables that a query is still filling.</summary>
internal interface IOpenTables : IStoredTerms
{
    int Depth { get; }

    long Bytes { get; }

    /// <summary>The memory of the tables that this query has completed, unless they have been abolished since.</summary>
    long CompletedBytes { get; }

    /// <summary>Forgets the tables that an exception has interrupted, at this depth or beyond.</summary>
    void Abandon(int depth);

    /// <summary>Keeps the open tables from other queries, since they depend on what only this one sees.</summary>
    void KeepPrivate();
}

/// <summary>The load that a query is part of.</summary>
internal interface ILoad
{
    /// <summary>The module that clauses go to.</summary>
    Module Module { get; }

    /// <summary>Makes the predicate that of the file being loaded.</summary>
    void Claim(Predicate predicate);

    /// <summary>Comes before a declaration takes effect.</summary>
    void NoteDeclaration(Predicate predicate, UnitDeclaration kind);

    /// <summary>Comes before a directive asserts a clause.</summary>
    void Adopt(Predicate predicate, Clause clause);
}

/// <summary>The declarations that a unit takes with it when it is loaded again.</summary>
internal enum UnitDeclaration
{
    Dynamic,
    ThreadLocal,

    /// <summary><c>table</c> or <c>det</c>.</summary>
    Wrapper,
}
