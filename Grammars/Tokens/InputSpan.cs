namespace LogicNlp.Grammars;

/// <summary>A stretch of the text that was parsed.</summary>
/// <param name="Offset">The index of its first character in the string.</param>
/// <param name="Length">Its length, as the string counts.</param>
/// <param name="Line">The line on which it starts, from 1.</param>
/// <param name="Column">The column at which it starts, in code points from 1.</param>
public readonly record struct InputSpan(int Offset, int Length, int Line, int Column)
{
    /// <summary>The index just past its last character.</summary>
    public int End => Offset + Length;
}
