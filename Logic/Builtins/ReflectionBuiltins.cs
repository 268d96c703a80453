namespace LogicNlp.Logic;

/// <summary>The steps of reflection.pl: what predicates and modules there are.</summary>
internal static class ReflectionBuiltins
{
    public static void Define(BuiltinTable table)
    {
        table.Enumerate("$predicates", 3, Predicates);
        table.Add("$is_inherited", (m, module, name, arity) => m.RequireNatural(arity) <= Predicate.MaxArity
            && IsInherited(Named(m, module), Cell.Functor(m.RequireAtom(name), (int)arity.IntegerValue), m.Version));
        table.Enumerate("$modules", 1, m => m.Engine.Database.Modules.Select(module => new Term[] { module.Name }).ToList());
        table.Add("$properties", Properties);
        table.Add("$exports", (m, module, list) => m.Unify(list, Term.List(Named(m, module).Exports.Select(Errors.Indicator))));
        table.Add("$exported_ops", (m, module, list) => m.Unify(list, Term.List(
            Named(m, module).ExportedOperators.Select(each => new Compound("op", each.Priority, each.Type, each.Name)))));
        table.Add("$module_file", (m, module, file) => Named(m, module).Source?.Path is { } path && m.Unify(file, path));
        table.Add("$parents", (m, module, list) => m.Unify(list, Term.List(Named(m, module).Parents.Select(parent => parent.Name))));
    }

    public static Module Named(Machine m, Cell name) => m.ModuleNamed(m.RequireAtom(name));

    /// <summary>The name and arity of each predicate that a module defines or imports, but for the libraries'.</summary>
    private static List<Term?[]> Predicates(Machine m)
    {
        var module = Named(m, m[0]);
        var name = m[1];
        bool IsNamed(Predicate predicate) => name.IsVariable ? !predicate.IsHidden : predicate.Functor.NameCell == name;
        var found = name.IsAtom && m[2] is { IsInteger: true, IntegerValue: >= 0 and <= Predicate.MaxArity }
            ? new[] { module.Local(Cell.Functor(name, (int)m[2].IntegerValue), m.Version) }.OfType<Predicate>()
            : module.VisibleIn(m.Version).Where(IsNamed);
        return [.. from predicate in found where !predicate.Module.IsShared select new Term?[] { null, predicate.Name, predicate.Arity }];
    }

    /// <summary>ISO counts only the program's predicates. SWI-Prolog counts the built-ins too, and the libraries' once imported.</summary>
    private static bool IsInherited(Module module, Cell functor, long version)
    {
        if (module.Database is not { RaisesIsoErrors: false })
            return module.Inherited(functor, version) is { Module.IsShared: false };
        return module.Inherited(functor, version) is not null || Predefined.IsProtected(functor)
            || Predefined.Find(functor) is { Module.IsCore: true };
    }

    private static bool Properties(Machine m, Cell head, Cell list)
    {
        var module = m.Engine.Database.User;
        var functor = m.CallableFunctor(m.StripModule(head, ref module));
        if (module.Resolve(functor, m.Version) is { } predicate)
            return m.Unify(list, Term.List([.. Words(predicate, m.Version), .. Values(m, predicate, module)]));
        return Predefined.IsProtected(functor) && m.Unify(list, Term.List(["defined", "visible", "static", "built_in", "system", "iso"]));
    }

    private static IEnumerable<Term> Words(Predicate predicate, long version)
    {
        var declared = predicate.DeclaredIn(version);
        var holder = declared.Worker ?? predicate;
        var isDeterministic = holder.Name.Name.StartsWith("$det ", StringComparison.Ordinal);
        (bool Holds, string Name)[] words =
        [
            (true, "defined"),
            (true, "visible"),
            (declared.IsDynamic, "dynamic"),
            (!declared.IsDynamic, "static"),

            // So that a meta-interpreter calls a library predicate, and does not walk into its private steps.
            (predicate.Module.IsShared, "built_in"),
            (predicate.Module.IsShared, "system"),
            (predicate.Module.IsShared, "library"),
            (predicate.Module.IsShared && Predefined.IsProtected(predicate.Functor), "iso"),
            (predicate.Builtin is not null, "foreign"),
            (!predicate.Module.IsShared, "interpreted"),
            (declared.Traits.IsThreadLocal, "thread_local"),
            (declared.Traits.IsMultifile, "multifile"),
            (declared.Traits.IsDiscontiguous, "discontiguous"),
            (predicate.IsTransparent || predicate.MetaArguments != 0, "transparent"),
            (declared.Worker is not null && !isDeterministic, "tabled"),
            (isDeterministic, "det"),
            (declared.Traits.IsIncremental, "incremental"),
            (holder.IsSingleSided, "ssu"),
            (declared.Traits.IsNonterminal, "non_terminal"),
            (predicate.Module.Exports.Contains(predicate.Functor), "exported"),
        ];
        return from word in words where word.Holds select (Term)word.Name;
    }

    private static IEnumerable<Term> Values(Machine m, Predicate predicate, Module module)
    {
        yield return new Compound("implementation_module", predicate.Module.Name);
        if (predicate.Module != module)
            yield return new Compound("imported_from", predicate.Module.Name);
        if (predicate.MetaDeclaration is { } declaration)
            yield return new Compound("meta_predicate", declaration);
        else if (predicate.Builtin?.Kind == BuiltinKind.Catch)
            yield return new Compound("meta_predicate", predicate.Name[0, "?", 0]);
        else if (predicate.Builtin?.Kind == BuiltinKind.Call)
            yield return new Compound("meta_predicate", predicate.Name[predicate.Arity - 1].WithMore([.. Modes(predicate.Arity - 1)]));
        if (predicate.Source?.Path is { } path)
            yield return new Compound("file", path);
        if (!predicate.Module.IsShared)
            yield return new Compound("number_of_clauses", CountClauses(m.OwnClausesOf(predicate.HolderIn(m.Version)), m.Version));
    }

    private static int CountClauses(Predicate holder, long version) =>
        (holder.IsGuarded ? holder.Table.Kept().Count(clause => clause.IsIn(version)) : holder.Table.Count) - (holder.IsSingleSided
            ? 1
            : 0);

    private static IEnumerable<Term> Modes(int count) => Enumerable.Repeat<Term>("?", count);
}
