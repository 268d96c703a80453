using System.CommandLine;
using System.Globalization;

namespace LogicNlp.Cli;

/// <summary>The options that bound a command's work.</summary>
internal sealed class LimitOptions
{
    private const double LongestTimeout = int.MaxValue / 1000;
    private const long LeastMemory = 1 << 20;

    private readonly Option<string> _timeout = new("--timeout")
    {
        Description = "Stop loading, a goal or a sentence after this many seconds.",
        HelpName = "SECONDS",
    };

    private readonly Option<string> _memory = new("--memory")
    {
        Description = "The memory for one goal or sentence, such as 500M or 4G. The default is 1G.",
        HelpName = "SIZE",
    };

    /// <summary>Has the option refuse other values, with a message that says what it takes.</summary>
    public static void Require(Option<string> option, string expected, Func<string, bool> isValid) =>
        option.Validators.Add(result =>
        {
            if (result.Tokens is [var token] && !isValid(token.Value))
                result.AddError($"{option.Name} takes {expected}, not '{token.Value}'");
        });

    public void AddTo(Command command)
    {
        Require(_timeout, "a number of seconds above 0", text => Seconds(text) is not null);
        Require(_memory, "a size of at least 1M, such as 500M or 4G", text => Bytes(text) is not null);
        command.Options.Add(_timeout);
        command.Options.Add(_memory);
    }

    /// <summary>The limits of one piece of work. Only a memory limit that the user gave is beyond the program's catching.</summary>
    public ParseOptions Within(System.CommandLine.ParseResult line, CancellationTokenSource clock) =>
        new() { Cancellation = clock.Token, MemoryLimit = line.GetValue(_memory) is { } text ? Bytes(text) : null };

    /// <summary>The same for a program's goal, whose tables outlast it where those of a parse do not.</summary>
    public QueryOptions ForGoal(System.CommandLine.ParseResult line, CancellationTokenSource clock) =>
        Within(line, clock) with { HasOwnTables = false };

    /// <summary>Gives a function that starts the clock for one piece of work.</summary>
    public Func<CancellationTokenSource> Clock(System.CommandLine.ParseResult line) =>
        line.GetValue(_timeout) is { } text ? () => new(TimeSpan.FromSeconds(Seconds(text)!.Value)) : () => new();

    private static double? Seconds(string text) => Positive(text) is { } seconds ? Math.Min(seconds, LongestTimeout) : null;

    private static long? Bytes(string text)
    {
        var size = text.ToUpperInvariant().TrimEnd('B').TrimEnd('I');
        var power = size.Length == 0 ? 0 : "KMGT".IndexOf(size[^1], StringComparison.Ordinal) + 1;
        var bytes = Positive(power > 0 ? size[..^1] : size) * Math.Pow(1024, power);
        return bytes is >= LeastMemory and var enough ? (long)Math.Min(enough, 1L << 50) : null;
    }

    private static double? Positive(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && value > 0 ? value : null;
}
