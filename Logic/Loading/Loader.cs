namespace LogicNlp.Logic;

/// <summary>Loads one source text into an engine. A bad clause is noted, and loading goes on with the next.</summary>
internal sealed class Loader(Engine engine, CancellationToken cancellation) : IDisposable
{
    private readonly Machine _machine = engine.RentMachine();
    private readonly List<Diagnostic> _errors = [];
    private readonly List<(Term Goal, int Start)> _initializations = [];

    /// <summary>Is told of each grammar rule, as it was written, and of the predicate that it went to.</summary>
    public Action<Compound, Predicate>? RuleAdded { get; init; }

    public void Dispose() => engine.ReturnMachine(_machine);

    /// <exception cref="SourceException">There were errors. The rest was loaded.</exception>
    public void Load(SourceText text)
    {
        var source = new CharSource(text);
        var reader = new TermReader(source);
        while (true)
        {
            cancellation.ThrowIfCancellationRequested();
            try
            {
                if (reader.Read(engine.Syntax) is not { } read || Atoms.EndOfFile.Equals(read.Term))
                    break;
                Attempt(source, read.Start, () => Handle(source, read.Term, read.Start));
            }
            catch (SourceException error)
            {
                _errors.AddRange(error.Diagnostics);
            }
        }
        foreach (var (goal, start) in _initializations)
            Attempt(source, start, () => RunDirective(source, goal, start));
        if (_errors.Count > 0)
            throw new SourceException(_errors);
    }

    public void Add(Term term)
    {
        var isGrammarRule = term.Is(Atoms.GrammarArrow, 2);
        var module = engine.Database.User;
        var heapTop = _machine.HeapTop;
        var cell = _machine.Load(isGrammarRule ? GrammarRules.Translate((Compound)term) : term);
        var clause = DatabaseBuiltins.Store(_machine, cell, ref module, out var functor);
        _machine.HeapTop = heapTop;
        if (module.IsShared)
            throw Errors.Permission("modify", "static_procedure", Errors.Indicator(functor));
        var predicate = module.Declare(functor);
        predicate.Add(clause);
        if (!isGrammarRule)
            return;
        predicate.IsNonterminal = true;
        RuleAdded?.Invoke((Compound)term, predicate);
    }

    private void Attempt(CharSource source, int start, Action action)
    {
        try
        {
            action();
        }
        catch (PrologException error)
        {
            _errors.Add(source.At(start, error.Message));
        }
    }

    private void Handle(CharSource source, Term term, int start)
    {
        if (term is not Compound { Name: ":-" or "?-", Items: [var directive] })
            Add(term);
        else if (directive is Compound { Name: "initialization", Items: [var goal] })
            _initializations.Add((goal, start));
        else
            RunDirective(source, directive, start);
    }

    private void RunDirective(CharSource source, Term goal, int start)
    {
        if (!engine.Solve(goal, Atoms.Nil, cancellation).Any())
            engine.Options.Warning?.Invoke(source.At(start, "the directive failed", Severity.Warning));
    }
}
