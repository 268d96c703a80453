namespace LogicNlp.Grammars;

/// <summary>Collects grammar rules written in C#. They become the same clauses as <c>--&gt;</c> rules in a file.</summary>
public sealed class DcgBuilder
{
    private readonly List<Term> _clauses = [];

    /// <summary>Adds <c>head --&gt; body</c>. Each rule has its own copy of the variables, so one can serve many.</summary>
    public DcgBuilder Rule(Term head, params IEnumerable<DcgBody> body) => Add(Atoms.GrammarArrow[head, DcgBody.Sequence(body).Term]);

    /// <summary>Adds <c>head, pushback --&gt; body</c>: after the body, the items are put back in front of the input.</summary>
    public DcgBuilder RuleWithPushback(Term head, IEnumerable<Term> pushback, params IEnumerable<DcgBody> body) =>
        Rule(Atoms.Comma[head, Term.List(pushback)], body);

    /// <summary>Adds an ordinary fact or clause, for <see cref="DcgBody.Goal"/> to call.</summary>
    public DcgBuilder Clause(Term head, params IReadOnlyList<Term> goals) =>
        Add(goals.Count == 0 ? head : Atoms.Neck[head, Callable.Chain(Atoms.Comma, goals)]);

    /// <summary>Makes a grammar of the rules so far. It starts from the nonterminal of the first.</summary>
    /// <exception cref="SourceException">A rule is malformed; its number is given as the line. Or there is no rule.</exception>
    public DcgGrammar Build(EngineOptions? options = null) =>
        DcgGrammar.Of(new DcgProgram(options, Load, CancellationToken.None), nameof(DcgBuilder));

    /// <summary>The rules as Prolog text.</summary>
    public override string ToString() => string.Concat(_clauses.Select(clause => $"{clause} .\n"));

    private DcgBuilder Add(Term clause)
    {
        _clauses.Add(clause);
        return this;
    }

    private void Load(Loader loader)
    {
        for (var i = 0; i < _clauses.Count; i++)
        {
            try
            {
                loader.Add(_clauses[i]);
            }
            catch (PrologException error)
            {
                throw new SourceException(new Diagnostic(Severity.Error, error.Message, nameof(DcgBuilder), i + 1, 1, ErrorMessages.Show(_clauses[i])));
            }
        }
    }
}
