namespace LogicNlp.Principles;

/// <summary>A condition on phrases. It is asked about each as soon as it is complete, in parsing and in generating alike.</summary>
/// <param name="Name">What a refusal calls it, and by which it is switched off.</param>
/// <param name="Description">What it demands, in a line.</param>
/// <param name="Check">
/// Calls <see cref="PrincipleContext.Refuse"/> if the phrase is bad. It may run on several threads, and more than once for a phrase.
/// </param>
public sealed record Principle(string Name, string Description, Action<PrincipleContext> Check);

/// <summary>A phrase that is being checked, with the values that its features have so far.</summary>
public sealed class PrincipleContext
{
    private readonly ConstraintModule _module;
    private readonly Choices _choices;

    internal PrincipleContext(ConstraintModule module, Constituent phrase, Choices choices) =>
        (_module, Phrase, _choices) = (module, phrase, choices);

    /// <summary>The phrase. All within it has passed already.</summary>
    public Constituent Phrase { get; }

    internal Parameters Parameters => _module.Language.Parameters;

    internal Language Language => _module.Language;

    internal Budget Budget => _module.Budget;

    internal bool AllowsStrays => _module.Tolerance > 0 || !_module.CountsRoles;

    internal bool HasQuestionMark => _module.HasQuestionMark;

    internal List<(Term Left, Term Right)> Equations { get; } = [];

    /// <summary>The first objection of the principle that is being asked.</summary>
    internal (string Reason, Constituent Culprit)? Objection { get; set; }

    /// <summary>Whether the language has a value other than NIL for a parameter, which may be one of your own.</summary>
    public bool IsSet(string parameter) => Parameters.Values.TryGetValue(parameter.ToUpperInvariant(), out var value) && value.Key != "nil";

    /// <summary>The value of a feature such as <c>number</c>, <c>human</c>, <c>case</c> or <c>role</c>; null while it is open.</summary>
    public string? Value(Constituent constituent, string feature) => (_module.Unifier.Resolve(constituent[feature]) as Atom)?.Name;

    /// <summary>Gives a feature a value, unless it has another.</summary>
    public bool Assign(Constituent constituent, string feature, string value) => Unify(constituent[feature], value);

    /// <summary>Makes the two share these features. Gives the first in which they differ, or null.</summary>
    public string? Agree(Constituent left, Constituent right, params IEnumerable<string> features) =>
        features.FirstOrDefault(feature => !Unify(left[feature], right[feature]));

    /// <summary>Rules the phrase out.</summary>
    /// <param name="reason">Why, as a message says it after the culprit's words.</param>
    /// <param name="culprit">The part that is at fault; by default the whole.</param>
    public void Refuse(string reason, Constituent? culprit = null) => Objection ??= (reason, culprit ?? Phrase);

    internal void Require(bool holds, string reason, Constituent? culprit = null)
    {
        if (!holds)
            Refuse(reason, culprit);
    }

    /// <summary>One of so many ways. The phrase is checked again for each of the others.</summary>
    internal int Choose(int count) => _choices.Choose(count);

    private bool Unify(Term left, Term right)
    {
        if (left is Atom && right is Atom)
            return left == right;
        if (!_module.Unifier.Unify(left, right))
            return false;
        Equations.Add((left, right));
        return true;
    }
}
