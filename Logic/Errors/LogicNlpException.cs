namespace LogicNlp.Logic;

/// <summary>The base of every error that a program, a grammar or an input can cause.</summary>
public abstract class LogicNlpException : Exception
{
    private protected LogicNlpException(string? message = null, Exception? cause = null)
        : base(message, cause)
    {
    }
}
