using FsCheck.Xunit;

namespace LogicNlp.Testing;

/// <summary>A test that is skipped, with the reason, unless these environment variables are set.</summary>
internal sealed class FactWithAttribute : FactAttribute
{
    public FactWithAttribute(params string[] variables) => Skip = Reason(variables);

    public static string? Reason(string[] variables) =>
        Array.Find(variables, variable => Outside.Find(variable) is null) is { } missing ? $"{missing} is not set" : null;
}

/// <inheritdoc cref="FactWithAttribute"/>
internal sealed class TheoryWithAttribute : TheoryAttribute
{
    public TheoryWithAttribute(params string[] variables) => Skip = FactWithAttribute.Reason(variables);
}

/// <summary>A property that sees the same cases on every run.</summary>
internal sealed class SeededAttribute : PropertyAttribute
{
    public SeededAttribute(int cases = 500)
    {
        Replay = "20261220,7";
        MaxTest = cases;
        QuietOnSuccess = true;
    }
}
