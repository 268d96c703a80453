namespace LogicNlp.Logic;

/// <summary>The versions of a program from one up to, but not including, another.</summary>
internal readonly record struct Versions(long From, long Until)
{
    public const long Never = long.MaxValue;

    /// <summary>Stands for the program as it will be when the load that is under way has ended.</summary>
    public const long Newest = Never - 1;

    /// <summary>For asking whether a predicate is defined in any version that is still in use.</summary>
    public const long Any = -1;

    public static Versions All => new(0, Never);

    public bool IsOpen => Until == Never;

    public bool Contain(long version) => From <= version && version < Until;
}

/// <summary>Where clauses came from, and the versions of the program that have them. Those of one load share it.</summary>
/// <param name="Source">The name of their text, or the C# file that added them.</param>
/// <param name="File">What takes them away when it is loaded again.</param>
/// <param name="Versions">A clause whose versions have ended is retired: it stays only for older queries.</param>
internal sealed record Origin(string? Source, SourceFile? File, Versions Versions)
{
    public static Origin Unknown { get; } = new(null, null, Versions.All);
}
