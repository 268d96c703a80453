namespace LogicNlp.Logic;

/// <summary>Puts thrown terms into words.</summary>
internal static class ErrorMessages
{
    public const int LongestCulprit = 200;

    private const int LongestMessage = 100_000;

    public static string Describe(Term ball)
    {
        if (ball is not Compound { Name: "error", Items: [var formal, var context] } || Formal(formal) is not { } text)
            return $"uncaught exception: {Show(ball)}";
        if (context is not Compound { Name: "context", Items: [var place, var note] })
            return text;
        var prefix = place is Variable ? "" : $"{Indicator(place)}: ";
        return note is Variable ? prefix + text : $"{prefix}{text} ({Plain(note)})";
    }

    /// <summary>The term as text, cut short if it is long.</summary>
    public static string Show(Term term) => TermWriter.Show(term, SyntaxRules.Standard.Operators, LongestCulprit);

    private static string? Formal(Term formal) =>
        !formal.IsCallable
            ? null
            : (formal.GoalName.Name, formal.GoalArguments) switch
            {
                ("instantiation_error", []) => "arguments are not sufficiently instantiated",
                ("uninstantiation_error", [var culprit]) => $"expected an unbound variable, found {Show(culprit)}",
                ("type_error", [Atom { Name: "evaluable" }, var culprit]) => $"{Indicator(culprit)} is not an arithmetic function",
                ("type_error", [Atom { Name: "free_of_attvar" }, _]) =>
                    "a term that is tabled or numbered cannot have a constraint or a waiting goal on one of its variables",
                ("type_error", [var type, var culprit]) => $"type error: expected {Words(type)}, found {Show(culprit)}",
                ("domain_error", [var domain, var culprit]) => $"domain error: expected {Words(domain)}, found {Show(culprit)}",
                ("existence_error", [Atom { Name: "procedure" }, Compound("/", [Atom("?-"), _])]) =>
                    "`?-` is the prompt; write the goal without it",
                (
                    "existence_error",
                    [Atom { Name: "procedure" }, Compound("/", [Atom(":-" or "-->"), IntegerTerm { Value.IsOne: false }])]
                ) => "a rule is not a goal; put it in a file, or type it after `[user].`",
                ("existence_error", [Atom { Name: "source_sink" }, Compound("library", [var name])]) => $"there is no library {Show(name)}",
                ("existence_error", [Atom { Name: "source_sink" }, var file]) => $"file {Show(file)} does not exist",
                ("existence_error", [Atom { Name: "procedure" }, var culprit]) => $"unknown procedure {Indicator(culprit)}",
                ("existence_error", [Atom { Name: "matching_rule" }, var goal]) => $"no `=>` rule matches {Show(goal)}",
                ("existence_error", [var kind, var culprit, var set]) => $"{Words(kind)} {Show(culprit)} is not in {Show(set)}",
                ("existence_error", [var kind, var culprit]) => $"{Words(kind)} {Show(culprit)} does not exist",
                ("permission_error", [var action, var kind, var culprit]) =>
                    $"no permission to {Words(action)} {Words(kind)} {Indicator(culprit)}",
                ("representation_error", [var limit]) => $"cannot represent the value: {Words(limit)}",
                ("evaluation_error", [Atom { Name: "zero_divisor" }]) => "division by zero",
                ("evaluation_error", [var error]) => $"arithmetic error: {Words(error)}",
                ("resource_error", [Atom { Name: "memory" }]) => "the memory limit was reached; is a recursion running away?",
                ("resource_error", [Atom { Name: "clause_space" }]) => "the asserted clauses have reached the memory limit",
                ("resource_error", [var resource]) => $"out of resources: {Words(resource)}",
                ("determinism_error", [var culprit, _, Atom("fail"), _]) => $"{Indicator(culprit)} should succeed once, but failed",
                ("determinism_error", [var culprit, _, _, _]) => $"{Indicator(culprit)} should succeed once, but left a choice point",
                ("occurs_check", [var variable, var term]) => $"cannot unify {Show(variable)} with {Show(term)}, which contains it",
                ("format", [var message]) => $"format: {Plain(message)}",
                ("dotnet_error", [var type, var message, _]) => $"{Plain(type)}: {Plain(message)}",
                ("load_error" or "grammar_error", [var message]) => Plain(message),
                ("assertion_failed", [var goal]) => $"assertion failed: {Show(goal)}",
                ("syntax_error", [var message]) => $"syntax error: {Plain(message)}",
                _ => null,
            };

    public static string Indicator(Term term)
    {
        if (term is Compound { Name: "/" or "//", Items: [Atom name, IntegerTerm arity] } indicator)
            return $"{Show(name)}{indicator.Name}{Show(arity)}";
        if (term is Compound { Name: ":", Items: [Atom module, Compound { Name: "/" } inner] })
            return $"{Show(module)}:{Indicator(inner)}";
        return Show(term);
    }

    private static string Words(Term term) => Plain(term).Replace('_', ' ');

    private static string Plain(Term term) =>
        CodePoints.Excerpt((term as Atom)?.Name ?? (term as StringTerm)?.Value ?? Show(term), LongestMessage);
}
