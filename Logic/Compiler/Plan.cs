namespace LogicNlp.Logic;

// The intermediate form of a clause, from which both the bytecode and the IL are made.
// A clause is a line of chunks: a disjunction has become a call to an auxiliary predicate, unless it is a conditional that calls nothing.

internal abstract class Operand
{
    /// <summary>For a pattern, where the assembler put the instruction that matches it, and notes what it has seen.</summary>
    public int CodeIndex { get; set; }
}

/// <summary>A variable of the clause. The first step that mentions it gives it a value.</summary>
internal sealed class Local : Operand
{
    public int Uses { get; set; }

    /// <summary>Its place in the environment frame, if it lives across a call; otherwise -1.</summary>
    public int Slot { get; set; } = -1;

    public bool IsVoid => Uses <= 1;
}

internal sealed class Constant(Cell value) : Operand
{
    public Cell Value { get; } = value;
}

internal sealed class Structure(Cell functor, Operand[] arguments) : Operand
{
    public Cell Functor { get; } = functor;

    public Operand[] Arguments { get; } = arguments;

    /// <summary>Set by the assembler if the structure is large enough to be built by copying.</summary>
    public Image? Image { get; set; }
}

/// <summary>The cells of a large structure, with a new variable for each local.</summary>
/// <param name="CodeIndex">Where they start in the bytecode.</param>
/// <param name="Length">How many there are.</param>
/// <param name="Locals">The places of the locals that are not void.</param>
internal sealed record Image(int CodeIndex, int Length, List<(int Index, Local Local)> Locals);

/// <summary>An arithmetic operation, which is computed rather than built. Its leaves are locals and small integers.</summary>
internal sealed class Computation(Operation operation, Cell functor, Operand left, Operand right) : Operand
{
    public Operation Operation { get; } = operation;

    public Cell Functor { get; } = functor;

    public Operand Left { get; } = left;

    /// <summary>Zero for a unary operation.</summary>
    public Operand Right { get; } = right;
}

internal abstract record Step;

/// <summary>Unifies a local that has a value with a pattern.</summary>
internal sealed record Match(Local Subject, Operand Pattern) : Step;

/// <summary>Gives a local its first value.</summary>
internal sealed record Assign(Local Target, Operand Value) : Step;

/// <summary>Gives a local a copy of a large ground term, a float, a string or a big integer.</summary>
internal sealed record LoadStored(Local Target, StoredTerm Term) : Step
{
    /// <summary>Where the assembler put the term. The IL copies it from there too.</summary>
    public int CodeIndex { get; set; }
}

internal sealed record TypeTest(Local Subject, Types Accepted) : Step;

internal sealed record Comparison(Operand Left, Operand Right, Outcomes Accepted) : Step;

internal sealed record CallBuiltin(Builtin Builtin, Operand[] Arguments) : Step;

/// <summary>Notes the newest choice point, which until the neck is the one that the call began with.</summary>
internal sealed record GetLevel(Local Target) : Step;

internal sealed record CutTo(Local Level) : Step;

internal sealed record Fail : Step;

/// <summary>An if-then-else within a chunk. Its tests bind nothing.</summary>
internal sealed record Conditional(List<Step> Tests, List<Step> Then, List<Step> Else) : Step
{
    /// <summary>A local that each branch gives its first value. No other such local is used outside its branch.</summary>
    public Local? Result { get; init; }
}

/// <summary>Runs the goals that wait on variables bound since the last such point. Only a watchful machine meets any.</summary>
internal sealed record Wake : Step
{
    /// <summary>Whether the step before it has postponed a goal, which makes any machine watchful.</summary>
    public bool IsCertain { get; init; }

    /// <summary>Where the assembler put it.</summary>
    public int CodeIndex { get; set; }

    /// <summary>Where the bytecode has the locals then.</summary>
    public KeyValuePair<Local, int>[] Registers { get; set; } = [];
}

/// <summary>
/// Ends the clause's guard. Until here the arguments are intact, and failure goes straight on to the next clause.
/// Here a choice point is made for the remaining clauses, unless the clause commits.
/// </summary>
internal sealed record Neck(bool Commits) : Step;

/// <summary>The steps from one call to the next. No collection happens inside it.</summary>
internal sealed class Chunk
{
    /// <summary>The locals to fetch from the frame at the start.</summary>
    public List<Local> Restored { get; } = [];

    public List<Step> Steps { get; } = [];

    /// <summary>The locals to put in the frame before the call.</summary>
    public List<Local> Saved { get; } = [];

    /// <summary>Null if the clause ends without a call.</summary>
    public Predicate? Callee { get; set; }

    public Operand[] Arguments { get; set; } = [];

    /// <summary>The locals in the frame that this chunk or a later one needs. The collector keeps no others.</summary>
    public List<Local> Live { get; } = [];
}

/// <summary>With several chunks, the first makes a frame before its call and the last gives it up at its start.</summary>
internal sealed record ClausePlan(Local[] Parameters, List<Chunk> Chunks, int FrameSize)
{
    /// <summary>Keeps alive the predicates that only a constant of the clause stands for.</summary>
    public List<Predicate>? Lifted { get; init; }

    /// <summary>Likewise a clause that is too large to be copied into its code.</summary>
    public ObjectTerm? HugeClause { get; init; }
}
