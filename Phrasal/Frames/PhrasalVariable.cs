namespace LogicNlp.Phrasal;

/// <summary>A variable of a phrase that matches only values of some classes: <c>?*name+(&amp;human &amp;cat)</c>.</summary>
/// <param name="name">The name to print.</param>
/// <param name="classes">Classes of frames; or <c>number</c>, or <c>word</c> for an atom.</param>
public sealed class PhrasalVariable(string name, params IEnumerable<string> classes)
{
    /// <summary>The name to print.</summary>
    public string Name { get; } = name;

    /// <summary>The classes that it matches.</summary>
    public IReadOnlyList<string> Classes => Allowed;

    internal string[] Allowed { get; } = [.. classes.Distinct().Order(StringComparer.Ordinal)];

    /// <summary>The variable as an item of a pattern, or as the value of a slot.</summary>
    public static implicit operator Term(PhrasalVariable variable) => new ObjectTerm(variable);
}
