using static LogicNlp.Logic.ReflectionBuiltins;

namespace LogicNlp.Logic;

/// <summary>What can be declared of a predicate or a module.</summary>
internal static class DeclarationBuiltins
{
    public static void Define(BuiltinTable table)
    {
        table.Do("dynamic", (m, names) => Indicators.Each(
            m,
            names,
            (module, functor) => MakeDynamic(m, Clauses.Declare(m, module, functor)),
            (module, functor) => MakeIncremental(Clauses.Declare(m, module, functor)))).Meta(0);
        table.Do("thread_local", (m, names) => Declare(m, names, predicate =>
        {
            MakeDynamic(m, predicate);
            m.CurrentLoad?.NoteDeclaration(predicate, UnitDeclaration.ThreadLocal);
            predicate.IsThreadLocal = true;
        })).Meta(0);
        table.Do("discontiguous", (m, names) => Declare(m, names, predicate => predicate.IsDiscontiguous = true)).Meta(0);
        table.Do("multifile", (m, names) => Indicators.Each(m, names, (module, functor) => DeclareMultifile(m, module, functor))).Meta(0);
        table.Do("module_transparent", (m, names) =>
        {
            Declare(m, names, predicate => predicate.IsTransparent = true);
            m.Engine.Database.DiscardCode();
        }).Meta(0);
        table.Do("$meta_predicate", DeclareMeta);
        table.Do("$wrap", Clauses.Wrap);
        table.Do("$unwrap", (m, names) =>
            Indicators.Each(m, names, (module, functor) => Own(module).Local(functor)?.Unwrap(m.OpenRevision)));
        table.Do("$redefine", (m, names) => Indicators.Each(m, names, (module, functor) => Own(module).Redefined.Add(functor)));
        table.Do("$export", (m, names) => Indicators.Each(m, names, Export));
        table.Do("$export_op", (m, name) => Own(Named(m, name)).ExportedOperators.AddRange(Named(m, name).Operators.TakeLast(1)));
        table.Do("$set_parents", (m, name, parents) =>
            m.Engine.SetParents(Own(Named(m, name)), Array.ConvertAll(m.RequireList(parents), parent => Named(m, parent))));
    }

    public static Module Own(Module module) => module.IsShared ? throw Errors.Permission("modify", "module", module.Name) : module;

    private static void Declare(Machine m, Cell names, Action<Predicate> declare) =>
        Indicators.Each(m, names, (module, functor) => declare(Clauses.Declare(m, module, functor)));

    private static void MakeDynamic(Machine m, Predicate predicate)
    {
        m.CurrentLoad?.NoteDeclaration(predicate, UnitDeclaration.Dynamic);
        predicate.MakeDynamic();
    }

    private static void MakeIncremental(Predicate predicate) =>
        (predicate.Worker ?? predicate).IsIncremental = predicate.IsIncremental = true;

    private static void Export(Module module, Cell functor)
    {
        if (!Own(module).Exports.Contains(functor))
            module.Exports.Add(module.Exported(functor).Functor);
    }

    private static void DeclareMultifile(Machine m, Module module, Cell functor)
    {
        // Before the claim, so that another file's clauses stay.
        if (module.Local(functor) is { Module.IsShared: false } known)
        {
            m.OpenRevision?.Change(known);
            known.IsMultifile = true;
        }
        Clauses.Declare(m, module, functor).IsMultifile = true;
    }

    private static void DeclareMeta(Machine m, Cell head)
    {
        var module = m.Engine.Database.User;
        head = m.StripModule(head, ref module);
        var functor = m.CallableFunctor(head);
        Clauses.Declare(m, module, functor).DeclareMeta(m.RequireTerm(head));
        if (m.Engine.Database.HasLinked(functor))
            m.Engine.Database.DiscardCode();
    }
}
