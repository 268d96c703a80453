namespace LogicNlp.Logic;

/// <summary>Runs a <see cref="HostPredicate"/> for the machine.</summary>
internal static class HostCalls
{
    /// <summary>The machine whose C# predicate is running on this thread. A query that it asks is part of that machine's.</summary>
    public static Machine? Caller => (Machine?)Budget.Caller;

    /// <summary>Set while this thread repeats a search whose actions have been run already.</summary>
    [field: ThreadStatic]
    public static bool IsReplaying { get; set; }

    public static void Define(BuiltinTable table)
    {
        table.Add("$host", Call);
        table.Search("$host_search", 2, Start);
        CellGoal.Define(table);
    }

    public static T Guarded<T>(Machine m, Func<T> work)
    {
        var outer = Budget.Caller;
        Budget.Caller = m;
        Exception fault;
        try
        {
            return work();
        }
        catch (Exception error) when (error is not (PrologException or LimitException or HaltException))
        {
            fault = error;
        }
        finally
        {
            Budget.Caller = outer;
        }

        // The query's own cancellation must not become something that it could catch.
        m.Budget.Check();
        throw ErrorOf(fault);
    }

    public static PrologException ErrorOf(Exception fault) => fault as PrologException
        ?? Errors.Raise("dotnet_error", fault.GetType().FullName
            ?? fault.GetType().Name, new StringTerm(fault.Message), new ObjectTerm(fault));

    private static bool Call(Machine m, Cell self, Cell list)
    {
        var (predicate, call, cells) = Read(m, self, list);
        if (predicate.IsAction && (m.Budget.IsProbe || IsReplaying))
            return true;
        var result = Guarded(m, () => (predicate.Run ?? throw m.Expected("host_predicate", self))(call));

        // The function may have caught the end of a limit in a query of its own.
        m.Budget.Check();
        if (result is null || predicate.Arity == predicate.Inputs)
            return result is not null;
        return m.Unify(m.RequireList(list)[^1], m.Load(m.HostValues.Admit(result), cells));
    }

    private static Search Start(Machine m)
    {
        var (predicate, call, cells) = Read(m, m[0], m[1]);
        if (predicate.IsAction && (m.Budget.IsProbe || IsReplaying))
            return Search.Solved;
        if (predicate.Generate is { } generate)
            return new Items(m, predicate, [.. cells.Keys], Guarded(m, () => generate(call).GetEnumerator()));
        return predicate.Run is null ? new AwaitedItems(m, predicate, [.. cells.Keys], call) : throw m.Expected("host_predicate", m[0]);
    }

    private static (HostPredicate Predicate, HostCall Call, Dictionary<Variable, Cell> Cells) Read(Machine m, Cell self, Cell list)
    {
        // The results of earlier calls may have brought atoms.
        m.CountAtoms();
        var arguments = m.RequireList(list);
        if (!self.IsAtom || self.Term is not ObjectTerm { Value: HostPredicate predicate } || predicate.Arity != arguments.Length)
            throw m.Expected("host_predicate", self);
        var given = m.NewList(arguments.AsSpan(0, predicate.Inputs));
        var inputs = m.Export(m.HasChosenLimit ? m.RequireDecodable(given) : given, out var cells);
        return (predicate, new HostCall([.. inputs.ListItems(out _)], m.HostValues, predicate.IsStrict), cells);
    }

    private sealed class Items(Machine owner, HostPredicate predicate, Variable[] variables, IEnumerator<Term> items)
        : HostSearch(predicate, variables), IDisposable
    {
        public override bool TryNext(Machine machine)
        {
            HasEnded = !Guarded(machine, items.MoveNext);
            return !HasEnded && Yield(machine, items.Current);
        }

        public void Dispose() => Guarded(owner, () =>
        {
            items.Dispose();
            return true;
        });
    }
}

/// <summary>The results of a C# predicate that may have several, or that waits.</summary>
/// <param name="predicate">Says which arguments are inputs.</param>
/// <param name="variables">Those of the inputs, from left to right, so that a result which mentions one can share it.</param>
internal abstract class HostSearch(HostPredicate predicate, Variable[] variables) : Search
{
    public override bool HasMore => !HasEnded;

    protected bool HasEnded { get; set; }

    protected HostPredicate Predicate => predicate;

    protected bool Yield(Machine machine, Term result)
    {
        if (predicate.Arity == predicate.Inputs)
            return true;
        machine.CountAtoms();
        var arguments = machine.RequireList(machine[1]);
        var open = machine.VariablesOf(machine.NewList(arguments.AsSpan(0, predicate.Inputs)));
        var cells = variables.Zip(open.ToArray()).ToDictionary();
        return machine.Unify(arguments[^1], machine.Load(machine.HostValues.Admit(result), cells));
    }
}
