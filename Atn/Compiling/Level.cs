using System.Collections.Immutable;

namespace LogicNlp.Atn;

/// <summary>The states that TO and JUMP connect, and what is known of the registers that they share.</summary>
internal sealed class Level
{
    /// <summary>
    /// Before the name of a register of the level above, which LIFTR sets or LIFTU unifies. No name in a file has a space.
    /// </summary>
    public const string Above = " above ";

    /// <summary>A fresh variable, by which the level knows its own items on the hold list.</summary>
    public const string Self = " self";

    public List<StateDefinition> States { get; } = [];

    public ImmutableSortedSet<string> Registers { get; private set; } = ImmutableSortedSet.Create<string>(StringComparer.Ordinal);

    /// <summary>Where each is first read, assigned and unified.</summary>
    public Dictionary<string, SExpression> Read { get; } = [];

    public Dictionary<string, SExpression> Assigned { get; } = [];

    public Dictionary<string, SExpression> Unified { get; } = [];

    /// <summary>Those in a quoted form or a Prolog goal, which are logical unless something assigns them.</summary>
    public HashSet<string> Quoted { get; } = [];

    /// <summary>The registers above that it assigns, and those that it unifies.</summary>
    public SortedDictionary<string, SExpression> Lifted { get; } = new(StringComparer.Ordinal);

    public Dictionary<string, SExpression> UnifiedAbove { get; } = [];

    /// <summary>Whether it, or a level beneath it, can tell a bound variable from an unbound one.</summary>
    public bool Inspects { get; set; }

    public int Facts =>
        Registers.Count + Assigned.Count + Unified.Count + Quoted.Count + Lifted.Count + UnifiedAbove.Count + (Inspects ? 1 : 0);

    public static Level[] OfStates(Definition definition)
    {
        var links = definition
            .States.SelectMany(state =>
                state.Arcs.Where(arc => arc.Next is not null).Select(arc => (From: state, To: definition.State(arc.Next!))))
            .SelectMany(link => new[] { link, (From: link.To, To: link.From) })
            .ToLookup(link => link.From.Number, link => link.To);
        var levels = new Level[definition.States.Count];
        foreach (var first in definition.States.Where(state => levels[state.Number] is null))
        {
            var level = levels[first.Number] = new Level();
            level.States.Add(first);
            for (var i = 0; i < level.States.Count; i++)
            {
                foreach (var state in links[level.States[i].Number].Where(state => levels[state.Number] is null))
                {
                    levels[state.Number] = level;
                    level.States.Add(state);
                }
            }
            level.States.Sort((left, right) => left.Number - right.Number);
        }
        return levels;
    }

    public void Declare(string name) => Registers = Registers.Add(name);

    public bool IsLogical(string name) => Unified.ContainsKey(name) || (Quoted.Contains(name) && !Assigned.ContainsKey(name));
}
