using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

/// <summary>Moves a call's cursor past the clauses whose signatures do not fit it.</summary>
internal struct ClauseSieve
{
    // A call that needs only its first answer should not pay for all the clauses after it.
    private const int MostLookedAhead = 64;

    private const int KeptCalls = 61;

    private HeadSignatures? _heads;
    private Signature _call;

    // The signatures of calls that have left a choice point, by its offset, so that a retry need not make them again.
    private KeptCall[]? _kept;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Start(Store store, ReadOnlySpan<Cell> arguments, ClauseIndex index, in ClauseCursor cursor)
    {
        _heads = null;
        if (cursor.Length >= HeadSignatures.FewestCandidates && index.Table.Signatures is { IsUseful: true } heads)
            (_heads = heads).Describe(store, arguments, out _call);
    }

    /// <summary>Must follow each choice point that is made for the remaining clauses of the call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Keep(long choice)
    {
        if (_heads is not null)
            (_kept ??= new KeptCall[KeptCalls])[choice % KeptCalls] = new KeptCall(choice, _call);
        else if (_kept is not null)
            _kept[choice % KeptCalls].Choice = 0;
    }

    /// <summary>Like <see cref="Start"/>, for the call that left this choice point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Resume(long choice, Store store, ReadOnlySpan<Cell> arguments, ClauseIndex index, in ClauseCursor cursor)
    {
        if (_kept is null || _kept[choice % KeptCalls].Choice != choice)
        {
            Start(store, arguments, index, cursor);
            return;
        }
        _heads = index.Table.Signatures;
        _call = _kept[choice % KeptCalls].Call;
    }

    /// <summary>The next clause that may match. It looks a little further too, so that the call may need no choice point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Clause? Next(ref ClauseCursor cursor, ClauseIndex index, long version) =>
        _heads is null ? cursor.Next(index, version) : NextFitting(ref cursor, index, version);

    private readonly Clause? NextFitting(ref ClauseCursor cursor, ClauseIndex index, long version)
    {
        Skip(ref cursor, index, int.MaxValue);
        var clause = cursor.Next(index, version);
        Skip(ref cursor, index, MostLookedAhead);
        return clause;
    }

    private readonly void Skip(ref ClauseCursor cursor, ClauseIndex index, int most)
    {
        var (heads, next, skipped) = (_heads!, index.Next, 0);
        var (keyed, keyless) = (cursor.Keyed, cursor.Keyless);
        for (; skipped < most; skipped++)
        {
            var position = Math.Min(keyed, keyless);
            if (position >= cursor.End || !heads.Refuses(position, _call))
                break;
            if (position == keyed)
                keyed = next[position];
            else
                keyless = next[position];
        }
        (cursor.Keyed, cursor.Keyless) = (keyed, keyless);
        heads.NoteRefused(skipped);
    }

    private struct KeptCall(long choice, Signature call)
    {
        public long Choice = choice;
        public Signature Call = call;
    }
}
