namespace LogicNlp.Atn;

/// <summary>The heads of the forms that are actions, and so cannot be tests.</summary>
internal static class ActionNames
{
    public static readonly string[] All =
    [
        "setr", "setrq", "addl", "addr", "sendr", "sendrq", "sendu", "liftr", "liftu", "hold", "unify", "verify",
    ];

    public static bool Contains(string? name) => All.Contains(name);
}
