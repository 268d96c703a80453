namespace LogicNlp.Logic;

/// <summary>Watches the clauses of a predicate arrive, and ranks the places at which their heads differ.</summary>
internal sealed class SelectorSurvey(int arity)
{
    private readonly Cell[] _firstKeys = new Cell[2 * Math.Min(arity, Selector.MaxArguments)];
    private ulong _distinct;
    private ulong _unkeyed;
    private ulong _keyed;

    /// <summary>Places with two different keys come first; then those with one key beside variables.</summary>
    public Selector[] Ranked { get; private set; } = [];

    public void Add(Clause clause)
    {
        var before = (_distinct, _keyed & _unkeyed);
        for (var number = 0; number < _firstKeys.Length; number += 2)
        {
            var key = clause.Key(new Selector(number));
            Note(number, key);
            if (key == Cells.ListFunctor || key == Cell.None)
                Note(number + 1, clause.Key(new Selector(number + 1)));
        }
        if (before.Item1 != _distinct || before.Item2 != (_keyed & _unkeyed))
            Ranked = [.. In(_distinct), .. In(_keyed & _unkeyed & ~_distinct)];
    }

    private void Note(int number, Cell key)
    {
        var bit = 1UL << number;
        if (key == Cell.None)
        {
            _unkeyed |= bit;
            return;
        }
        if ((_keyed & bit) == 0)
            _firstKeys[number] = key;
        _keyed |= bit;
        _distinct |= _firstKeys[number] == key ? 0 : bit;
    }

    private List<Selector> In(ulong places)
    {
        var found = new List<Selector>();
        for (var i = 0; i < _firstKeys.Length; i++)
        {
            // A list's first item says more than its being a list, so it goes before its argument.
            if ((places & (1UL << (i ^ 1))) != 0)
                found.Add(new Selector(i ^ 1));
        }
        return found;
    }
}
