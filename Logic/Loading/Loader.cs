namespace LogicNlp.Logic;

/// <summary>Loads texts and files, and those that they load. A bad clause is noted, and loading goes on with the next.</summary>
internal sealed partial class Loader : ILoad
{
    private const int DeepestNesting = 64;

    private readonly EngineState _engine;
    private readonly Machine _machine;
    private readonly HashSet<Predicate> _replaced = [];
    private Load _load;
    private CharSource? _source;
    private int _clauseStart;

    private Loader(EngineState engine, Machine machine)
    {
        _engine = engine;
        _machine = machine;
        _load = new Load(new SourceFile(null), engine.Database.User);
    }

    /// <summary>Is told of each grammar rule, as it was written, and of the predicate that it went to.</summary>
    public Action<Compound, Predicate>? RuleAdded { get; set; }

    /// <summary>Whether a predicate loses its old clauses when this load first gives it one.</summary>
    public bool Replaces { get; set; }

    public List<Diagnostic> Faults { get; } = [];

    public bool HasFaults => Faults.Count > 0;

    /// <summary>The module that clauses go to.</summary>
    public Module Module => _load.Module;

    /// <summary>How many texts are open, one within another.</summary>
    public int Depth { get; private set; }

    /// <summary>The file being read, against whose folder other files are sought.</summary>
    public string? CurrentPath { get; private set; }

    /// <exception cref="SourceException">There were errors. The rest was loaded.</exception>
    public static void Run(EngineState engine, Machine? parent, Budget budget, Action<Loader> work)
    {
        var machine = engine.RentMachine();
        try
        {
            using var running = budget.Run();
            machine.NestIn(parent, budget);
            var loader = new Loader(engine, machine);
            machine.CurrentLoad = loader;
            try
            {
                work(loader);
            }
            catch (HaltException) when (loader.HasFaults)
            {
                // Report the load errors, and not the halt that followed them.
                throw new SourceException(loader.Faults);
            }
            if (loader.HasFaults)
                throw new SourceException(loader.Faults);
        }
        finally
        {
            engine.ReturnMachine(machine);
        }
    }

    public void LoadText(SourceText text) =>
        Whole(new Load(new SourceFile(null), Module), () => Read(new CharSource(new StringReader(text.Text), text.Name), null, text.Holes));

    /// <summary>Loads what the standard input has up to its end or <c>end_of_file</c>.</summary>
    public void LoadInput(Module into) => Whole(new Load(new SourceFile(null), into), () => Read(_engine.Streams.Input.Source!, null));

    /// <summary>Loads a file into a module. If it declares its own, that is given back, and its exports are imported.</summary>
    public Module? LoadFile(string path, Module into, bool onlyOnce, bool imports = true)
    {
        using var reader = TextFile.Open(path);
        var fullPath = Path.GetFullPath(path);
        if (!_engine.Sources.Files.TryGetValue(fullPath, out var file) || (!onlyOnce && !_load.IsWithin(file)))
        {
            file?.Unload();
            _engine.Tables.Clear();
            _engine.Sources.Files[fullPath] = file = new SourceFile(fullPath);
            Whole(new Load(file, into) { Outer = _load }, () => Read(new CharSource(reader, path), fullPath));
        }
        if (imports && file.Module is { } module)
            Import(module, into, module.Exports);
        return file.Module;
    }

    /// <summary>Reads a file as if its text stood here.</summary>
    public void Include(string path)
    {
        using var reader = TextFile.Open(path);
        Read(new CharSource(reader, path), Path.GetFullPath(path));
    }

    public void Import(Module from, Module into, IEnumerable<Cell> functors, bool withOperators = true)
    {
        foreach (var functor in from == into || into.IsShared ? [] : functors.ToList())
        {
            if (into.Import(from.Exported(functor)) is { } present && !from.IsShared)
                Warn($"{ErrorMessages.Indicator(present.Indicator)} is defined already, so that of {from.Name} is not imported");
        }
        foreach (var definition in withOperators ? from.ExportedOperators.ToList() : [])
            _engine.DefineOperator(into, definition);
    }

    /// <summary>Has the goal run when the file is loaded.</summary>
    public void Initialize(Term goal) => _load.Initializations.Add((goal, Here("", Severity.Error)));

    private void Whole(Load load, Action read)
    {
        var outer = _load;
        var quotes = _engine.Syntax.DoubleQuotes;
        _load = load;
        try
        {
            read();
            foreach (var missing in load.File.Module?.Exports.FindAll(functor => load.Module.Local(functor) is null) ?? [])
                Faults.Add(
                    load.Header! with
                    {
                        Message = $"{ErrorMessages.Indicator(Errors.Indicator(missing))} is exported but not defined",
                    });
        }
        finally
        {
            // As in SWI-Prolog, a module's choice of what quotes mean is its own.
            _load = outer;
            if (load.File.Module is not null)
                _engine.Syntax = _engine.Syntax with { DoubleQuotes = quotes };
        }
        foreach (var (goal, place) in load.Initializations)
        {
            try
            {
                if (!Solve(goal, Atoms.Nil).Any())
                    _engine.Sources.Report?.Invoke(place with { Severity = Severity.Warning, Message = "the initialization goal failed" });
            }
            catch (PrologException error)
            {
                Faults.Add(place with { Message = error.Message });
            }
        }
    }

