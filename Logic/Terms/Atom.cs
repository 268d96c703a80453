namespace LogicNlp.Logic;

/// <summary>A name, such as <c>john</c> or <c>[]</c>. Index it to make a compound term: <c>loves[x, y]</c>.</summary>
public sealed class Atom : Term
{
    private Cell _cell;

    /// <summary>Makes the atom with exactly this name.</summary>
    public Atom(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        Name = name;
    }

    internal Atom(string name, Cell cell)
    {
        Name = name;
        _cell = cell;
    }

    /// <summary>The atom's text, without quotes or escapes.</summary>
    public string Name { get; }

    /// <summary>The atom as the machine sees it. Only atoms that reach a machine enter the symbol table.</summary>
    internal Cell Cell => _cell != Cell.None ? _cell : _cell = Symbols.Intern(Name).Cell;

    /// <summary>The compound term with this name and these arguments.</summary>
    public Compound this[params ReadOnlySpan<Term> arguments] => new(this, arguments.ToArray());

    /// <summary>Makes the atom with exactly this name.</summary>
    public static implicit operator Atom(string name) => new(name);

    /// <inheritdoc/>
    public override bool Equals(Term? other) => other is Atom atom && atom.Name == Name;

    /// <inheritdoc/>
    public override int GetHashCode() => Name.GetHashCode(StringComparison.Ordinal);

    /// <summary>The compound term, or the atom itself when there are no arguments.</summary>
    internal Term Apply(Term[] arguments) => arguments.Length == 0 ? this : new Compound(this, arguments);
}
