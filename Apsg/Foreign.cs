namespace LogicNlp.Apsg;

/// <summary>A value from another formalism that PLNLP has no kind for. Rules can pass it on, and it leaves as it came.</summary>
internal sealed record Foreign(Term Term)
{
    /// <summary>
    /// The segment of a callee's analysis. It has the whole value, and those parts for which the program has an attribute.
    /// </summary>
    public static Segment Segment(SegmentType type, Analysis analysis, int from, int to)
    {
        var record = type.NewRecord();
        record.Set(Names.Fw, from);
        record.Set(Names.Lw, to);
        record.Set(record.Names.Slot(NamedParts.Whole), analysis.Value as IntegerTerm ?? (Term)new ObjectTerm(new Foreign(analysis.Value)));
        foreach (var (name, part) in NamedParts.Of(analysis.Value))
        {
            if (record.Names.FindSlot(name) is > Names.Lw and var slot)
                record.Set(slot, RecordTerms.Import(part, record.Names, keepsForeign: true));
        }
        return new Segment(type, record, from, to, []) { Called = analysis.Tree };
    }
}
