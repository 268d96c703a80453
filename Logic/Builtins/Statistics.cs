using System.Diagnostics;

namespace LogicNlp.Logic;

/// <summary>What <c>statistics/2</c> reports. Processor time is the whole process's, so it includes compiling.</summary>
internal sealed class Statistics : EnginePart
{
    private readonly long _created = Stopwatch.GetTimestamp();
    private long _lastRuntime;
    private long _lastWalltime;

    public Term Read(string key, Machine machine) => key switch
    {
        "runtime" => SinceLast(Environment.CpuUsage.TotalTime, ref _lastRuntime),
        "walltime" => SinceLast(Stopwatch.GetElapsedTime(_created), ref _lastWalltime),
        "cputime" or "process_cputime" => Environment.CpuUsage.TotalTime.TotalSeconds,
        "inferences" => machine.Inferences,
        "globalused" => machine.HeapTop,
        "localused" => Math.Max(machine.Environment, machine.Choice),
        "collections" => machine.Collections,
        _ => throw Errors.Domain("statistics_key", key),
    };

    private static Term SinceLast(TimeSpan time, ref long last)
    {
        var now = (long)time.TotalMilliseconds;
        return Term.List([now, now - Interlocked.Exchange(ref last, now)]);
    }
}
