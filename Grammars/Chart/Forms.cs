using System.Runtime.InteropServices;

namespace LogicNlp.Grammars;

/// <summary>
/// Numbers the distinct feature terms that parsing meets, so that the chart compares numbers and each pair is unified
/// once. A form is a category, or the rest of a rule: <c>$(NextDaughter, Rest)</c>, which ends in the mother.
/// </summary>
internal sealed class Forms(ChartGrammar grammar) : IForms
{
    /// <summary>No form: the unification failed.</summary>
    public const int Dead = -1;
    private const int EndOfChain = -1;

    private static readonly Cell Link = Cell.Functor(Atoms.Tuple.Cell, 2);

    // For an overlapping rule, the mother is followed by a copy of the rule that only shares its variables,
    // and by those variables with their names.
    private static readonly Cell WithInstance = Cell.Functor(new Atom("$instance").Cell, 3);

    private readonly Store _store = new() { MemoryLimit = Math.Max(grammar.MemoryLimit, Store.DefaultMemoryLimit) };
    private readonly List<Form> _forms = [];
    private readonly Signature?[] _signatureOf = new Signature[grammar.Names.Count];
    private CellTable<int> _byHash = new();
    private CellTable<int> _advanced = new();
    private byte[] _signatures = new byte[64 * VectorStage.SignatureBytes];

    public long Bytes => (2 * _store.HeapTop) + (_forms.Count * 200L) + (_advanced.Count * 48L);

    private FeatureEncoder Encoder => field ??= new FeatureEncoder(grammar.Layouts!, _store);

    public void Dispose() => _store.Dispose();

    public int OfCategory(RuleSymbol category) => Of(() => Encoder.Computed(Encoder.NextRule().Build(category)));

    /// <summary>The form of a whole rule.</summary>
    public int OfRule(ChartRule rule)
    {
        var heapTop = _store.HeapTop;
        var categories = Layouts.Categories(rule.Production).ToList();
        var rest = Encoder.NextRule().Build(categories[0]);
        if (rule.Overlaps)
        {
            var instance = _store.NewList([.. categories.Select(Encoder.Build)]);
            Cell[] names = [.. Encoder.Variables.Select(each => _store.NewStructure(Link, each.Cell, new Atom(each.Name).Cell))];
            rest = _store.NewStructure(WithInstance, rest, instance, _store.NewList(names));
        }
        for (var i = categories.Count - 1; i > 0; i--)
            rest = _store.NewStructure(Link, Encoder.Build(categories[i]), rest);
        var cells = _store.Copy(Encoder.Computed(rest));
        _store.HeapTop = heapTop;
        return Intern(cells);
    }

    /// <summary>What is left of each rule after its next daughter is unified with the category.</summary>
    public void Advance(ReadOnlySpan<int> rests, int category, Span<int> results)
    {
        grammar.Stage.Sift(_signatures, category, rests, results);
        foreach (ref var rest in results)
        {
            if (rest != Dead)
                rest = Advance(rest, category);
        }
    }

    /// <summary>The category that a completed rule has made.</summary>
    public int MotherOf(int completed) =>
        _store.Has(_forms[completed].Root, WithInstance) ? Intern(_store.Copy(_store.Argument(_forms[completed].Root, 0))) : completed;

    /// <summary>What an overlapping rule has become. As in NLTK, the names of its open variables tell rules apart.</summary>
    public int InstanceOf(int completed)
    {
        var root = _forms[completed].Root;
        for (var names = _store.Argument(root, 2); names != Cells.Nil; names = _store.Argument(names, 1))
        {
            var pair = _store.Argument(names, 0);
            if (_store.Argument(pair, 0) is { IsVariable: true } open)
                _store.Bind(open, _store.Argument(pair, 1));
        }
        var cells = _store.Copy(_store.Argument(root, 1));
        _store.Undo(0);
        return Intern(cells);
    }

    public int MostGeneral(int symbol) => Of(() => _store.NewStructure(grammar.Layouts!.OfCategory(grammar.Names[symbol]).Functor));

    public int Opened(int category) => grammar.Layouts!.Computes ? Of(() => ComputedValues.Open(_store, _forms[category].Root)) : category;

