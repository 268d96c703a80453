namespace LogicNlp.Logic;

/// <summary>
/// The code of dynamic clauses that one machine has run. A frame may still return into it after its clause is erased, and frames
/// hold only addresses, so this keeps it from the .NET collector.
/// </summary>
internal sealed class HeldCode
{
    private const int SmallestLimit = 4096;

    private readonly HashSet<ClauseCode> _held = [];
    private int _limit = SmallestLimit;

    public IReadOnlyCollection<ClauseCode> All => _held;

    /// <summary>Whether it is time to find out which of it is still needed.</summary>
    public bool IsCrowded => _held.Count > _limit;

    public void Hold(ClauseCode code)
    {
        _held.Add(code);
        code.Holder = this;
    }

    /// <summary>Lets go of the code that none of these return addresses leads into.</summary>
    /// <param name="returnGates">All that the machine's frames and choice points have.</param>
    /// <param name="machineBytes">The size of its heap and stack. The larger they are, the more it costs to look again.</param>
    public void KeepOnly(HashSet<nint> returnGates, long machineBytes)
    {
        Release(code => !Array.Exists(code.ReturnGates, returnGates.Contains));
        _limit = (int)Math.Min(int.MaxValue, SmallestLimit + (2L * _held.Count) + (machineBytes >> 8));
    }

    public void Clear() => Release(_ => true);

    private void Release(Func<ClauseCode, bool> isUnused)
    {
        if (_held.Count == 0)
            return;
        foreach (var code in _held.Where(isUnused).ToList())
        {
            _held.Remove(code);
            if (code.Holder == this)
                code.Holder = null;
        }
    }
}
