using System.Collections.Immutable;

namespace LogicNlp.Logic.Tests;

/// <summary>Robinson's algorithm, as a textbook has it.</summary>
internal static class ReferenceUnifier
{
    public static ImmutableDictionary<Variable, Term>? Unify(Term left, Term right, ImmutableDictionary<Variable, Term>? bindings)
    {
        if (bindings is null)
            return null;
        return (Apply(left, bindings), Apply(right, bindings)) switch
        {
            (var a, var b) when a.Equals(b) => bindings,
            (Variable a, var b) => Occurs(a, b) ? null : bindings.Add(a, b),
            (var a, Variable b) => Unify(b, a, bindings),
            (Compound a, Compound b) when a.Name == b.Name && a.Arity == b.Arity => a
                .Arguments.Zip(b.Arguments)
                .Aggregate((ImmutableDictionary<Variable, Term>?)bindings, (sofar, pair) => Unify(pair.First, pair.Second, sofar)),
            _ => null,
        };
    }

    public static Term Apply(Term term, ImmutableDictionary<Variable, Term> bindings) => term switch
    {
        Variable variable when bindings.TryGetValue(variable, out var value) => Apply(value, bindings),
        Compound compound => new Compound(compound.Name, compound.Arguments.Select(argument => Apply(argument, bindings))),
        _ => term,
    };

    private static bool Occurs(Variable variable, Term term) =>
        term.Equals(variable) || (term is Compound compound && compound.Arguments.Any(argument => Occurs(variable, argument)));
}
