using System.Collections.Immutable;

namespace LogicNlp.Grammars;

/// <summary>
/// Discourse representation structures, as formulas. A box is <c>drs(Referents, Conditions)</c>. Its referents are free names, which a
/// grammar keeps apart as it does any free variable.
/// </summary>
internal static class Drs
{
    public const string Box = "drs", Merge = "merge";
    private const string Pronoun = "PRO";

    public static Term Of(IEnumerable<Term> referents, IEnumerable<Term> conditions) =>
        new Compound(Box, Term.List(referents), Term.List(conditions));

    /// <summary>Null for what is no box.</summary>
    public static (List<Term> Referents, List<Term> Conditions)? Parts(Term term) =>
        term is Compound(Box, [var referents, var conditions]) ? (referents.ListItems(out _), conditions.ListItems(out _)) : null;

    /// <summary>As NLTK lists them: individuals, events and then the rest, each by letter and number.</summary>
    public static IEnumerable<Term> InOrder(List<Term> referents) => referents
        .OrderBy(referent => KindOf(referent))
        .ThenBy(referent => NameOf(referent)[0])
        .ThenBy(referent => NameOf(referent).Length)
        .ThenBy(NameOf, StringComparer.Ordinal);

    /// <summary>One box for the merge of two. A referent that both introduce is renamed in the second.</summary>
    public static Term Merged(Term term)
    {
        if (term is not Compound(Merge, [var left, var right]) || Parts(left) is not var (referents, conditions) || !right.Is(Box, 2))
            return term;
        var (more, further) = Parts(Renamed(right, Parts(right)!.Value.Referents.Intersect(referents), term))!.Value;
        return Of([.. referents, .. more], [.. conditions, .. further]);
    }

    /// <summary>The formula with new names for those of its referents that the other one mentions.</summary>
    public static Term Apart(Term formula, Term other)
    {
        var introduced = Recursion.Run<Term, List<Term>>(formula, term => term is Compound node
            ? new(node.Items, parts => [.. Parts(node)?.Referents ?? [], .. parts.SelectMany(part => part)])
            : new([]));
        if (introduced.Count == 0)
            return formula;
        var mentioned = Lambda.FreeNames(other);
        return Renamed(formula, introduced.Where(each => mentioned.Contains(NameOf(each))).Distinct(), Atoms.Tuple[formula, other]);
    }

    public static Term ToFirstOrder(Term formula) => Recursion.Run<Term, Term>(formula, term => term switch
    {
        Compound("implies", [var first, var then]) when Parts(first) is var (referents, conditions) => new([.. conditions, then], parts =>
            Bind("all", referents, parts.Length == 1 ? parts[0] : new Compound("implies", Conjunction(parts[..^1]), parts[^1]))),
        _ when Parts(term) is var (referents, conditions) => new(conditions, parts => Bind("exists", referents, Conjunction(parts))),
        Compound(Merge, var sides) => new(sides, Conjunction),
        Compound node => new(node.Items, node.Functor.Apply),
        _ => new(term),
    });

    /// <summary>The formula with each choice of an accessible referent for each <c>PRO(x)</c>, the nearest first.</summary>
    public static IEnumerable<Term> Resolutions(Term formula)
    {
        List<List<Term>> candidates = [];
        ReplacePronouns(formula, (pronoun, accessible) =>
        {
            candidates.Add([.. accessible.Reverse().Where(each => !each.Equals(pronoun) && KindOf(each) == KindOf(pronoun)).Distinct()]);
            return pronoun;
        });
        var chosen = new int[candidates.Count];
        var hasMore = candidates.TrueForAll(each => each.Count > 0);
        while (hasMore)
        {
            var next = new Queue<Term>(chosen.Select((choice, i) => candidates[i][choice]));
            yield return ReplacePronouns(formula, (pronoun, _) => new Compound("=", pronoun, next.Dequeue()));
            var carry = chosen.Length - 1;
            for (; carry >= 0 && ++chosen[carry] == candidates[carry].Count; carry--)
                chosen[carry] = 0;
            hasMore = carry >= 0;
        }
    }

    private static string NameOf(Term referent) => referent is Atom(var name) ? name : referent.ToString();

    private static int KindOf(Term referent) => NameOf(referent) switch
    {
        var name when !Lambda.IsVariableName(name) => 3,
        [>= 'A' and <= 'Z', ..] => 2,
        ['e', ..] => 1,
        _ => 0,
    };

    private static Term Renamed(Term formula, IEnumerable<Term> referents, Term context)
    {
        var (taken, renaming) = (new Lazy<HashSet<string>>(() => Lambda.FreeNames(context)), new Dictionary<Term, Term>());
        foreach (var referent in referents)
        {
            var prefix = KindOf(referent) == 1 ? "e0" : "z";
            renaming[referent] = referent is Compound(Lambda.FreshHole, [.. var name, _])
                ? new Atom(Lambda.FreshHole)[[.. name, new Variable()]]
                : Enumerable.Range(1, int.MaxValue).Select(number => prefix + number).First(taken.Value.Add);
        }
        return renaming.Count == 0 ? formula : Lambda.Map(formula, (leaf, _) => renaming.GetValueOrDefault(leaf, leaf));
    }

    private static Term Conjunction(Term[] parts) =>
        parts.Length == 0 ? Atoms.True : parts.Aggregate((left, right) => new Compound("and", left, right));

    private static Term Bind(string quantifier, List<Term> referents, Term body) =>
        InOrder(referents).OfType<Atom>().Reverse().Aggregate(body, (inner, name) =>
            new Compound(quantifier, name, Lambda.Map(inner, (leaf, depth) => leaf switch
            {
                IntegerTerm(var index) when index >= depth => index + 1,
                _ => leaf.Equals(name) ? depth : leaf,
            })));

    private static Term ReplacePronouns(Term formula, Func<Term, ImmutableList<Term>, Term> replace) =>
        Recursion.Run<(Term Term, ImmutableList<Term> Accessible), Term>((formula, []), part => part.Term switch
        {
            Compound(Lambda.Apply, [Atom(Pronoun), var pronoun]) => new(replace(pronoun, part.Accessible)),
            Compound("implies" or Merge, [var first, var then]) node =>
                new([(first, part.Accessible), (then, part.Accessible.AddRange(Parts(first)?.Referents ?? []))], node.Functor.Apply),
            Compound node => new(
                [.. node.Items.Select(item => (item, part.Accessible.AddRange(Parts(node)?.Referents ?? [])))],
                node.Functor.Apply),
            _ => new(part.Term),
        });
}
