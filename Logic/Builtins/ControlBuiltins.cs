using System.Diagnostics;

namespace LogicNlp.Logic;

/// <summary>Calling goals, exceptions, and the steps that the control predicates in system.pl are made of.</summary>
internal static class ControlBuiltins
{
    private const int MaxCallArity = 11;

    private static readonly Atom Delimiter = "$delimited";

    public static void Define(BuiltinTable table)
    {
        table.Add("true", _ => true);
        table.Add("!", _ => true);
        table.Add("fail", _ => false);
        table.Add("false", _ => false);
        for (var arity = 1; arity <= MaxCallArity; arity++)
            table.Add("call", arity, BuiltinKind.Call).Meta(0);
        table.Add("$call_in", 2, BuiltinKind.CallInModule);
        table.Add("catch", 3, BuiltinKind.Catch).Meta(0, 2);
        table.Add("throw", 1, BuiltinKind.Throw);
        table.Add("@", 2, BuiltinKind.CallInContext).Meta(0);
        table.Add("$halt", (m, status) => throw new HaltException((int)m.RequireInteger(status)));
        table.Do("$cut", (m, level) => m.CutTo(Level(m, level))).NeverInline();
        table.Add("$level", (m, level) => m.Unify(level, Cell.OfLevel(m.Choice))).NeverInline();
        table.Do("$soft_cut", (m, level) => m.SoftCut(Level(m, level)));
        table.Add("$push_cleanup", PushCleanup).NeverInline();
        table.Add("$set_up", (m, cleanup, setup, level) => m.CallNested(setup, keepsBindings: true) && PushCleanup(m, cleanup, level))
            .NeverInline();
        table.Add("$finish_cleanup", (m, level, left) => m.Unify(left, m.FinishCleanup(level) ? Known.True : Cells.Nil)).NeverInline();
        table.Add("$has_inference_limit", m => m.HasInferenceLimit);
        table.Add("$current_inference_limit", (m, limit) => m.Unify(limit, Cell.Integer(m.InferenceLimit)));
        table.Do("$limit_inferences", (m, count) => m.LimitInferences(m.RequireNatural(count)));
        table.Do("$restore_inference_limit", (m, limit) => m.SetInferenceLimit(m.RequireNatural(limit)));
        table.Add("shift", (m, ball) => m.Shift(ball, Predefined.Find(Cell.Functor(Delimiter.Cell, 2))!)).NeverInline();
        table.Do("call_continuation", DelimitedContinuation.Call).NeverInline();
        table.Add("$limit_time", LimitTime);
        table.Do("$restore_time_limit", (m, outer) => m.Deadline = (long)m.NumberOf(m.RequireNumber(outer)).Big);
        table.Do("sleep", Sleep);
        table.Add("$qualify", (m, module, term, qualified) => m.Unify(qualified, m.Qualify(module, term)));
        table.Add("$bag_open", (m, bag) => m.Unify(bag, Cell.Integer(m.Bags.Open())));
        table.Do("$bag_add", (m, bag, solution) => m.Bags.Add(m.RequireInteger(bag), solution));
        table.Add("$bag_close", (m, bag, list, tail) => m.Unify(list, m.Bags.Close(m.RequireInteger(bag), tail)));
        table.Do("$partial_list", (m, list) => m.RequirePartialList(list));
        table.Add("dcg_translate_rule", (m, rule, clause) => m.Has(rule, Cell.Functor(Atoms.GrammarArrow.Cell, 2))
            && m.Unify(clause, m.Load(
                GrammarRules.Translate((Compound)m.Export(m.RequireDecodable(rule), out var cells), m.NewAllowance()), cells)));
        table.Add("$tree_goal", Twins.TreeGoal).Meta(0);
        table.Add("$grammar_goal", GrammarGoal);
    }

    private static bool PushCleanup(Machine m, Cell cleanup, Cell level)
    {
        var module = m.Engine.Database.User;
        _ = m.CallableFunctor(m.StripModule(cleanup, ref module));
        return m.Unify(level, m.PushCleanup());
    }

    private static bool LimitTime(Machine m, Cell seconds, Cell outer)
    {
        var before = m.Deadline;
        m.Deadline = Math.Min(before, TimestampIn(m, seconds));
        return m.Unify(outer, m.NewNumber(before));
    }

    private static void Sleep(Machine m, Cell seconds)
    {
        var longestNap = TimeSpan.FromMilliseconds(10);
        var end = TimestampIn(m, seconds);
        for (var now = Stopwatch.GetTimestamp(); now < end; now = Stopwatch.GetTimestamp())
        {
            var left = TimeSpan.FromSeconds(Math.Min(1, (double)(end - now) / Stopwatch.Frequency));
            Thread.Sleep(left < longestNap ? left : longestNap);
            m.Budget.Check();
            m.CheckDeadline();
        }
    }

    private static long TimestampIn(Machine m, Cell seconds) =>
        double.ConvertToInteger<long>(Stopwatch.GetTimestamp() + (m.NumberOf(m.RequireNumber(seconds)).ToDouble() * Stopwatch.Frequency));

    private static long Level(Machine m, Cell level) => level.IsLevel ? level.Level : throw m.Expected("cut_level", level);

    /// <summary>The goal that <c>phrase/3</c> calls. A lone nonterminal needs no translation, so its arguments are not copied.</summary>
    private static bool GrammarGoal(Machine m, Cell body, Cell list, Cell rest, Cell goal)
    {
        var module = m.Engine.Database.User;
        body = m.StripModule(body, ref module);
        if (body.IsVariable)
            throw Errors.Instantiation();
        foreach (var end in (ReadOnlySpan<Cell>)[list, rest])
        {
            if (!end.IsVariable && end != Cells.Nil && !m.Has(end, Cells.ListFunctor))
                throw m.Expected("list", end);
        }
        var functor = body.IsStructure ? m.FunctorOf(body) : body;
        Cell translated;
        if ((body.IsAtom || body.IsStructure) && !GrammarRules.IsControl(functor.Text, functor.Arity))
        {
            if (functor.Arity > Predicate.MaxArity)
                throw Errors.Representation("max_procedure_arity");
            translated = m.NewStructure(functor, [.. body.IsAtom ? [] : m.Arguments(body), list, rest]);
        }
        else
        {
            var term = m.Export(m.RequireDecodable(body), out var cells);
            Variable from = new(), to = new();
            cells[from] = list;
            cells[to] = rest;
            translated = m.Load(GrammarRules.TranslateBody(term, from, to, m.NewAllowance()), cells);
        }
        return m.Unify(goal, m.Qualify(module.Name.Cell, translated));
    }
}
