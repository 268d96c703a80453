namespace LogicNlp.Cli;

/// <summary>The exit statuses. Of several outcomes, the highest counts.</summary>
internal enum Outcome
{
    Success,

    /// <summary>A goal failed, a sentence had no parse, or a test missed.</summary>
    No,

    /// <summary>An error, or a limit reached.</summary>
    Error,
}
