namespace LogicNlp.Apsg;

/// <summary>How a rule makes one record.</summary>
/// <param name="Type">Its segment type.</param>
/// <param name="Model">The constituent that it starts as a copy of, or -1.</param>
/// <param name="Actions">What is then done to it.</param>
internal sealed record Maker(SegmentType Type, int Model, Action<Frame>[] Actions)
{
    public ApsgRecord Make(ApsgRecord[] parts, Budget budget, Term? first = null, Term? last = null)
    {
        var record = Model < 0 ? Type.NewRecord() : parts[Model].Copy();
        record.Set(Names.Fw, first);
        record.Set(Names.Lw, last);
        foreach (var action in Actions)
            action(new Frame(record, parts, [], budget));
        return record;
    }
}

internal sealed record SegmentType(string Name, int Symbol, ApsgRecord Record)
{
    public ApsgRecord NewRecord() => new(Record.Names, [Record.Pointer, null, null, null]);
}

/// <summary>A rule. Its tests are grouped by the constituent on whose arrival they can run.</summary>
internal sealed record Rule(RuleSyntax Syntax, string Label, int[] Symbols, Func<Frame, Term?>[][] Tests, Maker[] Makers)
{
    public bool Passes(int depth, ApsgRecord[] parts, Budget budget)
    {
        foreach (var test in Tests[depth])
        {
            if (test(new Frame(parts[depth], parts, [], budget)) is null)
                return false;
        }
        return true;
    }
}

/// <summary>A program, ready to run on any number of threads.</summary>
internal sealed class CompiledProgram
{
    private readonly Dictionary<string, SegmentType> _types = [];
    private readonly Routines _routines;
    private readonly ErrorList _errors = new();

    /// <exception cref="SourceException">The program has errors.</exception>
    public CompiledProgram(ProgramSyntax syntax, GrammarOptions options, QueryOptions? limits = null)
    {
        Syntax = syntax;
        _routines = new Routines(syntax, Names, Lexicon, options, limits);
        Compiler = new ExpressionCompiler(syntax, Names, _routines);
        _errors.Each(syntax.Records, record =>
        {
            if (!Lexicon.Add(record.Type))
                throw syntax.Error(record.Position, $"expected each record once, found {record.Type} again");
        });
        _errors.Each(syntax.Procedures, procedure =>
        {
            Compiler.Enter([], procedure.Parameters);
            _routines.Define(procedure, Compiler.Value(procedure.Body));
        });
        var decoding = new List<Rule>();
        var encoding = new List<Rule>();
        _errors.Each(syntax.Decoding, rule => decoding.Add(Compile(rule, decoding.Count)));
        _errors.Each(syntax.Encoding, rule => encoding.Add(Compile(rule, encoding.Count)));
        Compiler.Enter([]);
        var budget = Budget.Of(limits);
        using var clock = budget.Run();
        _errors.Each(_errors.IsEmpty ? syntax.Records : [], record => Fill(record, budget));
        if (_errors.IsEmpty && decoding.Count + encoding.Count == 0)
            _errors.Add(syntax.At(0, "expected at least one rule, under DECODING or ENCODING"));
        _errors.Throw();
        Decoding = [.. decoding.OrderBy(rule => rule.Symbols, Comparer<int[]>.Create(RuleColumns.Order))];
        Encoding = encoding.ToLookup(rule => rule.Syntax.Left[0].Type);
        Matcher = (options.Matcher ?? UsualMatcher)(Array.ConvertAll(Decoding, rule => rule.Symbols));
        Called = Callees.Of(options).FindEach(_types.Values.Except(Decoding.Select(rule => rule.Makers[0].Type)), type => type.Name);
        Callees = new(Called.Select(each => each.Callee));
    }

    public ProgramSyntax Syntax { get; }

    public Names Names { get; } = new();

    /// <summary>The names of the records that the program declares.</summary>
    public HashSet<string> Lexicon { get; } = [];

    public ExpressionCompiler Compiler { get; }

    /// <summary>In the matcher's order.</summary>
    public Rule[] Decoding { get; }

    public ILookup<string, Rule> Encoding { get; }

    public RuleMatcher Matcher { get; }

    public IReadOnlyDictionary<string, SegmentType> Types => _types;

    /// <summary>The segment types that other grammars find.</summary>
    public (SegmentType Type, Callee Callee)[] Called { get; }

    public Callees Callees { get; }

    public static RuleMatcher UsualMatcher(IReadOnlyList<int[]> rules) => new ColumnMatcher(rules, VectorStage.Best, indexesFirst: true);

    public string Describe(Rule rule) => $"rule {rule.Label} at {Syntax.Source.Name}:{Syntax.At(rule.Syntax.Position, "").Line}";

    /// <summary>Runs a rule's tests or actions, and names the rule in their errors.</summary>
    public T Within<T>(Rule rule, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (PrologException error) when (error.Ball is Compound("error", [var formal, Variable]))
        {
            throw new PrologException(new Compound("error", formal, new Compound("context", new Variable(), $"in {Describe(rule)}")));
        }
        catch (LimitException error) when (error.Kind == LimitKind.Size)
        {
            throw new LimitException(error.Kind, $"{error.Message}, in {Describe(rule)}");
        }
    }

    /// <summary>Makes the record that a text such as <c>NP(PLURAL)</c> describes.</summary>
    public ApsgRecord Make(SourceText source)
    {
        var written = ProgramReader.ReadRecord(source);
        var compiler = new ExpressionCompiler(new ProgramSyntax(source), Names, _routines);
        return new Maker(
            new SegmentType(written.Type, -1, Names.Record(written.Type)),
            -1,
            Array.ConvertAll(written.Parts, compiler.Action)
        ).Make([], Budget.Unlimited);
    }

    private void Fill(Constituent record, Budget budget)
    {
        try
        {
            foreach (var action in record.Parts.Select(Compiler.Action))
                action(new Frame(Names.Record(record.Type), [], [], budget));
        }
        catch (PrologException error)
        {
            throw Syntax.Error(record.Position, error.Message);
        }
    }

    private Rule Compile(RuleSyntax rule, int number)
    {
        Compiler.Enter(rule.Left);
        var tests = rule
            .Left.SelectMany((constituent, i) => constituent.Parts.Select(test => Compiler.Test(test, i)))
            .ToLookup(test => test.Needs - 1, test => test.Run);
        return new Rule(
            rule,
            rule.Label ?? $"{number + 1}",
            Array.ConvertAll(rule.Left, constituent => TypeOf(constituent).Symbol),
            [.. Enumerable.Range(0, rule.Left.Length).Select(depth => tests[depth].ToArray())],
            Array.ConvertAll(rule.Right, made => new Maker(
                TypeOf(made),
                Array.FindIndex(rule.Left, each => each.Type == made.Type),
                Array.ConvertAll(made.Parts, Compiler.Action))));
    }

    private SegmentType TypeOf(Constituent constituent) => _types.GetValueOrDefault(constituent.Type)
        ?? (_types[constituent.Type] = _types.Count < ColumnMatcher.NoSymbol
            ? new SegmentType(constituent.Type, _types.Count, Names.Record(constituent.Type))
            : throw Syntax.Error(constituent.Position, "expected at most 65,535 segment types"));
}
