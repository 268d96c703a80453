using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace LogicNlp.Grammars.Gde;

internal readonly record struct Spec(string Feature, Term Value);

/// <summary>
/// Features with their values: atoms, variables, <see cref="Absent"/>, or categories held as objects.
/// Only a <see cref="Draft"/> changes one, and only its own copy.
/// </summary>
internal sealed class Category
{
    /// <summary>The value of <c>~F</c>.</summary>
    public static readonly Atom Absent = "~";

    public List<Spec> Specs { get; } = [];

    public Term AsValue => field ??= new ObjectTerm(this);

    /// <summary>The names of features are interned, so a search compares only references.</summary>
    public Term? this[string feature]
    {
        get => IndexOf(feature) is >= 0 and var index ? Specs[index].Value : null;
        set
        {
            if (IndexOf(feature) is >= 0 and var index)
                Specs[index] = new Spec(feature, value!);
            else
                Specs.Add(new Spec(feature, value!));
        }
    }

    public static Category? In(Term? value) => (value as ObjectTerm)?.Value as Category;

    public static bool IsAbsent(Term? value) => ReferenceEquals(value, Absent);

    public bool Has(string feature) => this[feature] is { } value && !IsAbsent(value);

    /// <summary>A deep copy, with each variable replaced. With a table of copies, a value that is in several places stays one.</summary>
    public Category Copy(Func<Variable, Term>? replace = null, Dictionary<Category, Category>? copies = null)
    {
        Layouts.RequireStack();
        var copy = new Category();
        copy.Specs.Capacity = Specs.Count;
        foreach (var (feature, value) in Specs)
        {
            var now = value is Variable variable && replace is not null ? replace(variable) : value;
            if (In(now) is { } inner)
            {
                var known = copies?.GetValueOrDefault(inner) ?? inner.Copy(replace, copies);
                copies?[inner] = known;
                now = known.AsValue;
            }
            copy.Specs.Add(new Spec(feature, now));
        }
        return copy;
    }

    /// <summary>A deep copy with new variables.</summary>
    public Category Fresh(Dictionary<Variable, Term>? renamed = null) => Copy(variable =>
    {
        renamed ??= [];
        return renamed.TryGetValue(variable, out var known) ? known : renamed[variable] = new Variable(variable.Name);
    });

    /// <summary>Takes the other's values, merging those that are categories. A variable without a name only asks for the feature.</summary>
    public Category Take(Category other)
    {
        foreach (var (feature, value) in other.Specs)
        {
            if (In(this[feature]) is { } mine && In(value) is { } theirs)
                mine.Take(theirs);
            else if (value is not Variable { Name: null } || !Has(feature))
                this[feature] = value;
        }
        return this;
    }

    /// <summary>Itself, and the categories within it.</summary>
    public IEnumerable<Category> Nested() =>
        Specs.Select(spec => In(spec.Value)).OfType<Category>().SelectMany(inner => inner.Nested()).Prepend(this);

    public void CountVariables(Dictionary<Variable, int> counts)
    {
        foreach (var (_, value) in Specs)
        {
            if (value is Variable variable)
                counts[variable] = counts.GetValueOrDefault(variable) + 1;
            In(value)?.CountVariables(counts);
        }
    }

    /// <summary>The same for categories that differ only in their variables, and in the order of their features.</summary>
    public int Fingerprint() => Specs.Sum(spec => HashCode.Combine(RuntimeHelpers.GetHashCode(spec.Feature), spec.Value as Atom) >> 16);

    private int IndexOf(string feature)
    {
        var specs = CollectionsMarshal.AsSpan(Specs);
        for (var i = 0; i < specs.Length; i++)
        {
            if (ReferenceEquals(specs[i].Feature, feature))
                return i;
        }
        return -1;
    }
}
