using System.Diagnostics.CodeAnalysis;

namespace LogicNlp.Grammars;

/// <summary>
/// A definite clause grammar, run top-down by the Prolog engine. It starts from the nonterminal of its first rule.
/// Its input is a list of atoms, with numerals as numbers; or of character codes, if all its terminals are string literals.
/// </summary>
public sealed class DcgGrammar : Grammar
{
    private readonly DcgProgram _program;
    private readonly Term _start;
    private readonly IReadOnlyList<Variable> _variables;
    private readonly bool _onChart;

    private DcgGrammar(DcgProgram program, Term start, bool onChart, Tokeniser tokeniser)
    {
        Tokeniser = tokeniser;
        _program = program;
        _start = start;
        _variables = start.Variables();
        _onChart = onChart;
    }

    internal DcgProgram Program => _program;

    internal Term Start => _start;

    internal override bool ReadsCharacters => _program.ReadsCharacters;

    internal override bool TakesFreeText => _program.Survey.Parts.Any(part => part.IsFreeText);

    // All the grammars of one program share it, since a parse from a start term makes a new one.
    internal override KnownWords KnownWords => _program.KnownWords ??=
        new KnownWords(IsSpelling, () => Vocabulary.Where(_program.Survey.MayBeToken), () => _program.Survey.NamesDates);

    internal Term Value => _start.GoalArguments is [var only] ? only : _start;

    // phrase/3 would translate the start, and walk the list, at every call.
    private Term WholeGoal => field ??=
        !_onChart && _start.WithMore(LoadedInput.List, Atoms.Nil) is var call
            && _program.Module.Resolve(call.GoalFunctor) is { IsNonterminal: true }
            ? Atoms.Colon[_program.Module.Name, call]
            : Phrase(LoadedInput.List, Atoms.Nil);

    /// <summary>Loads Prolog text that has <c>--&gt;</c> rules in it.</summary>
    /// <exception cref="SourceException">The text has errors, or no grammar rule.</exception>
    public static DcgGrammar Load(SourceText source, GrammarOptions? options = null, QueryOptions? limits = null) =>
        Of(new DcgProgram(source.Name, options, loader => loader.LoadText(source), limits));

    /// <summary>
    /// Loads a Prolog file that has <c>--&gt;</c> rules in it. To load others, it needs <see cref="EngineOptions.AllowFiles"/>.
    /// </summary>
    /// <exception cref="SourceException">The file is unreadable, has errors, or has no grammar rule.</exception>
    public static DcgGrammar LoadFile(string path, GrammarOptions? options = null, QueryOptions? limits = null) =>
        Of(new DcgProgram(path, options, loader => loader.Consult(path), limits));

    internal override Callees Callees => _program.Callees;

    /// <inheritdoc/>
    protected override IEnumerable<string> OwnWords => _program.Words;

    /// <inheritdoc/>
    protected override bool IsOwnWord(string word) => _program.Knows(word);

    /// <summary>The same rules from another start: a term such as <c>np(X, P)</c>, an indicator such as <c>np//2</c>, or a name.</summary>
    /// <exception cref="SourceException">The text is malformed, or names no nonterminal.</exception>
    public override DcgGrammar WithStart(string start) => new(_program, _program.FindStart(start), _onChart, Tokeniser);

    /// <summary>The same rules from another start. Each analysis has the values of its variables.</summary>
    public DcgGrammar WithStartTerm(Term start) => new(_program, start.AsCallable(), _onChart, Tokeniser);

    /// <summary>
    /// The same rules, for sentences with this meaning: the start symbol's argument if it has just one, and otherwise the
    /// whole start term. A variable that occurs once is left open; one that occurs more often, as a quantifier's does, stays a variable.
    /// </summary>
    /// <exception cref="PrologException">The start symbol has several arguments, and the meaning is not a term of it.</exception>
    public DcgGrammar WithMeaning(Term meaning)
    {
        var uses = Occurrences.In(meaning);
        var numbers = meaning.Variables().Index().ToDictionary(each => each.Item, each => each.Index);
        var fixedMeaning = meaning.Substitute(variable => uses[variable] > 1 ? new Compound("$VAR", numbers[variable]) : variable);
        if (_start.GoalArguments.Length == 1)
            return WithStartTerm(_start.GoalName[fixedMeaning]);
        if (meaning.IsCallable && meaning.GoalFunctor == _start.GoalFunctor)
            return WithStartTerm(fixedMeaning);
        throw Errors.Domain($"a term such as {_start}", meaning);
    }

