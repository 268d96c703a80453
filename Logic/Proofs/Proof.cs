namespace LogicNlp.Logic;

/// <summary>Why a goal holds: the clause that was used, and the proofs of the goals in its body. It may be of any depth.</summary>
public sealed class Proof
{
    private const int DeepestIndent = 40;

    internal Proof(Term goal, SourceClause? clause, IReadOnlyList<Proof> premises, Operators operators)
    {
        Goal = goal;
        Clause = clause;
        Premises = premises;
        Operators = operators;
    }

    /// <summary>The goal, with the bindings of the answer.</summary>
    public Term Goal { get; }

    /// <summary>The clause; or null for a built-in, a library predicate, or a query of several goals.</summary>
    public SourceClause? Clause { get; }

    /// <summary>The proofs of the goals that it called. A negation or a <c>findall/3</c> has none.</summary>
    public IReadOnlyList<Proof> Premises { get; }

    internal Operators Operators { get; }

    /// <summary>The goal, with a large one cut short, and the place of its clause.</summary>
    internal string Label => Clause?.Source is null ? GoalText : $"{GoalText}  [{Clause.Place}]";

    internal string GoalText => TraceEvent.Show(Goal, Operators);

    /// <summary>A line for each goal, with its premises indented beneath it.</summary>
    public override string ToString() => string.Join('\n', Lines(0));

    internal IEnumerable<string> Lines(int indent)
    {
        var pending = new Stack<(Proof Proof, int Depth)>([(this, indent)]);
        while (pending.TryPop(out var next))
        {
            var (proof, depth) = next;
            yield return new string(' ', 2 * Math.Min(depth, DeepestIndent)) + (depth > DeepestIndent ? $"({depth}) " : "") + proof.Label;
            foreach (var premise in proof.Premises.Reverse())
                pending.Push((premise, depth + 1));
        }
    }
}
