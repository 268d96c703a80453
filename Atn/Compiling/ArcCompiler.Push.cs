namespace LogicNlp.Atn;

// PUSH arcs, and unifying at the time of the push.
internal sealed partial class ArcCompiler
{
    // The variables that get their values only when the lower level has popped.
    private readonly HashSet<Variable> _late = [];

    // Where a unification can be moved to, for as long as nothing after that place could tell.
    private int? _early;

    private static bool IsSending(string? action) => action is "sendr" or "sendrq" or "sendu";

    private void Push(StateDefinition target)
    {
        var lower = _compiler.LevelOf(target);
        var given = new Dictionary<string, Term>();
        foreach (var action in _arc.Actions.Where(action => IsSending(action.Head)))
            Send((SList)action, lower, given);
        foreach (var (name, place) in lower.UnifiedAbove.ToList())
            given[Level.Above + name] = Logical(name, place);
        foreach (var name in lower.Lifted.Keys.ToList())
            given[Level.Above + name] = Current(name);
        var exit = Exit.Fresh(lower);
        _level.Inspects |= lower.Inspects;
        if (
            _compiler.Options is not AtnOptions { UnifiesEarly: false }
            && !IsLenient
            && !lower.Inspects
            && _arc.Actions.Any(action => action.Head is "unify" or "liftu"))
        {
            if (Shape(target, Given) is not Variable and var shape)
                _goals.Add(Goals.Unify(exit.Value, shape));
            _early = _goals.Count;
        }
        var parts = new Variable();
        var before = _place;
        CountStall(_place.Input);
        var tracer = IsLenient ? _place.Tracer : Atoms.Tuple[_place.Tracer];
        _goals.Add(_compiler.Call(target, _recording, Given, _place with { Parts = parts, Tracer = tracer }, exit));
        AddPart(target.Name, exit.Input, parts);
        _place = _place with { Input = exit.Input, Held = exit.Held, Gensyms = exit.Gensyms, Stalls = before.Stalls };
        (_star, _word) = (exit.Value, null);
        if (_compiler.HasVariables)
            _open.Add((Variable)exit.Value);
        foreach (var (name, value) in exit.Lifted)
        {
            Assign(name, value, lower.Lifted[name]);
            _late.Add((Variable)value);
            if (_compiler.Open.Contains(name))
                _open.Add((Variable)value);
        }

        Term Given(string name)
        {
            if (given.TryGetValue(name, out var value))
                return value;
            return given[name] = lower.IsLogical(name) || name.StartsWith(' ') ? new Variable() : Atoms.Nil;
        }
    }

    /// <summary>Another grammar has no registers. Its value is all that can be sent down.</summary>
    private void Push(Callee callee)
    {
        Variable value = new(), tree = new(), rest = new();
        foreach (var action in _arc.Actions.Where(action => IsSending(action.Head)))
        {
            _goals.Add(
                action is SList { Head: "sendu", Items: [_, { Key: "value" }, var form] }
                    ? Goals.Unify(value, Unifiable(form))
                    : throw Definition.Error(
                        action,
                        $"expected (sendu value FORM), since {callee.Name} is another grammar and has no registers"));
        }
        Emit(
            CalleeGoals.Called,
            CalleeGoals.Matcher(callee, SymbolTable.Export, _compiler.Symbols.Respell),
            value,
            tree,
            _place.Input,
            rest);
        AddPart(callee.Name, rest, Term.List([tree]));
        _place = _place with { Input = rest };
        (_star, _word) = (value, null);
        _open.Add(value);
        _compiler.HasVariables = _level.Inspects = true;
    }

    private void Send(SList action, Level lower, Dictionary<string, Term> given)
    {
        var (name, form) = Operands(action, defaultsToRegister: true);
        lower.Declare(name);
        if (action.Head != "sendu")
        {
            lower.Assigned.TryAdd(name, action);
            given[name] = Noted(name, form switch
            {
                null => Read(name, action),
                _ when action.Head == "sendrq" => Quoted(form),
                _ => Value(form),
            });
            return;
        }
        lower.Unified.TryAdd(name, action);
        var value = form is null ? Logical(name, action) : Unifiable(form);
        if (!given.TryAdd(name, value))
            _goals.Add(Goals.Unify(given[name], value));
    }

    /// <summary>What all the forms that can be popped after the state have in common, in terms of that level's logical variables.</summary>
    private Term Shape(StateDefinition start, Func<string, Term> register)
    {
        var lower = _compiler.LevelOf(start);
        List<StateDefinition> states = [start];
        var seen = states.ToHashSet();
        for (var i = 0; i < states.Count; i++)
            states.AddRange(states[i].Arcs.Where(arc => arc.Next is not null).Select(arc => Definition.State(arc.Next!)).Where(seen.Add));
        var forms = states.SelectMany(state => state.Arcs).Where(arc => arc.Kind == ArcKind.Pop).Select(arc =>
        {
            // The goals are dropped, so whatever they would compute stays an unbound variable.
            var popper = new ArcCompiler(_compiler, lower, arc, Recording.Nothing);
            foreach (var name in lower.Registers.Where(lower.IsLogical))
                popper._initial[name] = register(name);
            return popper.Value(arc.Label);
        });
        return forms.ToList().DefaultIfEmpty(new Variable()).Aggregate(Generalise);
    }

    private static Term Generalise(Term first, Term second) =>
        Recursion.Run<(Term Left, Term Right), Term>((first, second), pair => pair switch
        {
            _ when pair.Left.Equals(pair.Right) => new(pair.Left),
            (Compound(".", var left), Compound(".", var right)) => new([.. left.Zip(right)], Atoms.Dot.Apply),
            _ => new(new Variable()),
        });

    private void Unify(Func<Term> first, Func<Term> second)
    {
        var count = _goals.Count;
        var goal = Goals.Unify(first(), second());
        if (_early is { } place && _goals.Count == count && !goal.Variables().Any(_late.Contains))
            _goals.Insert(place, goal);
        else
            _goals.Add(goal);
    }
}
