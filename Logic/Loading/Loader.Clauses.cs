namespace LogicNlp.Logic;

// What becomes of each term that is read: conditions, expansion, directives and clauses, with their warnings.
internal sealed partial class Loader
{
    private static readonly Cell TermExpansion = Cell.Functor(new Atom("term_expansion").Cell, 2);
    private static readonly Cell[] Hooks =
    [
        TermExpansion,
        Cell.Functor(TermExpansion.NameCell, 4),
        Cell.Functor(new Atom("goal_expansion").Cell, 2),
        Cell.Functor(new Atom("goal_expansion").Cell, 4),
        Cell.Functor(new Atom("$last_expansion").Cell, 2),
    ];

    private Func<Diagnostic>? _place;
    private Origin _origin = Origin.Unknown;

    /// <summary>For clauses that are not read from a text: where C# added them.</summary>
    public SourceLine Site { get; set; }

    /// <summary>Where the clause that is being added was written.</summary>
    public Diagnostic Place => _place?.Invoke() ?? Here("", Severity.Error);

    /// <summary>Takes a clause, grammar rule or directive that was not read from a text.</summary>
    public void Take(Term term, Func<Diagnostic> place) => Noting(() => Take(term), place);

    /// <summary>Adds a clause that expansion has made. It does not part the clauses around it.</summary>
    public void AddAuxiliary(Term clause)
    {
        var (last, wasUnchecked) = (_load.Last, !_load.ChecksOff.Add("discontiguous"));
        try
        {
            Take(clause);
        }
        finally
        {
            _load.Last = last;
            SetCheck("discontiguous", !wasUnchecked);
        }
    }

    /// <summary>Does to a predicate all that its first clause would, though none may come.</summary>
    public void Begin(Cell functor) => PredicateFor(Module, functor);

    /// <summary>Does the work, and notes its error.</summary>
    public void Noting(Action work, Func<Diagnostic> place)
    {
        _place = place;
        try
        {
            work();
        }
        catch (PrologException error)
        {
            Faults.Add(place() with { Message = error.Message });
        }
        finally
        {
            _place = null;
        }
    }

    private void Add(Term term)
    {
        term = _engine.HostValues.Admit(term);
        var isGrammarRule = term.Is(Atoms.GrammarArrow, 2);
        var module = Module;
        var heapTop = _machine.HeapTop;
        var cell = _machine.Load(isGrammarRule ? GrammarRules.Translate((Compound)term, NewAllowance()) : term);
        var clause = Clauses.Store(_machine, cell, ref module, out var functor);
        _machine.HeapTop = heapTop;
        _engine.HeldAtoms.Hold(clause.Stored.Cells, isData: false);
        _machine.Held.Clear();
        Locate(clause);
        if (isGrammarRule && !module.MayDefine(functor))
            throw Errors.Raise(
                "load_error",
                $"{functor.Name}//{functor.Arity - 2} would be the built-in {functor.Name}/{functor.Arity}; choose another name"
            );
        if (term.Is(Atoms.Arrow, 2))
            throw Errors.Raise("load_error", "expected a clause, found `->`; a grammar rule has `-->`");
        var predicate = _machine.OwnClausesOf(PredicateFor(module, functor));
        predicate.AddOwn(clause, Revision);
        if (_load.File.IsUnit || (_load.File.Path is not null && (predicate.IsMultifile || predicate.IsDynamic)))
            _load.File.SharedPredicates.TryAdd(predicate.Worker ?? predicate, true);
        if (isGrammarRule)
            NoteRule((Compound)term, predicate);
    }

    private void Locate(Clause clause)
    {
        var (source, line) = _source is null ? Site : new SourceLine(_source.Name, _source.LineAt(_clauseStart));
        if (_origin.Source != source || _origin.File != _load.File || _origin.Versions.From != (Revision?.Number ?? 0))
            _origin = new Origin(source, _load.File, Versions.All with { From = Revision?.Number ?? 0 });
        (clause.Origin, clause.Line) = (_origin, line);
    }

