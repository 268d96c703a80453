namespace LogicNlp.Logic;

/// <summary>A file or text could not be read, or has errors in it.</summary>
public sealed class SourceException : LogicNlpException
{
    /// <summary>Reports one or more errors.</summary>
    public SourceException(params IReadOnlyList<Diagnostic> diagnostics)
        : base(string.Join(Environment.NewLine, diagnostics)) => Diagnostics = diagnostics;

    /// <summary>The errors, in the order in which they were found.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }
}
