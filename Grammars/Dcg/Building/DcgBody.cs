using System.Runtime.CompilerServices;

namespace LogicNlp.Grammars;

/// <summary>
/// A part of a grammar rule written in C#. A string converts to a word, and a term to a nonterminal;
/// the static members make the rest. They read best after <c>using static LogicNlp.Grammars.DcgBody;</c>.
/// </summary>
public partial class DcgBody
{
    private protected DcgBody(Term term) => Term = term;

    /// <summary>Matches nothing, as <c>[]</c> does.</summary>
    public static DcgBody Empty { get; } = new(Atoms.Nil);

    /// <summary>Commits to this rule and to the choices made in it so far, as <c>!</c> does.</summary>
    public static DcgBody Cut { get; } = new(Atoms.Cut);

    internal Term Term { get; }

    /// <summary>
    /// A word, or several with spaces between them. A numeral is a number, as it is in a sentence.
    /// With <see cref="Tokeniser.Characters"/> it is these very characters.
    /// </summary>
    public static implicit operator DcgBody(string words) => new(RuleExpansion.Words[new StringTerm(words)]);

    /// <summary>A nonterminal; or, for a variable, whatever body it is bound to when the rule runs.</summary>
    public static implicit operator DcgBody(Term nonterminal) => new(nonterminal);

    /// <summary>Items of the input in a row, as in <c>[the, Noun]</c>.</summary>
    public static DcgBody Terminals(params IEnumerable<Term> items) => new(Term.List(items));

    /// <summary>The character codes of the text, as a string literal in a rule.</summary>
    public static DcgBody Text(string text) => new(new StringTerm(text));

    /// <summary>The parts, one after another.</summary>
    public static DcgBody Sequence(params IEnumerable<DcgBody> parts) => Join(Atoms.Comma, parts, Empty);

    /// <summary>Each of the alternatives in turn, as <c>|</c> does.</summary>
    public static DcgBody Either(params IEnumerable<DcgBody> alternatives) => Join(Atoms.Semicolon, alternatives, Goal(Atoms.Fail));

    /// <summary>The parts, or else nothing.</summary>
    public static DcgBody Optional(params IEnumerable<DcgBody> parts) => Either(Sequence(parts), Empty);

    /// <summary>The parts, any number of times. An occurrence that reads nothing does not count.</summary>
    public static Repetition Many(params IEnumerable<DcgBody> parts) => new(Sequence(parts).Term);

    /// <summary>Succeeds, reading nothing, where the parts do not match, as <c>\+</c> does.</summary>
    public static DcgBody Not(params IEnumerable<DcgBody> parts) => new(Atoms.Not[Sequence(parts).Term]);

    /// <summary>As <c>( Condition -&gt; Then ; Otherwise )</c>. Without an alternative it fails when the condition does.</summary>
    public static DcgBody If(DcgBody condition, DcgBody then, DcgBody? otherwise = null) =>
        new(Atoms.Semicolon[Atoms.Arrow[condition.Term, then.Term], (otherwise ?? Goal(Atoms.Fail)).Term]);

    /// <summary>Proves ordinary goals, such as those of a <see cref="HostPredicate"/>, as <c>{Goal}</c> does.</summary>
    public static DcgBody Goal(params IReadOnlyList<Term> goals) => new(Atoms.Curly[Goals.And(goals)]);

    /// <summary>Proves a goal in Prolog's own syntax, whose holes may be the rule's variables.</summary>
    [OverloadResolutionPriority(1)]
    public static DcgBody Goal(PrologText goal) => Goal(Term.Parse(goal));

    /// <summary>Proves a goal in Prolog's own syntax.</summary>
    public static DcgBody Goal(string goal) => Goal(Term.Parse(goal));

    /// <summary>Calls a nonterminal with more arguments, as <c>call//N</c> does.</summary>
    public static DcgBody Call(Term nonterminal, params IEnumerable<Term> arguments) => new(Atoms.Call.Apply([nonterminal, .. arguments]));

    /// <summary>The part as it would be written in a Prolog file.</summary>
    public override string ToString() => RuleExpansion.Body(Term, onCharacters: false).ToString();

    private static DcgBody Join(Atom connective, IEnumerable<DcgBody> parts, DcgBody none) =>
        parts.Select(part => part.Term).ToList() is { Count: > 0 } terms ? new(Callable.Chain(connective, terms)) : none;
}
