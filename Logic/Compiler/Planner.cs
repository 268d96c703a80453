namespace LogicNlp.Logic;

/// <summary>Turns a clause into its <see cref="ClausePlan"/>. This part makes the head, the operands and the frame.</summary>
internal sealed partial class Planner
{
    // Each level of a pattern has code to read it and code to write it, so deeper parts are matched in steps of their own.
    private const int DeepestPattern = 4;

    // A larger one is built and then unified, since an instruction could not jump over its code.
    private const int LargestPattern = 800;

    private readonly Predicate _predicate;
    private readonly Dictionary<Variable, Local> _locals = [];
    private readonly List<Chunk> _chunks = [new()];

    // For each local that has a value, the chunks that mention it.
    private readonly Dictionary<Local, List<int>> _mentions = [];
    // The terms that arithmetic has shown to be bound.
    private readonly HashSet<Term> _evaluated = new(ReferenceEqualityComparer.Instance);

    private readonly Local _level = new();
    private readonly Local[] _parameters;
    private Dictionary<Variable, int> _occurrences = [];
    private ObjectTerm? _hugeClause;
    private bool _inGuard = true;
    private bool _mayHaveWoken;

    private Planner(Predicate predicate)
    {
        _predicate = predicate;
        _parameters = new Local[predicate.Arity];
        _mentions[_level] = [0];
    }

    private Chunk Current => _chunks[^1];

    public static ClausePlan Plan(Predicate predicate, Clause clause)
    {
        if (!clause.IsHuge || predicate.Auxiliary is not null)
        {
            var (head, body) = clause.ToTerms();
            if (predicate.Auxiliary is not null || ClauseShape.IsCompilable(head, body))
                return Plan(predicate, head, body);
        }
        var planner = new Planner(predicate);
        planner.PlanAsTerm(clause);
        return planner.Finish();
    }

    public static ClausePlan Plan(Predicate predicate, Term head, Term body)
    {
        var planner = new Planner(predicate) { _occurrences = Occurrences.In(Atoms.Neck[head, body]) };
        planner.PlanHead(head.GoalArguments);
        planner.PlanBody(body);
        return planner.Finish();
    }

    private void PlanHead(Term[] arguments)
    {
        var patterns = new List<int>();
        for (var i = 0; i < arguments.Length; i++)
        {
            if (arguments[i] is Variable variable && !_locals.ContainsKey(variable))
            {
                _parameters[i] = LocalOf(variable);
                continue;
            }
            _parameters[i] = Mention(new Local());
            patterns.Add(i);
        }

        // A repeated variable is usually bound, and seldom tells that the clause does not fit.
        foreach (var i in patterns.FindAll(i => arguments[i] is not Variable))
            PlanMatch(Mention(_parameters[i]), arguments[i]);
        foreach (var i in patterns.FindAll(i => arguments[i] is Variable))
            PlanMatch(Mention(_parameters[i]), arguments[i]);
    }

    /// <summary>Copies the whole clause to the heap, unifies its head, and calls its body.</summary>
    private void PlanAsTerm(Clause clause)
    {
        for (var i = 0; i < _parameters.Length; i++)
            _parameters[i] = Mention(Mention(new Local()));
        var copy = Mention(Mention(new Local()));
        Operand head = _parameters.Length > 0 ? new Structure(_predicate.Functor, _parameters) : new Constant(_predicate.Functor.NameCell);
        if (clause.IsHuge)
            Add(new CallBuiltin(Predefined.LoadClause, [Build(_hugeClause = new ObjectTerm(clause)), copy]));
        else
            Add(new LoadStored(copy, clause.Stored));
        if (clause.IsFact)
        {
            Add(new Match(copy, head));
            return;
        }
        var body = Mention(Mention(new Local()));
        Add(new Match(copy, new Structure(Known.Rule, [head, body])));
        EndChunk(Predefined.BodyInterpreter, [body, new Constant(_predicate.Module.Name.Cell), Mention(_level)]);
    }

