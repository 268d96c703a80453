namespace LogicNlp.Logic;

/// <summary>Whether a file that has been loaded is loaded again.</summary>
internal enum Reload
{
    Never,
    IfChanged,
    Always,
}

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
    private ReadTerm? _clause;

    private Loader(EngineState engine, Machine machine)
    {
        _engine = engine;
        _machine = machine;
        _load = new Load(new SourceFile(null), engine.Database.User);
    }

    /// <summary>Is told of each grammar rule, as it was written, and of the predicate that it went to.</summary>
    public Action<Compound, Predicate>? RuleAdded { get; set; }

    /// <summary>Is told of the name and the options in <c>use_tokeniser/2</c>.</summary>
    public Action<string, List<Term>>? TokeniserChosen { get; set; }

    /// <summary>Whether a predicate loses its old clauses when this load first gives it one.</summary>
    public bool Replaces { get; set; }

    /// <summary>If set, takes the goals of <c>initialization/1</c> in the outermost text, which are then not run.</summary>
    public List<(Term Goal, Diagnostic Place)>? Deferred { get; set; }

    public List<Diagnostic> Faults { get; } = [];

    public bool HasFaults => Faults.Count > 0;

    /// <summary>The module that clauses go to.</summary>
    public Module Module { get => _load.Module; set => _load.Module = value; }

    /// <summary>How many texts are open, one within another.</summary>
    public int Depth { get; private set; }

    /// <summary>The file being read, against whose folder other files are sought.</summary>
    public string? CurrentPath { get; private set; }

    private Revision? Revision => _machine.OpenRevision;

    /// <summary>Loads for all queries at once, as <c>consult/1</c> does.</summary>
    /// <exception cref="SourceException">There were errors. The rest was loaded.</exception>
    public static void Run(EngineState engine, Machine? parent, Budget budget, Action<Loader> work, Revision? revision = null)
    {
        var machine = engine.RentMachine();
        try
        {
            using var running = budget.Run();
            machine.NestIn(parent, budget, revision: revision);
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

    public void LoadText(SourceText text) => Whole(
        new Load(_load.File.IsUnit ? _load.File : new SourceFile(null), Module),
        () => Read(new CharSource(new StringReader(text.Text), text.Name), null, text.Holes));

    /// <summary>Loads what a stream has up to its end or <c>end_of_file</c>. Gives the module that it declares, if any.</summary>
    public Module? LoadStream(CharSource source, string? name, Module into)
    {
        var file = name is null ? new SourceFile(null) : Renew(name);
        Whole(new Load(file, into) { Outer = _load }, () => Read(source, null));
        return file.Module;
    }

    /// <summary>Loads a file into a module. Gives the module that it declares, if any.</summary>
    public Module? LoadFile(string path, Module into, Reload reload)
    {
        using var reader = TextFile.Open(path);
        var fullPath = Path.GetFullPath(path);
        if (_engine.Sources.Files.TryGetValue(fullPath, out var file))
        {
            var isWanted = reload == Reload.Always || (reload == Reload.IfChanged && file.HasChanged);
            if (!isWanted || _load.IsWithin(file))
                return file.Module;
        }
        file = Renew(fullPath);
        Whole(new Load(file, into) { Outer = _load }, () => Read(new CharSource(reader, path), fullPath));
        return file.Module;
    }

    /// <summary>Loads a file into <c>user</c>, which imports its exports.</summary>
    public void Consult(string path)
    {
        if (LoadFile(path, _engine.Database.User, Reload.Always) is { } module)
            ImportAll(module, _engine.Database.User);
    }

    /// <summary>Reads a file as if its text stood here.</summary>
    public void Include(string path)
    {
        using var reader = TextFile.Open(path);
        Read(new CharSource(reader, path), Path.GetFullPath(path));
    }

    /// <summary>What a library lacks may be in another, or built in. Then it needs no import.</summary>
    public void Import(Module from, Module into, IEnumerable<Cell> functors)
    {
        foreach (var functor in from == into || into.IsShared ? [] : functors.ToList())
        {
            var predicate = from.IsShared ? from.Local(functor) : from.Exported(functor);
            if (predicate is not null && into.Import(predicate) is { } present && !from.IsShared)
                Warn($"{ErrorMessages.Indicator(present.Indicator)} is defined already, so that of {from.Name} is not imported");
        }
    }

    public void ImportAll(Module from, Module into)
    {
        Import(from, into, from.Exports);
        from.ExportedOperators.ToList().ForEach(definition => _engine.DefineOperator(into, definition));
    }

    /// <summary>A value of <c>prolog_load_context/2</c>, or null if there is none.</summary>
    public Term? Context(string key) => key switch
    {
        "module" => Module.Name,
        "source" => _load.File.Path ?? CurrentPath ?? "user",
        "file" => CurrentPath ?? _load.File.Path ?? "user",
        "directory" when Path.GetDirectoryName(CurrentPath) is { } folder => folder,
        "term_position" when _source is not null => PrologStream.PositionIn(_source, _clauseStart),
        "term" => _clause?.Term,
        "variable_names" when _clause is not null => VariableUse.Bindings(_clause.Variables),
        _ => null,
    };

    /// <summary>The library may have had operators, so the syntax errors that follow are only counted.</summary>
    public void NoteMissingLibrary() => _load.Unreadable ??= [];

    /// <summary>Has the goal run when the file is loaded.</summary>
    public void Initialize(Term goal) => _load.Initializations.Add((goal, Here("", Severity.Error)));

    private SourceFile Renew(string name)
    {
        var files = _engine.Sources.Files;
        if (files.TryGetValue(name, out var old))
            old.Unload(Revision);
        Revision?.OnRollback(old is null ? () => files.TryRemove(name, out _) : () => files[name] = old);
        _engine.Tables.Clear(Revision?.Number ?? 0);
        return files[name] = new SourceFile(name);
    }

    private void NoteMissingExports(Load load)
    {
        foreach (var missing in load.File.Module?.Exports.FindAll(functor => load.File.Module.Resolve(functor) is null) ?? [])
        {
            var message = $"{ErrorMessages.Indicator(Errors.Indicator(missing))} is exported but not defined";
            Faults.Add(load.Header! with { Message = message });
        }
    }

    private void Whole(Load load, Action read)
    {
        var outer = _load;
        var quotes = _engine.Syntax.DoubleQuotes;
        _load = load;
        load.ChecksOff.UnionWith(load.Outer?.ChecksOff ?? []);
        try
        {
            read();
            if (load.Unreadable is [var first, ..])
                Faults.Add(first with { Message = $"without that library, {load.Unreadable.Count} clauses from here on cannot be read" });
            else
                NoteMissingExports(load);
        }
        finally
        {
            // As in SWI-Prolog, a module's choice of what quotes mean is its own.
            _load = outer;
            if (load.File.Module is not null)
                _engine.Syntax = _engine.Syntax with { DoubleQuotes = quotes };
        }
        if (Deferred is not null && Depth == 0)
            Deferred.AddRange(load.Initializations);
        else
            RunInitializations(load.Initializations);
    }

    public void RunInitializations(List<(Term Goal, Diagnostic Place)> goals)
    {
        foreach (var (goal, place) in goals)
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
        var outer = (_source, _clauseStart, _clause, CurrentPath);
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
            (_source, _clauseStart, _clause, CurrentPath) = outer;
        }
    }

    private bool ReadClause(TermReader reader)
    {
        var hasMore = true;
        try
        {
            var read = _clause = ReadWithinLimits(reader);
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
            (_load.Unreadable ?? Faults).AddRange(_load.IsSkipping ? [] : error.Diagnostics);
        }
        return hasMore;
    }

    /// <summary>A clause that is too large is an error that ends the text, since the reader has stopped in the middle of it.</summary>
    private ReadTerm? ReadWithinLimits(TermReader reader)
    {
        try
        {
            return reader.Read(_engine.SyntaxIn(Module), NewAllowance());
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
}