    private void Read(CharSource source, string? fullPath, IReadOnlyList<Term>? holes = null)
    {
        if (Depth == DeepestNesting)
            throw Errors.Resource("nested_files");
        var outer = (_source, _clauseStart, CurrentPath);
        _source = source;
        var reader = new TermReader(source, holes);
        var conditions = _load.Conditions.Count;
        CurrentPath = fullPath ?? CurrentPath;
        Depth++;
        if (fullPath is not null)
            _load.File.Stamps[fullPath] = File.GetLastWriteTimeUtc(fullPath);
        try
        {
            // A script's first line is for the shell.
            if (source.Peek() == '#' && source.Peek(1) == '!')
                source.SkipLine();
            while (ReadClause(reader))
                _machine.Budget.Check();
            if (_load.Conditions.Count > conditions)
                Faults.Add(source.At(source.Position, "expected `:- endif.` before the end of the text"));
        }
        finally
        {
            Depth--;
            (_source, _clauseStart, CurrentPath) = outer;
        }
    }

    private bool ReadClause(TermReader reader)
    {
        var hasMore = true;
        try
        {
            var read = ReadWithinLimits(reader);
            hasMore = read is not null && !Atoms.EndOfFile.Equals(read.Term);
            _clauseStart = read?.Start ?? _source!.Position;
            if (hasMore)
                Handle(read!);
            else if (HasHook(TermExpansion))
                Expand(Atoms.EndOfFile);
        }
        catch (PrologException error)
        {
            Faults.Add(Here(error.Message, Severity.Error));
        }
        catch (SourceException error)
        {
            Faults.AddRange(_load.IsSkipping ? [] : error.Diagnostics);
        }
        return hasMore;
    }

    /// <summary>A clause that is too large is an error that ends the text, since the reader has stopped in the middle of it.</summary>
    private ReadTerm? ReadWithinLimits(TermReader reader)
    {
        try
        {
            return reader.Read(_load.Syntax(_engine), NewAllowance());
        }
        catch (PrologException error) when (error.IsOutOfSpace)
        {
            Faults.Add(_source!.At(_source.Position, "the memory limit was reached while reading this clause; the rest was not loaded"));
            return null;
        }
    }

    private Allowance NewAllowance() => _machine.HasChosenLimit ? _machine.NewAllowance() : new Allowance(long.MaxValue, _machine.Budget);

    private IEnumerable<Machine> Solve(Term goal, Term kept) =>
        _engine.Solve(goal, kept, machine => machine.NestIn(_machine, _machine.Budget));

    private Diagnostic Here(string message, Severity severity) =>
        _source?.At(_clauseStart, message, severity) ?? new Diagnostic(severity, message, "goal");

    private void Warn(string message) => _engine.Sources.Report?.Invoke(Here(message, Severity.Warning));

    /// <summary>The state of one file's load, which the files that it includes share.</summary>
    private sealed class Load(SourceFile file, Module module)
    {
        private (SyntaxRules Base, int Operators, Module Module, SyntaxRules Rules)? _syntax;

        public SourceFile File { get; } = file;

        public Module Module { get; set; } = module;

        public Load? Outer { get; init; }

        /// <summary>The place of the module's declaration.</summary>
        public Diagnostic? Header { get; set; }

        public List<(Term Goal, Diagnostic Place)> Initializations { get; } = [];

        public Stack<Branch> Conditions { get; } = new();

        public bool IsSkipping => Conditions.Count > 0 && Conditions.Peek() != Branch.Taken;

        public HashSet<string> ChecksOff { get; } = [];

        /// <summary>The predicate of the last clause, and all that have had one.</summary>
        public Predicate? Last { get; set; }

        public HashSet<Predicate> Started { get; } = [];

        public bool IsWithin(SourceFile other) => File == other || Outer?.IsWithin(other) == true;

        public SyntaxRules Syntax(EngineState engine)
        {
            if (
                _syntax is not { } known
                || !ReferenceEquals(known.Base, engine.Syntax)
                || known.Operators != Module.Operators.Count
                || known.Module != Module)
                _syntax = known = (engine.Syntax, Module.Operators.Count, Module, engine.SyntaxIn(Module));
            return known.Rules;
        }
    }

    private enum Branch
    {
        Taken,
        NotYet,
        Over,
    }
}
