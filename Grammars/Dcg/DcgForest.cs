namespace LogicNlp.Grammars;

/// <summary>
/// The packed forest of a DCG. Each nonterminal has a tabled copy whose answers carry an edge, and every success of a
/// rule adds a derivation to that edge. Tabling, unlike a bottom-up chart, gives goals the arguments that Prolog would.
/// </summary>
internal sealed class DcgForest(long memoryLimit)
{
    public const string Prefix = "$chart ";

    private const int BytesPerDerivation = 200;
    private const int DeepestCall = 8;

    private static readonly HostPredicate Restrict = Host.Function(
        (Term call) => Recursion.Run<(Term Term, int Depth), Term>((call, 0), part => part.Term switch
        {
            Compound when part.Depth == DeepestCall => new(new Variable()),
            Compound node => new([.. node.Items.Select(item => (item, part.Depth + 1))], node.Functor.Apply),
            _ => new(part.Term),
        }));

    private static readonly HostPredicate NewCall = Host.Function((DcgForest forest) => forest._calls++);
    private static readonly HostPredicate NewDerivation = Host.Function(
        (DcgForest forest, Term answer, Term node) => forest.Add(answer, node));

    private readonly Dictionary<Term, int> _byAnswer = [];

    // By a derivation's rule number: $(Name, From, To, Parts), in which a part may be the number of an edge.
    private readonly List<Term> _nodes = [];
    private int _calls;

    public Edges Edges { get; } = new();

    /// <summary>
    /// Gives each nonterminal that has a twin its tabled copy, with two more arguments: the forest, or [] for none, and the edge.
    /// </summary>
    public static void Define(Database database, DcgOutline outline)
    {
        var nonterminals = database
            .Modules.SelectMany(module => module.Own)
            .Where(predicate => Twins.Of(predicate) is not null && predicate is { MetaArguments: 0, Arity: < Predicate.MaxArity - 1 })
            .ToList();
        var copies = nonterminals.ConvertAll(predicate => Derivations.Declare(predicate, Prefix, 2));
        foreach (var (predicate, copy) in nonterminals.Zip(copies))
        {
            var (worker, rules) = (
                Derivations.Declare(predicate, Prefix + "table ", 2),
                Derivations.Declare(predicate, Prefix + "rules ", 2));
            var arguments = Variable.Fresh(predicate.Arity);
            Variable forest = new(), edge = new(), call = new(), parts = new(), from = new(), to = new(), hash = new();
            var work = worker.Name[[.. arguments, forest, edge]];
            copy.Add(Wrapper(copy, work, isRestricted: predicate.Arity > 2 && outline.IsLeftRecursive(predicate)));
            var solve = rules.Name[[.. arguments, forest, parts]];

            // The input that is left stands in the key by its length and hash, since a copy for each derivation would be slow.
            worker.Add(
                Clause.From(
                    work,
                    Goals.If(
                        new Compound("==", forest, Atoms.Nil),
                        solve,
                        Goals.And(
                            NewCall[forest, call],
                            solve,
                            new Compound("$skip_list", from, arguments[^2], new Variable()),
                            new Compound("$skip_list", to, arguments[^1], new Variable()),
                            new Compound("$variant_hash", arguments[^1], hash),
                            NewDerivation[
                                forest,
                                Atoms.Tuple[[call, to, hash, .. arguments[..^2]]],
                                Atoms.Tuple[predicate.Name, from, to, parts],
                                edge
                            ]))));
            Derivations.CopyClauses(predicate, rules, onChart: true);
        }
    }

    /// <summary>The call of a nonterminal's tabled copy, if it has one.</summary>
    public static Term? Goal(Module module, Term call, Term forest, Term edge) =>
        module.Resolve(call.GoalFunctor) is { } original
        && new Atom(Prefix + original.Name.Name)[[.. call.GoalArguments, forest, edge]] is var goal
        && original.Module.Local(goal.GoalFunctor) is not null
            ? Atoms.Colon[original.Module.Name, goal]
            : null;

    /// <summary>The parts of one tree's top node, as <see cref="DerivationReader"/> takes them.</summary>
    public Term Parts(List<int> rules)
    {
        var next = 0;
        return Recursion.Run<Term, Term>(0, part => part is IntegerTerm && _nodes[rules[next++]] is Compound node
            ? new(node[3].ListItems(out _), parts => Atoms.Tuple[node[0], node[1], node[2], Term.List(parts)])
            : new(part)).GoalArguments[3];
    }

    /// <summary>
    /// A left-recursive call whose arguments grow, as a list of complements does, would make ever more tables.
    /// So it leaves their deep parts open, and unifies them afterwards: Shieber's restriction.
    /// </summary>
    private static Clause Wrapper(Predicate copy, Compound work, bool isRestricted)
    {
        var tabled = new Compound("$tabled", Atoms.Colon[copy.Module.Name, work]);
        if (!isRestricted)
            return Clause.From(copy.Name[work.Items], tabled);
        Term[] given = [.. work.Items[..^4].Select(_ => new Variable())];
        var (whole, shallow) = (Atoms.Tuple[given], Atoms.Tuple[work.Items.AsSpan(..^4)]);
        return Clause.From(
            copy.Name[[.. given, .. work.Items[^4..]]],
            Goals.And(Restrict[whole, shallow], tabled, Goals.Unify(whole, shallow)));
    }

    private int Add(Term answer, Term node)
    {
        var numbers = new Dictionary<Variable, int>();
        var key = answer.Substitute(variable => new Compound(
            Prefix,
            numbers.TryAdd(variable, numbers.Count) ? numbers.Count - 1 : numbers[variable]));
        var daughters = node.GoalArguments[3].ListItems(out _).OfType<IntegerTerm>().Select(edge => (int)edge.Value).ToList();
        var before = -1;
        foreach (var daughter in daughters.SkipLast(1))
        {
            var step = Edges.Add(Edge.Active, 0, 0, 0);
            Edges.Derive(step, before, daughter, -1);
            before = step;
        }
        if (!_byAnswer.TryGetValue(key, out var made))
            _byAnswer[key] = made = Edges.Add(0, 0, 0, 0);
        Edges.Derive(made, before, daughters.LastOrDefault(-1), _nodes.Count);
        _nodes.Add(node);
        return Edges.Bytes + ((long)_nodes.Count * BytesPerDerivation) > memoryLimit ? throw ChartParser.OutOfMemory() : made;
    }
}
