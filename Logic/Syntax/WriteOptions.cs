namespace LogicNlp.Logic;

/// <summary>The options of <c>write_term/2</c>.</summary>
internal sealed record WriteOptions(Operators Operators)
{
    public bool Quoted { get; init; }

    public bool IgnoreOperators { get; init; }

    /// <summary>Whether a list is written as <c>'.'(Head, Tail)</c>.</summary>
    public bool DotLists { get; init; }

    /// <summary>Whether <c>{a}</c> is written as <c>{}(a)</c>.</summary>
    public bool PlainBraces { get; init; }

    /// <summary>The flag <c>iso</c>: quotes are doubled, and operators are spaced as in GNU Prolog.</summary>
    public bool IsStrict { get; init; }

    /// <summary>Whether <see cref="NumberVariables"/> also writes <c>'$VAR'('Name')</c> as that variable, as SWI-Prolog does.</summary>
    public bool NamedVariables { get; init; }

    public bool NumberVariables { get; init; }

    /// <summary>Whether a space follows the comma between arguments.</summary>
    public bool Spaced { get; init; }

    /// <summary>Whether spaces stand around the operators that make clauses and bodies.</summary>
    public bool SpacedNecks { get; init; }

    public bool FullStop { get; init; }

    public bool NewLine { get; init; }

    public int Priority { get; init; } = Operators.MaxPriority;

    /// <summary>Names the variables. Without it, each prints its own name.</summary>
    public VariableNames? Names { get; init; }

    /// <summary>After this many characters the rest becomes an ellipsis.</summary>
    public int MaxLength { get; init; } = int.MaxValue;

    public Allowance? Allowance { get; init; }

    /// <summary>In ISO, lists and curly terms then lose their notation too.</summary>
    public WriteOptions WithoutOperators() => this with { IgnoreOperators = true, DotLists = DotLists || IsStrict, PlainBraces = IsStrict };
}
