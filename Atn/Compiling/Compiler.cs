namespace LogicNlp.Atn;

/// <summary>What a copy of the network records besides its result.</summary>
[Flags]
internal enum Recording
{
    Nothing = 0,
    Tree = 1,
    Trace = 2,

    /// <summary>One test or unification may fail, and is recorded. It does not go with a trace.</summary>
    Clash = 4,
}

/// <summary>The arguments of a state that go along with the input. Those that the network has no use for are left out.</summary>
/// <param name="Input">The words that are left.</param>
/// <param name="Held">The hold list.</param>
/// <param name="Gensyms">How many symbols have been generated.</param>
/// <param name="Stalls">How many arcs have been taken since a word was read.</param>
/// <param name="Parts">The level's constituents from here on, for the tree.</param>
/// <param name="Tracer">Who hears of the arcs, and the depth; or the clash.</param>
internal sealed record Place(Term Input, Term Held, Term Gensyms, Term Stalls, Term Parts, Term Tracer)
{
    public static Place Fresh() => new(new Variable(), new Variable(), new Variable(), new Variable(), new Variable(), new Variable());
}

/// <summary>What a level gives back when it pops.</summary>
internal sealed record Exit(Term Value, Term Input, Term Held, Term Gensyms, Dictionary<string, Term> Lifted)
{
    public static Exit Fresh(Level level) =>
        new(
            new Variable(),
            new Variable(),
            new Variable(),
            new Variable(),
            level.Lifted.Keys.ToDictionary(name => name, Term (_) => new Variable()));
}

/// <summary>
/// Makes each state a predicate, with a clause for each arc and an argument for each register. Compiling an arc also
/// learns facts that other arcs need, such as which registers there are, so all are compiled until nothing new is learnt.
/// </summary>
internal sealed class Compiler
{
    private readonly Level[] _levels;

    /// <exception cref="SourceException">An arc has errors.</exception>
    public Compiler(Definition definition, GrammarOptions options)
    {
        (Definition, Options) = (definition, options);
        Importer = Host.Function((Term value) => Symbols.Import(value));
        _levels = Level.OfStates(definition);
        Checks = new AtnChecks(definition);
        for (var known = -1; known != Facts;)
        {
            known = Facts;
            Lexicon();
            Clauses(Recording.Nothing);
        }
        foreach (var level in Levels)
        {
            foreach (var (name, place) in level.Assigned.Where(each => level.Unified.ContainsKey(each.Key)))
            {
                definition.Errors.Try(() =>
                    throw definition.Error(
                        place,
                        $"{name} is assigned here, but line {definition.Source.At(level.Unified[name].Position, "").Line} "
                            + $"unifies it; a register is one or the other, and (getr {name}) gives an assigned one's value to unify"));
            }
        }
        definition.Errors.Throw();
    }

    public Definition Definition { get; }

    public GrammarOptions Options { get; }

    public AtnChecks Checks { get; }

    public SymbolTable Symbols { get; } = new();

    public HostPredicate Importer { get; }

    /// <summary>The features that arcs ask for.</summary>
    public Dictionary<string, SExpression> Features { get; } = [];

    public IEnumerable<Level> Levels => _levels.Distinct();

    public bool Holds { get; set; }

    public bool Generates { get; set; }

    /// <summary>Whether some arc takes or tests a word without the lexicon naming it.</summary>
    public bool LooksAtWords { get; set; }

    public bool HasVariables { get; set; }

    /// <summary>The names of assigned registers whose values may have logical variables in them.</summary>
    public HashSet<string> Open { get; } = [];

    /// <summary>The Prolog goals that arcs call.</summary>
    public Dictionary<(string Name, int Arity), SExpression> Goals { get; } = [];

    private int Facts => Levels.Sum(level => level.Facts) + Symbols.Count + Open.Count
        + new[] { Holds, Generates, HasVariables, LooksAtWords }.Count(isSo => isSo);

    public Level LevelOf(StateDefinition state) => _levels[state.Number];