    /// <summary>
    /// The same rules, parsed with a packed forest. Left recursion and heavy ambiguity then need no rewriting, and analyses
    /// are counted without being listed, but come in another order. The rules must have no side effects.
    /// </summary>
    /// <exception cref="SourceException">A rule plainly has a side effect.</exception>
    public DcgGrammar OnChart() =>
        _program.Outline.SideEffect is { } fault ? throw new SourceException(fault) : new(_program, _start, onChart: true, Tokeniser);

    /// <summary>The same grammar, for a C# program that wants its results as values of one type.</summary>
    public DcgGrammar<T> As<[DynamicallyAccessedMembers(RecordShape.Needs)] T>() => new(this);

    /// <summary>Parses a sentence as the given nonterminal. Each analysis has the values of its variables.</summary>
    public ParseResult Parse(Term start, string sentence, ParseOptions? options = null) => WithStartTerm(start).Parse(sentence, options);

    /// <inheritdoc/>
    public override ParseResult Parse(IReadOnlyList<string> words, ParseOptions? options = null)
    {
        options = For(words, options);
        var input = _program.Input(words, 0);
        if (Fill(input, Atoms.Nil, options) is var (forest, analyses))
            return new ParseResult(this, words, options, analyses, () => forest.Count(words.Count));
        return new ParseResult(this, words, options, Analyse(input, Atoms.Nil, options), () =>
            new LoadedInput(_program, input).Solve(Phrase(LoadedInput.List, Atoms.Nil), Atoms.Nil, options).LongCount());
    }

