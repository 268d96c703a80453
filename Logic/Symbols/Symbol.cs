namespace LogicNlp.Logic;

/// <summary>
/// An atom or .NET object that has a number. Once it is shared, the number is its own for as long as this object is alive.
/// </summary>
internal sealed class Symbol
{
    private Atom? _atom;

    public Symbol(int number, string name, object? value, HeldSymbols? owner)
    {
        Cell = Cell.Atom(number);
        Name = name;
        Owner = owner;
        Value = value is null ? null : new ObjectTerm(value, this);
    }

    public Cell Cell { get; }

    /// <summary>For an object, the name that it prints and sorts by.</summary>
    public string Name { get; }

    /// <summary>About what it takes, with its text and its places in the tables.</summary>
    public long Bytes => 160 + ((long)sizeof(char) * Name.Length);

    public ObjectTerm? Value { get; }

    public Atom Atom => _atom ??= new Atom(Name, Share());

    public Term Term => (Term?)Value ?? Atom;

    /// <summary>The query that made it, while nothing else can know of it.</summary>
    public HeldSymbols? Owner { get; private set; }

    /// <summary>Whether it lives for ever, so that nobody needs to hold it.</summary>
    public bool IsPinned { get; set; }

    /// <summary>Only the owner's thread, or one with the table's lock, may be the first to call this.</summary>
    public Symbol Share()
    {
        if (Owner is not null)
            Owner = null;
        return this;
    }

    public override bool Equals(object? obj) => ReferenceEquals(this, obj);

    public override int GetHashCode() => Cell.Symbol;
}
