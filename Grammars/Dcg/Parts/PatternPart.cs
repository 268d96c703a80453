namespace LogicNlp.Grammars;

/// <summary>The text that a regular expression matches.</summary>
internal sealed class PatternPart(string pattern) : Part
{
    private readonly TextPattern _pattern = new(pattern);

    public override bool IsFreeText => true;

    protected override string Label => $"text that matches `{pattern}`";

    protected override IEnumerable<Term> Samples => ["", "x", "1"];

    protected override PartMatch? Match(Machine m, in InputPlace place)
    {
        if (_pattern.LengthAt(place.Text, 0) is not { } length)
            return null;
        var end = length == 0 ? place.Index : place.After(length);
        return end is null ? null : new PartMatch(end.Value, NewText(m, place.Text[..length].ToString()));
    }

    protected override Term[]? Write(Machine m, Term value) =>
        TextOf(value) is { } text && _pattern.LengthAt(text, 0) == text.Length ? [text] : null;
}
