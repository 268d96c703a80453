namespace LogicNlp.Logic;

/// <summary>Where a text stands in an <c>:- if</c>.</summary>
internal enum Branch
{
    Taken,
    NotYet,
    Over,
}

/// <summary>The state of one file's load, which the files that it includes share.</summary>
internal sealed class Load(SourceFile file, Module module)
{
    public SourceFile File { get; } = file;

    public Module Module { get; set; } = module;

    public Load? Outer { get; init; }

    /// <summary>The place of the module's declaration.</summary>
    public Diagnostic? Header { get; set; }

    public List<(Term Goal, Diagnostic Place)> Initializations { get; } = [];

    public Stack<Branch> Conditions { get; } = new();

    public bool IsSkipping => Conditions.Count > 0 && Conditions.Peek() != Branch.Taken;

    public HashSet<string> ChecksOff { get; } = [];

    /// <summary>The messages about unknown directives, each of which is given once.</summary>
    public HashSet<string> Reported { get; } = [];

    /// <summary>Once a library has been found missing: the syntax errors since.</summary>
    public List<Diagnostic>? Unreadable { get; set; }

    /// <summary>The predicate of the last clause.</summary>
    public Predicate? Last { get; set; }

    /// <summary>The predicates that have had a clause.</summary>
    public HashSet<Predicate> Started { get; } = [];

    public bool IsWithin(SourceFile other) => File == other || Outer?.IsWithin(other) == true;
}
