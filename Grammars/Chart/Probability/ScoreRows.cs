using System.Buffers;
using System.Runtime.CompilerServices;

namespace LogicNlp.Grammars;

/// <summary>
/// For a node of a <see cref="RuleTrie"/> and a length, the scores of all spans of that length by their start. A row in which all are
/// impossible is not kept.
/// </summary>
internal sealed class ScoreRows(int nodes, int words, long memoryLimit) : IDisposable
{
    // The shared pool keeps only a few dozen arrays of a size, so they are large.
    private const int BlockBits = 18;
    private const int BlockLength = 1 << BlockBits;
    private const int NoRow = 0;

    private readonly List<double[]> _blocks = [];
    private readonly int[]?[] _places = new int[nodes][];
    private int _used = BlockLength;

    /// <summary>The nodes that have a row.</summary>
    public List<int> Live { get; } = [];

    /// <summary>Where each of the node's rows is, by length; or null if it has none.</summary>
    public int[]? PlacesOf(int node) => _places[node];

    public static bool Exists(int place) => place != NoRow;

    /// <summary>The row at a place, and whatever follows it, which is enough to pad it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<double> At(int place) => _blocks[place >> BlockBits].AsSpan(place & (BlockLength - 1));

    public double Score(int node, int start, int length) =>
        _places[node] is { } places && Exists(places[length]) ? At(places[length])[start] : Scores.Impossible;

    public void Add(int node, int length, ReadOnlySpan<double> row)
    {
        if (_used + row.Length + VectorStage.ScorePadding > BlockLength)
            AddBlock();
        if (_places[node] is null)
            Live.Add(node);
        (_places[node] ??= new int[words + 1])[length] = ((_blocks.Count - 1) << BlockBits) + _used;
        row.CopyTo(_blocks[^1].AsSpan(_used));
        _used += row.Length;
    }

    public void Dispose()
    {
        _blocks.ForEach(block => ArrayPool<double>.Shared.Return(block));
        _blocks.Clear();
    }

    private void AddBlock()
    {
        var bytes = ((long)_blocks.Count * BlockLength * sizeof(double)) + ((long)Live.Count * words * sizeof(int));
        if (bytes > memoryLimit || _blocks.Count > int.MaxValue >> BlockBits)
            throw ChartParser.OutOfMemory();
        _blocks.Add(ArrayPool<double>.Shared.Rent(BlockLength));
        _used = NoRow + 1;
    }
}