    /// <inheritdoc/>
    public override IEnumerable<Analysis> Match(IReadOnlyList<string> words, int position, ParseOptions? options = null)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)position, (uint)words.Count, nameof(position));
        options = For(words, options);
        var input = _program.Input(words, position);
        return Fill(input, new Variable(), options)?.Analyses ?? Analyse(input, new Variable(), options);
    }

    /// <inheritdoc/>
    public override IEnumerable<Analysis> Match(IReadOnlyList<string> words, int position, Term wanted, ParseOptions? options = null) =>
        Unified(Value, wanted, _start) is { } start ? WithStartTerm(start).Match(words, position, options) : [];

    /// <inheritdoc/>
    public override IEnumerable<string> Express(Term meaning, QueryOptions? options = null) =>
        WithMeaning(meaning).Generate(new GenerationOptions { Within = Budget.Of(options) }).Select(TokenList.TextOf);

    /// <summary>Runs the grammar backwards: each derivation of exactly this many terminals, with the start term as it binds it.</summary>
    public IEnumerable<(IReadOnlyList<Term> Terminals, Term Start)> Derive(int length, QueryOptions? options = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(length);
        var list = Term.List(Variable.Fresh(length));
        return _program.Engine.Solve(Phrase(list, Atoms.Nil), Atoms.Tuple[list, _start], options)
            .Select(Solutions.Values)
            .Select(values => ((IReadOnlyList<Term>)values[0].ListItems(out _), values[1]));
    }

    /// <inheritdoc/>
    /// <remarks>Where the grammar takes any word, the sentence has <c>_</c>.</remarks>
    public override IEnumerable<IReadOnlyList<string>> Generate(GenerationOptions? options = null)
    {
        RefuseCallees(_program.Source, "cannot generate");
        var grammar = _program.Outline.LeftRecursion.Count > 0 ? new DcgGrammar(_program, _start, onChart: true, Tokeniser) : this;
        return DcgGenerator.Run(_program, grammar.Phrase, this, options);
    }

    /// <inheritdoc/>
    public override IReadOnlyList<Diagnostic> Check() =>
    [
        .. _program.Outline.Check(
            _program.Module.Resolve(_start.WithMore(Atoms.Nil, Atoms.Nil).GoalFunctor),
            ReferenceEquals(_start, _program.FirstNonterminal),
            _onChart),

        // A file may be loaded for one of its categories, so what that does not reach is no fault.
        .. _program.Loaded.SelectMany(callee => callee.Grammar.Check()).Where(each => !OutlineChecks.IsUnreachable(each)).Distinct(),
    ];

    /// <inheritdoc/>
    public override string Export(ExportFormat format)
    {
        RefuseCallees(_program.Source, "cannot be exported");
        return format switch
        {
            ExportFormat.Fcfg => new DcgExport(_program).ToFcfg(_start),
            ExportFormat.Prolog => new DcgExport(_program).ToProlog(),
            _ => throw NoPicture(_program.Source),
        };
    }

    /// <inheritdoc/>
    protected override Obstacle FindObstacle(IReadOnlyList<string> words, ParseOptions options) =>
        new DcgExplainer(_program, Phrase, _program.Input(words, 0), options).FindObstacle(hasCallees: !Callees.IsEmpty);

    // In a formal language or in free text, what was expected says more than an argument does.
    internal override Obstacle Diagnose(Obstacle obstacle, IReadOnlyList<string> words, ParseOptions options) =>
        Tokeniser.ExpectsKnownWords && !ReadsCharacters && !TakesFreeText && !obstacle.IsRefusal
            ? obstacle with { Clashes = _program.Lenient.Find(_start, _program.Input(words, 0), words, options) }
            : obstacle;

    internal static DcgGrammar Of(DcgProgram program) =>
        new(
            program,
            program.FirstNonterminal
                ?? throw new SourceException(new Diagnostic(Severity.Error, "expected at least one grammar rule (-->)", program.Source)),
            onChart: false,
            program.Tokeniser);

    /// <summary>Reads a term with the grammar's own operators.</summary>
    internal Term ParseTerm(string text, string name) => _program.Engine.Parse(text, name);

    internal override IEnumerable<string> LiveWords() => _program.Survey.Parts.SelectMany(part => part.Names).SelectMany(Words.Split);

    /// <summary>Yields the machine at each parse of all the words, with the value as the argument of what it keeps.</summary>
    internal IEnumerable<Machine> Solve(TokenList words, ParseOptions? options) =>
        new LoadedInput(_program, _program.Input(words, 0)).Solve(WholeGoal, Atoms.Tuple[Value], For(words, options));

    private Term Phrase(Term list, Term rest) =>
        (_onChart ? _program.ChartGoal(_start, list, rest, Atoms.Nil, new Variable()) : null)
        ?? Atoms.Phrase[Atoms.Colon[_program.Module.Name, _start], list, rest];

    private IEnumerable<Analysis> Analyse(DcgInput input, Term rest, ParseOptions options)
    {
        var parts = new Variable();
        var goal = (options.BuildTrees ? _program.TreeGoal(_start, LoadedInput.List, rest, parts) : null) ?? Phrase(LoadedInput.List, rest);
        return Solve(input, goal, rest, parts, options).Select(values => ReadAnalysis(input, values, values[2])).OfType<Analysis>();
    }

    /// <summary>Parses on the chart. Gives null if the grammar runs top-down.</summary>
    private (Forest Forest, IEnumerable<Analysis> Analyses)? Fill(DcgInput input, Term rest, ParseOptions options)
    {
        var budget = Budget.Of(options);
        var packed = new DcgForest(budget.MemoryLimit ?? _program.Engine.State.MemoryLimit);
        var edge = new Variable();
        if (!_onChart || _program.ChartGoal(_start, LoadedInput.List, rest, new ObjectTerm(packed), edge) is not { } goal)
            return null;
        var answers = new Dictionary<Root, Term[]>();
        foreach (var values in Solve(input, goal, rest, edge, options with { Within = budget }))
        {
            if (input.WordAt(new DerivationReader(input).Position(values[1])) is { } end)
                answers[new Root(values[2].As<int>(), end)] = values;
        }
        var forest = new Forest(packed.Edges, [.. answers.Keys], budget);
        return (
            forest,
            budget.Timed(
                forest.Ends.SelectMany(forest.Trees).Select(tree => ReadAnalysis(input, answers[tree.Root], packed.Parts(tree.Rules))!)));
    }

    /// <summary>Each answer is the result, the input that is left, the derivation, and the values of the start's variables.</summary>
    private IEnumerable<Term[]> Solve(DcgInput input, Term goal, Term rest, Term derivation, ParseOptions options) =>
        new LoadedInput(_program, input).Solve(goal, Atoms.Tuple.Apply([Value, rest, derivation, .. _variables]), options)
            .Select(Solutions.Values);

    private Analysis? ReadAnalysis(DcgInput input, Term[] values, Term parts)
    {
        var trees = new DerivationReader(input);
        var end = trees.Position(values[1]);
        return input.WordAt(end) is not { } word ? null : new Analysis(word, values[0], trees.Read(_start.GoalName.Name, end, parts))
        {
            Operators = _program.Engine.State.Syntax.Operators,
            Bindings = new Answer(_variables, values[3..], [], _program.Engine.State.Syntax.Operators),
        };
    }
}
