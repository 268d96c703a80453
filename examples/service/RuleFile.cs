using LogicNlp.Logic;

namespace LogicNlp.Examples;

/// <summary>Keeps the engine's rules as the file has them. A version with an error is logged, and the last good one stays.</summary>
internal sealed partial class RuleFile(string path, Engine engine, ILogger<RuleFile> log) : BackgroundService
{
    private static readonly LoadOptions Checked = new() { CheckCalls = true, TimeLimit = TimeSpan.FromSeconds(10) };

    private string? _lastRead;

    /// <summary>The service does not start without rules.</summary>
    public override Task StartAsync(CancellationToken cancellationToken)
    {
        Load();
        return base.StartAsync(cancellationToken);
    }

    // Polling sees a change on every kind of file system, and however an editor saves.
    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(TimeSpan.FromMilliseconds(50));
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            try
            {
                Load();
            }
            catch (LogicNlpException error)
            {
                LogRefusal(error.Message);
            }
        }
    }

    private void Load()
    {
        var text = SourceText.FromFile(path);
        if (text.Text == _lastRead)
            return;
        _lastRead = text.Text;

        // A file that is half written may be a correct program, with other answers.
        if (!text.Text.TrimEnd().EndsWith("end_of_rules.", StringComparison.Ordinal))
            throw new SourceException(text.At(text.Text.Length, "expected `end_of_rules.`"));
        engine.Reload(text, Checked);
    }

    [LoggerMessage(LogLevel.Warning, "The rules stay as they were: {Reason}")]
    private partial void LogRefusal(string reason);
}
