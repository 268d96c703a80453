using System.Diagnostics;
using System.Globalization;
using System.Text;

namespace LogicNlp.Cli;

/// <summary>One line on standard error, which makes way whenever either stream has something to say.</summary>
internal sealed class ProgressBar : IDisposable
{
    private const int Width = 30;

    private readonly Lock _lock = new();
    private readonly Terminal _screen;
    private readonly long? _total;
    private readonly TimeSpan _pause;
    private long _drawnAt = Stopwatch.GetTimestamp();
    private bool _isShown;

    /// <summary>Without a total, it shows only the count.</summary>
    public ProgressBar(Terminal screen, long? total, TimeSpan pause)
    {
        _screen = screen;
        _total = total;
        _pause = pause;
        Terminal = screen with
        {
            Output = screen.IsOutputShown() ? new Yielding(this, screen.Output) : screen.Output,
            Error = new Yielding(this, screen.Error),
        };
    }

    public Terminal Terminal { get; }

    public void Show(long done)
    {
        lock (_lock)
        {
            if (Stopwatch.GetElapsedTime(_drawnAt) < _pause)
                return;
            var text = _total is { } total
                ? string.Create(
                    CultureInfo.InvariantCulture,
                    $"[{new string('#', (int)(Width * done / Math.Max(done, total))),-Width}] {done:N0} of {total:N0}")
                : string.Create(CultureInfo.InvariantCulture, $"{done:N0} sentences");
            _screen.Output.Flush();
            _screen.Error.Write($"\r{text}\e[K");
            (_drawnAt, _isShown) = (Stopwatch.GetTimestamp(), true);
        }
    }

    public void Dispose() => Clear();

    private void Clear()
    {
        if (_isShown)
            _screen.Error.Write("\r\e[K");
        _isShown = false;
    }

    private sealed class Yielding(ProgressBar bar, TextWriter target) : TextWriter
    {
        public override Encoding Encoding => target.Encoding;

        public override void Write(char value) => Write(value.ToString());

        public override void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));

        public override void Write(string? value)
        {
            lock (bar._lock)
            {
                bar.Clear();
                target.Write(value);
            }
        }

        public override void Flush() => target.Flush();
    }
}
