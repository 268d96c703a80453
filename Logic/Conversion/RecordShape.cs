using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Text.Json;

namespace LogicNlp.Logic;

/// <summary>How a positional record corresponds to a compound term: its name in snake case, and its properties in order.</summary>
internal sealed class RecordShape(Atom name, ConstructorInfo constructor, PropertyInfo[] properties)
{
    /// <summary>What a trimmed program must keep of a type that crosses into Prolog.</summary>
    public const DynamicallyAccessedMemberTypes Needs = DynamicallyAccessedMemberTypes.PublicConstructors
        | DynamicallyAccessedMemberTypes.PublicProperties | DynamicallyAccessedMemberTypes.Interfaces;

    public const string Trimming = "The types named in calls are annotated. The manual says how to keep those nested in them.";

    private static readonly ConcurrentDictionary<Type, RecordShape?> Shapes = new();
    private static readonly ConcurrentDictionary<Type, RecordShape[]> Families = new();

    public Atom Name { get; } = name;

    public ConstructorInfo Constructor { get; } = constructor;

    public PropertyInfo[] Properties { get; } = properties;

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
                return new RecordShape(SnakeCase(type.Name), constructor, matched!);
        }
        return null;
    }
}
