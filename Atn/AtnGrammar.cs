namespace LogicNlp.Atn;

/// <summary>
/// An augmented transition network, after Woods, with the logical variables of Finin and Palmer. It starts from its first
/// state, and tries arcs depth first in their order. An analysis's value has lists for lists, and atoms for symbols.
/// </summary>
/// <remarks>In a trace, <see cref="TracePort.Call"/> is an arc being tried and <see cref="TracePort.Exit"/> one being taken.</remarks>
public sealed class AtnGrammar : Grammar
{
    private readonly AtnProgram _program;
    private readonly StateDefinition? _chosenStart;

    private AtnGrammar(AtnProgram program, StateDefinition? start) => (_program, _chosenStart) = (program, start);

    /// <inheritdoc/>
    protected override IEnumerable<string> OwnWords => _program.Words;

    internal override Callees Callees => Definition.Callees;

    private Definition Definition => _program.Compiler.Definition;

    private StateDefinition Start => _chosenStart ?? Definition.States[0];

    /// <summary>Loads the notation of .atn files.</summary>
    /// <exception cref="SourceException">The text has errors.</exception>
    public static AtnGrammar Load(SourceText source, GrammarOptions? options = null, QueryOptions? limits = null) =>
        new(new AtnProgram(source, options ?? new(), limits), null);

    /// <summary>Loads an .atn file.</summary>
    /// <exception cref="SourceException">The file is unreadable or has errors.</exception>
    public static AtnGrammar LoadFile(string path, GrammarOptions? options = null, QueryOptions? limits = null) =>
        Load(SourceText.FromFile(path), options, limits);

    /// <summary>Whether the lexicon or an arc has the word, in any letter case.</summary>
    protected override bool IsOwnWord(string word) => _program.Knows(word);

    /// <summary>The same network from another state.</summary>
    /// <exception cref="SourceException">There is no such state.</exception>
    public override AtnGrammar WithStart(string start) => Derived(new AtnGrammar(
        _program,
        Definition.Find(start) ?? throw new SourceException(new SourceText(start, "start").At(0, Definition.NoState(start)))));

    /// <inheritdoc/>
    public override ParseResult Parse(IReadOnlyList<string> words, ParseOptions? options = null)
    {
        var given = For(words, options);
        var input = _program.Input(words, 0);
        return new ParseResult(this, words, options, Analyse(input, Atoms.Nil, given), () =>
            Solve(input, Atoms.Nil, given with { BuildTrees = false }).LongCount());
    }

    /// <inheritdoc/>
    public override IEnumerable<Analysis> Match(IReadOnlyList<string> words, int position, ParseOptions? options = null)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)position, (uint)words.Count, nameof(position));
        return Analyse(_program.Input(words, position), new Variable(), For(words, options));
    }

    /// <inheritdoc/>
    public override IEnumerable<IReadOnlyList<string>> Generate(GenerationOptions? options = null)
    {
        RefuseCallees(Definition.Source.Name, "cannot generate");
        return DcgGenerator.Run(_program, Phrase, this, options);
    }

    /// <inheritdoc/>
    public override IReadOnlyList<Diagnostic> Check() => _program.Compiler.Checks.Warnings(_program.Compiler, Start, _chosenStart is null);

    /// <summary>Draws the network, as <see cref="ExportFormat.Dot"/> or <see cref="ExportFormat.Svg"/>.</summary>
    /// <exception cref="SourceException">The format is another.</exception>
    public override string Export(ExportFormat format) =>
        format switch
        {
            ExportFormat.Dot => NetworkDrawing.Dot(_program.Compiler),
            ExportFormat.Svg => NetworkDrawing.Svg(_program.Compiler),
            _ => throw new SourceException(
                new Diagnostic(Severity.Error, "a network can be exported only as a picture: dot or svg", Definition.Source.Name)),
        };

    /// <inheritdoc/>
    protected override Obstacle FindObstacle(IReadOnlyList<string> words, ParseOptions options) =>
        new DcgExplainer(_program, Phrase, _program.Input(words, 0), options).FindObstacle(hasCallees: !Callees.IsEmpty);

    internal override Obstacle Diagnose(Obstacle obstacle, IReadOnlyList<string> words, ParseOptions options) =>
        obstacle with { Clashes = AtnClashes.Find(_program, Start, words, options) };

    private Term Phrase(Term list, Term rest) => _program.Compiler.Start(Start, Recording.Nothing, list, rest, new Variable());

    private IEnumerable<Machine> Solve(DcgInput input, Term rest, ParseOptions options)
    {
        var recording = options.BuildTrees ? Recording.Tree : 0;
        if (options.Trace is not null)
            recording |= Recording.Trace;
        _program.Require(recording);
        Variable value = new(), parts = new();
        var goal = _program.Compiler.Start(
            Start,
            recording,
            LoadedInput.List,
            rest,
            value,
            parts,
            options.Trace is { } trace ? new ObjectTerm(new AtnTracer(trace)) : null);
        return new LoadedInput(_program, input).Solve(
            goal,
            Atoms.Tuple[value, rest, parts],
            options.Trace is null ? options : options with { Trace = null, CalleeTrace = options.Trace });
    }

    private IEnumerable<Analysis> Analyse(DcgInput input, Term rest, ParseOptions options) =>
        Solve(input, rest, options)
            .Select(machine =>
            {
                if (!machine.IsAcyclic(machine.Kept))
                    throw Errors.Grammar(
                        "the result contains itself: some arc unifies a variable with a list that has that variable in it");
                var values = Solutions.Values(machine);
                var trees = new DerivationReader(input);
                var end = trees.Position(values[1]);
                var value = _program.Compiler.Symbols.HasVariants ? SymbolTable.Export(values[0]) : values[0];
                return new Analysis(input.WordAt(end)!.Value, value, trees.Read(Start.Name, end, values[2]))
                {
                    WriteValue = SymbolTable.Write,
                };
            });
}
