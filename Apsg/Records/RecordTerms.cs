using System.Text;

namespace LogicNlp.Apsg;

/// <summary>Records to terms and back, and as text. Only named records can be on a cycle, and those are never opened.</summary>
internal static class RecordTerms
{
    private const int LongestText = 1 << 26;

    public static Term Export(Term value) =>
        Map(value, (record, parts) =>
            new Compound(
                "record",
                Term.List(record.Filled.Zip(parts, (slot, part) => Atoms.Equal[record.Names.Attributes[slot].ToLowerInvariant(), part]))));

    /// <summary>Makes a value of any term that stands for one. An atom becomes a string.</summary>
    public static Term? Import(Term term, Names names, bool keepsForeign = false)
    {
        var done = new Dictionary<Term, Term?>(ReferenceEqualityComparer.Instance);
        return Recursion.Run<Term, Term?>(term, part => part switch
        {
            _ when done.TryGetValue(part, out var known) => new(known),
            Variable when keepsForeign => new(new ObjectTerm(new Foreign(part))),
            Variable or Atom("[]" or "false" or "null") => new((Term?)null),
            Atom("true") or IntegerTerm or StringTerm or ObjectTerm { Value: ApsgRecord } => new(part),
            Atom(var text) => new(new StringTerm(text)),
            Compound("named", [Atom(var name)]) => new(names.Record(name).Pointer),
            Compound("record", [var list]) when list.TryGetList(out var pairs) && pairs.All(pair => pair is Compound("=", [Atom, _])) =>
                new([.. pairs.Select(pair => pair.GoalArguments[1])], values => done[part] = Make(pairs, values)),
            _ when keepsForeign && NamedParts.Pairs(part)?.Select(pair => Atoms.Equal[pair.Name, pair.Value]).ToList() is { } pairs =>
                new([.. pairs.Select(pair => pair[1])], values => done[part] = Make(pairs, values)),
            _ when part.TryGetList(out var items) => new(items, values => done[part] = Values.List(values)),
            _ => keepsForeign ? new(new ObjectTerm(new Foreign(part))) : throw Errors.Type("attribute_value", part),
        });

        Term Make(IReadOnlyList<Term> pairs, Term?[] values)
        {
            var record = new ApsgRecord(names, []);
            foreach (var (pair, value) in pairs.Zip(values))
                record.Set(names.Slot(pair.GoalArguments[0].GoalName.Name), value);
            return record.Pointer;
        }
    }

    /// <summary>Each record becomes a term with a place for every attribute, which is open where it has none.</summary>
    public static ApsgRecord? Unify(ApsgRecord first, ApsgRecord second)
    {
        var attributes = first.Names.Attributes;
        var (left, right) = (Open(first), Open(second));
        using var unifier = new Unifier(occursCheck: false);
        return unifier.Unify(left, right) ? Values.RecordOf(Import(unifier.Resolve(left), first.Names)) : null;

        Term Open(ApsgRecord top) => Map((top.IsNamed ? top.With("NAME", false) : top).Pointer, (record, parts) =>
            {
                var given = record.Filled.Zip(parts).Where(each => each.First is not (Names.Fw or Names.Lw)).ToDictionary();
                return new Compound(
                    "record",
                    Term.List(attributes.Select((name, slot) => Atoms.Equal[name, given.GetValueOrDefault(slot) ?? new Variable()])));
            });
    }

    public static string Write(ApsgRecord top)
    {
        var text = new StringBuilder();
        var pending = new Stack<(string Lead, Term? Value)>([("", top.Copy().Pointer)]);
        while (pending.TryPop(out var next))
        {
            if (text.Append(next.Lead).Length > LongestText)
                throw new LimitException(LimitKind.Size, "a record is too large to write out");
            if (Values.RecordOf(next.Value) is { IsNamed: false } record)
                Push($"{record.Type}(", ")", [.. record.Filled.Where(slot => slot > Names.Lw).Select(slot => Attribute(record, slot))]);
            else if (next.Value is Compound list)
                Push("<", ">", [.. list.ListItems(out _).Select(item => ("", (Term?)item))]);
            else
                text.Append(next.Value is null ? "" : Values.Show(next.Value));
        }
        return text.ToString();

        void Push(string open, string close, List<(string Lead, Term? Value)> items)
        {
            text.Append(items.Count == 0 && open.Length > 1 ? open[..^1] : open);
            pending.Push((items.Count == 0 && open.Length > 1 ? "" : close, null));
            for (var i = items.Count - 1; i >= 0; i--)
                pending.Push((i == 0 ? items[i].Lead : ", " + items[i].Lead, items[i].Value));
        }

        static (string, Term?) Attribute(ApsgRecord record, int slot) =>
            record[slot] is Atom ? (record.Names.Attributes[slot], null) : (record.Names.Attributes[slot] + "=", record[slot]);
    }

    private static Term Map(Term value, Func<ApsgRecord, Term[], Term> combine)
    {
        var done = new Dictionary<ApsgRecord, Term>();
        return Recursion.Run<Term, Term>(value, part => Values.RecordOf(part) switch
        {
            null when part is ObjectTerm { Value: Foreign foreign } => new(foreign.Term),
            null => part is Compound list ? new(list.ListItems(out _), items => Term.List(items)) : new(part),
            { IsNamed: true } named => new(new Compound("named", named.Name!)),
            var record when done.TryGetValue(record, out var known) => new(known),
            var record => new([.. record.Filled.Select(slot => record[slot]!)], parts => done[record] = combine(record, parts)),
        });
    }
}
