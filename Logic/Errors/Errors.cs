namespace LogicNlp.Logic;

/// <summary>The ISO error terms. The machine fills in the context when it knows the built-in at fault.</summary>
internal static class Errors
{
    public static PrologException Instantiation() => Raise("instantiation_error");

    public static PrologException Type(string type, Term culprit) => Raise("type_error", type, culprit);

    public static PrologException Domain(string domain, Term culprit) => Raise("domain_error", domain, culprit);

    public static PrologException Existence(string kind, Term culprit) => Raise("existence_error", kind, culprit);

    public static PrologException Permission(string action, string kind, Term culprit) =>
        Raise("permission_error", action, kind, culprit);

    public static PrologException Representation(string limit) => Raise("representation_error", limit);

    public static PrologException Evaluation(string error) => Raise("evaluation_error", error);

    public static PrologException Resource(string resource) => Raise("resource_error", resource);

    public static PrologException Syntax(string message) => Raise("syntax_error", message);

    /// <summary>A fault of a grammar that shows only when it runs.</summary>
    public static PrologException Grammar(string message) => Raise("grammar_error", message);

    /// <summary>The term <c>Name/Arity</c> for a functor cell.</summary>
    public static Term Indicator(Cell functor) => Atoms.Slash[functor.Name, functor.Arity];

    public static PrologException Raise(Atom name, params Term[] arguments) =>
        new(Atoms.Error[name.Apply(arguments), new Variable()]);
}
