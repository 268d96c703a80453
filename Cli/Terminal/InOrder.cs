using System.Runtime.ExceptionServices;

namespace LogicNlp.Cli;

/// <summary>Works on items in parallel and prints as if it did not, with a bounded amount of output waiting.</summary>
internal sealed class InOrder
{
    private const int MostJobs = 256;
    private const int WaitingItemsPerJob = 64;

    private readonly Lock _reading = new();

    // The monitor for everything below it.
    private readonly Dictionary<long, HeldOutput> _finished = [];
    private long _nextToPrint;
    private Outcome _outcome;
    private ExceptionDispatchInfo? _failure;
    private long _nextToRead;
    private int _workers;

    /// <summary>Gives the worst outcome. Each item's work prints to the terminal that it is handed.</summary>
    public static Outcome Run<T>(IEnumerable<T> items, int jobs, Terminal terminal, Func<T, Terminal, Outcome> work)
    {
        var run = new InOrder { _workers = Math.Min(jobs, MostJobs) };
        var window = run._workers * WaitingItemsPerJob;
        using var source = items.GetEnumerator();
        if (jobs == 1)
            run.Work(source, terminal, window, work);
        for (var i = 0; jobs > 1 && i < Math.Min(jobs, MostJobs); i++)
            new Thread(() => run.Work(source, terminal, window, work)) { IsBackground = true }.Start();
        run.WaitUntil(() => run._workers == 0);
        run._failure?.Throw();
        return run._outcome;
    }

    private void Work<T>(IEnumerator<T> source, Terminal terminal, int window, Func<T, Terminal, Outcome> work)
    {
        long number = 0;
        var more = true;
        while (more && _failure is null)
        {
            var held = new HeldOutput(terminal, () => WaitUntil(() => _nextToPrint == number));
            try
            {
                T item;
                lock (_reading)
                {
                    number = _nextToRead++;
                    WaitUntil(() => number < _nextToPrint + window);
                    more = source.MoveNext();
                    item = source.Current;
                }
                Finish(number, held, more ? work(item, held.Terminal) : Outcome.Success);
            }
            catch (Exception error)
            {
                // It is thrown again on the caller's thread, once everything before it is printed.
                WaitUntil(() => _nextToPrint >= number);
                Update(() => _failure ??= ExceptionDispatchInfo.Capture(error));
            }
        }
        Update(() => _workers--);
    }

    private void Finish(long number, HeldOutput held, Outcome outcome) => Update(() =>
    {
        _outcome = outcome > _outcome ? outcome : _outcome;
        _finished[number] = held;
        for (; _failure is null && _finished.Remove(_nextToPrint, out var next); _nextToPrint++)
            next.Print();
    });

    private void Update(Action change)
    {
        lock (_finished)
        {
            change();
            Monitor.PulseAll(_finished);
        }
    }

    private void WaitUntil(Func<bool> condition)
    {
        lock (_finished)
        {
            while (_failure is null && !condition())
                Monitor.Wait(_finished);
        }
    }
}
