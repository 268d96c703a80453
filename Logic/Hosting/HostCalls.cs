namespace LogicNlp.Logic;

/// <summary>Runs a <see cref="HostPredicate"/> for the machine.</summary>
internal static class HostCalls
{
    /// <summary>The machine whose C# predicate is running on this thread. A query that it asks is part of that machine's.</summary>
    public static Machine? Caller => (Machine?)Budget.Caller;

    public static void Define(BuiltinTable table)
    {
        table.Add("$host", Call);
        table.Search("$host_search", 2, Start);
    }

    private static bool Call(Machine m, Cell self, Cell list)
    {
        var (predicate, inputs, cells) = Read(m, self, list);
        if (predicate.IsAction && m.Budget.IsProbe)
            return true;
        var result = Guarded(m, () => (predicate.Run ?? throw m.Expected("host_predicate", self))(inputs));

        // The function may have caught the end of a limit in a query of its own.
        m.Budget.Check();
        return result is not null && (predicate.Arity == predicate.Inputs || m.Unify(m.RequireList(list)[^1], m.Load(result, cells)));
    }

    private static Items Start(Machine m)
    {
        var (predicate, inputs, cells) = Read(m, m[0], m[1]);
        var items = Guarded(m, () => (predicate.Generate ?? throw m.Expected("host_predicate", m[0]))(inputs).GetEnumerator());
        return new Items(m, items, [.. cells.Keys], predicate.Inputs);
    }

    private static (HostPredicate Predicate, Term[] Inputs, Dictionary<Variable, Cell> Cells) Read(Machine m, Cell self, Cell list)
    {
        // The results of earlier calls may have brought atoms.
        m.CountAtoms();
        var arguments = m.RequireList(list);
        if (!self.IsAtom || self.Term is not ObjectTerm { Value: HostPredicate predicate } || predicate.Arity != arguments.Length)
            throw m.Expected("host_predicate", self);
        var given = m.NewList(arguments.AsSpan(0, predicate.Inputs));
        var inputs = m.Export(m.HasChosenLimit ? m.RequireDecodable(given) : given, out var cells);
        return (predicate, [.. inputs.ListItems(out _)], cells);
    }

    private static T Guarded<T>(Machine m, Func<T> work)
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
        throw Errors.Raise(
            "dotnet_error",
            fault.GetType().FullName ?? fault.GetType().Name,
            new StringTerm(fault.Message),
            new ObjectTerm(fault));
    }

    /// <summary>The variables are those of the inputs, from left to right, so that a result which mentions one can share it.</summary>
    private sealed class Items(Machine owner, IEnumerator<Term> items, Variable[] variables, int inputs) : Search, IDisposable
    {
        private bool _hasEnded;

        public override bool HasMore => !_hasEnded;

        public override bool TryNext(Machine machine)
        {
            machine.CountAtoms();
            _hasEnded = !Guarded(machine, items.MoveNext);
            if (_hasEnded)
                return false;
            var arguments = machine.RequireList(machine[1]);
            var open = machine.VariablesOf(machine.NewList(arguments.AsSpan(0, inputs)));
            var cells = variables.Zip(open.ToArray()).ToDictionary();
            return machine.Unify(arguments[^1], machine.Load(items.Current, cells));
        }

        public void Dispose() => Guarded(owner, () =>
        {
            items.Dispose();
            return true;
        });
    }
}
