namespace LogicNlp.Logic;

/// <summary>
/// The control constructs, for rules and queries written in C#. They read best after <c>using static LogicNlp.Logic.Goals;</c>.
/// For arithmetic and anything else, <c>Term.Parse($"{next} is {n} + 1")</c> makes a goal around C# variables.
/// </summary>
public static class Goals
{
    /// <summary>Commits to this clause and to the choices made in it so far: <c>!</c>.</summary>
    public static Term Cut => Atoms.Cut;

    /// <summary>Each goal in turn: <c>(A, B)</c>.</summary>
    public static Term And(params IReadOnlyList<Term> goals) => goals.Count == 0 ? Atoms.True : Callable.Chain(Atoms.Comma, goals);

    /// <summary>The answers of each goal: <c>(A ; B)</c>.</summary>
    public static Term Or(params IReadOnlyList<Term> goals) => goals.Count == 0 ? Atoms.Fail : Callable.Chain(Atoms.Semicolon, goals);

    /// <summary>Succeeds when the goals together have no answer: <c>\+</c>.</summary>
    public static Term Not(params IReadOnlyList<Term> goals) => Atoms.Not[And(goals)];

    /// <summary><c>( Condition -&gt; Then ; Otherwise )</c>. Without an alternative it fails when the condition does.</summary>
    public static Term If(Term condition, Term then, Term? otherwise = null) =>
        Atoms.Semicolon[Atoms.Arrow[condition, then], otherwise ?? Atoms.Fail];

    /// <summary>Unifies two terms: <c>=</c>.</summary>
    public static Term Unify(Term left, Term right) => Atoms.Equal[left, right];

    /// <summary>Lists the template as each answer of the goal has it: <c>findall/3</c>.</summary>
    public static Term FindAll(Term template, Term goal, Term list) => new Compound("findall", template, goal, list);
}
