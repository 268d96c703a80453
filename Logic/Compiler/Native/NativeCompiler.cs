using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

/// <summary>
/// Turns hot gates into IL. A predicate's gate becomes one method that chooses the clause and runs its first
/// chunk; each return gate becomes a method of its own. So only the hot parts of a program cost compile time.
/// </summary>
internal static class NativeCompiler
{
    public const int ReturnThreshold = 20_000;

    // Past these sizes the JIT stops optimising, and the interpreter's hash index is as good.
    private const int MostClauses = 64;
    private const int MostCells = 2500;

    private static readonly ConcurrentQueue<(Predicate Predicate, nint Gate)> Requests = new();
    private static int _unfinished;

    /// <summary>The calls and retries after which compiling should have cost no more than interpreting has so far.</summary>
    public static int EntryThreshold(int clauses) => clauses > MostClauses ? 0 : 10_000 + (5_000 * clauses);

    public static void Request(Predicate predicate, nint gate, bool now)
    {
        if (!RuntimeFeature.IsDynamicCodeCompiled)
            return;
        if (now)
        {
            Compile(predicate, gate);
            return;
        }
        Requests.Enqueue((predicate, gate));
        if (Interlocked.Increment(ref _unfinished) == 1)
            ThreadPool.UnsafeQueueUserWorkItem(_ => Drain(), null);
    }

    // One request at a time, so that compiling never takes more than one core from the queries.
    private static void Drain()
    {
        do
        {
            Requests.TryDequeue(out var request);
            try
            {
                Compile(request.Predicate, request.Gate);
            }
            catch (Exception error) when (error is not ThreadAbortException)
            {
                // An exception here would end the host process, while the interpreter can simply go on.
                System.Diagnostics.Trace.TraceWarning($"LogicNlp left {request.Predicate.Indicator} interpreted: {error}");
            }
        }
        while (Interlocked.Decrement(ref _unfinished) > 0);
    }

    private static void Compile(Predicate predicate, nint gate)
    {
        if (!RuntimeFeature.IsDynamicCodeCompiled)
            return;
        if (gate == predicate.Entry.Address)
        {
            CompileEntry(predicate);
            return;
        }
        var (code, chunk) = predicate.Entry.Locate(gate);
        predicate.Entry.Install(gate, ChunkEmitter.CompileReturn(code, chunk), 0, null);
    }

    [RequiresDynamicCode("Emits IL.")]
    private static void CompileEntry(Predicate predicate)
    {
        int version;
        List<Clause> clauses;
        lock (predicate.Lock)
        {
            version = predicate.Entry.Version;
            clauses = predicate.Table.Live();
        }
        if (clauses.Count is 0 or > MostClauses || clauses.Sum(clause => Math.Min(clause.Stored.Cells.Length, 200)) > MostCells)
            return;
        var retry = GC.AllocateArray<Gate>(1, pinned: true);
        var code = new PredicateEmitter(predicate, clauses, EntryPoint.AddressOf(retry)).Compile();
        predicate.Entry.Install(predicate.Entry.Address, code, version, retry);
    }
}
