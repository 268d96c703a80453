namespace LogicNlp.Logic;

/// <summary>Copies the values of a solution off the heap.</summary>
internal static class Solutions
{
    /// <summary>The arguments of the tuple that the query keeps.</summary>
    public static Term[] Values(Machine machine) => Values(machine, machine.Kept);

    // A cyclic value is written out on its own, since a term cannot hold a cycle.
    public static Term[] Values(Machine machine, Cell tuple)
    {
        machine.RequireAnswerable(tuple);
        if (machine.IsAcyclic(tuple))
            return machine.ToTerm(tuple, _ => new Variable()).GoalArguments;
        var variables = new Dictionary<Cell, Variable>();
        return Array.ConvertAll(machine.Arguments(tuple).ToArray(), value =>
            machine.ToTerm(value, cell => variables.TryGetValue(cell, out var known) ? known : variables[cell] = new Variable()));
    }
}
