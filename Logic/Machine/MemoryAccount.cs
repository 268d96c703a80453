namespace LogicNlp.Logic;

/// <summary>What a query keeps in use outside its heap and stacks.</summary>
internal struct MemoryAccount
{
    // The dynamic clauses whose code has been charged.
    private HashSet<Clause>? _chargedCode;
    private long _choiceBytesAllowed;

    /// <summary>What it has added to its engine and not taken away: clauses, global variables, streams and their atoms.</summary>
    public long Retained { get; private set; }

    /// <summary>What its choice points' states keep. Between collections this includes those that are gone.</summary>
    public long ChoiceBytes { get; private set; }

    public long HeapAfterCollection { get; set; }

    /// <summary>How far the states of choice points have outgrown what the last count allowed.</summary>
    public readonly long ChoiceExcess => ChoiceBytes - _choiceBytesAllowed;

    public void Retain(long bytes) => Retained += bytes;

    public void Release(long bytes) => Retained = Math.Max(0, Retained - bytes);

    /// <summary>Gives true the first time for each clause, when its code is to be charged.</summary>
    public bool NoteCode(Clause clause) => (_chargedCode ??= []).Add(clause);

    public void Release(Clause clause) => Release(clause.Bytes + (_chargedCode?.Remove(clause) == true ? clause.CodeBytes : 0));

    public void Count(Search search)
    {
        search.IsCounted = true;
        ChoiceBytes += search.Bytes;
    }

    public void RecountChoices(long bytes) => ChoiceBytes = bytes;

    /// <summary>Lets the states of choice points grow by so much before they are counted again.</summary>
    public void AllowChoices(long growth) => _choiceBytesAllowed = ChoiceBytes + growth;
}
