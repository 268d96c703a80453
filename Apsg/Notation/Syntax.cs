namespace LogicNlp.Apsg;

// A program as it was written. Names are in upper case, and each part knows the index in the text at which it starts.

internal abstract record Expression(int Position);

internal sealed record Literal(Term? Value, int Position) : Expression(Position);

/// <summary>A named record, in single quotes.</summary>
internal sealed record NamedRecord(string Name, int Position) : Expression(Position);

/// <summary>A constituent, a parameter or an attribute of the current record; or with an owner, an attribute of that.</summary>
internal sealed record Name(string Text, Expression? Owner, int Position) : Expression(Position);

/// <summary>An operator, a routine or a procedure. The operator <c>=</c> assigns, and <c>%</c> copies.</summary>
internal sealed record Call(string Function, Expression[] Arguments, int Position) : Expression(Position);

/// <summary>A test or an action in C#.</summary>
internal sealed record Native(Func<Frame, Term?> Run) : Expression(0);

/// <summary>A segment type with its tests or actions.</summary>
internal sealed record Constituent(string Type, Expression[] Parts, int Position)
{
    /// <summary>The type of a record that stands for its STR.</summary>
    public const string Output = "OUTPUT";
}

internal sealed record RuleSyntax(string? Label, Constituent[] Left, Constituent[] Right, int Position);

internal sealed record Routine(string Name, string Target, int Position);

internal sealed record Procedure(string Name, string[] Parameters, Expression Body, int Position);

internal sealed class ProgramSyntax(SourceText source)
{
    public SourceText Source { get; } = source;

    public List<Constituent> Records { get; } = [];

    public List<Routine> Routines { get; } = [];

    public List<Procedure> Procedures { get; } = [];

    public List<Literal> Prolog { get; } = [];

    public List<RuleSyntax> Decoding { get; } = [];

    public List<RuleSyntax> Encoding { get; } = [];

    /// <summary>A message about a place. A program from C# has no text, and its positions are the numbers of its rules.</summary>
    public Diagnostic At(int position, string message, Severity severity = Severity.Error) =>
        Source.Text == ""
            ? new Diagnostic(severity, message, Source.Name, position, Math.Sign(position))
            : Source.At(position, message, severity);

    public SourceException Error(int position, string message) => new(At(position, message));
}
