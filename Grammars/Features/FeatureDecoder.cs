namespace LogicNlp.Grammars;

/// <summary>
/// Reads categories back from the heap. One decoder serves a tree, so that a stored quantifier has one variable throughout.
/// </summary>
/// <param name="layouts">The grammar's layouts.</param>
/// <param name="store">The heap.</param>
/// <param name="named">Variables that keep their names, and are shown even if they occur only once.</param>
internal sealed class FeatureDecoder(Layouts layouts, Store store, Dictionary<Cell, FeatureVariable>? named = null)
{
    // A tuple has no reentrancy mark, so one that holds another twice doubles in size.
    private const int MostValues = 2_000_000;

    private readonly Dictionary<Cell, int> _uses = [];
    private readonly Dictionary<Cell, FeatureValue> _read = [];
    private readonly Dictionary<Cell, string> _fresh = [];
    private readonly HashSet<string> _names = [];
    private readonly Dictionary<char, int> _lastNumbers = [];
    private int _variables;

    public FeatureValue Read(Cell root)
    {
        _read.Clear();
        _variables = 0;
        Count(root = store.Dereference(root));
        var values = 0;
        return Recursion.Run<Cell, FeatureValue>(root, cell =>
            ++values > MostValues ? throw new LimitException(LimitKind.Size, "a category is too large to show") : Visit(cell));
    }

    private void Count(Cell root)
    {
        _uses.Clear();
        var pending = new Stack<Cell>([root]);
        while (pending.TryPop(out var cell))
        {
            if (!cell.IsVariable && !cell.IsStructure)
                continue;
            var key = Key(cell);
            var uses = _uses.GetValueOrDefault(key) + 1;
            _uses[key] = uses;
            if (uses > 1 || !cell.IsStructure)
                continue;
            for (var i = 0; i < store.FunctorOf(cell).Arity; i++)
            {
                if (store.Argument(cell, i) != key)
                    pending.Push(store.Argument(cell, i));
            }
        }
    }

    /// <summary>What two cells have in common if they are the same structure.</summary>
    private Cell Key(Cell cell) =>
        cell.IsStructure && layouts.OfFunctor(store.FunctorOf(cell))?.PositionOf(FeatureName.Identity) is >= 0 and var identity
            ? store.Argument(cell, identity)
            : cell;

    private Visit<Cell, FeatureValue> Visit(Cell cell)
    {
        if (cell.IsVariable)
            return new(Variable(cell));
        if (!cell.IsStructure)
            return new(new FeatureConstant(store.ToTerm(cell)));
        if (_read.TryGetValue(Key(cell), out var known))
        {
            known.IsShared = true;
            return new(known);
        }
        var functor = store.FunctorOf(cell);
        if (layouts.OfFunctor(functor) is { } layout)
            return Structure(cell, layout);
        if (functor.Name.Name == Lambda.Value)
            return new(Formula(store.Argument(cell, 0)));
        var sequence = new FeatureSequence(functor.Name.Name);
        if (sequence.Kind == FeatureSequence.List)
            _read[cell] = sequence;
        var items = new List<Cell>();
        for (var rest = store.Argument(cell, 0); rest != Cells.Nil; rest = store.Argument(rest, 1))
            items.Add(store.Argument(rest, 0));
        return sequence.Kind != FeatureSequence.List && !store.IsAcyclic(cell) ? new(Variable(cell)) : new(items, values =>
        {
            sequence.Items = values;
            return sequence;
        });
    }

    private Visit<Cell, FeatureValue> Structure(Cell cell, Layout layout)
    {
        var list = new FeatureList([]);
        _read[Key(cell)] = list;
        var shown = layout
            .Features.Select((name, i) => (Name: name, Value: store.Argument(cell, i)))
            .Where(each => SaysSomething(each.Name, each.Value))
            .OrderBy(each => each.Name.Text, StringComparer.Ordinal)
            .ToList();
        return new(shown.ConvertAll(each => each.Value), values =>
        {
            list.Features = [.. shown.Zip(values, (each, value) => new Feature(each.Name, value))];
            return list;
        });
    }

    private bool SaysSomething(FeatureName name, Cell value) =>
        name.Number != FeatureName.Identity.Number
        && (
            value.IsVariable
                ? _uses[value] > 1 || named?.ContainsKey(value) == true
                : name.Number != FeatureName.Slash.Number || value != FeatureConstant.False.Cell);

    private FeatureVariable Variable(Cell cell) => named?.GetValueOrDefault(cell)
        ?? (FeatureVariable)(_read.TryGetValue(cell, out var known) ? known : _read[cell] = new FeatureVariable($"?x{++_variables}"));

    /// <summary>The name as it was written, or with a number if another variable of the tree has that.</summary>
    private string NameOf(Cell variable, string written)
    {
        if (_fresh.TryGetValue(variable, out var name))
            return name;
        name = written;
        while (!_names.Add(name))
            name = $"{written[0]}{_lastNumbers[written[0]] = _lastNumbers.GetValueOrDefault(written[0], 1) + 1}";
        return _fresh[variable] = name;
    }

    private FeatureValue Formula(Cell body)
    {
        if (!store.IsAcyclic(body))
            return Variable(body);
        var holes = new List<FeatureVariable>();
        var term = Lambda.Map(Lambda.Reduce(store.Export(body, out var cells)), (leaf, _) =>
        {
            if (leaf is Compound(Lambda.FreshHole, [Atom(var written), Variable free]))
                return NameOf(cells.TryGetValue(free, out var own) ? own : store.NewVariable(), written);
            if (leaf is not Compound(var kind, [var content]))
                return leaf;
            var cell = content is Variable open ? cells[open] : body;
            if (kind == Lambda.FreshHole && named is null)
                return NameOf(cell, "z1");
            holes.Add(Variable(cell));
            return holes[^1].Name;
        });
        return new FeatureFormula(new Formula(term), [.. holes.Distinct()]);
    }
}
