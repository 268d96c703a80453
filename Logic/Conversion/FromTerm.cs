using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Numerics;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

/// <summary>Turns terms into .NET values of a given type. A mismatch is a Prolog error that names the part at fault.</summary>
internal static class FromTerm
{
    private const BindingFlags Directly = BindingFlags.DoNotWrapExceptions;

    /// <summary>With the values of a query, a record's name fits only the type that it came from.</summary>
    public static T Convert<T>(Term term, HostValues? values = null) => (T)Convert(term, typeof(T), values)!;

    public static object? Convert(Term term, Type type, HostValues? values) => Simple(term, type) ?? Composite(term, type, values);

    private static object? Composite(Term term, Type type, HostValues? values) =>
        Recursion.Run<Part, object?>(new Part(term, type), part => Visit(part, values));

    private static object? Simple(Term term, Type type) => term switch
    {
        _ when typeof(Term).IsAssignableFrom(type) => type.IsInstanceOfType(term) ? term : null,
        ObjectTerm { Value: var value } => type.IsInstanceOfType(value) ? value : null,
        Atom { Name: "null" } when !type.IsEnum => null,
        Atom atom when type == typeof(string) || type == typeof(object) => atom.Name,
        StringTerm text when type == typeof(string) || type == typeof(object) => text.Value,
        Atom { Name: "true" or "false" } atom when type == typeof(bool) => atom.Name == "true",
        Atom { Name: [var only] } when type == typeof(char) => only,
        StringTerm { Value: [var only] } when type == typeof(char) => only,
        Atom atom when type.IsEnum => Member(atom.Name, type),
        IntegerTerm integer => Integer(integer.Value, type),
        FloatTerm { Value: var value } when type == typeof(double) || type == typeof(object) => value,
        RationalTerm(var above, var below) when type == typeof(double) => LargeIntegers.Ratio(above, below, Budget.Unlimited),
        RationalTerm(var above, var below) when type == typeof(float) => (float)LargeIntegers.Ratio(above, below, Budget.Unlimited),
        RationalTerm(var above, var below) when type == typeof(decimal) => Decimals.From(above, below),
        FloatTerm { Exact: { } exact } when type == typeof(decimal) => Simple(exact, type),
        FloatTerm { Value: var value } when type == typeof(float) => (float)value,
        FloatTerm { Value: var value } when type == typeof(decimal) && Math.Abs(value) < 7e28 =>
            decimal.Parse(value.ToString(CultureInfo.InvariantCulture), NumberStyles.Float, CultureInfo.InvariantCulture),
        _ => null,
    };

    private static object? Member(string name, Type type) =>
        Enum.TryParse(type, Array.Find(Enum.GetNames(type), member => RecordShape.SnakeCase(member) == name) ?? name, out var value)
            ? value
            : null;

    private static object? Integer(BigInteger value, Type type)
    {
        try
        {
            if (type.IsEnum)
                return null;
            return Type.GetTypeCode(type) switch
            {
                TypeCode.Int32 => (object)(int)value,
                TypeCode.Double => LargeIntegers.ToDouble(value),
                TypeCode.Single => (float)LargeIntegers.ToDouble(value),
                >= TypeCode.SByte and <= TypeCode.Decimal => System.Convert.ChangeType((decimal)value, type, null),
                _ when type == typeof(object) && value.GetBitLength() < 64 => (long)value,
                _ => type == typeof(BigInteger) || type == typeof(object) ? value : null,
            };
        }
        catch (OverflowException)
        {
            return null;
        }
    }

    private static Visit<Part, object?> Visit(Part part, HostValues? known)
    {
        var term = part.Term;
        var type = Nullable.GetUnderlyingType(part.Type) ?? part.Type;
        if (Simple(term, type) is { } value)
            return new(value);
        if (term is Variable && type != typeof(object))
            throw Errors.Instantiation();
        if (ToTerm.Null.Equals(term) && (!type.IsValueType || type != part.Type))
            return new((object?)null);
        if (type == typeof(object))
            return new(term);
        if (term.TryGetList(out var items) && Collection(items, type) is { } collection)
            return collection;
        if (
            typeof(ITuple).IsAssignableFrom(type)
            && type.GenericTypeArguments is { Length: > 1 and < 8 } types
            && TupleParts(term, types.Length) is { } parts)
            return new([.. parts.Zip(types, (each, its) => new Part(each, its))], values => Construct(type, values));
        var shape = ShapeOf(term, type, known) ?? throw Errors.Type(Described(type, term), term);
        return new([.. term.GoalArguments.Zip(shape.Properties, (each, property) => new Part(each, property.PropertyType))], shape.Make);
    }

