using System.Diagnostics.CodeAnalysis;

namespace LogicNlp.Grammars;

/// <summary>
/// Gives each static nonterminal a twin with one more argument, which lists the nonterminals that the rule used as
/// <c>node(Name, From, To, Parts)</c>. Parsing without trees runs the originals, and so pays nothing.
/// </summary>
internal sealed class Derivations
{
    private static readonly Atom Node = "node";

    public Derivations(Database database)
    {
        foreach (var predicate in database.Modules.SelectMany(module => module.Own).Where(HasTwin).ToList())
        {
            var twin = predicate.Module.Declare(Cell.Functor(TwinName(predicate).Cell, predicate.Arity + 1));
            twin.DeclareMeta(predicate.MetaDeclaration);
            foreach (var clause in predicate.Table.Live())
            {
                var (head, body) = clause.ToTerms();
                Term parts = clause.IsFact ? Atoms.Nil : new Variable();
                twin.Add(Clause.From(
                    twin.Functor.Name.Apply([.. head.GoalArguments, parts]),
                    clause.IsFact ? body : Record(predicate.Module, body, parts)));
            }
        }
    }

    /// <summary>The goal that parses with the start term and binds its parts; or null if it has no twin.</summary>
    [SuppressMessage("Performance", "CA1822", Justification = "Having the instance shows that the twins exist.")]
    public Term? Goal(Module module, Term start, Term from, Term to, Term parts) =>
        TwinGoal(module, start.WithMore(from, to), parts) is { } goal ? Atoms.Colon[module.Name, goal] : null;

    private static bool HasTwin(Predicate predicate) => predicate is { IsNonterminal: true, IsDynamic: false, Arity: < Predicate.MaxArity };

    private static Atom TwinName(Predicate predicate) => "$tree " + predicate.Functor.Name.Name;

    private static Term? TwinGoal(Module module, Term goal, Term parts)
    {
        if (module.Resolve(goal.GoalFunctor) is not { } predicate || !HasTwin(predicate))
            return null;
        var twin = TwinName(predicate).Apply([.. goal.GoalArguments, parts]);
        return predicate.Module == module ? twin : predicate.MetaArguments == 0 ? Atoms.Colon[predicate.Module.Name, twin] : null;
    }

    private static Term Record(Module module, Term body, Term parts) => Recursion.Run<Part, Term>(new(body, parts, Atoms.Nil), part =>
    {
        var (goal, before, after) = part;
        switch (goal)
        {
            case Compound { Name: "," or "->" or "*->", Items: [var first, var second] }:
                var between = new Variable();
                return new([new(first, before, between), new(second, between, after)], goals => goal.GoalName[goals]);
            case Compound { Name: ";" or "|", Items: [var left, var right] }:
                return new([new(left, before, after), new(right, before, after)], goals => goal.GoalName[goals]);
            case Compound { Items: [.., var from, var to] } when module.Resolve(goal.GoalFunctor) is { IsNonterminal: true }:
                var own = new Variable();
                var node = Node[goal.GoalName, from, to, own];
                return new(Atoms.Comma[Atoms.Equal[before, Atoms.Dot[node, after]], TwinGoal(module, goal, own) ?? goal]);
            default:
                return new(Atoms.Comma[Atoms.Equal[before, after], goal]);
        }
    });

    private sealed record Part(Term Goal, Term Before, Term After);
}
