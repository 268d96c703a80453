using System.Diagnostics;

namespace LogicNlp.Logic;

/// <summary>What <c>statistics/2</c> reports. Processor time is the whole process's, so it includes compiling.</summary>
internal sealed class Statistics : EnginePart
{
    private readonly long _created = Stopwatch.GetTimestamp();
    private long _lastRuntime;
    private long _lastWalltime;
    private long _lastSystemTime;

    public Term Read(string key, Machine machine) => key switch
    {
        "runtime" => SinceLast(Environment.CpuUsage.TotalTime, ref _lastRuntime),
        "system_time" => SinceLast(Environment.CpuUsage.PrivilegedTime, ref _lastSystemTime),
        "real_time" => Term.List([DateTimeOffset.UtcNow.ToUnixTimeSeconds(), (long)Stopwatch.GetElapsedTime(_created).TotalSeconds]),
        "epoch" or "process_epoch" => (DateTime.UtcNow - Stopwatch.GetElapsedTime(_created) - DateTime.UnixEpoch).TotalSeconds,
        "global_stack" or "memory" or "core" => Term.List([machine.HeapTop, machine.MemoryLimit - machine.HeapTop]),
        "local_stack" => Term.List([Math.Max(machine.Environment, machine.Choice), machine.MemoryLimit - machine.HeapTop]),
        "program" or "program_space" => Term.List([machine.Engine.Database.DynamicBytes, 0]),
        "garbage_collection" => Term.List([machine.Collections, 0, 0, 0]),
        "heapused" => machine.Engine.Database.DynamicBytes,
        "trailused" => machine.TrailTop * sizeof(long),
        "stack" => machine.HeapTop + Math.Max(machine.Environment, machine.Choice),
        "stack_limit" => machine.MemoryLimit,
        "atoms" => Symbols.Count,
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
