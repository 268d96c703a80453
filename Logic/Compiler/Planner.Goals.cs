namespace LogicNlp.Logic;

// Plans the goals of a body, doing in line what needs no call.
internal sealed partial class Planner
{
    private void PlanBody(Term body)
    {
        var pending = new Stack<Term>([body]);
        while (pending.TryPop(out var goal))
        {
            if (goal.Is(Atoms.Comma, 2))
                ((Compound)goal).PushArguments(pending);
            else if (
                goal is Compound { Name: ":", Items: [Atom module, var inner] }
                && (ClauseShape.IsConnective(inner) || Atoms.Cut.Equals(inner) || inner.Is(Atoms.Colon, 2)))
                pending.Push(Distribute(module, inner));
            else if (Atoms.Tuple.Equals(goal) && _predicate.Module.Inherited(goal.GoalFunctor) is null)
                RequireDeterminism(pending);
            else if (!goal.IsCallable || goal.Is(Atoms.Colon, 2))
                PlanCall(Atoms.Call[goal]);
            else if (!PlanConditional(goal) && !PlanControl(goal) && !PlanInline(goal) && !PlanRelation(goal))
                PlanCall(goal);
        }
    }

    /// <summary>The goal <c>$</c> is a cut, after which the rest must succeed once.</summary>
    private static void RequireDeterminism(Stack<Term> pending)
    {
        var rest = Callable.Chain(Atoms.Comma, pending.Count == 0 ? [Atoms.True] : [.. pending]);
        pending.Clear();
        pending.Push(Atoms.Comma[Atoms.Cut, Atoms.Tuple[rest]]);
    }

    /// <summary>Moves a module qualifier one level in, so that cuts beneath it still reach the clause.</summary>
    private static Term Distribute(Atom module, Term goal)
    {
        if (!ClauseShape.IsConnective(goal))
            return goal;
        return goal.GoalName.Apply(Array.ConvertAll(goal.GoalArguments, part =>
            part is Compound { Name: "->" or "*->", Items: [var test, var then] } branch
                ? branch.Functor[Atoms.Colon[module, test], Atoms.Colon[module, then]]
                : (Term)Atoms.Colon[module, part]));
    }

    private bool PlanInline(Term goal)
    {
        if (_predicate.Module.Link(goal.GoalFunctor).Builtin is not { } builtin)
            return false;
        var arguments = goal.GoalArguments;
        if (builtin.Types != 0)
            Add(new TypeTest(Hold(arguments[0]), builtin.Types));
        else if (builtin.Outcomes != 0)
            Add(new Comparison(Expression(arguments[0]), Expression(arguments[1]), builtin.Outcomes));
        else if (builtin.Name is "=" or "$same")
            PlanUnify(arguments[0], arguments[1]);
        else if (builtin.Name == "is")
            PlanIs(arguments[0], arguments[1]);
        else if (builtin.Name is "fail" or "false")
            Add(new Fail());
        else if (builtin.Name == "true")
            return true;
        else if (builtin.Name == "arg" && MayEnumerate(arguments[0]))
            PlanCall(Predefined.EnumeratingArg.Name.Apply(arguments));
        else if (builtin.Kind == BuiltinKind.Deterministic)
            Add(new CallBuiltin(builtin, Arguments(goal, builtin.MetaArguments, calleeAssumesUser: true)));
        else
            return false;
        return true;
    }

    private bool MayEnumerate(Term position) =>
        position is Variable && _predicate.Module.Database is { RaisesIsoErrors: false } && !_evaluated.Contains(position);

    private void PlanUnify(Term left, Term right)
    {
        if (left is not Variable || (IsFresh(right) && !IsFresh(left)))
            (left, right) = (right, left);
        if (left is Variable target && IsFresh(target) && !right.Variables().Contains(target))
        {
            var value = Build(right);
            Add(new Assign(LocalOf(target), value));
        }
        else
        {
            PlanMatch(Hold(left), right);
        }
    }

    private void PlanIs(Term result, Term expression)
    {
        var value = Expression(expression);
        _evaluated.Add(result);
        if (value is Local)
            value = new Computation(Operation.Evaluate, Cell.None, value, Build(0));
        if (result is Variable target && IsFresh(target))
        {
            Add(new Assign(LocalOf(target), value));
            return;
        }
        var holder = Mention(new Local());
        Add(new Assign(holder, value));
        PlanMatch(Mention(holder), result);
    }

    private Operand Expression(Term term)
    {
        if (
            term is Compound compound
            && !ClauseShape.IsLoadedWhole(term)
            && SmallIntegers.Find(compound.GoalFunctor) is { } operation)
            return new Computation(
                operation,
                compound.GoalFunctor,
                Expression(compound[0]),
                Expression(compound.Arity == 2 ? compound[1] : 0));
        _evaluated.Add(term);
        return StoredTerm.Immediate(term).IsInteger ? Build(term) : Hold(term);
    }

    private void PlanCall(Term goal)
    {
        var callee = _predicate.Context.Specialise(_predicate.Module.Link(goal.GoalFunctor));
        EndChunk(callee, Arguments(goal, callee.MetaArguments, calleeAssumesUser: callee.Builtin is not null));
    }

    /// <summary>Builds the arguments, and qualifies those that the callee takes as goals or clauses of this module.</summary>
    private Operand[] Arguments(Term goal, ulong metaArguments, bool calleeAssumesUser)
    {
        var module = _predicate.Context;
        var arguments = (Term[])goal.GoalArguments.Clone();
        for (var i = 0; i < Math.Min(arguments.Length, 64) && !(calleeAssumesUser && module.IsUser); i++)
        {
            // In the libraries a variable goal always came from a caller, who qualified it.
            var isMeta = (metaArguments & (1UL << i)) != 0;
            var hasModule = arguments[i].Is(Atoms.Colon, 2) || (arguments[i] is Variable && module.IsShared);
            while (isMeta && arguments[i] is Compound { Arity: 2 } outer && HasTwoModules(outer))
                arguments[i] = outer[1];
            if (!isMeta || hasModule)
                continue;
            if (arguments[i] is Variable)
                Add(new CallBuiltin(Predefined.Qualify, [Build(module.Name), Build(arguments[i]), Build(arguments[i] = new Variable())]));
            else
                arguments[i] = Atoms.Colon[module.Name, arguments[i]];
        }
        return Array.ConvertAll(arguments, Build);
    }

    private static bool HasTwoModules(Compound term) => term.Is(Atoms.Colon, 2) && term[0] is Atom && term[1].Is(Atoms.Colon, 2);
}
