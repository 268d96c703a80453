using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

/// <summary>A clause's bytecode. It is pinned, because frames and choice points hold addresses into it.</summary>
internal sealed unsafe class ClauseCode
{
    private readonly Instruction[] _words;

    public ClauseCode(Predicate owner, ClausePlan plan, List<Instruction> words, List<int> returnGates)
    {
        Owner = owner;
        Plan = plan;
        IsTransient = owner.IsDynamic;
        _words = Pin(words);
        Start = (Instruction*)Unsafe.AsPointer(ref _words[0]);
        ReturnGates = new nint[returnGates.Count];
        for (var i = 0; i < ReturnGates.Length; i++)
            ReturnGates[i] = (nint)(Start + returnGates[i]);
    }

    public Predicate Owner { get; }

    /// <summary>Also keeps alive the predicates whose gates the bytecode points at.</summary>
    public ClausePlan Plan { get; }

    public Instruction* Start { get; }

    /// <summary>The gate before each chunk. The first chunk has none, and its entry is the start of the code.</summary>
    public nint[] ReturnGates { get; }

    /// <summary>Whether the code goes when its clause does, so that a machine running it must hold on to it.</summary>
    public bool IsTransient { get; }

    /// <summary>The last set to take the code in, whose machine need not look for it there again.</summary>
    public HeldCode? Holder { get; set; }

    public nint AddressOf(int index) => (nint)(Start + index);

    public Seen SeenAt(int index) => _words[index].Seen;

    public bool Contains(nint address) => address >= (nint)Start && address < (nint)(Start + _words.Length);

    private static Instruction[] Pin(List<Instruction> words)
    {
        var pinned = GC.AllocateUninitializedArray<Instruction>(words.Count, pinned: true);
        words.CopyTo(pinned);
        return pinned;
    }
}
