using System.Diagnostics.CodeAnalysis;

namespace LogicNlp.Logic;

/// <summary>One solution of a query: a value for each of its variables. It stays valid after the query ends.</summary>
public sealed class Answer
{
    private readonly IReadOnlyList<Term> _values;

    internal Answer(IReadOnlyList<Variable> variables, IReadOnlyList<Term> values, IReadOnlyList<Term> pending, Operators operators)
    {
        Variables = variables;
        _values = values;
        Pending = pending;
        Operators = operators;
    }

    /// <summary>The query's variables, from left to right.</summary>
    public IReadOnlyList<Variable> Variables { get; }

    /// <summary>The goals that still wait on variables of the values, such as <c>dif(X, a)</c>.</summary>
    public IReadOnlyList<Term> Pending { get; }

    /// <summary>Why it holds, if <see cref="QueryOptions.BuildProofs"/> or <c>Engine.Explain</c> asked for that.</summary>
    public Proof? Proof { get; private init; }

    internal Operators Operators { get; }

    /// <summary>The value of a variable of the query.</summary>
    /// <exception cref="KeyNotFoundException">The query has no such variable.</exception>
    public Term this[Variable variable] => Find(variable.Equals, variable.Name);

    /// <summary>The value of the query's variable with this name.</summary>
    /// <exception cref="KeyNotFoundException">The query has no such variable.</exception>
    public Term this[string name] => Find(variable => variable.Name == name, name);

    /// <summary>The value of the query's variable with this name, as by <see cref="Term.As"/>.</summary>
    /// <exception cref="KeyNotFoundException">The query has no such variable.</exception>
    /// <exception cref="InvalidCastException">The value does not fit the type.</exception>
    public T Get<[DynamicallyAccessedMembers(RecordShape.Needs)] T>(string name) => this[name].As<T>();

    /// <summary>The value of a variable of the query, as by <see cref="Term.As"/>.</summary>
    /// <exception cref="KeyNotFoundException">The query has no such variable.</exception>
    /// <exception cref="InvalidCastException">The value does not fit the type.</exception>
    public T Get<[DynamicallyAccessedMembers(RecordShape.Needs)] T>(Variable variable) => this[variable].As<T>();

    /// <summary>The bindings and pending goals, such as <c>X = f(Y), dif(Y, a)</c>; or <c>true</c> if there are none.</summary>
    public override string ToString() => string.Join(", ", AnswerText.Lines(this, spaced: false));

    internal static Answer Read(Machine machine, IReadOnlyList<Variable> variables)
    {
        var operators = machine.Engine.Syntax.Operators;
        if (!machine.HasAttributes)
            return new Answer(variables, Solutions.Values(machine), [], operators);
        var (copy, goals) = (machine.NewVariable(), machine.NewVariable());
        machine.CallAtSolution(machine.NewStructure(machine.NewAtom("copy_term"), machine.Kept, copy, goals));
        var values = Solutions.Values(
            machine,
            machine.NewStructure(
                Atoms.Tuple.Cell,
                [goals, .. variables.Count == 0 ? [] : machine.Arguments(machine.Dereference(copy))]));
        return new Answer(variables, values[1..], values[0].ListItems(out _), operators);
    }

    /// <summary>The answer for only its first variables.</summary>
    internal Answer With(IReadOnlyList<Variable> variables, Proof proof) => new(variables, _values, Pending, Operators) { Proof = proof };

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
