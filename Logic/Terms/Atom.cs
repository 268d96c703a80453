namespace LogicNlp.Logic;

/// <summary>A name, such as <c>john</c> or <c>[]</c>. Index it to make a compound term: <c>loves[x, y]</c>.</summary>
public sealed class Atom : Term
{
    private Symbol? _symbol;

    /// <summary>Makes the atom with exactly this name.</summary>
    public Atom(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        Name = name;
    }

    internal Atom(string name, Symbol symbol)
    {
        Name = name;
        _symbol = symbol;
    }

    /// <summary>The atom's text, without quotes or escapes.</summary>
    public string Name { get; }

    /// <summary>For the name of a term that was a record: its type.</summary>
    internal RecordShape? Record { get; init; }

    internal override bool HasHostValue => Record is not null;

    /// <summary>Only atoms that reach a machine enter the symbol table. The caller must hold the symbol while it keeps the cell.</summary>
    internal Symbol Symbol => _symbol ??= Symbols.Intern(Name);

    /// <summary>The cell, for code that holds no symbols. It is valid for ever, unless the atom came from a machine.</summary>
    internal Cell Cell => (_symbol ??= Symbols.Pin(Name)).Cell;

    /// <summary>The compound term with this name and these arguments.</summary>
    public Compound this[params ReadOnlySpan<Term> arguments] => new(this, arguments.ToArray());

    /// <summary>Makes the atom with exactly this name.</summary>
    public static implicit operator Atom(string name) => new(name);

    /// <summary>Gives the name, for patterns such as <c>Atom("john")</c>.</summary>
    public void Deconstruct(out string name) => name = Name;

    /// <inheritdoc/>
    public override bool Equals(Term? other) => other is Atom atom && atom.Name == Name;

    /// <inheritdoc/>
    public override int GetHashCode() => Name.GetHashCode(StringComparison.Ordinal);

    /// <summary>The compound term, or the atom itself when there are no arguments.</summary>
    internal Term Apply(Term[] arguments) => arguments.Length == 0 ? this : new Compound(this, arguments);
}