    public bool Fits(int category, RuleSymbol wanted)
    {
        var heapTop = _store.HeapTop;
        var fits = _store.CanUnify(_forms[category].Root, Encoder.Computed(Encoder.NextRule().Build(wanted)));
        _store.HeapTop = heapTop;
        return fits;
    }

    /// <summary>A category's features.</summary>
    public FeatureList Read(int category) => (FeatureList)new FeatureDecoder(grammar.Layouts!, _store).Read(_forms[category].Root);

    /// <summary>How many constants of the category plainly differ from those of the rule's next daughter.</summary>
    public int Disagreements(int rest, int category)
    {
        var wanted = _signatures.AsSpan(rest * VectorStage.SignatureBytes, VectorStage.SignatureBytes);
        var found = _signatures.AsSpan(category * VectorStage.SignatureBytes, VectorStage.SignatureBytes);
        var count = 0;
        for (var i = 0; i < wanted.Length; i++)
            count += wanted[i] != found[i] && wanted[i] != 0 && found[i] != 0 ? 1 : 0;
        return count;
    }

    /// <summary>The first daughters of a rule as a <see cref="Relaxation"/> leaves them, and how many clashes they had.</summary>
    public (int[] Daughters, int Clashes)? Relax(Production rule, List<int> daughters, int room)
    {
        var heapTop = _store.HeapTop;
        Cell[] children = [.. daughters.Select(daughter => _store.Load(_forms[daughter].Cells))];
        var mismatches = new Relaxation(grammar.Layouts!, _store).Open(rule, children, room);
        var copies = mismatches is null ? [] : Array.ConvertAll(children, child => _store.Copy(child).ToArray());
        _store.HeapTop = heapTop;
        return mismatches is null ? null : (Array.ConvertAll(copies, cells => Intern(cells)), mismatches.Count);
    }

    private int Of(Func<Cell> build)
    {
        var heapTop = _store.HeapTop;
        var cells = _store.Copy(build());
        _store.HeapTop = heapTop;
        return Intern(cells);
    }

    public int Advance(int rest, int category)
    {
        var key = Pair.Key(rest, category);
        if (_advanced.TryGet(key, out var known))
            return known;

        // Forms stay on the heap and share no variables, so they are unified where they lie and then unbound again.
        var root = _forms[rest].Root;
        var heapTop = _store.HeapTop;
        var cells = _store.Unify(_store.Argument(root, 0), _forms[category].Root)
            ? _store.Copy(Encoder.Computed(_store.Argument(root, 1)))
            : [];
        _store.Undo(0);
        _store.HeapTop = heapTop;
        var result = cells.IsEmpty ? Dead : Intern(cells);
        _advanced.Set(key, result);
        return result;
    }

    private int Intern(ReadOnlySpan<Cell> cells)
    {
        var hash = new HashCode();
        hash.AddBytes(MemoryMarshal.AsBytes(cells));
        var key = Pair.Key(cells.Length, hash.ToHashCode());
        var newest = _byHash.GetOrDefault(key, EndOfChain);
        for (var form = newest; form != EndOfChain; form = _forms[form].SameHash)
        {
            if (cells.SequenceEqual(_forms[form].Cells))
                return form;
        }
        var number = _forms.Count;
        _forms.Add(new Form(cells.ToArray(), _store.Load(cells), newest));
        _byHash.Set(key, number);
        Sign(number);
        return number;
    }

    /// <summary>A rule's rest is signed by its next daughter.</summary>
    private void Sign(int form)
    {
        var start = form * VectorStage.SignatureBytes;
        if (start == _signatures.Length)
            Array.Resize(ref _signatures, 2 * start);
        var root = _forms[form].Root;
        var functor = _store.FunctorOf(root);
        var category = functor == Link || functor == WithInstance || functor == Cells.ListFunctor ? _store.Argument(root, 0) : root;
        var name = _store.FunctorOf(category).Name.Name;
        var signature = _signatureOf[grammar.SymbolOfCategory(name)] ??= new Signature(grammar.Layouts!, grammar.Layouts!.OfCategory(name));
        signature.Write(_store, category, _signatures.AsSpan(start, VectorStage.SignatureBytes));
    }

    private sealed record Form(Cell[] Cells, Cell Root, int SameHash);
}
