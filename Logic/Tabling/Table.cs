using System.Runtime.InteropServices;

namespace LogicNlp.Logic;

/// <summary>Compares canonical copies, which are equal exactly when their terms are variants.</summary>
internal sealed class VariantComparer : IEqualityComparer<Cell[]>, IAlternateEqualityComparer<ReadOnlySpan<Cell>, Cell[]>
{
    public static VariantComparer Instance { get; } = new();

    public bool Equals(Cell[]? x, Cell[]? y) => Equals(x.AsSpan(), y!);

    public bool Equals(ReadOnlySpan<Cell> alternate, Cell[] other) =>
        MemoryMarshal.AsBytes(alternate).SequenceEqual(MemoryMarshal.AsBytes(other.AsSpan()));

    public int GetHashCode(Cell[] obj) => GetHashCode(obj.AsSpan());

    public int GetHashCode(ReadOnlySpan<Cell> alternate) => Cells.Hash(alternate);

    public Cell[] Create(ReadOnlySpan<Cell> alternate) => alternate.ToArray();
}

/// <summary>The answers to one call and its variants. Once complete it never changes, and all queries share it.</summary>
internal sealed class Table(Cell[] call) : IStoredTerms
{
    /// <summary>The bytes that a stored term takes besides its cells, with its entries in the collections.</summary>
    public const int Overhead = 96;

    public Cell[] Call { get; } = call;

    /// <summary>In the order found. A moded table has null where a better answer came later.</summary>
    public List<Cell[]?> Answers { get; } = [];

    /// <summary>Null once the table is complete.</summary>
    public Progress? Progress { get; set; }

    public long Bytes { get; set; }

    /// <summary>For an incremental table: <see cref="Database.IncrementalChanges"/> when it was opened.</summary>
    public long? Stamp { get; init; }

    public bool IsStale(long changes) => Stamp is { } stamp && stamp != changes;

    public static long BytesOf(int cells) => ((long)cells * Cells.Size) + Overhead;

    public void CountSymbols(SymbolCensus census)
    {
        census.Add(Call);
        Answers.ForEach(answer => census.Add(answer));
    }
}

/// <summary>What an incomplete table needs besides its answers.</summary>
/// <param name="Depth">Its place among the open tables, oldest first.</param>
/// <param name="AgendaMark">How long the agenda was when it opened.</param>
/// <param name="ConsumerMark">How many calls were suspended then.</param>
/// <param name="Bags">How many calls of <c>findall/3</c> were running then.</param>
/// <param name="Abolitions">How often tables had been abolished then.</param>
internal sealed record Progress(int Depth, int AgendaMark, int ConsumerMark, int Bags, long Abolitions)
{
    /// <summary>About what one takes while it is empty.</summary>
    public const int Bytes = 768;

    /// <summary>Whether the call that opened the table is still trying clauses or resuming consumers.</summary>
    public bool IsGenerating { get; set; } = true;

    /// <summary>The place of each answer, by its unmoded part.</summary>
    public Dictionary<Cell[], int> Known { get; } = new(VariantComparer.Instance);

    public List<Consumer> Consumers { get; } = [];
}

/// <summary>A call that met an incomplete table, with what was left to do: <c>$(Answer, Frames)</c>.</summary>
internal sealed class Consumer(Table table, StoredTerm suspension)
{
    public Table Table { get; } = table;

    public StoredTerm Suspension { get; } = suspension;

    public int AnswersSeen { get; set; }

    public bool IsOnAgenda { get; set; }

    /// <summary>The tables that led their groups until this call joined them to an older one, the oldest on top.</summary>
    public Stack<int>? Deposed { get; private set; }

    public long Bytes => Table.BytesOf(Suspension.Cells.Length);

    public void NoteDeposed(int leader) => (Deposed ??= []).Push(leader);
}
