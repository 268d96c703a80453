namespace LogicNlp.Logic;

/// <summary>Reading and writing terms, on streams and in text.</summary>
internal static class TermIOBuiltins
{
    public static void Define(BuiltinTable table)
    {
        table.OnStream("write", (m, stream, term) => Write(m, stream, m.ToTerm(term), Plain(m)));
        table.OnStream("writeq", (m, stream, term) => Write(m, stream, m.ToTerm(term), Plain(m) with { Quoted = true }));
        table.OnStream("writeln", (m, stream, term) => Write(m, stream, m.ToTerm(term), Plain(m), "\n"));
        table.OnStream("write_canonical", (m, stream, term) => Write(m, stream, Canonical(m, term), Plain(m)));
        table.Add("write_term", (m, term, options) => Write(m, Cell.None, Prepare(m, term, options, out var how), how));
        table.Add("write_term", (m, stream, term, options) => Write(m, stream, Prepare(m, term, options, out var how), how));
        table.OnStream("read", (m, stream, term) => Read(m, stream, term, Cells.Nil));
        table.Add("read_term", (m, term, options) => Read(m, Cell.None, term, options));
        table.Add("read_term", Read);
        table.Add("$variable_names", (m, term, list) =>
        {
            var exported = m.Export(term, out var cells);
            var names = new VariableNames(exported, singletonsAnonymous: true);
            return m.Unify(
                list,
                m.Load(Term.List([.. exported.Variables().Select(variable => Atoms.Equal[names.Of(variable), variable])]), cells));
        });
        table.Add("$parse", (m, text, term, options) =>
        {
            var wanted = ReadOptions(m, options);
            var source = m.RequireText(text);
            return Deliver(
                m,
                Syntax(() => string.IsNullOrWhiteSpace(source) ? null : TermReader.ReadWhole(new SourceText(source), m.Engine.Syntax)),
                term,
                wanted);
        });
    }

    public static WriteOptions Plain(Machine m) =>
        new(m.Engine.Syntax.Operators) { NumberVariables = true, Budget = m.Budget };

    /// <summary>The text of <c>write_canonical/1</c>, as an atom to be written without quotes.</summary>
    public static Atom Canonical(Machine m, Cell cell)
    {
        var term = m.ToTerm(cell, _ => new Variable());
        var names = new VariableNames(term, singletonsAnonymous: true);
        return TermWriter.ToText(term, Plain(m) with { Quoted = true, IgnoreOperators = true, NumberVariables = false, Names = names });
    }

    /// <summary>The term, with the names that the options of <c>write_term/2</c> give its variables; and those options.</summary>
    public static Term Prepare(Machine m, Cell term, Cell list, out WriteOptions how)
    {
        how = Plain(m) with { NumberVariables = false };
        var names = new Dictionary<Cell, string>();
        var depth = 0L;
        foreach (var option in m.RequireOptions(list, "write_option"))
        {
            if (option.Name == "variable_names")
                ReadNames(m, option, names);
            depth = option.Name == "max_depth" ? m.RequireNatural(option.Value) : depth;
            how = option.Name switch
            {
                "quoted" => how with { Quoted = m.RequireBoolean(option) },
                "ignore_ops" => how with { IgnoreOperators = m.RequireBoolean(option) },
                "numbervars" => how with { NumberVariables = m.RequireBoolean(option) },
                "spacing" => how with { Spaced = m.RequireChoice(option, "standard", "next_argument") != "standard" },
                "priority" => how with { Priority = (int)Math.Min(m.RequireNatural(option.Value), Operators.MaxPriority) },
                "fullstop" => how with { FullStop = m.RequireBoolean(option) },
                "nl" => how with { NewLine = m.RequireBoolean(option) },
                "variable_names" or "max_depth" or "portray" or "cycles" or "attributes" or "module" => how,
                _ => throw m.BadOption(option),
            };
        }
        var converted = m.ToTerm(term, variable => new Variable(names.GetValueOrDefault(variable) ?? Store.NameOf(variable)));
        return depth == 0 ? converted : Abbreviation.Of(converted, depth);
    }

    private static void ReadNames(Machine m, Option option, Dictionary<Cell, string> names)
    {
        foreach (var pair in m.RequireList(option.Value))
        {
            if (!m.Has(pair, Cell.Functor(Atoms.Equal.Cell, 2)))
                throw pair.IsVariable ? Errors.Instantiation() : m.BadOption(option);
            names.TryAdd(m.Argument(pair, 1), m.RequireName(m.Argument(pair, 0)));
        }
    }

    private static bool Write(Machine m, Cell stream, Term term, WriteOptions options, string after = "")
    {
        var output = m.RequireOutput(stream).Writer!;
        TermWriter.Write(output, term, options);
        output.Write(after);
        return true;
    }

    private static bool Read(Machine m, Cell streamTerm, Cell term, Cell options)
    {
        var wanted = ReadOptions(m, options);
        var stream = m.RequireInput(streamTerm);
        var read = Syntax(() => new TermReader(stream.Source!).Read(m.Engine.Syntax));
        if (read is null)
            CharacterBuiltins.ReachEnd(m, stream, streamTerm, consumes: true);
        return Deliver(m, read, term, wanted);
    }

    private static List<Option> ReadOptions(Machine m, Cell list)
    {
        var options = m.RequireOptions(list, "read_option");
        options.RemoveAll(option => option.Name is "syntax_errors" or "module");
        return options.Find(option => option.Name is not ("variables" or "variable_names" or "singletons")) is { } unknown
            ? throw m.BadOption(unknown)
            : options;
    }

    private static ReadTerm? Syntax(Func<ReadTerm?> read)
    {
        try
        {
            return read();
        }
        catch (SourceException error)
        {
            var place = error.Diagnostics[0];
            var context = Atoms.Context[new Variable(), $"at {place.Source}:{place.Line}:{place.Column}"];
            throw new PrologException(Atoms.Error[new Compound("syntax_error", place.Message), context]);
        }
    }

    private static bool Deliver(Machine m, ReadTerm? read, Cell term, List<Option> options)
    {
        read ??= new ReadTerm(Atoms.EndOfFile, 0, []);
        var values = options.Select(option =>
            Term.List(
                option.Name == "variables"
                    ? read.Term.Variables()
                    : read
                        .Variables.Where(use => option.Name == "variable_names" || use.IsSingleton)
                        .Select(use => (Term)Atoms.Equal[use.Variable.Name!, use.Variable])));
        return m.Unify(m.NewList([term, .. options.Select(option => option.Value)]), Term.List([read.Term, .. values]));
    }
}
