namespace LogicNlp.Logic;

/// <summary>Writing terms.</summary>
internal static class WriteBuiltins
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
        table.Add("$variable_names", (m, term, list) => m.Unify(list, VariableNamesOf(m, term)));
    }

    /// <summary>A writer with the options of <c>write_term/2</c>.</summary>
    public static HeapWriter WriterWith(Machine m, Cell list)
    {
        var how = HeapWriter.OptionsOf(m);
        var writer = new HeapWriter(m, how);
        foreach (var option in m.RequireOptions(list, "write_option"))
        {
            if (Changed(m, how, option) is { } changed)
                how = changed;
            else
                Prepare(m, writer, option, list);
        }
        writer.Options = how;
        return writer;
    }

    private static WriteOptions? Changed(Machine m, WriteOptions how, Option option) => option.Name switch
    {
        "quoted" => how with { Quoted = m.RequireBoolean(option) },
        "ignore_ops" => m.RequireBoolean(option) ? how.WithoutOperators() : how with { IgnoreOperators = false },
        "dotlists" or "no_lists" => how with { DotLists = m.RequireBoolean(option) },
        "numbervars" => how with { NumberVariables = m.RequireBoolean(option) },
        "named_variables" => how with { NamedVariables = m.RequireBoolean(option) },
        "spacing" => how with { Spaced = m.RequireChoice(option, "standard", "next_argument") != "standard" },
        "priority" => how with { Priority = (int)Math.Min(m.RequireNatural(option.Value), Operators.MaxPriority) },
        "fullstop" => how with { FullStop = m.RequireBoolean(option) },
        "nl" => how with { NewLine = m.RequireBoolean(option) },
        "module" => how with { Operators = m.Engine.SyntaxIn(m.ModuleNamed(m.RequireAtom(option.Value))).Operators },
        "cycles" or "attributes" or "blobs" or "brace_terms" or "partial" or "character_escapes" or "back_quotes" => how,
        _ => null,
    };

    private static void Prepare(Machine m, HeapWriter writer, Option option, Cell list)
    {
        switch (option.Name)
        {
            case "variable_names":
                ReadNames(m, option, writer);
                break;
            case "max_depth":
                writer.MaxDepth = m.RequireNatural(option.Value);
                break;
            case "portray" or "portrayed":
                writer.Portrays = option.Value == Known.True;
                break;
            case "portray_goal":
                writer.PortrayGoal = (option.Value, list);
                break;
            default:
                m.NoteUnknown(option);
                break;
        }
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
}