    private void PlanMatch(Local subject, Term pattern)
    {
        var deferred = new Queue<(Local Subject, Term Term)>();
        Plan(subject, pattern);
        while (deferred.TryDequeue(out var part))
            Plan(Mention(part.Subject), part.Term);

        void Plan(Local place, Term term)
        {
            var isBuilt = term is Compound { Size: > LargestPattern } || ClauseShape.IsLoadedWhole(term);
            Add(new Match(place, isBuilt ? Hold(term) : Pattern(term, 0)));
        }

        Operand Pattern(Term term, int depth)
        {
            if (ClauseShape.IsLoadedWhole(term) || (term is Compound && depth == DeepestPattern))
            {
                var place = Mention(new Local());
                deferred.Enqueue((place, term));
                return place;
            }
            return term is Compound compound
                ? new Structure(compound.GoalFunctor, Array.ConvertAll(compound.Items, item => Pattern(item, depth + 1)))
                : Build(term);
        }
    }

    private Operand Build(Term term)
    {
        if (ClauseShape.IsLoadedWhole(term))
        {
            var copy = Mention(new Local());
            Add(new LoadStored(copy, StoredTerm.From(term)));
            return Mention(copy);
        }
        return term switch
        {
            Variable variable => LocalOf(variable),
            Compound compound => new Structure(compound.GoalFunctor, Array.ConvertAll(compound.Items, Build)),
            _ => new Constant(StoredTerm.Immediate(term)),
        };
    }

    /// <summary>A local that has the term as its value.</summary>
    private Local Hold(Term term)
    {
        var fresh = IsFresh(term);
        var value = Build(term);
        if (value is Local local && !fresh)
            return local;
        var holder = Mention(new Local());
        Add(new Assign(holder, value));
        return Mention(holder);
    }

    private bool IsFresh(Term term) => term is Variable variable && !_locals.ContainsKey(variable);

    private Local LocalOf(Variable variable)
    {
        if (!_locals.TryGetValue(variable, out var local))
            _locals[variable] = local = new Local();
        return Mention(local);
    }

    private Local Mention(Local local)
    {
        local.Uses++;
        if (!_mentions.TryGetValue(local, out var chunks))
            _mentions[local] = chunks = [];
        if (chunks.Count == 0 || chunks[^1] != _chunks.Count - 1)
            chunks.Add(_chunks.Count - 1);
        return local;
    }

    /// <summary>Woken goals must run before any step that could tell that they have not.</summary>
    private void Add(Step step)
    {
        if (step is TypeTest or Comparison or CallBuiltin or CutTo or Fail or Neck { Commits: true } or Assign { Value: Computation })
            WakeIfNeeded();
        Current.Steps.Add(step);
        _mayHaveWoken |= step is Match or CallBuiltin;
    }

    private void WakeIfNeeded()
    {
        if (_mayHaveWoken)
            Current.Steps.Add(new Wake());
        _mayHaveWoken = false;
    }

    private void EndGuard(bool commits)
    {
        if (_inGuard)
            Add(new Neck(commits));
        _inGuard = false;
    }

    private void EndChunk(Predicate callee, Operand[] arguments)
    {
        EndGuard(commits: false);
        Current.Callee = callee;
        Current.Arguments = arguments;
        _chunks.Add(new Chunk());
        _mayHaveWoken = false;
    }

    private ClausePlan Finish()
    {
        EndGuard(commits: false);
        if (Current.Steps.Count == 0)
            _chunks.RemoveAt(_chunks.Count - 1);
        if (_level.Uses > 0)
            _chunks[0].Steps.Insert(0, new GetLevel(_level));
        _level.Uses++;
        var frameSize = 0;
        foreach (var (local, chunks) in _mentions)
        {
            if (chunks.Count == 1)
                continue;
            local.Slot = frameSize++;
            _chunks[chunks[0]].Saved.Add(local);
            for (var i = 1; i < chunks.Count; i++)
                _chunks[chunks[i]].Restored.Add(local);
            for (var chunk = chunks[0] + 1; chunk <= chunks[^1]; chunk++)
                _chunks[chunk].Live.Add(local);
        }
        return new ClausePlan(_parameters, _chunks, frameSize) { HugeClause = _hugeClause };
    }
}
