using System.Diagnostics.CodeAnalysis;

namespace LogicNlp.Apsg;

/// <summary>
/// An immutable collection of attributes. A value is true, an integer, a string, a record or a list of those;
/// an attribute that is false or an empty list is simply absent. Attributes' names are taken in upper case.
/// </summary>
public sealed class ApsgRecord
{
    private Term?[] _slots;

    internal ApsgRecord(Names names, Term?[] slots)
    {
        Names = names;
        _slots = slots;
        Pointer = new ObjectTerm(this);
    }

    /// <summary>The name of the segment type, if it has one.</summary>
    public string? Type => Values.RecordOf(this[Names.Segtype])?.Name;

    /// <summary>The name of a named record, or of the one that a stem was looked up as.</summary>
    public string? Name => (this[Names.Name] as StringTerm)?.Value;

    /// <summary>The attributes that it has, in the order in which the program first mentions them.</summary>
    public IReadOnlyList<string> Attributes => [.. Filled.Select(slot => Names.Attributes[slot])];

    internal Names Names { get; }

    internal ObjectTerm Pointer { get; }

    internal bool IsNamed { get; init; }

    internal IEnumerable<int> Filled => Enumerable.Range(0, _slots.Length).Where(slot => _slots[slot] is not null);

    internal Term? this[int slot] => slot < _slots.Length ? _slots[slot] : null;

    /// <summary>Whether it has the attribute.</summary>
    public bool Has(string attribute) => Names.FindSlot(attribute) is { } slot && this[slot] is not null;

    /// <summary>An attribute's value, as by <see cref="Term.As"/>. An absent one is false, or an empty list, or null.</summary>
    /// <exception cref="PrologException">The value has another type.</exception>
    public T Get<[DynamicallyAccessedMembers(RecordShape.Needs)] T>(string attribute)
    {
        if (Names.FindSlot(attribute) is { } slot && this[slot] is { } value)
            return value.As<T>();
        if (typeof(T) == typeof(bool))
            return default!;
        var isCollection = typeof(T) != typeof(string) && typeof(System.Collections.IEnumerable).IsAssignableFrom(typeof(T));
        return (isCollection ? Atoms.Nil : "null").As<T>();
    }

    /// <summary>A copy in which the attribute has this value.</summary>
    public ApsgRecord With<[DynamicallyAccessedMembers(RecordShape.Needs)] T>(string attribute, T value)
    {
        var copy = Copy();
        copy.Set(Names.Slot(attribute), RecordTerms.Import(Term.From(value), Names));
        return copy;
    }

    /// <summary>
    /// A record with the attributes of both, or null if they disagree. Records beneath are unified in turn, but named ones
    /// must be the same. FW, LW and a named record's own NAME are left out.
    /// </summary>
    /// <exception cref="ArgumentException">The other is another program's.</exception>
    public ApsgRecord? Unify(ApsgRecord other) =>
        other.Names == Names
            ? RecordTerms.Unify(this, other)
            : throw new ArgumentException("The record is another program's.", nameof(other));

    /// <summary>
    /// A term such as <c>record([segtype=named('NP'), str="OWL", plural=true])</c>. <see cref="ApsgGrammar.RecordFromTerm"/> turns it back.
    /// </summary>
    public Term ToTerm() => RecordTerms.Export(Copy().Pointer);

    /// <summary>The record as an action would make it, without FW and LW: <c>NP(STR="OWL", PLURAL)</c>.</summary>
    public override string ToString() => RecordTerms.Write(this);

    internal ApsgRecord Copy() => new(Names, [.. _slots]);

    /// <summary>Only while the record is being made.</summary>
    internal void Set(int slot, Term? value)
    {
        if (slot >= _slots.Length)
            Array.Resize(ref _slots, slot + 1);
        _slots[slot] = value;
    }

    /// <summary>Takes the other's attributes, except those that say what and where this is.</summary>
    internal void Take(ApsgRecord other)
    {
        foreach (var slot in other.Filled.Where(slot => slot > Names.Lw && !(IsNamed && slot == Names.Name)))
            Set(slot, other[slot]);
    }
}
