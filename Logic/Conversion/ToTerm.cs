using System.Collections;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

/// <summary>Turns .NET values into terms. <see cref="FromTerm"/> goes the other way.</summary>
internal static class ToTerm
{
    public static readonly Atom Null = "null";

    public static Term Convert(object? root)
    {
        if (Simple(root) is { } simple)
            return simple;

        // Null while a value's parts are being converted, so that meeting it again shows a cycle.
        var met = new Dictionary<object, Term?>(ReferenceEqualityComparer.Instance);
        return Recursion.Run<object?, Term>(root, value =>
        {
            if (Simple(value) is { } term)
                return new(term);
            if (met.TryGetValue(value!, out var known))
                return new(
                    known
                        ?? throw new ArgumentException(
                            $"This {value!.GetType().Name} contains itself. Pass it as an {nameof(ObjectTerm)}."));
            if (Parts(value!) is not var (parts, combine))
                return new(new ObjectTerm(value!));
            met[value!] = null;
            return new(parts, terms => met[value!] = combine(terms));
        });
    }

    /// <summary>The arguments that a value gives a fact: the parts of a tuple or record, or else the value itself.</summary>
    public static Term[] Row(object? value)
    {
        if (value is ITuple tuple)
            return Array.ConvertAll(Items(tuple), Convert);
        if (value is not (null or Term) && Simple(value) is null && RecordShape.Of(value.GetType()) is { } shape)
            return Array.ConvertAll(shape.Columns, property => Convert(property.GetValue(value)));
        return [Convert(value)];
    }

    private static Term? Simple(object? value) =>
        value switch
        {
            null => Null,
            Term term => term,
            ITypedTerm typed => typed.Untyped,
            "null" => new StringTerm(Null.Name),
            string text => new Atom(text),
            char character => new Atom(character.ToString()),
            bool truth => truth ? Atoms.True : Atoms.False,
            Enum member => new Atom(
                Enum.IsDefined(member.GetType(), member) ? RecordShape.SnakeCase(member.ToString()) : member.ToString()),
            int or long or short or sbyte or byte or ushort or uint => new IntegerTerm(System.Convert.ToInt64(value, null)),
            ulong large => new IntegerTerm(large),
            BigInteger big => new IntegerTerm(big),
            double number => new FloatTerm(number),
            float number => new FloatTerm(number),
            decimal number => decimal.IsInteger(number)
                ? new IntegerTerm((BigInteger)number)
                : new FloatTerm(double.Parse(number.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture))
                {
                    Exact = Decimals.ToExact(number),
                },
            _ => null,
        };

    private static (IReadOnlyList<object?> Parts, Func<Term[], Term> Combine)? Parts(object value)
    {
        if (RecordShape.Of(value.GetType()) is { } shape)
            return shape.TakeApart(value) is { } parts ? (parts, shape.Name.Apply) : null;
        return value switch
        {
            ITuple { Length: > 1 } tuple => (Items(tuple), terms => Callable.Chain(Atoms.Comma, terms)),
            IDictionary map => (Entries(map), terms => Term.List(terms.Chunk(2).Select(pair => Atoms.Minus[pair]))),
            IEnumerable items => ([.. items.Cast<object?>()], terms => Term.List(terms)),
            _ => null,
        };
    }

    private static object?[] Items(ITuple tuple) => [.. Enumerable.Range(0, tuple.Length).Select(i => tuple[i])];

    private static List<object?> Entries(IDictionary map)
    {
        var parts = new List<object?>();
        foreach (DictionaryEntry entry in map)
            parts.AddRange(entry.Key, entry.Value);
        return parts;
    }
}
