using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

/// <summary>
/// A nonterminal's twin is a copy with one more argument, which records its derivation. A DCG makes its twins when a tree is
/// first asked for. The engine knows them only so that meta-calls can reach them, and the tracer can hide them.
/// </summary>
internal static class Twins
{
    public const string Prefix = "$tree ";

    private static readonly ConditionalWeakTable<Predicate, Predicate> ByNonterminal = [];

    public static Predicate? Of(Predicate? nonterminal) =>
        nonterminal is not null && ByNonterminal.TryGetValue(nonterminal, out var twin) ? twin : null;

    public static void Set(Predicate nonterminal, Predicate twin) => ByNonterminal.AddOrUpdate(nonterminal, twin);

    /// <summary>Shows a twin's goal as that of its nonterminal.</summary>
    public static Term AsWritten(Term goal) => goal switch
    {
        Compound(":", [var module, var inner]) when !inner.Is(Atoms.Colon, 2) => Atoms.Colon[module, AsWritten(inner)],
        Compound twin when twin.Name.StartsWith(Prefix, StringComparison.Ordinal) =>
            new Atom(twin.Name[Prefix.Length..]).Apply(twin.Items[..^1]),
        _ => goal,
    };

    /// <summary>
    /// For a <c>call//N</c> or <c>phrase/3</c> whose nonterminal has a twin: the twin's goal, and the node for the tree.
    /// Fails for any other.
    /// </summary>
    public static bool TreeGoal(Machine m, Cell closure, Cell extra, Cell node, Cell goal)
    {
        var module = m.Engine.Database.User;
        closure = m.StripModule(closure, ref module);
        if (!closure.IsAtom && !closure.IsStructure)
            return false;
        var name = m.CallableFunctor(closure).NameCell;
        Cell[] arguments = [.. closure.IsAtom ? [] : m.Arguments(closure), .. m.RequireList(extra)];
        var twin = Of(module.Resolve(Cell.Functor(name, arguments.Length)));
        if (twin is null || (twin.Module != module && twin.MetaArguments != 0))
            return false;
        var parts = m.NewVariable();
        return m.Unify(node, m.NewStructure(Atoms.Tuple.Cell, name, arguments[^2], arguments[^1], parts))
            && m.Unify(goal, m.Qualify(twin.Module.Name.Cell, m.NewStructure(twin.Functor, [.. arguments, parts])));
    }
}
