using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

/// <summary>
/// A 64-bit word of the heap, with a <see cref="Tag"/> in its low three bits. Pointers are byte offsets
/// rather than addresses, so cells stay valid when the heap grows; only the collector changes them.
/// </summary>
internal enum Cell : long
{
    /// <summary>No term. Offset 0 of the heap is never used.</summary>
    None = 0,
}

internal enum Tag
{
    /// <summary>Points at another cell. An unbound variable points at itself.</summary>
    Reference,

    /// <summary>Points at a functor cell, which the arguments follow.</summary>
    Structure,

    /// <summary>Points at a header cell, which raw data follows.</summary>
    Box,

    /// <summary>Put in place of a cell while a term is walked, and taken away afterwards.</summary>
    Mark,

    Atom,
    Integer,
    Functor,
    Header,
}

internal enum BoxKind
{
    Float,
    BigInteger,
    String,

    /// <summary>The number before it is that of <see cref="Cells.AttributeMarker"/>.</summary>
    Fraction = 4,
}

internal static class Cells
{
    public const int Size = sizeof(long);
    public const int TagBits = 3;
    public const int TagMask = 7;
    public const long MaxInteger = long.MaxValue >> TagBits;
    public const long MinInteger = long.MinValue >> TagBits;
    public const int MaxArity = (1 << 24) - 1;
    public const int PerListItem = 3;

    // The first two of Known.Names.
    public const Cell ListFunctor = (Cell)((2 << TagBits) | (int)Tag.Functor);
    public const Cell Nil = (Cell)((1L << SymbolShift) | (long)Tag.Atom);

    /// <summary>Follows the cell of a variable that has attributes, and comes before them. No term is this cell.</summary>
    public const Cell AttributeMarker = (Cell)((3 << TagBits) | (int)Tag.Header);

    /// <summary>A cut level is <c>[]</c> with a stack offset in the lower half, which an atom leaves empty.</summary>
    public const long LevelMask = uint.MaxValue & ~TagMask;

    // An atom is a functor without arguments but for its tag: the symbol's number fills the upper half of both.
    public const int SymbolShift = 32;

    private const int LengthShift = 8;
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    public static int Hash(ReadOnlySpan<Cell> cells)
    {
        ulong hash = 0;
        foreach (var cell in cells)
            hash = (ulong.RotateLeft(hash, 23) ^ (ulong)cell) * 0x9E3779B97F4A7C15;
        return (int)(hash >> 32);
    }

    extension(Cell cell)
    {
        public Tag Tag => (Tag)((int)cell & TagMask);

        /// <summary>How far it is from this cell to the next that is not raw data.</summary>
        public int Width => cell.Tag == Tag.Header ? 1 + cell.Followers : 1;

        /// <summary>For a dereferenced cell: whether it is unbound.</summary>
        public bool IsVariable => ((int)cell & TagMask) == (int)Tag.Reference;

        public bool IsStructure { [MethodImpl(Inline)] get => ((int)cell & TagMask) == (int)Tag.Structure; }

        public bool IsBox { [MethodImpl(Inline)] get => ((int)cell & TagMask) == (int)Tag.Box; }

        public bool IsAtom { [MethodImpl(Inline)] get => ((int)cell & TagMask) == (int)Tag.Atom; }

        /// <summary>Whether this is an integer of up to 61 bits. Larger ones are boxed, and smaller ones never are.</summary>
        public bool IsInteger { [MethodImpl(Inline)] get => ((int)cell & TagMask) == (int)Tag.Integer; }

        public bool IsPointer => ((int)cell & (int)Tag.Atom) == 0;

        /// <summary>Whether it is a pointer, and not one into the interned area.</summary>
        public bool IsOnHeap => ((long)cell & (long.MinValue | (long)Tag.Atom)) == 0;

        public long Offset { [MethodImpl(Inline)] get => (long)cell & ~TagMask; }

        public long IntegerValue { [MethodImpl(Inline)] get => (long)cell >> TagBits; }

        public bool IsLevel => cell.IsAtom && cell.Level != 0;

        public long Level => (long)cell & LevelMask;

        public int Arity { [MethodImpl(Inline)] get => (int)cell >> TagBits; }

        public int Symbol => (int)((long)cell >> SymbolShift);

        public Atom Name => Symbols.At(cell.Symbol).Atom;

        /// <summary>The name's text. Unlike <c>Name</c>, it lets the symbol be freed as soon as its query has no more use for it.</summary>
        public string Text => Symbols.At(cell.Symbol).Name;

        /// <summary>For an atom cell: the atom, or the object that it stands for.</summary>
        public Term Term => Symbols.At(cell.Symbol).Term;

        public Cell NameCell => Cell.Atom(cell.Symbol);

        public BoxKind BoxKind => (BoxKind)((byte)cell >> TagBits);

        public int ByteLength => (int)((long)cell >> LengthShift);

        /// <summary>How many cells follow this functor or header.</summary>
        public int Followers => cell.Tag == Tag.Functor ? cell.Arity : (cell.ByteLength + Size - 1) / Size;

        [MethodImpl(Inline)]
        public static bool FitsInteger(long value) => value << TagBits >> TagBits == value;

        [MethodImpl(Inline)]
        public static Cell Integer(long value) => (Cell)((value << TagBits) | (long)Tag.Integer);

        public static Cell OfLevel(long choice) => Nil + choice;

        public static Cell Atom(int symbol) => (Cell)(((long)symbol << SymbolShift) | (long)Tag.Atom);

        public static Cell Pointer(Tag tag, long offset) => (Cell)(offset | (long)tag);

        [MethodImpl(Inline)]
        public static Cell Functor(Cell atom, int arity) =>
            (Cell)(atom.Offset | ((long)arity << TagBits) | (long)Tag.Functor);

        public static Cell Header(BoxKind kind, int bytes) =>
            (Cell)(((long)bytes << LengthShift) | ((long)kind << TagBits) | (long)Tag.Header);
    }
}
