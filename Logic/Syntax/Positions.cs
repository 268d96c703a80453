namespace LogicNlp.Logic;

/// <summary>Builds the term of the option <c>subterm_positions</c>, on a stack beside the reader's operands.</summary>
internal sealed class Positions(CharSource source)
{
    private static readonly Atom None = "none";

    private readonly List<Term> _done = [];

    public Term Whole => _done[^1];

    /// <summary>The index and text of each comment.</summary>
    public List<(int Start, string Text)> Comments { get; } = [];

    public void Leaf(Token first, int end) => _done.Add(first.Kind is TokenKind.String or TokenKind.BackQuoted
        ? new Compound("string_position", At(first.Start), At(end))
        : Atoms.Minus[At(first.Start), At(end)]);

    /// <summary>A compound term with so many parts. It starts at its name, unless that is an operator after the first part.</summary>
    public void Compound(int parts, Range name, int end, bool startsWithPart)
    {
        var arguments = Take(parts);
        var start = startsWithPart ? arguments[0].GoalArguments[0] : At(name.Start.Value);
        _done.Add(new Compound("term_position", start, At(end), At(name.Start.Value), At(name.End.Value), Term.List(arguments)));
    }

    public void List(int parts, int start, int end, bool hasTail)
    {
        var tail = hasTail ? Take(1)[0] : None;
        _done.Add(new Compound("list_position", At(start), At(end), Term.List(Take(hasTail ? parts - 1 : parts)), tail));
    }

    public void Enclosed(string kind, int start, int end) => _done.Add(new Compound(kind, At(start), At(end), Take(1)[0]));

    private Term At(int index) => source.OffsetAt(index);

    private List<Term> Take(int count)
    {
        var taken = _done[^count..];
        _done.RemoveRange(_done.Count - count, count);
        return taken;
    }
}
