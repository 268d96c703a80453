namespace LogicNlp.Grammars;

/// <summary>Writes a DCG as a feature grammar, or as one file of Prolog with standard operators.</summary>
internal sealed class DcgExport(DcgProgram program)
{
    private const int MostAlternatives = 100_000;
    private const int DeepestTerm = 90;

    private readonly Dictionary<string, FeatureName> _features = FeatureName.NewTable();
    private readonly Dictionary<Variable, FeatureVariable> _variables = [];
    private Diagnostic _place = program.Rules[0].Place!;

    public string ToProlog()
    {
        var rules = program.Rules.ToLookup(rule => rule.Predicate);
        if (program.Rules.Find(rule => rule.Predicate.Module != program.Module) is { } stranger)
            throw new SourceException(stranger.Place! with { Message = "a grammar in several modules cannot be written as one file" });
        var text = new ProgramBuilder();
        var predicates = program.Module.Own.Where(predicate => predicate.IsDefined && (rules.Contains(predicate) || !predicate.IsHidden));
        foreach (
            var predicate in rules
                .Select(group => group.Key)
                .Union(predicates.OrderBy(predicate => predicate.Name.Name, StringComparer.Ordinal)))
        {
            var indicator = Errors.Indicator(predicate.Functor);
            if (predicate.Worker is not null)
                text.Table(
                    predicate.Table.Live()[0].ToTerms().Body.GoalArguments.Length == 1 ? indicator : throw Refusal("a table with modes"));
            if (predicate.IsDynamic)
                text.Add(Atoms.Neck[new Compound("dynamic", indicator)]);
            var clauses = (predicate.Worker ?? predicate).Table.Live();
            if (rules[predicate].Count() == clauses.Count)
            {
                text.Add([.. rules[predicate].Select(rule => rule.Term)]);
                continue;
            }
            text.Add([
                .. from clause in clauses.Select(each => each.ToTerms())
                   let head = predicate.Name.Apply(clause.Head.GoalArguments)
                   select Atoms.True.Equals(clause.Body) ? head : Atoms.Neck[head, clause.Body],
            ]);
        }
        var written = text.ToString();
        string[] ownGoals = ["'$host", "'$cell_goal'", "'$part'", "'$enter_label'", "'$is_writing'"];
        return Array.Exists(ownGoals, goal => written.Contains(goal, StringComparison.Ordinal)) ? throw Refusal("a C# predicate") : written;
    }

    /// <summary>
    /// Arguments become the features A1, A2 and so on. A goal is replaced by its answers, which suits a lexicon of facts.
    /// </summary>
    public string ToFcfg(Term start)
    {
        var productions = new List<Production>();
        var places = new List<Diagnostic>();
        foreach (var rule in program.Rules)
        {
            places.Add(_place = rule.Place ?? _place);
            if (rule.Term[0].Is(Atoms.Comma, 2))
                throw Refusal("pushback");
            foreach (var parts in Recursion.Run<Term, List<Term[]>>(rule.Term[1], Alternatives))
            {
                var goals = parts
                    .Where(part => part.Is(Atoms.Curly, 1))
                    .SelectMany(part => part.GoalArguments[0].Operands(Atoms.Comma))
                    .ToList();
                if (
                    goals.Find(goal =>
                        goal is not Compound("=" or "=..", [_, _]) && !IsChoice(goal) && !IsFact(goal, rule.Predicate.Module)
                    ) is
                    { } hard)
                    throw Refusal($"the goal {ErrorMessages.Show(hard)}");
                var symbols = Atoms.Tuple[[rule.Term[0], .. parts.Where(part => !part.Is(Atoms.Curly, 1))]];
                foreach (var instance in Instances(Atoms.Colon[rule.Predicate.Module.Name, Goals.And(goals)], symbols))
                {
                    _variables.Clear();
                    productions.Add(new Production(Category(instance[0]), [.. instance[1..].SelectMany(Daughters)], places.Count - 1));
                }
            }
        }
        _variables.Clear();
        return FeatureExport.ToFcfg(productions, Category(start), rule => places[rule.Position]);
    }

    private static bool IsChoice(Term goal) => goal is Compound("member", [_, var items]) && items.TryGetList(out _);

    private static bool IsFact(Term goal, Module module) =>
        goal.IsCallable
        && module.Resolve(goal.GoalFunctor) is { Module.IsShared: false } predicate
        && predicate.Table.Live().All(clause => clause.IsFact);

    private List<Term[]> Instances(Term goal, Term symbols)
    {
        try
        {
            return [.. program.Engine.Solve(goal, symbols, options: null).Select(Solutions.Values)];
        }
        catch (PrologException error)
        {
            throw Refusal($"a goal that cannot run by itself ({error.Message})");
        }
    }

    private Visit<Term, List<Term[]>> Alternatives(Term body) =>
        body switch
        {
            Compound(",", _) => new(body.Operands(Atoms.Comma), parts =>
                parts.Aggregate(
                    (firsts, seconds) =>
                        (long)firsts.Count * seconds.Count > MostAlternatives
                            ? throw Refusal("so many alternatives")
                            : [.. firsts.SelectMany(first => seconds.Select(second => (Term[])[.. first, .. second]))])),
            Compound(";" or "|", [var left, var right]) => new([left, right], parts => [.. parts[0], .. parts[1]]),
            Compound("$here" or "$moved_from", _) => new([
                [],
            ]),
            _ => new([
                [body],
            ]),
        };

    private IEnumerable<RuleSymbol> Daughters(Term part)
    {
        if (!part.TryGetList(out var words))
            return [Category(part)];
        return words.Select(word => word switch
        {
            Atom or IntegerTerm => new RuleSymbol(program.Spell(word), null),
            Variable => throw Refusal("a word that is left open"),
            _ => throw Refusal($"the word {word}"),
        });
    }

    private RuleSymbol Category(Term call)
    {
        if (
            !call.IsCallable
            || program.Module.Resolve(call.WithMore(Atoms.Nil, Atoms.Nil).GoalFunctor)
                is not { IsNonterminal: true, Module.IsShared: false })
            throw Refusal(call is Variable ? "a variable as a body" : ErrorMessages.Show(call));
        var hasNamesake = program.Module.Own.Any(other =>
            other.IsNonterminal && other.Name.Equals(call.GoalName) && other.Arity != call.GoalArguments.Length + 2);
        return new RuleSymbol(
            hasNamesake ? $"{call.GoalName.Name}/{call.GoalArguments.Length}" : call.GoalName.Name,
            new FeatureList(Arguments(call, 0)));
    }

    private Feature[] Arguments(Term term, int depth) =>
        [
            .. term.GoalArguments.Select(
                (argument, i) =>
                    Feature(
                        $"A{i + 1}",
                        argument switch
                        {
                            Variable variable => _variables.TryGetValue(variable, out var known)
                                ? known
                                : _variables[variable] = new FeatureVariable($"?x{_variables.Count + 1}"),
                            Compound node when depth < DeepestTerm => new FeatureList([
                                Feature("FUNCTOR", new FeatureConstant($"{node.Name}/{node.Arity}")),
                                .. Arguments(node, depth + 1),
                            ]),
                            Atom or IntegerTerm => new FeatureConstant(argument),
                            _ => throw Refusal($"the argument {ErrorMessages.Show(argument)}"),
                        })),
        ];

    private Feature Feature(string name, FeatureValue value) =>
        new(_features.TryGetValue(name, out var known) ? known : _features[name] = new FeatureName(name, _features.Count), value);

    private SourceException Refusal(string what) => new(_place with { Message = $"{what} cannot be exported in this format" });
}
