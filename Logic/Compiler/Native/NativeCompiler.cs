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

    // IL that was too narrow is made again, but a program whose calls keep changing gets code for every case.
    private const int MostSpeculations = 2;

    private static readonly TimeSpan LongestIdle = TimeSpan.FromSeconds(2);
    private static readonly Queue<NativeJob> Requests = new();
    private static bool _hasThread;

    /// <summary>The calls and retries after which compiling should have cost no more than interpreting has so far.</summary>
    public static int EntryThreshold(int clauses) => 10_000 + (5_000 * clauses);

    public static void Request(NativeJob job, bool now)
    {
        if (!RuntimeFeature.IsDynamicCodeCompiled)
            return;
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

    private static void CompileIfSupported(NativeJob job)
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

    private static void LeaveInterpreted(NativeJob job, Exception error) =>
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
        NativeJob job;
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

    private static void Compile(NativeJob job)
    {
        if (!RuntimeFeature.IsDynamicCodeCompiled)
            return;
        var entry = job.Predicate.Entry;
        if (((Gate*)job.Gate)->Kind == Op.Retry)
        {
            CompileEntry(job, entry.SwitchAt(job.Gate));
            return;
        }
        var (code, chunk) = entry.Locate(job.Gate);
        if (ChunkEmitter.CompileReturn(code, chunk, job.IsWatchful) is not { } native)
            return;
        entry.Install(job.Gate, native);

        // From now on only the other kind of machine counts.
        ((Gate*)job.Gate)->Countdown = ReturnThreshold;
    }

    [RequiresDynamicCode("Emits IL.")]
    private static void CompileEntry(NativeJob job, ClauseSwitch choice)
    {
        // Threads that count at once may both find the gate hot.
        lock (choice)
        {
            var versions = job.IsWatchful ? choice.WatchfulVersions : choice.Versions;
            var speculates = job.Speculates && versions < MostSpeculations;
            versions = speculates ? versions + 1 : MostSpeculations;
            if (job.IsWatchful)
                choice.WatchfulVersions = versions;
            else
                (choice.Leading, choice.Versions) = (speculates ? CandidateEmitter.ChooseLeading(choice) : -1, versions);
            var emitter = new PredicateEmitter(job.Predicate, choice, speculates, job.IsWatchful);
            if (emitter.Compile() is not { } native)
                return;
            job.Predicate.Entry.Install(choice, native, retries: emitter.Retried != 0);

            // From now on only deoptimised calls count, and the other kind of machine.
            choice.Switch->Retry.Countdown = emitter.IsPartial ? 0 : EntryThreshold(choice.Clauses.Count);
        }
    }
}

/// <summary>A gate that is to become IL.</summary>
/// <param name="Predicate">Its owner.</param>
/// <param name="Gate">A return gate, or the retry gate of a switch.</param>
/// <param name="Speculates">Whether the IL may have only the cases that have been seen.</param>
/// <param name="IsWatchful">Whether it is for a watchful machine.</param>
internal sealed record NativeJob(Predicate Predicate, nint Gate, bool Speculates, bool IsWatchful);
