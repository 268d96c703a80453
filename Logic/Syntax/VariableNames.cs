namespace LogicNlp.Logic;

/// <summary>Gives the variables of a term distinct, readable names, keeping their own where that is possible.</summary>
internal sealed class VariableNames
{
    private readonly Dictionary<Variable, string> _names = [];
    private readonly HashSet<string> _taken = ["_"];
    private int _next;

    public VariableNames(Term term, bool singletonsAnonymous = false)
    {
        foreach (var (variable, count) in singletonsAnonymous ? Occurrences.In(term) : [])
        {
            if (count == 1)
                _names[variable] = "_";
        }
        foreach (var variable in term.Variables())
        {
            if (variable.Name is { } name && Spelling.IsVariableName(name) && _taken.Add(name))
                _names[variable] = name;
        }
    }

    public string Of(Variable variable)
    {
        while (!_names.ContainsKey(variable))
        {
            var name = Spelling.VariableName(_next++);
            if (_taken.Add(name))
                _names[variable] = name;
        }
        return _names[variable];
    }
}
