namespace LogicNlp.Logic;

/// <summary>Guesses which predicate an unknown one was meant to be.</summary>
internal static class PredicateHints
{
    private const int Most = 4;

    /// <summary>For the error of an unknown procedure: its namesakes of other arities or modules, or else near spellings.</summary>
    public static string? For(Term ball, Database database)
    {
        if (
            ball
                is not Compound
                {
                    Name: "error",
                    Items: [Compound { Name: "existence_error", Items: [Atom { Name: "procedure" }, var missing] }, _]
                }
            || (missing.Is(Atoms.Colon, 2) ? missing.GoalArguments[1] : missing) is not Compound { Items: [Atom name, IntegerTerm arity] })
        {
            return null;
        }
        if (Excluded(name.Name) is { } feature)
            return $"LogicNlp has no {feature}";
        return For(name, (int)System.Numerics.BigInteger.Min(arity.Value, int.MaxValue), database, withLibrary: true);
    }

    public static string? For(Atom name, int arity, Database database, bool withLibrary)
    {
        var own = database
            .Modules.SelectMany(module => module.Own)
            .Where(predicate => predicate is { IsDefined: true, IsHidden: false })
            .Select(predicate =>
                (
                    predicate.Functor,
                    predicate.IsNonterminal,
                    Prefix: predicate.Module.IsUser || database.User.Local(predicate.Functor) == predicate
                        ? ""
                        : $"{predicate.Module.Name}:"));
        static string Arity(Cell functor, bool isNonterminal) => isNonterminal ? $"//{functor.Arity - 2}" : $"/{functor.Arity}";
        var ranked = own.Concat(
                (withLibrary ? Predefined.Library.Public() : []).Select(functor => (Functor: functor, IsNonterminal: false, Prefix: "")))
            .Select(each =>
                (
                    Text: $"{each.Prefix}{each.Functor.Name}{Arity(each.Functor, each.IsNonterminal)}",
                    Distance: Suggestions.Distance(name.Name, each.Functor.Text),
                    SameArity: each.Functor.Arity == arity))
            .Where(each => each.Distance == 0 || (each.SameArity && each.Distance <= Suggestions.Tolerance(name.Name)))
            .OrderBy(each => each.Distance)
            .ThenBy(each => each.Text, StringComparer.Ordinal)
            .Select(each => each.Text)
            .Distinct()
            .Take(Most)
            .ToList();
        return ranked.Count == 0 ? null : $"did you mean {string.Join(" or ", ranked)}?";
    }

    /// <summary>The part of SWI-Prolog that a predicate belongs to, if that is left out on purpose.</summary>
    private static string? Excluded(string name) => name.Split('_') switch
    {
        ["thread", _, ..] or ["message", "queue", ..] or ["engine", _, ..] => "threads",
        ["dict", _, ..] or ["get" or "put" or "del" or "is", "dict"] => "dicts",
        ["chr", _, ..] => "CHR",
        ["shell"] or ["process", "create" or "wait"] => "processes",
        ["http" or "tcp", _, ..] => "network",
        ["use" or "load", "foreign", "library"] => "foreign code",
        _ => null,
    };
}
