namespace LogicNlp.Logic;

/// <summary>The steps of declarations.pl: loading files, modules, and what can be declared of a predicate.</summary>
internal static class LoadBuiltins
{
    // SWI-Prolog's names for what our libraries hold, where they are not the same.
    private static readonly Dictionary<string, string> LibraryNames = new()
    {
        ["dcg/basics"] = "dcg_basics",
        ["dcg/high_order"] = "dcg_high_order",
        ["aggregate"] = "solutions",
        ["solution_sequences"] = "solutions",
        ["apply_macros"] = "apply",
        ["dif"] = "coroutines",
        ["when"] = "coroutines",
        ["gensym"] = "records",
        ["occurs"] = "terms",
        ["option"] = "terms",
        ["pio"] = "readutil",
        ["pure_input"] = "readutil",
        ["statistics"] = "debug",
        ["sort"] = "apply",
        ["ctypes"] = "strings",
        ["edinburgh"] = "readutil",
        ["main"] = "declarations",
    };

    public static void Define(BuiltinTable table)
    {
        table.Do("dynamic", (m, names) => Declare(m, names, predicate => predicate.MakeDynamic())).Meta(0);
        table.Do("discontiguous", (m, names) => Declare(m, names, predicate => predicate.IsDiscontiguous = true)).Meta(0);
        table.Do("multifile", (m, names) => Indicators.Each(m, names, (module, functor) =>
        {
            // Before the claim, so that another file's clauses stay.
            if (module.Local(functor) is { Module.IsShared: false } known)
                known.IsMultifile = true;
            Clauses.Declare(m, module, functor).IsMultifile = true;
        })).Meta(0);
        table.Do("$meta_predicate", DeclareMeta);
        table.Add("$load", Load).NeverInline();
        table.Do("$use_grammar", UseGrammar).NeverInline();
        table.Do("$locate", (m, file) => _ = LibraryOf(m, file)?.Name ?? Locate(m, file));
        table.Do("$import", (m, from, names, withOperators) => WithLoader(m, loader => Indicators.Each(m, names, (into, functor) =>
            loader.Import(Named(m, from), into, [functor], withOperators == Atoms.True.Cell))));
        table.Add("$exports", (m, module, list) => m.Unify(list, Term.List(Named(m, module).Exports.Select(Errors.Indicator))));
        table.Do("$module", (m, name) => RequireLoader(m).DeclareModule(Own(Named(m, name))));
        table.Do("$export", (m, names) =>
            Indicators.Each(m, names, (module, functor) => Own(module).Exports.Add(module.Exported(functor).Functor)));
        table.Do("$export_op", (m, name) => Own(Named(m, name)).ExportedOperators.AddRange(Named(m, name).Operators.TakeLast(1)));
        table.Do("$include", (m, file) => RequireLoader(m).Include(Locate(m, file))).NeverInline();
        table.Add("$initialization", (m, goal) =>
        {
            m.Loader?.Initialize(m.RequireTerm(goal));
            return m.Loader is not null;
        });
        table.Do("$style_check", (m, name, isOn) => m.Loader?.SetCheck(m.RequireName(name), isOn == Atoms.True.Cell));
        table.Add("$load_context", (m, module, file) =>
            m.Loader is { } loader && m.Unify(module, loader.Module.Name) && m.Unify(file, loader.CurrentPath ?? "user"));
        table.Do("make", m => WithLoader(m, loader =>
        {
            foreach (var file in m.Engine.Sources.Files.Values.Where(file => file.HasChanged).ToList())
                loader.LoadFile(Files.Allow(m.Engine, file.Path!), m.Engine.Database.User, onlyOnce: false, imports: false);
        })).NeverInline();
    }

    private static Module Named(Machine m, Cell name) => m.ModuleNamed(m.RequireAtom(name));

    private static Module Own(Module module) => module.IsShared ? throw Errors.Permission("modify", "module", module.Name) : module;

    private static Loader RequireLoader(Machine m) =>
        m.Loader ?? throw Errors.Raise("load_error", "this can only be a directive in a file");

    private static void Declare(Machine m, Cell names, Action<Predicate> declare) =>
        Indicators.Each(m, names, (module, functor) => declare(Clauses.Declare(m, module, functor)));

