using System.Collections;
using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Text.Json;

namespace LogicNlp.Logic;

/// <summary>How a positional record corresponds to a compound term: its name in snake case, and its properties in order.</summary>
internal sealed class RecordShape
{
    /// <summary>What a trimmed program must keep of a type that crosses into Prolog.</summary>
    public const DynamicallyAccessedMemberTypes Needs = DynamicallyAccessedMemberTypes.PublicConstructors
        | DynamicallyAccessedMemberTypes.PublicProperties | DynamicallyAccessedMemberTypes.Interfaces;

    public const string Trimming = "The types named in calls are annotated. The manual says how to keep those nested in them.";

    private static readonly ConcurrentDictionary<Type, RecordShape?> Shapes = new();
    private static readonly ConcurrentDictionary<Type, RecordShape[]> Families = new();

    private const BindingFlags OwnFields = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.DeclaredOnly;

    private readonly ConstructorInfo _constructor;

    // The state that the constructor does not take: the properties that can be set, and the fields behind neither kind.
    private readonly PropertyInfo[] _others;
    private readonly FieldInfo[] _hidden;
    private readonly bool _showsAll;
    private ConstructorInvoker? _invoker;

    private RecordShape(Type type, ConstructorInfo constructor, PropertyInfo[] positional, PropertyInfo[] all)
    {
        _constructor = constructor;
        Positional = positional;
        _others = [.. all.Except(positional).Where(IsSettable).OrderBy(property => Lineage(property.DeclaringType).Count())];
        Properties = [.. positional, .. _others];
        _hidden = HiddenFields(type, Properties);
        _showsAll = type.GetCustomAttribute<TermShapeAttribute>()?.AllProperties == true;
        FullName = (type.IsGenericType ? type.GetGenericTypeDefinition() : type).FullName!;
        Name = new Atom(HasElderNamesake(type) ? FullName.Name : ShortName(type)) { Record = this };
    }

    public Atom Name { get; }

    /// <summary>Its name where the short one stands for another type.</summary>
    public Atom FullName { get; }

    public (string Name, int Arity) Key => (Name.Name, Positional.Length);

    public PropertyInfo[] Positional { get; }

    /// <summary>The positional ones, and then the others that can be set.</summary>
    public PropertyInfo[] Properties { get; }

    /// <summary>Those that a row of facts has.</summary>
    public PropertyInfo[] Columns => _showsAll ? Properties : Positional;

    /// <summary>Gives null for a type that is no positional record.</summary>
    public static RecordShape? Of(Type type) => Shapes.GetOrAdd(type, Discover);

    /// <summary>The record itself, and those derived from it in its assembly.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = Trimming)]
    public static RecordShape[] Family(Type type) =>
        Families.GetOrAdd(type, root =>
            [
                .. (root.IsSealed ? [root] : root.Assembly.GetTypes().Where(root.IsAssignableFrom).Prepend(root).Distinct())
                    .Select(Of)
                    .OfType<RecordShape>(),
            ]);

    /// <summary>The arguments from which an equal record can be made; or null if it has state that no property sets.</summary>
    public object?[]? TakeApart(object value)
    {
        var parts = Array.ConvertAll(Properties, property => property.GetValue(value));
        if (_others.Length == 0 && _hidden.Length == 0)
            return parts;
        var copy = Make(parts[..Positional.Length]);
        var isShort = !_showsAll && Array.TrueForAll(_others, other => AreAlike(other.GetValue(copy), other.GetValue(value)));
        copy = isShort ? copy : Make(parts);
        if (!copy.Equals(value) && !Array.TrueForAll(_hidden, field => AreAlike(field.GetValue(copy), field.GetValue(value))))
            return null;
        return isShort ? parts[..Positional.Length] : parts;
    }