    public Term Call(StateDefinition state, Recording recording, Func<string, Term> register, Place place, Exit exit)
    {
        var level = LevelOf(state);
        List<Term> arguments =
        [
            place.Input,
            exit.Input,
            exit.Value,
            .. level.Registers.Select(register),
            .. level.Lifted.Keys.Select(name => exit.Lifted.GetValueOrDefault(name, new Variable())),
        ];
        arguments.AddRange(Holds ? [place.Held, exit.Held] : []);
        arguments.AddRange(Generates ? [place.Gensyms, exit.Gensyms] : []);
        arguments.AddRange(Checks.MayStall ? [place.Stalls] : []);
        arguments.AddRange(recording.HasFlag(Recording.Tree) ? [place.Parts] : []);
        arguments.AddRange(recording.HasFlag(Recording.Trace) || recording == Recording.Clash ? [place.Tracer] : []);
        return new Atom($"$state{(int)recording} {state.Name}").Apply([.. arguments]);
    }

    /// <summary>The call of a state from outside any network.</summary>
    public Term Start(
        StateDefinition state,
        Recording recording,
        Term input,
        Term rest,
        Term value,
        Term? parts = null,
        Term? tracer = null)
    {
        var level = LevelOf(state);
        return Call(
            state,
            recording,
            Initial,
            new Place(input, Atoms.Nil, 0, 0, parts ?? Atoms.Nil, tracer ?? Atoms.Nil),
            Exit.Fresh(level) with
            {
                Value = value,
                Input = rest,
            });

        Term Initial(string name) => level.IsLogical(name) || name.StartsWith(' ') ? new Variable() : Atoms.Nil;
    }

    public List<Term> Clauses(Recording recording)
    {
        var clauses = new List<Term>();
        foreach (var state in Definition.States)
        {
            foreach (var arc in state.Arcs)
                Definition.Errors.Try(() => clauses.AddRange(ArcCompiler.Clauses(this, state, arc, recording)));
            if (state.Arcs.Count == 0)
                clauses.Add(Atoms.Neck[Call(state, recording, _ => new Variable(), Place.Fresh(), Exit.Fresh(LevelOf(state))), Atoms.Fail]);
        }
        return clauses;
    }

    public List<Term> Lexicon()
    {
        var entries = new List<Term>();
        var features = new List<Term>();
        var ofRoots = new List<Term>();
        foreach (var entry in Definition.Lexicon)
        {
            Symbols.Add(entry.Word);
            var pairs = entry.Features.Select(feature => feature is SList { Items: [var name, var value] }
                ? (Name: Definition.TextOf(name).ToLowerInvariant(), Value: Datum(value))
                : (Name: Definition.TextOf(feature).ToLowerInvariant(), Value: Symbols.Add("t"))).ToList();
            entries.Add(
                new Compound(
                    "$lex",
                    Symbols.Usual(entry.Word),
                    entry.Category,
                    Symbols.Add(entry.Root),
                    Term.List(pairs.Select(pair => Atoms.Minus[pair.Name, pair.Value]))));
            features.AddRange(pairs.Select(pair => new Compound("$feature", Symbols.Usual(entry.Word), pair.Name, pair.Value)));
            ofRoots.AddRange(
                entry.Root == entry.Word
                    ? []
                    : pairs.Select(pair => new Compound("$feature", Symbols.Usual(entry.Root), pair.Name, pair.Value)));
        }
        var variants = Vocabulary()
            .Where(word => Symbols.Value(word) is Compound)
            .Select(word => new Compound("$word", Symbols.Usual(word), Symbols.Value(word)));
        return [.. entries, .. features, .. ofRoots, .. variants];
    }

    /// <summary>The words of the lexicon and of the arcs, as each was first written there.</summary>
    public IEnumerable<string> Vocabulary() =>
        Definition
            .Lexicon.Select(entry => entry.Word)
            .Concat(
                Definition
                    .States.SelectMany(state => state.Arcs)
                    .Where(arc => arc.Kind is ArcKind.Wrd or ArcKind.Mem)
                    .SelectMany(arc => arc.Choices)
                    .Select(Definition.TextOf))
            .Distinct(StringComparer.OrdinalIgnoreCase);

    /// <summary>A quoted expression's value. The caller says what its special parts stand for.</summary>
    public Term Datum(SExpression datum, Func<SExpression, Term?>? special = null) =>
        special?.Invoke(datum)
        ?? datum switch
        {
            SList { Items: [_, .., { Key: "." }, var tail] } list => Term.List(
                [.. list.Items[..^2].Select(item => Datum(item, special))],
                Datum(tail, special)),
            SList list => Term.List([.. list.Items.Select(item => Datum(item, special))]),
            SString text => new StringTerm(text.Text),
            _ => datum.Key == "nil" ? Atoms.Nil : Symbols.Add(Definition.TextOf(datum)),
        };
}
