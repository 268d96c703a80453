using static LogicNlp.Logic.ReflectionBuiltins;

namespace LogicNlp.Logic;

/// <summary>The steps of loading.pl.</summary>
internal static class LoadBuiltins
{
    public static void Define(BuiltinTable table)
    {
        table.Add("$locate", Locate);
        table.Add("$library", (m, name, module) =>
            Predefined.Library.ModuleNamed(m.RequireName(name).Replace('/', '_')) is { } library && m.Unify(module, library.Cell));
        table.Add("$load_file", LoadFile).NeverInline();
        table.Add("$load_stream", LoadStream).NeverInline();
        table.Do("$include", (m, path) => RequireLoader(m).Include(Files.RequirePath(m, path))).NeverInline();
        table.Do("$use_grammar", UseGrammar).NeverInline();
        table.Do("$use_tokeniser", (m, name, options) =>
            (m.CurrentLoad as Loader)?.TokeniserChosen?.Invoke(m.RequireName(name), m.RequireTerm(options).ListItems(out _)));
        table.Do("$import", (m, from, names) => WithLoader(m, loader =>
            Indicators.Each(m, names, (into, functor) => loader.Import(Named(m, from), into, [functor]))));
        table.Do("$import_all", (m, from, into) => WithLoader(m, loader => loader.ImportAll(Named(m, from), Named(m, into))));
        table.Do("$module", (m, name) => RequireLoader(m).DeclareModule(DeclarationBuiltins.Own(Named(m, name))));
        table.Do("$set_source_module", (m, name) => RequireLoader(m).Module = DeclarationBuiltins.Own(Named(m, name)));
        table.Do("$add_clause", (m, clause) => RequireLoader(m).AddAuxiliary(m.RequireTerm(clause))).NeverInline();
        table.Add("$initialization", (m, goal) =>
        {
            m.Loader?.Initialize(m.RequireTerm(goal));
            return m.Loader is not null;
        });
        table.Do("$style_check", (m, name, isOn) => m.Loader?.SetCheck(m.RequireName(name), isOn == Atoms.True.Cell));
        table.Do("$lacks_library", m => m.Loader?.NoteMissingLibrary());
        table.Add("$load_context", (m, key, value) => m.Loader?.Context(m.RequireName(key)) is { } found && m.Unify(value, found));
        table.Enumerate("$source_files", 1, m =>
            [.. m.Engine.Sources.Files.Keys.Order(StringComparer.Ordinal).Select(path => new Term[] { path })]);
        table.Do("$unload", (m, path) =>
        {
            if (m.Engine.Sources.Files.TryRemove(Path.GetFullPath(Files.RequirePath(m, path)), out var file))
                file.Unload(m.OpenRevision);
        });
        table.Do("make", m => WithLoader(m, loader =>
        {
            foreach (var file in m.Engine.Sources.Files.Values.Where(file => file.HasChanged).ToList())
                loader.LoadFile(Files.Allow(m.Engine, file.Path!), m.Engine.Database.User, Reload.Always);
        })).NeverInline();
    }

    private static Loader RequireLoader(Machine m) =>
        m.Loader ?? throw Errors.Raise("load_error", "this can only be a directive in a file");

    /// <summary>Gives the file's own module, or <c>[]</c>.</summary>
    private static bool LoadFile(Machine m, Cell path, Cell into, Cell when, Cell loaded)
    {
        var reload = m.RequireName(when) switch
        {
            "true" => Reload.Always,
            "changed" or "exists" => Reload.IfChanged,
            _ => Reload.Never,
        };
        Module? module = null;
        WithLoader(m, loader => module = loader.LoadFile(Files.RequirePath(m, path), Named(m, into), reload));
        return m.Unify(loaded, module?.Name ?? Atoms.Nil);
    }

    /// <summary>The text takes the place of any earlier one with this name, unless that is <c>[]</c>.</summary>
    private static bool LoadStream(Machine m, Cell stream, Cell name, Cell into, Cell loaded)
    {
        var source = m.RequireInput(stream).Source!;
        Module? module = null;
        WithLoader(m, loader => module = loader.LoadStream(source, name == Cells.Nil ? null : m.RequireText(name), Named(m, into)));
        return m.Unify(loaded, module?.Name ?? Atoms.Nil);
    }

    private static void UseGrammar(Machine m, Cell name, Cell file, Cell options)
    {
        var use = m.Engine.Sources.UseGrammar ?? throw Errors.Grammar("use_grammar needs GrammarFiles, of the package LogicNlp.All");
        WithLoader(m, loader =>
        {
            try
            {
                var path = Files.RequirePath(m, file);
                use(new GrammarUse(loader, m.Budget, m.RequireName(name), path, m.RequireTerm(options).ListItems(out _)));
            }
            catch (SourceException error)
            {
                loader.Faults.AddRange(error.Diagnostics);
            }
        });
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

    /// <summary>Seeks a file beside the one being loaded and then in the current folder, with each of the endings in turn.</summary>
    private static bool Locate(Machine m, Cell file, Cell endings, Cell path)
    {
        var name = Files.RequirePath(m, file);
        var beside = Path.GetDirectoryName(m.Loader?.CurrentPath) is { } folder ? Path.Combine(folder, m.AtomicText(file)!) : name;
        var candidates = from start in new[] { beside, name } from ending in m.RequireList(endings) select start + m.RequireName(ending);
        if (candidates.FirstOrDefault(File.Exists) is not { } found)
            return false;
        var relative = Path.GetRelativePath(Files.Allow(m.Engine, "."), found);
        return m.Unify(path, m.NewAtom(relative.StartsWith("..", StringComparison.Ordinal) ? Path.GetFullPath(found) : relative));
    }
}