    /// <summary>
    /// Makes the predicate this file's. One that another file defined loses its clauses, unless it is meant to be shared.
    /// </summary>
    public void Claim(Predicate predicate)
    {
        var file = _load.File;
        if (predicate.Source == file || (file.Path is null && predicate.Source is not null))
            return;
        if (predicate is { Source.Path: { } other, IsMultifile: false, IsDynamic: false, Table.Count: > 0 })
        {
            WarnOfReplacing(predicate, other);
            predicate.Undefine(Revision);
            predicate.Define(Revision);
        }
        predicate.Source = file;
        file.Predicates.Add(predicate);
    }

    /// <summary>Starts the module that the file declares.</summary>
    public void DeclareModule(Module module)
    {
        _load.Module = _load.File.Module = module;
        module.Source = _load.File;
        _load.Header = Here("", Severity.Error);
        _engine.Syntax = _engine.Syntax with { DoubleQuotes = DoubleQuotes.String };
        var (exports, operators) = (module.Exports.ToList(), module.ExportedOperators.ToList());
        Revision?.OnRollback(() =>
        {
            module.Exports.Clear();
            module.ExportedOperators.Clear();
            module.Exports.AddRange(exports);
            module.ExportedOperators.AddRange(operators);
        });
        module.Exports.Clear();
        module.ExportedOperators.Clear();
    }

    public void SetCheck(string name, bool isOn)
    {
        if (isOn)
            _load.ChecksOff.Remove(name);
        else
            _load.ChecksOff.Add(name);
    }

    private static string Name(Predicate predicate) => predicate.IsNonterminal
        ? $"{predicate.Functor.Name}//{predicate.Arity - 2}"
        : ErrorMessages.Indicator(predicate.Indicator);

    private void NoteRule(Compound rule, Predicate predicate)
    {
        predicate.IsNonterminal = true;
        RuleAdded?.Invoke(rule, predicate);
    }

    private Predicate PredicateFor(Module module, Cell functor)
    {
        if (_load.Last is { } last && last.Functor == functor && last.Module == module && last.IsDefinedIn(Versions.Newest))
            return last;
        var predicate = module.Local(functor) is { IsMultifile: true } imported ? imported : Clauses.Declare(_machine, module, functor);
        if (Replaces && _replaced.Add(predicate))
            _machine.OwnClausesOf(predicate.Worker ?? predicate).Clear(Revision);
        var isFirstClause = _load.Started.Add(predicate);
        if (isFirstClause && _load.File.Path is not null && predicate is { IsDynamic: true, IsMultifile: false })
            ReplaceClausesOfOtherFiles(predicate);
        if (!isFirstClause && predicate is { IsDiscontiguous: false, IsDynamic: false, IsMultifile: false }
            && !_load.ChecksOff.Contains("discontiguous"))
        {
            Warn($"the clauses of {Name(predicate)} are not together; if that is meant, declare it discontiguous");
        }
        return _load.Last = predicate;
    }

    /// <summary>What the program asserted stays.</summary>
    private void ReplaceClausesOfOtherFiles(Predicate predicate)
    {
        foreach (var (path, file) in _engine.Sources.Files)
        {
            if (file != _load.File && file.Withdraw(predicate.Worker ?? predicate, Revision))
                WarnOfReplacing(predicate, path);
        }
    }

    private void WarnOfReplacing(Predicate predicate, string otherFile) =>
        Warn($"this replaces {Name(predicate)} of {otherFile}; to keep both, declare it multifile");

