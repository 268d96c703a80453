namespace LogicNlp.Logic;

/// <summary>Reading and writing terms, on streams and in text.</summary>
internal static class TermIOBuiltins
{
    public static void Define(BuiltinTable table)
    {
        table.OnStream("write", (m, stream, term) => Write(m, stream, term, HeapWriter.Plain(m)));
        table.OnStream("writeq", (m, stream, term) => Write(m, stream, term, HeapWriter.Plain(m, quoted: true)));
        table.OnStream("writeln", (m, stream, term) => Write(m, stream, term, HeapWriter.Plain(m), "\n"));
        table.OnStream("write_canonical", (m, stream, term) => Write(m, stream, term, HeapWriter.Canonical(m, term)));
        table.Add("print", (m, term) => Write(m, Cell.None, term, HeapWriter.ForPrint(m))).NeverInline();
        table.Add("write_term", (m, term, options) => Write(m, Cell.None, term, WriterWith(m, options))).NeverInline();
        table.Add("write_term", (m, stream, term, options) => Write(m, stream, term, WriterWith(m, options))).NeverInline();
        table.OnStream("read", (m, stream, term) => Read(m, stream, term, Cells.Nil));
        table.Add("read_term", (m, term, options) => Read(m, Cell.None, term, options));
        table.Add("read_term", Read);
        table.Add("$variable_names", (m, term, list) => m.Unify(list, VariableNamesOf(m, term)));
        table.Add("$parse", (m, text, term, options) =>
        {
            var wanted = ReadOptions(m, options);
            var source = m.RequireText(text);
            var input = new CharSource(FormCReader.Of(source), "text") { Allowance = m.NewAllowance() };
            var read = string.IsNullOrWhiteSpace(source) ? null : Syntax(() => TermReader.ReadWhole(input, m.Engine.Syntax));
            return Deliver(m, read, term, wanted);
        });
    }

    /// <summary>A writer with the options of <c>write_term/2</c>.</summary>
    public static HeapWriter WriterWith(Machine m, Cell list)
    {
        var how = new WriteOptions(m.Engine.Syntax.Operators);
        var writer = new HeapWriter(m, how);
        foreach (var option in m.RequireOptions(list, "write_option"))
        {
            if (option.Name == "variable_names")
                ReadNames(m, option, writer);
            else if (option.Name == "max_depth")
                writer.MaxDepth = m.RequireNatural(option.Value);
            else if (option.Name == "portray")
                writer.Portrays = option.Value == Known.True;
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
        writer.Options = how;
        return writer;
    }

    /// <summary>The list of <c>Name = Variable</c> with which a clause is listed.</summary>
    private static Cell VariableNamesOf(Machine m, Cell term)
    {
        var nameOf = HeapWriter.Lettering(m, term);
        var pairs = m.EmptyCells();
        foreach (var variable in m.VariablesOf(term))
            pairs.Push(m.NewStructure(Atoms.Equal.Cell, m.NewAtom(nameOf(variable)), variable));
        return m.NewList(pairs.Span);
    }

    private static void ReadNames(Machine m, Option option, HeapWriter writer)
    {
        foreach (var pair in m.RequireList(option.Value, workPerItem: HeapWriter.BytesPerName))
        {
            m.Poll();
            if (!m.Has(pair, Cell.Functor(Atoms.Equal.Cell, 2)))
                throw pair.IsVariable ? Errors.Instantiation() : m.BadOption(option);
            writer.Name(m.Argument(pair, 1), m.RequireName(m.Argument(pair, 0)));
        }
    }

    private static bool Write(Machine m, Cell stream, Cell term, HeapWriter writer, string after = "")
    {
        var output = m.RequireOutput(stream).Writer!;
        writer.Write(output, term);
        output.Write(after);
        return true;
    }

    private static bool Read(Machine m, Cell streamTerm, Cell term, Cell options)
    {
        var wanted = ReadOptions(m, options);
        var stream = m.RequireInput(streamTerm);
        var read = Syntax(() => new TermReader(stream.Source!).Read(m.Engine.Syntax, m.NewAllowance()));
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
        m.Reserve(options.Count * (1L + read.Variables.Count) * HeapWriter.BytesPerName);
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
