using System.Runtime.CompilerServices;

namespace LogicNlp.Grammars;

/// <summary>
/// Collects a grammar written in C#, with the facts and clauses that it needs.
/// Its rules become the same clauses as <c>--&gt;</c> rules in a file.
/// </summary>
public sealed class DcgBuilder : ProgramBuilder
{
    // Numbered for the whole process, since several builders may be loaded into one engine.
    private static long _repetitions;

    /// <summary>Adds <c>head --&gt; body</c>.</summary>
    public void Rule(Term head, params IEnumerable<DcgBody> body) => AddRule(default, head, body);

    /// <inheritdoc cref="Rule(Term, IEnumerable{DcgBody})"/>
    [OverloadResolutionPriority(1)]
    public void Rule(Term head, params Written<DcgBody> body) => AddRule(body.Site, head, body);

    /// <summary>Adds <c>head, pushback --&gt; body</c>: after the body, the terminals are put back in front of the input.</summary>
    public void RuleWithPushback(Term head, DcgBody pushback, params IEnumerable<DcgBody> body) =>
        AddRule(default, Atoms.Comma[head, pushback.Term], body);

    /// <inheritdoc cref="RuleWithPushback(Term, DcgBody, IEnumerable{DcgBody})"/>
    [OverloadResolutionPriority(1)]
    public void RuleWithPushback(Term head, DcgBody pushback, params Written<DcgBody> body) =>
        AddRule(body.Site, Atoms.Comma[head, pushback.Term], body);

    /// <summary>Tables a nonterminal, so that it may be left-recursive.</summary>
    /// <param name="nonterminal">Its head, with a variable for each argument.</param>
    public void TableNonterminal(Term nonterminal) => Table(nonterminal.AsCallable().WithMore(new Variable(), new Variable()));

    /// <summary>Makes a grammar of all that has been added. It starts from the nonterminal of the first rule.</summary>
    /// <exception cref="SourceException">
    /// A rule is malformed, or uses a nonterminal or predicate that is not there with that arity. Or there is no rule.
    /// </exception>
    public DcgGrammar Build(GrammarOptions? options = null) =>
        DcgGrammar.Of(new DcgProgram(nameof(DcgBuilder), options, LoadInto, null, CheckCalls));

    private static Atom NewName() => $"$many{Interlocked.Increment(ref _repetitions)}";

    private void AddRule(SourceLine site, Term head, IEnumerable<DcgBody> body) =>
        AddAt(site, Repetition.Expand(Atoms.GrammarArrow[head, DcgBody.Sequence(body).Term], NewName));
}
