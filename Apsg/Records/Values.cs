using System.Numerics;

namespace LogicNlp.Apsg;

/// <summary>The operators and built-in routines. A value is a term, with null for false and for the empty list.</summary>
internal static class Values
{
    private const int Longest = 1 << 22;

    public static Dictionary<string, Func<Term?, Term?>> Unary { get; } = new()
    {
        ["NOT"] = value => Truth(value is null),
        ["TOP"] = list => list is Compound pair ? pair[0] : list,
        ["REST"] = list => list is Compound pair && pair[1] is Compound rest ? rest : null,
        ["LAST"] = list => Items(list).LastOrDefault(),
        ["REVERSE"] = list => List(Enumerable.Reverse(Items(list))),
        ["LENGTH"] = value => value is StringTerm text ? CodePoints.Count(text.Value) : Items(value).Count,
        ["NUMBER"] = text => BigInteger.TryParse(Text(text), null, out var number) ? new IntegerTerm(number) : null,
        ["LOWER"] = text => text is null ? null : new StringTerm(Text(text).ToLowerInvariant()),
    };

    public static Dictionary<string, Func<Term?, Term?, Term?>> Binary { get; } =
        new()
        {
            ["..."] = Tie,
            ["TIE"] = Tie,
            [".EQUAL."] = (left, right) => Truth(left == right),
            [".EQ."] = (left, right) => Truth(left == right),
            [".NE."] = (left, right) => Truth(left != right),
            [".LT."] = (left, right) => Truth(Number(left) < Number(right)),
            [".LE."] = (left, right) => Truth(Number(left) <= Number(right)),
            [".GT."] = (left, right) => Truth(Number(left) > Number(right)),
            [".GE."] = (left, right) => Truth(Number(left) >= Number(right)),
            [".ISIN."] = (item, list) => Truth(item is not null && Items(list).Contains(item)),
            ["+"] = (left, right) =>
                left is StringTerm || right is StringTerm ? Joined(Text(left) + Text(right)) : Number(left) + Number(right),
            ["-"] = (left, right) => Number(left) - Number(right),
            ["*"] = (left, right) =>
                Number(left) * Number(right) is var product && product.GetBitLength() < Longest ? product : throw TooLong(),
            ["/"] = (left, right) => Number(right).IsZero ? throw Errors.Evaluation("zero_divisor") : Number(left) / Number(right),
            ["UNIFY"] = Unify,
        };

    private static Term? Unify(Term? left, Term? right)
    {
        if (RecordOf(left) is { } first && RecordOf(right) is { } second)
            return first.Unify(second)?.Pointer;
        return left is null || right is null || left == right ? left ?? right ?? Atoms.True : null;
    }

    public static Term? Truth(bool holds) => holds ? Atoms.True : null;

    public static ApsgRecord? RecordOf(Term? value) => (value as ObjectTerm)?.Value as ApsgRecord;

    public static Term? List(IEnumerable<Term?> items) => Term.List(items.OfType<Term>()) as Compound;

    public static string Text(Term? value) => value switch
    {
        null => "",
        StringTerm text => text.Value,
        IntegerTerm => value.ToString(),
        _ => RecordOf(value)?.Name ?? throw Errors.Type("string", Show(value)),
    };

    public static string Show(Term value) =>
        value switch
        {
            StringTerm text => $"\"{text.Value.Replace("\"", "\"\"", StringComparison.Ordinal)}\"",
            Compound => "a list",
            ObjectTerm { Value: Foreign foreign } => $"{{{foreign.Term}}}",
            ObjectTerm { Value: ApsgRecord record } => record.IsNamed
                ? $"'{record.Name!.Replace("'", "''", StringComparison.Ordinal)}'"
                : "a record",
            _ => value.ToString().ToUpperInvariant(),
        };

    /// <summary>Whether the record is the named one, was looked up as it, or has it on its chain of SUP attributes.</summary>
    public static bool IsA(ApsgRecord? record, ApsgRecord kind)
    {
        // Named records can make the chain a cycle.
        for (var steps = 0; record is not null && steps < 1000; steps++, record = RecordOf(record[Names.Sup]))
        {
            if (record[Names.Name] == kind[Names.Name])
                return true;
        }
        return false;
    }

    /// <summary>A value that is no list counts as a list of itself.</summary>
    private static List<Term> Items(Term? value)
    {
        if (value is Compound)
            return value.ListItems(out _);
        return value is null ? [] : [value];
    }

    private static Term? Tie(Term? left, Term? right) =>
        (List<Term>)[.. Items(left), .. Items(right)] is { Count: < Longest } items ? List(items) : throw TooLong();

    private static StringTerm Joined(string text) => text.Length < Longest ? new StringTerm(text) : throw TooLong();

    /// <summary>An absent number counts as zero.</summary>
    private static BigInteger Number(Term? value)
    {
        if (value is null)
            return 0;
        return (value as IntegerTerm)?.Value ?? throw Errors.Type("integer", value is StringTerm ? value : Show(value));
    }

    private static LimitException TooLong() =>
        new(LimitKind.Size, "a list, string or number grew beyond four million items, characters or bits");
}
