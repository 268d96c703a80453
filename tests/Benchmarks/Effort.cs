namespace LogicNlp.Benchmarks;

/// <summary>How much work the benchmarks are given.</summary>
internal static class Effort
{
    public static bool IsQuick { get; set; }
}
