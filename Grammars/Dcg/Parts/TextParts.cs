namespace LogicNlp.Grammars;

internal sealed class QuotedPart : Part
{
    public const string Name = "a quoted string";

    public static QuotedPart Instance { get; } = new();

    public override bool IsFreeText => true;

    protected override string Label => Name;

    protected override IEnumerable<Term> Samples => ["abc", "", "a \"b\""];

    protected override PartMatch? Match(Machine m, in InputPlace place)
    {
        if (m.IsBoxed(place.Item, BoxKind.String))
            return new PartMatch(place.Index + 1, NewText(m, Boxes.Text(m.Box(place.Item)).ToString()));
        var length = Literals.QuotedLength(place.Text);
        return place.After(length) is { } end ? new PartMatch(end, NewText(m, Literals.Unquote(place.Text[..length]))) : null;
    }

    protected override Term[]? Write(Machine m, Term value) => TextOf(value) is { } text ? [new StringTerm(text)] : null;
}

internal sealed class DatePart : Part
{
    public const string Name = "a date";

    public static DatePart Instance { get; } = new();

    public override bool IsFreeText => true;

    protected override string Label => Name;

    protected override IEnumerable<Term> Samples => [Term.From(new DateOnly(2024, 2, 29))];

    protected override PartMatch? Match(Machine m, in InputPlace place)
    {
        var length = Literals.DateLength(place.Text);
        var end = place.After(length);
        var date = end is null ? null : Literals.DateOf(place.Text[..length]);
        if (date is null && place.Item.IsStructure)
            (date, end) = (Literals.DateOf(m.ToTerm(place.Item)), place.Index + 1);
        return date is null || end is null ? null : new PartMatch(end.Value, m.Load(new ObjectTerm(date)));
    }

    protected override Term[]? Write(Machine m, Term value) => value is ObjectTerm(DateOnly date) ? [Literals.TermOf(date)] : null;
}

internal sealed class IdentifierPart(bool allowsKeywords) : Part
{
    public override bool IsFreeText => true;

    protected override string Label => "a name";

    protected override IEnumerable<Term> Samples => ["x", "y1"];

    protected override PartMatch? Match(Machine m, in InputPlace place)
    {
        var typed = place.Text[..Literals.NameLength(place.Text)];
        if (place.After(typed.Length) is not { } end)
            return null;

        // The tokeniser may have fitted its case to that of a keyword.
        var isOneWord = !place.Input.IsOfCharacters && end == place.Index + 1;
        var word = isOneWord && place.Item.IsAtom ? place.Item.Text : FormC.Of(typed.ToString());
        if (IsReserved(m, word))
            return null;
        var isAsTyped = isOneWord && place.Item.IsAtom && typed.SequenceEqual(word) && word != "null";
        return new PartMatch(end, isAsTyped ? place.Item : NewText(m, FormC.Of(typed.ToString())));
    }

    protected override Term[]? Write(Machine m, Term value) =>
        TextOf(value) is [_, ..] name && Literals.NameLength(name) == name.Length && !IsReserved(m, name) ? [name] : null;

    private bool IsReserved(Machine m, string word) =>
        !allowsKeywords
            && ((m.Input as LoadedInput)?.Program as DcgProgram ?? DcgProgram.Of(m.Engine))?.Survey.Terminals.Contains(word) == true;
}

internal sealed class RestPart : Part
{
    public static RestPart Instance { get; } = new();

    public override bool IsFreeText => true;

    protected override string Label => "any text";

    protected override bool IsElastic => true;

    protected override IEnumerable<Term> Samples => ["some text"];

    // From the end of the last item, since the tokeniser may have dropped marks or comments.
    protected override PartMatch? Match(Machine m, in InputPlace place)
    {
        var (input, index, _) = place;
        var rest = input.Text.AsSpan(index > 0 ? input.EndOf(index - 1) : input.StartOf(0)).Trim();
        return rest.IsEmpty ? null : new PartMatch(input.Length, NewText(m, rest.ToString()));
    }

    protected override Term[]? Write(Machine m, Term value) => TextOf(value) is { } text ? [text] : null;
}

internal sealed class BlankPart : Part
{
    protected override string? Label => null;

    protected override bool IsElastic => true;

    protected override IEnumerable<Term> Samples => [Atoms.Nil];

    protected override PartMatch? Match(Machine m, in InputPlace place) =>
        new PartMatch(place.After(place.Text.Length - place.Text.TrimStart().Length) ?? place.Index, Cells.Nil);

    protected override Term[] Write(Machine m, Term value) => [];
}
