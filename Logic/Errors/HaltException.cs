namespace LogicNlp.Logic;

/// <summary>The program called <c>halt/0,1</c>. That ends the query, never the host process.</summary>
public sealed class HaltException : LogicNlpException
{
    internal HaltException(int status)
        : base($"the program halted with status {status}") => Status = status;

    /// <summary>The argument of <c>halt/1</c>, or 0.</summary>
    public int Status { get; }
}
