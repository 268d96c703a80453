namespace LogicNlp.Cli;

/// <summary>The errors that the tool reports in words.</summary>
internal static class Failures
{
    /// <summary>Whether a user's input can cause the error, so that it gets a message and no stack trace.</summary>
    public static bool IsExpected(Exception error) =>
        error is (LogicNlpException and not HaltException) or OperationCanceledException or OutOfMemoryException;

    public static string Describe(Exception error) => error switch
    {
        OperationCanceledException => "the time limit was reached",
        OutOfMemoryException => "the machine has no more memory",
        _ => error.Message,
    };
}