    /// <summary>Takes the positional values, or all.</summary>
    public object Make(object?[] parts)
    {
        var made = _constructor.Invoke(BindingFlags.DoNotWrapExceptions, null, parts[..Positional.Length], null);
        for (var i = Positional.Length; i < parts.Length; i++)
            Properties[i].SetValue(made, parts[i], BindingFlags.DoNotWrapExceptions, null, null, null);
        return made;
    }

    /// <summary>Takes the positional values. It is faster than <see cref="Make"/>, for a type that is made often.</summary>
    public object Construct(Span<object?> parts) => (_invoker ??= ConstructorInvoker.Create(_constructor)).Invoke(parts);

    public bool IsMadeBy(ConstructorInfo? constructor) => constructor == _constructor;

    public bool Fits(Term term) => (Name.Equals(term.GoalName) || FullName.Equals(term.GoalName))
        && (term.GoalArguments.Length == Positional.Length || term.GoalArguments.Length == Properties.Length);

    /// <summary>DarkRed becomes dark_red.</summary>
    public static string SnakeCase(string name) => JsonNamingPolicy.SnakeCaseLower.ConvertName(name.Split('`')[0]);

    // The compiler gives a positional record value equality, and parameters spelt exactly as its properties.
    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = Trimming)]
    private static RecordShape? Discover(Type type)
    {
        if (type.IsAbstract || type.ContainsGenericParameters || !type.GetInterfaces().Any(face =>
            face.IsGenericType && face.GetGenericTypeDefinition() == typeof(IEquatable<>) && face.GenericTypeArguments[0] == type))
        {
            return null;
        }
        var properties = type.GetProperties(BindingFlags.Public | BindingFlags.Instance);
        foreach (var constructor in type.GetConstructors().OrderByDescending(each => each.GetParameters().Length))
        {
            var matched = constructor
                .GetParameters()
                .Select(parameter =>
                    Array.Find(properties, property => property.Name == parameter.Name && property.PropertyType == parameter.ParameterType))
                .ToArray();
            if (!matched.Contains(null) && (matched.Length > 0 || properties.Length == 0))
                return new RecordShape(type, constructor, matched!, properties);
        }
        return null;
    }

    private static bool IsSettable(PropertyInfo property) =>
        property is { GetMethod.IsPublic: true, SetMethod.IsPublic: true } && property.GetIndexParameters().Length == 0;

    private static bool AreAlike(object? left, object? right) => Equals(left, right)
        || (left is ICollection { Count: 0 } && right is ICollection { Count: 0 } && left.GetType() == right.GetType());

    private static string ShortName(Type type) => type.GetCustomAttribute<TermShapeAttribute>()?.Name ?? SnakeCase(type.Name);

    /// <summary>The type and its bases, as far as the program has declared them.</summary>
    private static IEnumerable<Type> Lineage(Type? type)
    {
        for (; type is not null && type != typeof(object) && type != typeof(ValueType); type = type.BaseType)
            yield return type;
    }

    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = Trimming)]
    private static FieldInfo[] HiddenFields(Type type, PropertyInfo[] properties) =>
    [
        .. Lineage(type).SelectMany(each => each.GetFields(OwnFields))
            .Where(field => !Array.Exists(properties, property => field.Name == $"<{property.Name}>k__BackingField")),
    ];

    /// <summary>
    /// Records with one base must differ in name or arity, since only those say which to make when the base is asked for.
    /// </summary>
    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = Trimming)]
    private static bool HasElderNamesake(Type type)
    {
        var root = Lineage(type).Last();
        return root != type && !type.IsGenericType && root.Assembly == type.Assembly && root.Assembly.GetTypes()
            .TakeWhile(other => other != type)
            .Any(other => root.IsAssignableFrom(other) && ShortName(other) == ShortName(type) && ArityOf(other) == ArityOf(type));
    }

    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = Trimming)]
    private static int? ArityOf(Type type) => type.GetConstructors().Max(each => (int?)each.GetParameters().Length);
}
