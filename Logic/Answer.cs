namespace LogicNlp.Logic;

/// <summary>One solution of a query: a value for each of its variables. It stays valid after the query ends.</summary>
public sealed class Answer
{
    private readonly IReadOnlyList<Term> _values;

    internal Answer(IReadOnlyList<Variable> variables, IReadOnlyList<Term> values)
    {
        Variables = variables;
        _values = values;
    }

    /// <summary>The query's variables, from left to right.</summary>
    public IReadOnlyList<Variable> Variables { get; }

    /// <summary>The value of a variable of the query.</summary>
    /// <exception cref="KeyNotFoundException">The query has no such variable.</exception>
    public Term this[Variable variable] => Find(variable.Equals, variable.Name);

    /// <summary>The value of the query's variable with this name.</summary>
    /// <exception cref="KeyNotFoundException">The query has no such variable.</exception>
    public Term this[string name] => Find(variable => variable.Name == name, name);

    /// <summary>The named variables and their values, such as <c>X = 1, Y = f(A)</c>; or <c>true</c> if there are none.</summary>
    public override string ToString()
    {
        var named = Enumerable.Range(0, Variables.Count).Where(i => Variables[i].Name is not null).ToList();
        var options = new WriteOptions(Operators.Standard)
        {
            Quoted = true,
            Priority = 699,
            Names = new VariableNames(Term.List([.. Variables, .. _values])),
        };
        return named.Count == 0 ? "true" : string.Join(", ", named.Select(i => $"{Variables[i].Name} = {TermWriter.ToText(_values[i], options)}"));
    }

    private Term Find(Func<Variable, bool> wanted, string? name)
    {
        for (var i = 0; i < Variables.Count; i++)
        {
            if (wanted(Variables[i]))
                return _values[i];
        }
        throw new KeyNotFoundException($"The query has no variable {name ?? "like this one"}.");
    }
}
