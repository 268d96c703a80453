namespace LogicNlp.Grammars;

/// <summary>Puts the categories of a rule on the heap. Without the names of bound variables, formulas unify up to renaming.</summary>
internal sealed class FeatureEncoder(Layouts layouts, Store store, bool keepsNames = false)
{
    private readonly Dictionary<FeatureValue, Cell> _built = [];
    private readonly Dictionary<string, Cell> _free = [];

    /// <summary>Whether a formula's free variable is new in each use of its rule, as in NLTK. Otherwise it is just a name.</summary>
    public bool SeparatesFreeVariables { get; init; } = true;

    public IEnumerable<(string Name, Cell Cell)> Variables =>
        _built.Where(pair => pair.Key is FeatureVariable).Select(pair => (((FeatureVariable)pair.Key).Name, pair.Value));

    /// <summary>From here on, variables are those of another rule.</summary>
    public FeatureEncoder NextRule()
    {
        _built.Clear();
        _free.Clear();
        return this;
    }

    public Cell Build(RuleSymbol category) => Build(layouts.OfCategory(category.Name), category.Features!);

    /// <summary>The term with its formulas and sequences worked out as far as their variables allow.</summary>
    public Cell Computed(Cell term) => layouts.Computes ? ComputedValues.Evaluate(store, term) : term;

    private Cell Build(Layout layout, FeatureList list)
    {
        var structure = Remember(list, store.NewStructure(layout.Functor));
        if (layout.PositionOf(FeatureName.Slash) is >= 0 and var slash)
            store.Arguments(structure)[slash] = FeatureConstant.False.Cell;
        foreach (var (name, value) in list.Features)
        {
            var cell = Build(name, value);
            store.Arguments(structure)[layout.PositionOf(name)] = cell;
        }
        return structure;
    }

    private Cell Build(FeatureName name, FeatureValue value)
    {
        if (value is FeatureConstant constant)
            return constant.Cell != Cell.None ? constant.Cell : store.Load(constant.Term);
        if ((value is FeatureVariable || value.IsShared) && _built.TryGetValue(value, out var known))
            return known;
        if (value is FeatureVariable)
            return _built[value] = store.NewVariable();
        Layouts.RequireStack();
        return value switch
        {
            FeatureList nested => Build(layouts.OfValue(name)!, nested),
            FeatureSequence sequence => Build(name, sequence),
            _ => Build(name, (FeatureFormula)value),
        };
    }

    private Cell Build(FeatureName name, FeatureSequence sequence)
    {
        var holder = Remember(sequence, store.NewStructure(Cell.Functor(new Atom(sequence.Kind).Cell, 1)));
        var items = store.NewList([.. sequence.Items.Select(item => Build(name, item))]);
        store.Arguments(holder)[0] = items;
        return holder;
    }

    private Cell Build(FeatureName name, FeatureFormula formula)
    {
        var holes = formula.Holes.ToDictionary(hole => hole.Name, hole => Build(name, hole));
        Dictionary<Variable, Cell> cells = [];
        var body = Lambda.Map(formula.Formula.Body, (leaf, _) => leaf is Atom(var text) ? Fill(text) ?? leaf : leaf, keepsNames);
        return store.Load(new Compound(Lambda.Value, body), cells);

        Term? Fill(string text)
        {
            if (holes.TryGetValue(text, out var hole))
                return new Compound(text[0] == '@' ? Lambda.FreshHole : Lambda.Hole, VariableFor(hole));
            if (!SeparatesFreeVariables || !Lambda.IsVariableName(text))
                return null;
            if (!_free.TryGetValue(text, out var free))
                _free[text] = free = store.NewVariable();
            return new Compound(Lambda.FreshHole, text, VariableFor(free));
        }

        Variable VariableFor(Cell cell)
        {
            var variable = new Variable();
            cells[variable] = cell;
            return variable;
        }
    }

    private Cell Remember(FeatureValue value, Cell cell) => value.IsShared ? _built[value] = cell : cell;
}
