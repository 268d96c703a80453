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

    private DcgGrammar(DcgProgram program, Term start)
    {
        _program = program;
        _start = start;
        _variables = start.Variables();
    }

    /// <summary>Loads Prolog text that has <c>--&gt;</c> rules in it.</summary>
    /// <exception cref="SourceException">The text has errors, or no grammar rule.</exception>
    public static DcgGrammar Load(SourceText source, EngineOptions? options = null, QueryOptions? limits = null) =>
        Of(new DcgProgram(options, loader => loader.LoadText(source), limits), source.Name);

    /// <summary>Loads a Prolog file that has <c>--&gt;</c> rules in it. To load others, it needs <see cref="EngineOptions.AllowFiles"/>.</summary>
    /// <exception cref="SourceException">The file is unreadable, has errors, or has no grammar rule.</exception>
    public static DcgGrammar LoadFile(string path, EngineOptions? options = null, QueryOptions? limits = null) =>
        Of(new DcgProgram(options, loader => loader.LoadFile(path, loader.Module, onlyOnce: false), limits), path);

    /// <inheritdoc/>
    public override IEnumerable<string> Vocabulary => _program.Words;

    /// <inheritdoc/>
    public override bool Knows(string word) => _program.Knows(word);

    /// <summary>The same rules from another start: a term such as <c>np(X, P)</c>, an indicator such as <c>np//2</c>, or a name.</summary>
    /// <exception cref="SourceException">The text is malformed, or names no nonterminal.</exception>
    public override DcgGrammar WithStart(string start) => new(_program, _program.FindStart(start));

    /// <summary>The same rules from another start. Each analysis has the values of its variables.</summary>
    public DcgGrammar WithStartTerm(Term start) => new(_program, start.AsCallable());

    /// <summary>Parses a sentence as the given nonterminal. Each analysis has the values of its variables.</summary>
    public ParseResult Parse(Term start, string sentence, ParseOptions? options = null) => WithStartTerm(start).Parse(sentence, options);

    /// <inheritdoc/>
    public override ParseResult Parse(IReadOnlyList<string> words, ParseOptions? options = null)
    {
        options ??= ParseOptions.Default;
        var input = _program.Input(words, 0);
        return new ParseResult(this, words, options, Analyse(input, Atoms.Nil, options), () =>
            _program.Engine.Solve(Phrase(input.List, Atoms.Nil), Atoms.Nil, options).LongCount());
    }

    /// <inheritdoc/>
    public override IEnumerable<Analysis> Match(IReadOnlyList<string> words, int position, ParseOptions? options = null)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)position, (uint)words.Count, nameof(position));
        return Analyse(_program.Input(words, position), new Variable(), options ?? ParseOptions.Default);
    }

    /// <summary>Runs the grammar backwards: each derivation of exactly this many terminals, with the start term as it binds it.</summary>
    public IEnumerable<(IReadOnlyList<Term> Terminals, Term Start)> Derive(int length, QueryOptions? limits = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(length);
        var list = Term.List(Enumerable.Range(0, length).Select(_ => new Variable()));
        return _program.Engine.Solve(Phrase(list, Atoms.Nil), Atoms.Tuple[list, _start], limits)
            .Select(Answer.Values)
            .Select(values => ((IReadOnlyList<Term>)values[0].ListItems(out _), values[1]));
    }

    /// <inheritdoc/>
    protected override Obstacle FindObstacle(IReadOnlyList<string> words, ParseOptions options)
    {
        var input = _program.Input(words, 0);
        var probe = new DcgProbe(_program, Phrase, options);
        var reached = probe.Furthest(input.Items);
        var (word, before) = input.Locate(reached);
        Term[] vocabulary = _program.ReadsCharacters ? [.. Enumerable.Range(' ', '~' - ' ' + 1).Select(code => (Term)code)] : [.. _program.Words.Select(each => (Term)each)];
        return new Obstacle(word, probe.After(input.Items[..reached], vocabulary, item => before + Spelt(item)));

        string Spelt(Term item) =>
            _program.ReadsCharacters && item is IntegerTerm(var code) && code <= CodePoints.Max && CodePoints.IsValid((long)code) ? CodePoints.ToText((int)code)
            : (item as Atom)?.Name ?? item.ToString();
    }

    internal static DcgGrammar Of(DcgProgram program, string name) => new(program, program.FirstNonterminal
        ?? throw new SourceException(new Diagnostic(Severity.Error, "expected at least one grammar rule (-->)", name)));

    private Compound Phrase(Term list, Term rest) => Atoms.Phrase[Atoms.Colon[_program.Module.Name, _start], list, rest];

    private IEnumerable<Analysis> Analyse(DcgInput input, Term rest, ParseOptions options)
    {
        var parts = new Variable();
        var goal = (options.BuildTrees ? _program.TreeGoal(_start, input.List, rest, parts) : null)
            ?? Phrase(input.List, rest);
        var value = _start.GoalArguments is [var only] ? only : _start;
        var kept = Atoms.Tuple.Apply([value, rest, parts, .. _variables]);
        foreach (var machine in _program.Engine.Solve(goal, kept, options))
        {
            var values = Answer.Values(machine);
            var trees = new DerivationReader(input);
            var end = trees.Position(values[1]);
            if (input.WordAt(end) is not { } word)
                continue;
            var tree = trees.Read(_start.GoalName.Name, end, values[2]);
            yield return new Analysis(word, values[0], tree)
            {
                Operators = _program.Engine.Syntax.Operators,
                Bindings = new Answer(_variables, values[3..], [], _program.Engine.Syntax.Operators),
            };
        }
    }
}