    private void Handle(ReadTerm read)
    {
        var directive = DirectiveOf(read.Term);
        if ((directive is not null && HandleCondition(directive)) || _load.IsSkipping)
            return;
        if (read.BrokenQuote is { } quote)
            _engine.Sources.Report?.Invoke(_source!.At(quote, "this quoted atom has a line break; is a quote missing?", Severity.Warning));
        var checksSingletons = directive is null && read.Variables.Count > 0 && !_load.ChecksOff.Contains("singleton");
        if (checksSingletons && _engine.Sources.Report is { } report)
        {
            var singletons = read.Variables.Where(use => use.IsSingleton && use.Variable.Name![0] != '_').ToList();
            if (singletons.Count > 0)
                report(
                    _source!.At(
                        singletons[0].Position,
                        $"singleton {(singletons.Count == 1 ? "variable" : "variables")} "
                            + $"{string.Join(", ", singletons.Select(use => use.Variable.Name))}",
                        Severity.Warning));
        }
        if (Array.Exists(Hooks, HasHook))
            Expand(read.Term);
        else
            Take(read.Term);
    }

    private void Expand(Term read)
    {
        var expanded = new Variable();
        var names = _clause is null ? Atoms.Nil : VariableUse.Bindings(_clause.Variables);
        var goal = new Compound("$expand", Module.Name, read, names, expanded);
        var clauses = Solve(goal, Atoms.Tuple[expanded]).Select(Solutions.Values).FirstOrDefault()?[0]
            ?? throw Errors.Raise("load_error", "this clause cannot be expanded");
        foreach (var term in clauses.ListItems(out _).TakeWhile(each => !Atoms.EndOfFile.Equals(each)))
            TakeExpanded(term);
    }

    /// <summary>A grammar rule arrives with its translation, whose goals have been expanded.</summary>
    private void TakeExpanded(Term term)
    {
        if (term is not Compound { Name: "$translated", Items: [Compound rule, var clause] })
        {
            Take(term);
            return;
        }
        Add(clause);
        NoteRule(rule, _load.Last!);
    }

    private static Term? DirectiveOf(Term term) => term is Compound { Name: ":-" or "?-", Items: [var goal] } ? goal : null;

    private bool HasHook(Cell functor)
    {
        if (Module.Inherited(functor) is not { Module.IsShared: false } first)
            return false;
        return first.Table.Count > 0 || Module.Lineage.Exists(module => module.Local(functor)?.Table.Count > 0);
    }

    private void Take(Term term)
    {
        if (DirectiveOf(term) is not { } goal)
            Add(term);
        else if (goal.IsCallable && !Predefined.IsProtected(goal.GoalFunctor) && Module.Resolve(goal.GoalFunctor) is null)
            RefuseDirective(goal);
        else if (!Holds(goal))
            Warn("the directive failed");
    }

    /// <summary>The call raises the error, with its hint, unless the flag <c>unknown</c> says otherwise.</summary>
    private void RefuseDirective(Term goal)
    {
        try
        {
            if (!Holds(goal))
                Warn("the directive failed");
        }
        catch (PrologException error) when (!_load.Reported.Add(error.Message))
        {
            // Once for a file is enough.
        }
    }

    private bool Holds(Term goal) => Solve(Atoms.Colon[Module.Name, goal], Atoms.Nil).Any();

    /// <summary>Deals with <c>if</c>, <c>elif</c>, <c>else</c> and <c>endif</c>. Gives false for any other directive.</summary>
    private bool HandleCondition(Term directive)
    {
        if (directive is not (Compound { Name: "if" or "elif", Arity: 1 } or Atom { Name: "else" or "endif" }))
            return false;
        var name = directive.GoalName.Name;
        var conditions = _load.Conditions;
        bool isOpen;
        if (name == "if")
            isOpen = !_load.IsSkipping;
        else if (conditions.TryPop(out var branch))
            isOpen = branch == Branch.NotYet;
        else
            throw Errors.Raise("load_error", $"expected `:- if` before `:- {name}`");
        if (name == "endif")
            return true;
        conditions.Push(isOpen ? Branch.NotYet : Branch.Over);
        if (isOpen && (name == "else" || Holds(directive.GoalArguments[0])))
        {
            conditions.Pop();
            conditions.Push(Branch.Taken);
        }
        return true;
    }
}
