namespace LogicNlp.Grammars;

/// <summary>A word, a category over some words, or an active edge: a state that has read some words and wants more.</summary>
internal struct Edge
{
    /// <summary>The number of no edge.</summary>
    public const int None = -1;

    /// <summary>The start of an edge that covers no words. One such edge serves every position.</summary>
    public const int Anywhere = -1;

    /// <summary>The symbol of a state's edge.</summary>
    public const int Active = -1;

    public int Symbol;

    /// <summary>The category, or the state's number.</summary>
    public int Label;

    public int Start;

    /// <summary>The newest way in which it was made. A word has none.</summary>
    public int Derivation;

    /// <summary>How many edges over the same words lie beneath it in the first way in which it was made.</summary>
    public int Height;

    public readonly bool IsWord => Derivation == Grammars.Derivation.None;

    /// <summary>Negative, so that it is no category's.</summary>
    public static int LabelOfWord(int symbol) => ~symbol;

    public static bool IsLabelOfWord(int label) => label < 0;
}

/// <summary>One way to make an edge: an active edge and the next daughter. Either may be <see cref="Edge.None"/>.</summary>
internal record struct Derivation(int Before, int Daughter, int Rule, int Older)
{
    /// <summary>Ends an edge's list of derivations.</summary>
    public const int None = -1;

    /// <summary>The rule of a derivation whose edge is still active.</summary>
    public const int NoRule = -1;

    public readonly bool CompletesRule => Rule > NoRule;
}

/// <summary>The packed forest: flat arrays, in which an edge that was made in many ways stands once.</summary>
internal sealed class Edges
{
    private Edge[] _edges = new Edge[256];
    private Derivation[] _derivations = new Derivation[256];
    private int _derivationCount;

    public int Count { get; private set; }

    /// <summary>The edges from this one on were filled in beneath older ones, but cover fewer words, and so are on no cycle.</summary>
    public int FirstFilledIn { get; set; } = int.MaxValue;

    public long Bytes => (_edges.Length * 20L) + (_derivations.Length * 16L);

    /// <summary>How much there is. Setting it takes back what came since.</summary>
    public (int Edges, int Derivations) Mark
    {
        get => (Count, _derivationCount);
        set => (Count, _derivationCount) = value;
    }

    public ref Edge this[int edge] => ref _edges[edge];

    public Derivation DerivationAt(int number) => _derivations[number];

    public Derivation Replace(int number, Derivation derivation) => _derivations[number] = derivation;

    public int Add(int symbol, int label, int start, int height)
    {
        if (Count == _edges.Length)
            Array.Resize(ref _edges, 2 * Count);
        _edges[Count] = new Edge { Symbol = symbol, Label = label, Start = start, Derivation = Derivation.None, Height = height };
        return Count++;
    }

    public void Derive(int edge, int before, int daughter, int rule)
    {
        if (_derivationCount == _derivations.Length)
            Array.Resize(ref _derivations, 2 * _derivationCount);
        _derivations[_derivationCount] = new Derivation(before, daughter, rule, _edges[edge].Derivation);
        _edges[edge].Derivation = _derivationCount++;
    }
}
