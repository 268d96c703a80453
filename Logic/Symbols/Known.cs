namespace LogicNlp.Logic;

/// <summary>
/// The cells that hot paths compare with. They are constants, because precompiled code reaches a static field through a call.
/// The symbol table starts with <see cref="Names"/>, in order.
/// </summary>
internal static class Known
{
    public const Cell Qualified = (Cell)((2L << Cells.SymbolShift) | Binary);
    public const Cell Rule = (Cell)((3L << Cells.SymbolShift) | Binary);
    public const Cell And = (Cell)((4L << Cells.SymbolShift) | Binary);
    public const Cell Or = (Cell)((5L << Cells.SymbolShift) | Binary);
    public const Cell Bar = (Cell)((6L << Cells.SymbolShift) | Binary);
    public const Cell IfThen = (Cell)((7L << Cells.SymbolShift) | Binary);
    public const Cell SoftIfThen = (Cell)((8L << Cells.SymbolShift) | Binary);
    public const Cell Pair = (Cell)((9L << Cells.SymbolShift) | Binary);
    public const Cell Plus = (Cell)((10L << Cells.SymbolShift) | Binary);
    public const Cell True = (Cell)((11L << Cells.SymbolShift) | (long)Tag.Atom);
    public const Cell User = (Cell)((12L << Cells.SymbolShift) | (long)Tag.Atom);

    /// <summary>The name of a goal that <see cref="GoalLifter"/> made.</summary>
    public const Cell Lifted = (Cell)((13L << Cells.SymbolShift) | (long)Tag.Atom);
    public const Cell Less = (Cell)((14L << Cells.SymbolShift) | (long)Tag.Atom);
    public const Cell Equal = (Cell)((15L << Cells.SymbolShift) | (long)Tag.Atom);
    public const Cell Greater = (Cell)((16L << Cells.SymbolShift) | (long)Tag.Atom);

    private const long Binary = (2 << Cells.TagBits) | (long)Tag.Functor;

    public static string[] Names => [".", "[]", ":", ":-", ",", ";", "|", "->", "*->", "-", "+", "true", "user", "$lifted", "<", "=", ">"];
}
