using System.Diagnostics;

namespace LogicNlp.Logic;

// Built-ins that wait for a task. Such a call stays as a choice point, so to go on with it is only to backtrack.
internal sealed partial class Machine
{
    private Task? _awaited;

    /// <summary>Whether the query gives its thread back while it waits.</summary>
    public bool MayWait { get; set; }

    /// <summary>The enumerators that were cut off and are still being disposed. It gives the first one's error.</summary>
    public Task<PrologException?>? Disposals { get; set; }

    /// <summary>An error from disposing an enumerator, which came when the program could not be told.</summary>
    public PrologException? DisposalError { get; set; }

    /// <summary>Like <see cref="Next"/>, for a machine that <see cref="MayWait"/>. The time limit runs while it does.</summary>
    public async Task<bool> NextAsync()
    {
        using var running = Budget.Run();
        var found = Next();
        while (_awaited is { } task)
        {
            _awaited = null;
            await WaitAsync(task).ConfigureAwait(ConfigureAwaitOptions.ForceYielding);
            found = Next();
        }
        return found;
    }

    /// <summary>Blocks until the task has ended, or the deadline of <c>call_with_time_limit/2</c> has come.</summary>
    public void Wait(Task task) => WaitAsync(task).GetAwaiter().GetResult();

    private async Task WaitAsync(Task task)
    {
        const int longestSleep = 3_600_000;
        while (!task.IsCompleted && Stopwatch.GetTimestamp() < Deadline)
        {
            var woken = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
            var left = Stopwatch.GetElapsedTime(Stopwatch.GetTimestamp(), Deadline).TotalMilliseconds;
            using var alarm = Deadline == NoDeadline
                ? null
                : new Timer(_ => woken.TrySetResult(), null, (int)Math.Clamp(left, 1, longestSleep), Timeout.Infinite);
            using var running = Budget.Run(() => woken.TrySetResult());
            await Task.WhenAny(task, woken.Task).ConfigureAwait(false);
            Budget.Check();
        }
    }
}
