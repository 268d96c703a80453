using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

/// <summary>
/// How far a call has come through an index. It sees the clauses as they were when it began, which is ISO's
/// logical update view: none appended at or after <see cref="End"/>, and all erased after <see cref="Generation"/>.
/// </summary>
internal struct ClauseCursor
{
    public int Keyed;
    public int Keyless;
    public int End;

    /// <summary>About how many clauses it had to try at its start.</summary>
    public int Length;
    public long Generation;

    /// <summary>Whether another clause may follow. One that was erased can make this true in vain.</summary>
    public readonly bool HasMore => Math.Min(Keyed, Keyless) < End;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Clause? Next(ClauseIndex index, long version)
    {
        while (HasMore)
        {
            var position = Math.Min(Keyed, Keyless);
            if (position == Keyed)
                Keyed = index.Next[position];
            else
                Keyless = index.Next[position];
            var clause = index.Slots[position];
            if (clause.ErasedAt <= Generation)
                index.Table.WastedSteps++;
            else if (clause.IsIn(version))
                return clause;
        }
        return null;
    }

    /// <summary>Like <see cref="HasMore"/>, but looks past erased clauses, so that no choice point is left for them.</summary>
    public bool FindMore(ClauseIndex index, long version)
    {
        while (HasMore)
        {
            ref var position = ref Keyed < Keyless ? ref Keyed : ref Keyless;
            var clause = index.Slots[position];
            if (clause.ErasedAt <= Generation)
                index.Table.WastedSteps++;
            else if (clause.IsIn(version))
                return true;
            position = index.Next[position];
        }
        return false;
    }
}
