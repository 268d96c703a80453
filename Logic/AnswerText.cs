namespace LogicNlp.Logic;

/// <summary>Writes an answer as a top level does, with the query's own names for the variables that are still open.</summary>
internal static class AnswerText
{
    private const int RightOfEquals = 699;

    /// <summary>One binding or pending goal a line. A variable whose name starts with an underscore is not shown.</summary>
    public static List<string> Lines(Answer answer, bool spaced)
    {
        var named = answer.Variables.Where(variable => variable.Name is not null).ToList();
        var renaming = new Dictionary<Variable, Term>();
        var equations = new List<(Variable Name, Term Value)>();
        foreach (var variable in named)
        {
            var value = answer[variable];
            if (
                value is Compound { Name: "@", Items: [Variable root, var list] }
                && list.ListItems(out _) is [Compound { Name: "=", Items: [var same, var body] }]
                && same == root)
                (renaming[root], value) = (variable, body);
            if (value is Variable open && renaming.TryAdd(open, variable))
                continue;
            if (variable.Name![0] != '_')
                equations.Add(value is Variable alias ? ((Variable)renaming[alias], variable) : (variable, value));
        }
        var all = Term.List([.. equations.Select(equation => equation.Value), .. answer.Pending.Select(AsTyped)]);
        var counts = Occurrences.In(all);
        var taken = named.Select(variable => variable.Name).ToHashSet();
        var fresh = Enumerable
            .Range(0, int.MaxValue)
            .Select(number => "_" + Spelling.VariableName(number))
            .Where(name => !taken.Contains(name))
            .GetEnumerator();
        var shown = all.Substitute(variable =>
        {
            if (named.Contains(variable))
                return variable;
            if (renaming.TryGetValue(variable, out var known))
                return known;
            return renaming[variable] = new Variable(counts[variable] > 1 && fresh.MoveNext() ? fresh.Current : "_");
        }).ListItems(out _);
        var options = new WriteOptions(answer.Operators) { Quoted = true, Spaced = spaced, Priority = Operators.ArgumentPriority };
        var lines = shown.Select((term, i) => i < equations.Count
            ? $"{equations[i].Name.Name} = {TermWriter.ToText(term, options with { Priority = RightOfEquals })}"
            : TermWriter.ToText(term, options)).ToList();
        return lines.Count > 0 ? lines : ["true"];

        // Where the library's operators are known, it has been imported.
        Term AsTyped(Term goal) => goal is Compound(":", [Atom("clpfd"), var own]) && answer.Operators.IsOperator("#=") ? own : goal;
    }
}
