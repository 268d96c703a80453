using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

/// <summary>
/// Turns hot gates into IL. A predicate's gate becomes one method that chooses the clause and runs its first
/// chunk; each return gate becomes a method of its own. So only the hot parts of a program cost compile time.
/// </summary>
internal static unsafe class NativeCompiler
{
    public const int ReturnThreshold = 20_000;

    // Past this size the JIT stops optimising.
    private const int MostCells = 2500;

    // IL that was too narrow is made again, but a program whose calls keep changing gets code for every case.
    private const int MostSpeculations = 2;

    private static readonly TimeSpan LongestIdle = TimeSpan.FromSeconds(2);
    private static readonly Queue<Job> Requests = new();
    private static bool _hasThread;

    /// <summary>The calls and retries after which compiling should have cost no more than interpreting has so far.</summary>
    public static int EntryThreshold(int clauses) => 10_000 + (5_000 * clauses);

    /// <summary>
    /// Has a return gate or the retry gate of a switch compiled. IL that speculates has only the cases that have been seen.
    /// </summary>
    public static void Request(Predicate predicate, nint gate, bool now, bool speculates)
    {
        if (!RuntimeFeature.IsDynamicCodeCompiled)
            return;
        var job = new Job(predicate, gate, speculates);
        if (now)
        {
            CompileIfSupported(job);
            return;
        }
        lock (Requests)
        {
            Requests.Enqueue(job);
            Monitor.Pulse(Requests);
            if (!_hasThread)
                new Thread(Work) { IsBackground = true, Name = "LogicNlp compiler" }.UnsafeStart();
            _hasThread = true;
        }
    }

    private static void CompileIfSupported(Job job)
    {
        try
        {
            Compile(job);
        }
        catch (NotSupportedException error)
        {
            LeaveInterpreted(job, error);
        }
    }

    private static void LeaveInterpreted(Job job, Exception error) =>
        System.Diagnostics.Trace.TraceWarning($"LogicNlp left {job.Predicate.Indicator} interpreted: {error}");

    // One thread, so that compiling never takes more than one core from the queries. The pool's would spin between requests.
    private static void Work()
    {
        while (TryNext())
            continue;
    }

    // A method of its own, so that a waiting thread keeps no engine alive.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool TryNext()
    {
        Job job;
        lock (Requests)
        {
            if (Requests.Count == 0)
                Monitor.Wait(Requests, LongestIdle);
            if (Requests.Count == 0)
                return _hasThread = false;
            job = Requests.Dequeue();
        }
        try
        {
            Compile(job);
        }
        catch (Exception error) when (error is not ThreadAbortException)
        {
            // An exception here would end the host process, while the interpreter can simply go on.
            LeaveInterpreted(job, error);
        }
        return true;
    }

    private static void Compile(Job job)
    {
        if (!RuntimeFeature.IsDynamicCodeCompiled)
            return;
        var entry = job.Predicate.Entry;
        if (((Gate*)job.Gate)->Kind == Op.Retry)
        {
            CompileEntry(job.Predicate, entry.SwitchAt(job.Gate), job.Speculates);
            return;
        }
        var (code, chunk) = entry.Locate(job.Gate);
        entry.Install(job.Gate, ChunkEmitter.CompileReturn(code, chunk));
    }

    [RequiresDynamicCode("Emits IL.")]
    private static void CompileEntry(Predicate predicate, ClauseSwitch choice, bool speculates)
    {
        var cells = 0;
        foreach (var clause in choice.Clauses)
            cells += Math.Min(clause.Stored.Cells.Length, 200);
        if (cells > MostCells)
            return;

        // Threads that count at once may both find the gate hot.
        lock (choice)
        {
            speculates &= choice.Versions < MostSpeculations;
            choice.Leading = speculates ? CandidateEmitter.ChooseLeading(choice) : -1;
            choice.Versions = speculates ? choice.Versions + 1 : MostSpeculations;
            var emitter = new PredicateEmitter(predicate, choice, speculates);
            predicate.Entry.Install(choice, emitter.Compile(), retries: emitter.Retried != 0);
            choice.Switch->Retry.Countdown = speculates ? EntryThreshold(choice.Clauses.Count) : 0;
        }
    }

    private sealed record Job(Predicate Predicate, nint Gate, bool Speculates);
}
