using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

// Goals that must run in the middle of a step, on a machine of their own: cleanups, directives, and the hooks of format/2.
internal sealed unsafe partial class Machine
{
    // Each level takes CLR stack.
    private const int DeepestNesting = 100;
    private static readonly TimeSpan CleanupGrace = TimeSpan.FromSeconds(1);
    private static readonly Atom Ignore = "ignore";

    /// <summary>The newest choice point that has a cleanup, or 0. Any cut below it must go through <see cref="CutTo"/>.</summary>
    internal long NewestCleanup;

    public Machine? Parent { get; private set; }

    /// <summary>Readies the machine for a query, or for a step of its parent's, whose load and output it then shares.</summary>
    public void NestIn(Machine? parent, Budget budget, bool isOwnQuery = false)
    {
        var depth = 0;
        for (var outer = parent; outer is not null; outer = outer.Parent)
            depth++;
        if (depth > DeepestNesting || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
            throw Errors.Resource("nested_queries");
        Parent = parent;
        Budget = budget;
        MemoryLimit = Engine.MemoryLimit < Engine.Options.MemoryLimit
            ? Math.Min(Engine.MemoryLimit, budget.MemoryLimit ?? long.MaxValue)
            : budget.MemoryLimit ?? Engine.MemoryLimit;
        Loader = isOwnQuery ? null : parent?.Loader;
        Capture = budget.IsProbe ? PrologStream.ToWriter(TextWriter.Null) : parent?.Engine == Engine ? parent.Capture : null;
    }

    /// <summary>Proves a copy of the goal once. Gives a copy of <paramref name="result"/> as that leaves it, or null on failure.</summary>
    public StoredTerm? RunNested(Cell goal, Cell result = Cells.Nil, PrologStream? capture = null)
    {
        var heapTop = HeapTop;
        var both = Save(NewStructure(Atoms.Tuple.Cell, goal, result), CopyMode.WithAttributes);
        HeapTop = heapTop;
        var nested = Engine.RentMachine();
        try
        {
            nested.NestIn(this, Budget);
            nested.Capture = capture ?? Capture;
            nested.HasAttributes = HasAttributes;
            var copy = nested.Load(both.Cells);
            nested.Start(nested.Argument(copy, 0), nested.Argument(copy, 1));
            if (!nested.Next())
                return null;
            var saved = nested.Save(nested.Kept);
            Held.HoldAll(saved.Cells);
            return saved;
        }
        finally
        {
            Engine.ReturnMachine(nested);
        }
    }

    /// <summary>Makes a choice point that runs the goal in the first register however it goes. Gives its level.</summary>
    public Cell PushCleanup()
    {
        PushChoice(Stubs.Cleanup, 1, 0, HeapTop, TrailTop);
        OweCleanup();
        return Cell.OfLevel(Choice);
    }

    /// <summary>Drops the cleanup's choice point, without running it, if no other is left above it.</summary>
    public bool TryPopCleanup(Cell level)
    {
        if (Choice != level.Level || Choice != NewestCleanup)
            return false;
        NewestCleanup = (long)Top->Next * Cells.Size;
        Choice = Top->Previous;
        return true;
    }

    private void OweCleanup()
    {
        Top->Next = (int)(NewestCleanup / Cells.Size);
        NewestCleanup = Choice;
    }

    private nint CleanUpAndFail()
    {
        NewestCleanup = (long)PopChoice() * Cells.Size;
        X[0] = NewStructure(Atoms.Comma.Cell, NewStructure(Ignore.Cell, X[0]), Atoms.Fail.Cell);
        return Library.Call.Entry.Address;
    }

    private void DropChoice()
    {
        var choice = Top;
        var search = choice->Alternative == Stubs.RetrySearch ? StateOfTop<Search>() : null;
        if (!TryPopCleanup(Cell.OfLevel(Choice)))
            Choice = choice->Previous;
        else if (search is IDisposable items)
            items.Dispose();
        else
            RunNested(((Cell*)choice)[-1]);
    }

    /// <summary>While an exception is under way, that of a cleanup gives way to it.</summary>
    private void DropChoiceQuietly()
    {
        var choice = Choice;
        try
        {
            if (Choice == NewestCleanup)
                UndoTo(Top->HeapTop, Top->TrailTop);
            DropChoice();
        }
        catch (PrologException) when (Choice < choice)
        {
            _culprit = null;
        }
    }

    /// <summary>A query that is left or cancelled still closes what it opened, but not for ever.</summary>
    private void RunRemainingCleanups()
    {
        if (NewestCleanup == 0)
            return;
        Budget = Budget.IsLimited
            ? new Budget(new QueryOptions { TimeLimit = CleanupGrace, MemoryLimit = Budget.MemoryLimit }) { IsProbe = Budget.IsProbe }
            : Budget;
        while (NewestCleanup != 0)
        {
            try
            {
                DropChoiceQuietly();
            }
            catch (Exception error) when (error is OperationCanceledException or LogicNlpException or ObjectDisposedException)
            {
                // The query is over, so there is nobody left to tell. The choice point is gone, and the next is still owed.
            }
        }
    }
}
