using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

// What bounds a store's work: memory besides the heap, and the caller's clock.
internal partial class Store
{
    /// <summary>This much is granted without counting, so that a query which is short of memory can still say so.</summary>
    protected const int SmallWork = 1 << 14;

    private readonly List<WorkBuffer> _buffers = [];
    private volatile bool _isInterrupted;

    /// <summary>The memory of all its work buffers.</summary>
    public long BufferBytes { get; set; }

    /// <summary>The most bytes that one operation may take to work in.</summary>
    public virtual long Headroom => MemoryLimit;

    /// <summary>Set by another thread when the time may be up.</summary>
    protected bool IsInterrupted
    {
        get => _isInterrupted;
        set => _isInterrupted = value;
    }

    /// <param name="isLimited">False for work that must go on when memory is short.</param>
    public WorkBuffer NewBuffer(bool isLimited = true)
    {
        _buffers.Add(new WorkBuffer(this, isLimited));
        return _buffers[^1];
    }

    /// <summary>Refuses an operation that needs this much working memory, if there is less.</summary>
    public void Reserve(long bytes)
    {
        if (bytes > SmallWork)
            ReserveLarge(bytes);
    }

    /// <summary>Ends the query if its time is up. This costs one test, so any loop that can be long does it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Poll()
    {
        if (_isInterrupted)
            CheckBudget();
    }

    /// <summary>How many more bytes a work buffer of this size may take.</summary>
    public virtual long RoomToGrow(long bytes) => Headroom - bytes;

    protected virtual void ReserveLarge(long bytes)
    {
        if (bytes > Headroom)
            throw Errors.Resource("memory");
    }

    protected virtual void CheckBudget()
    {
    }

    protected void TrimBuffers(int keptLength)
    {
        _pending.Trim(keptLength);
        _links.Trim(keptLength);
        _copy.Trim(keptLength);
        _found.Trim(keptLength);
        _built.Trim(keptLength);
        if (_encoder?.LargestResult > keptLength)
            _encoder = null;
    }

    private void FreeBuffers() => _buffers.ForEach(buffer => buffer.Trim(0));
}