    private static void DeclareMeta(Machine m, Cell head)
    {
        var module = m.Engine.Database.User;
        head = m.StripModule(head, ref module);
        var functor = m.CallableFunctor(head);
        Clauses.Declare(m, module, functor).DeclareMeta(m.RequireTerm(head));
        if (m.Engine.Database.HasLinked(functor))
            m.Engine.Database.DiscardCode();
    }

    /// <summary>Loads a file or library. How is <c>always</c>, <c>once</c> or <c>quietly</c>, which is once and imports nothing.</summary>
    private static bool Load(Machine m, Cell file, Cell how, Cell loaded)
    {
        var into = m.Engine.Database.User;
        file = m.StripModule(file, ref into);
        var imports = m.RequireName(how) != "quietly";
        Module? module = null;
        WithLoader(m, loader =>
        {
            if (file == m.NewAtom("user"))
            {
                loader.LoadInput(into);
                return;
            }
            module = LibraryOf(m, file);
            if (module is not null)
                loader.Import(module, into, imports ? module.Exports : []);
            else
                module = loader.LoadFile(Locate(m, file), into, onlyOnce: how.Name.Name != "always", imports);
        });
        return m.Unify(loaded, module?.Name ?? Atoms.Nil);
    }

    private static void UseGrammar(Machine m, Cell name, Cell file, Cell options)
    {
        var use = m.Engine.Sources.UseGrammar ?? throw Errors.Grammar("use_grammar needs GrammarFiles, of the package LogicNlp.All");
        WithLoader(m, loader =>
        {
            try
            {
                use(new GrammarUse(loader, m.Budget, m.RequireName(name), Locate(m, file), m.RequireTerm(options).ListItems(out _)));
            }
            catch (SourceException error)
            {
                loader.Faults.AddRange(error.Diagnostics);
            }
        });
    }

    /// <summary>Gives null unless the file is <c>library(Name)</c>.</summary>
    private static Module? LibraryOf(Machine m, Cell file)
    {
        if (!m.Has(file, Cell.Functor(m.NewAtom("library"), 1)))
            return null;
        var name = PathOf(m, m.Argument(file, 0));
        return Predefined.Library.ModuleNamed(LibraryNames.GetValueOrDefault(name, name))
            ?? throw Errors.Existence("source_sink", m.Culprit(file));
    }

    /// <summary>Uses the load that is under way, or starts one.</summary>
    private static void WithLoader(Machine m, Action<Loader> work)
    {
        try
        {
            if (m.Loader is { } current)
                work(current);
            else
                Loader.Run(m.Engine, m, m.Budget, work);
        }
        catch (SourceException error) when (m.Loader is null)
        {
            var report = m.Engine.Sources.Report ?? throw Errors.Raise("load_error", error.Message);
            foreach (var diagnostic in error.Diagnostics)
                report(diagnostic);
        }
    }

    private static string PathOf(Machine m, Cell term)
    {
        var parts = new Stack<string>();
        for (; m.Has(term, Cell.Functor(Atoms.Slash.Cell, 2)) && parts.Count < 1000; term = m.Argument(term, 0))
            parts.Push(Files.RequireShort(m.RequireAtomicText(m.Argument(term, 1))));
        parts.Push(m.AtomicText(term) ?? throw (term.IsVariable ? Errors.Instantiation() : m.OutOfDomain("source_sink", term)));
        return string.Join('/', parts);
    }

    /// <summary>Seeks a file beside the one being loaded and then in the current folder, with .pl added and without.</summary>
    private static string Locate(Machine m, Cell file)
    {
        var name = Files.Allow(m.Engine, PathOf(m, file));
        var beside = Path.GetDirectoryName(m.Loader?.CurrentPath) is { } folder ? Path.Combine(folder, name) : name;
        var found = Array.Find([$"{beside}.pl", beside, $"{name}.pl", name], File.Exists)
            ?? throw Errors.Existence("source_sink", m.Culprit(file));
        return Path.GetRelativePath(".", found) is var relative && relative.StartsWith("..", StringComparison.Ordinal) ? found : relative;
    }
}
