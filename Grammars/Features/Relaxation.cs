namespace LogicNlp.Grammars;

/// <summary>Two values that keep a rule from applying.</summary>
/// <param name="Daughter">The one that does not fit, counted among the rule's categories.</param>
/// <param name="Path">The features that lead to its value.</param>
/// <param name="Wanted">What the rule has there, with the earlier daughters.</param>
/// <param name="Found">What the daughter has.</param>
/// <param name="Source">The earlier daughter that gave the wanted value, if one did.</param>
internal sealed record Mismatch(int Daughter, FeatureName[] Path, FeatureValue Wanted, FeatureValue Found, int? Source);

/// <summary>
/// Makes a rule apply by leaving open the values that clash. Both sides are opened, so that one wrong word does not clash again
/// further up the tree.
/// </summary>
internal sealed class Relaxation(Layouts layouts, Store store)
{
    // Structures may be cyclic.
    private const int LongestPath = 32;

    private readonly FeatureEncoder _encoder = new(layouts, store);

    /// <summary>Replaces the children that clash by opener copies. Gives null if that takes more clashes than there is room for.</summary>
    public List<Mismatch>? Open(Production rule, Cell[] children, int room)
    {
        var daughters = Array.FindAll(rule.Daughters, daughter => !daughter.IsWord);
        List<Mismatch> found = [];
        while (FirstMismatch(daughters, children) is { } mismatch)
        {
            if (found.Count == room || mismatch.Path.Length == 0)
                return null;
            var sources = Sources(daughters, mismatch).ToList();
            sources.RemoveAll(each => At(children[each.Daughter], each.Path) is not { IsVariable: false });
            foreach (var (daughter, path) in sources.Append((mismatch.Daughter, mismatch.Path)))
                children[daughter] = Without(children[daughter], path);
            found.Add(mismatch with { Source = sources.Count > 0 ? sources[0].Daughter : null });
        }
        return found;
    }

    /// <summary>The mother of children that fit.</summary>
    public Cell Complete(Production rule, Cell[] children)
    {
        _encoder.NextRule();
        foreach (var (daughter, child) in rule.Daughters.Where(daughter => !daughter.IsWord).Zip(children))
            store.Unify(_encoder.Computed(_encoder.Build(daughter)), child);
        return _encoder.Computed(_encoder.Build(rule.Mother));
    }

    /// <summary>The places in earlier daughters that the rule makes one with that of the mismatch.</summary>
    private static IEnumerable<(int Daughter, FeatureName[] Path)> Sources(RuleSymbol[] daughters, Mismatch mismatch)
    {
        FeatureValue? written = daughters[mismatch.Daughter].Features;
        for (var depth = 1; depth <= mismatch.Path.Length && written is FeatureList list; depth++)
        {
            written = list[mismatch.Path[depth - 1].Text];
            for (var earlier = 0; written is FeatureVariable && earlier < mismatch.Daughter; earlier++)
            {
                foreach (var path in PathsTo(written, daughters[earlier].Features!))
                    yield return (earlier, [.. path, .. mismatch.Path[depth..]]);
            }
        }
    }

    private static IEnumerable<FeatureName[]> PathsTo(FeatureValue wanted, FeatureList root)
    {
        HashSet<FeatureValue> seen = [root];
        var pending = new Queue<(FeatureList List, FeatureName[] Path)>([(root, [])]);
        while (pending.TryDequeue(out var next))
        {
            foreach (var (name, value) in next.List.Features)
            {
                if (value == wanted)
                    yield return [.. next.Path, name];
                else if (value is FeatureList inner && seen.Add(inner))
                    pending.Enqueue((inner, [.. next.Path, name]));
            }
        }
    }

    private Mismatch? FirstMismatch(RuleSymbol[] daughters, Cell[] children)
    {
        var trailTop = store.TrailTop;
        _encoder.NextRule();
        Mismatch? mismatch = null;
        for (var i = 0; mismatch is null && i < children.Length; i++)
        {
            var wanted = store.Dereference(_encoder.Computed(_encoder.Build(daughters[i])));
            if (!TryUnify(wanted, children[i]))
                mismatch = Locate(i, wanted, store.Dereference(children[i]));
        }
        store.Undo(trailTop);
        return mismatch;
    }

    private Mismatch Locate(int daughter, Cell wanted, Cell found)
    {
        List<FeatureName> path = [];
        while (path.Count < LongestPath && LayoutOf(wanted) is { } layout && store.Has(found, layout.Functor))
        {
            var index = 0;
            while (index < layout.Features.Count && TryUnify(store.Argument(wanted, index), store.Argument(found, index)))
                index++;
            if (index == layout.Features.Count)
                break;
            path.Add(layout.Features[index]);
            (wanted, found) = (store.Argument(wanted, index), store.Argument(found, index));
        }
        var decoder = new FeatureDecoder(layouts, store);
        return new Mismatch(daughter, [.. path], decoder.Read(wanted), decoder.Read(found), null);
    }

    private bool TryUnify(Cell left, Cell right)
    {
        var trailTop = store.TrailTop;
        if (store.Unify(left, right))
            return true;
        store.Undo(trailTop);
        return false;
    }

    private Layout? LayoutOf(Cell cell) => cell.IsStructure ? layouts.OfFunctor(store.FunctorOf(cell)) : null;

    private Cell? At(Cell cell, FeatureName[] path)
    {
        cell = store.Dereference(cell);
        foreach (var name in path)
        {
            if (LayoutOf(cell)?.PositionOf(name) is not (>= 0 and var index))
                return null;
            cell = store.Argument(cell, index);
        }
        return cell;
    }

    private Cell Without(Cell cell, FeatureName[] path)
    {
        if (path.Length == 0)
            return store.NewVariable();
        cell = store.Dereference(cell);
        if (LayoutOf(cell) is not { } layout)
            return cell;
        var copy = store.NewStructure(layout.Functor);
        for (var i = 0; i < layout.Features.Count; i++)
        {
            var value = i == layout.PositionOf(path[0]) ? Without(store.Argument(cell, i), path[1..]) : store.Argument(cell, i);
            store.Arguments(copy)[i] = value;
        }
        return copy;
    }
}
