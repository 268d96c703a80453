using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace LogicNlp.Grammars;

/// <summary>
/// Collects a grammar written in C#, with the facts and clauses that it needs.
/// Its rules become the same clauses as <c>--&gt;</c> rules in a file.
/// </summary>
public sealed class DcgBuilder : ProgramBuilder
{
    // Numbered for the whole process, since several builders may be loaded into one engine.
    private static long _names;

    /// <summary>How the grammar cuts a text into tokens.</summary>
    public Tokeniser Tokeniser { get; init; } = Tokeniser.Default;

    /// <summary>Adds <c>head --&gt; body</c>.</summary>
    public void Rule(Term head, params IEnumerable<DcgBody> body) => AddRule(default, head, body);

    /// <inheritdoc cref="Rule(Term, IEnumerable{DcgBody})"/>
    [OverloadResolutionPriority(1)]
    public void Rule(Term head, params Written<DcgBody> body) => AddRule(body.Site, head, body);

    /// <summary>Adds <c>head, pushback --&gt; body</c>: after the body, the terminals are put back in front of the input.</summary>
    public void RuleWithPushback(Term head, DcgBody pushback, params IEnumerable<DcgBody> body) =>
        AddRule(default, WithPushback(head, pushback), body);

    /// <inheritdoc cref="RuleWithPushback(Term, DcgBody, IEnumerable{DcgBody})"/>
    [OverloadResolutionPriority(1)]
    public void RuleWithPushback(Term head, DcgBody pushback, params Written<DcgBody> body) =>
        AddRule(body.Site, WithPushback(head, pushback), body);

    /// <summary>Defines a nonterminal as operands with operators between them. It takes linear time, and needs no table.</summary>
    /// <param name="expression">What is defined.</param>
    /// <param name="operand">What stands between the operators. Brackets are a rule of this one.</param>
    /// <param name="operators">Adds the operators to a table.</param>
    /// <param name="file">Filled in by the compiler.</param>
    /// <param name="line">Likewise.</param>
    public void Operators<T>(
        Nonterminal<T> expression,
        Nonterminal<T> operand,
        Action<OperatorTable<T>> operators,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0)
    {
        var table = new OperatorTable<T>();
        operators(table);
        foreach (var (head, body) in new OperatorRules(table.Operators, NextNumber()).Of(expression.Name, operand.Name))
            AddRule(new SourceLine(file, line), head, [body]);
    }

    /// <summary>Tables a nonterminal, so that it may be left-recursive.</summary>
    /// <param name="nonterminal">Its head, with a variable for each argument.</param>
    public void TableNonterminal(Term nonterminal) => Table(nonterminal.AsCallable().WithMore(new Variable(), new Variable()));

    /// <summary>Makes a grammar of all that has been added. It starts from the nonterminal of the first rule.</summary>
    /// <exception cref="SourceException">
    /// A rule is malformed, or uses a nonterminal or predicate that is not there with that arity. Or there is no rule.
    /// </exception>
    public DcgGrammar Build(GrammarOptions? options = null) =>
        DcgGrammar.Of(new DcgProgram(nameof(DcgBuilder), options, LoadInto, null, this));

    /// <summary>Makes a grammar that starts from this nonterminal, and gives its value.</summary>
    /// <inheritdoc cref="Build(GrammarOptions?)"/>
    public DcgGrammar<T> Build<[DynamicallyAccessedMembers(RecordShape.Needs)] T>(Nonterminal<T> start, GrammarOptions? options = null) =>
        Build(options).WithStart(start.Name[new Variable()].ToString()).As<T>();

    private static long NextNumber() => Interlocked.Increment(ref _names);

    private Compound WithPushback(Term head, DcgBody pushback) =>
        Atoms.Comma[head, RuleExpansion.Body(pushback.Term, Tokeniser.KeepsSpace)];

    private void AddRule(SourceLine site, Term head, IEnumerable<DcgBody> body)
    {
        var rule = RuleExpansion.Rule(head, DcgBody.Sequence(body).Term, Tokeniser.KeepsSpace);
        AddAt(site, Repetition.Expand(rule, () => $"$many{NextNumber()}"));
    }
}
