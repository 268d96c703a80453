namespace LogicNlp.Cli;

/// <summary>.NET lets large garbage pile up to several times what is live, which would defeat <c>--memory</c>.</summary>
internal static class Garbage
{
    private const long LeastCollected = 16 << 20;

    private static long _live;

    public static void KeepWithin(long memoryLimit)
    {
        // A collection costs as much as what is live, which for a large program may be far more than a goal's limit.
        var total = GC.GetTotalMemory(forceFullCollection: false);
        _live = Math.Min(_live, total);
        if (total - _live < Math.Max(Math.Max(LeastCollected, memoryLimit / 5), _live / 4))
            return;
        GC.Collect();
        _live = GC.GetTotalMemory(forceFullCollection: false);
    }
}