    private static RecordShape? ShapeOf(Term term, Type type, HostValues? known)
    {
        var fitting = term.IsCallable ? Array.FindAll(RecordShape.Family(type), shape => shape.Fits(term)) : [];
        return Array.Find(fitting, shape => shape == term.GoalName.Record)
            ?? Array.Find(fitting, shape => shape.FullName.Equals(term.GoalName) || known?.IsTaken(shape) != true);
    }

    private static string Described(Type type, Term found)
    {
        if (found.IsCallable && RecordShape.Of(type) is { } namesake && namesake.Fits(found))
            return namesake.FullName.Name;
        if (type.IsEnum)
            return string.Join(" or ", Enum.GetNames(type).Select(RecordShape.SnakeCase));
        return type.IsArray ? "list" : RecordShape.SnakeCase(type.Name);
    }

    /// <summary>A pair may also be written <c>A-B</c>, as Prolog programs mostly do.</summary>
    private static List<Term>? TupleParts(Term term, int count)
    {
        var parts = count == 2 && term.Is(Atoms.Minus, 2) ? [.. term.GoalArguments] : term.Operands(Atoms.Comma);
        return parts.Count < count ? null : [.. parts[..(count - 1)], Callable.Chain(Atoms.Comma, parts[(count - 1)..])];
    }

    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = RecordShape.Trimming)]
    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = RecordShape.Trimming)]
    [UnconditionalSuppressMessage("Trimming", "IL2055", Justification = RecordShape.Trimming)]
    private static Visit<Part, object?>? Collection(IReadOnlyList<Term> items, Type type)
    {
        if (type is { IsInterface: true, GenericTypeArguments.Length: 2 })
            type = typeof(Dictionary<,>).MakeGenericType(type.GenericTypeArguments);
        else if (type.IsInterface && type.Name is "ISet`1" or "IReadOnlySet`1")
            type = typeof(HashSet<>).MakeGenericType(type.GenericTypeArguments);
        if (typeof(IDictionary).IsAssignableFrom(type) && type.GenericTypeArguments is [var key, var value])
        {
            var pairs = items.Select(item => item.Is(Atoms.Minus, 2) ? item.GoalArguments : throw Errors.Type("pair", item));
            return new([.. pairs.SelectMany(pair => new Part[] { new(pair[0], key), new(pair[1], value) })], values =>
                Dictionary(type, values));
        }
        if (
            !typeof(IEnumerable).IsAssignableFrom(type)
            || (type.GetElementType() ?? (type.GenericTypeArguments is [var only] ? only : null)) is not { } element)
            return null;
        return new([.. items.Select(item => new Part(item, element))], values =>
        {
            var array = type.IsArray
                ? Array.CreateInstanceFromArrayType(type, values.Length)
                : Array.CreateInstance(element, values.Length);
            for (var i = 0; i < values.Length; i++)
                array.SetValue(values[i], i);

            // The immutable collections have no constructors.
            if (type.IsInstanceOfType(array))
                return array;
            if (type.GetField("Empty") is { } empty && type.GetMethod("AddRange", [array.GetType()]) is { } add)
                return add.Invoke(empty.GetValue(null), [array]);
            return Construct(type, [array]);
        });
    }

    private static IDictionary Dictionary(Type type, object?[] keysAndValues)
    {
        var map = (IDictionary)Construct(type, []);
        foreach (var pair in keysAndValues.Chunk(2))
            map[pair[0]!] = pair[1];
        return map;
    }

    [UnconditionalSuppressMessage("Trimming", "IL2067", Justification = RecordShape.Trimming)]
    private static object Construct(Type type, object?[] arguments)
    {
        try
        {
            return Activator.CreateInstance(type, BindingFlags.Public | BindingFlags.Instance | Directly, null, arguments, null)!;
        }
        catch (MissingMethodException error)
        {
            throw new NotSupportedException($"A term cannot become a {type.Name}. Ask for an array or a List instead.", error);
        }
    }

    private sealed record Part(Term Term, Type Type);
}
