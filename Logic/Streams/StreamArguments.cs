namespace LogicNlp.Logic;

/// <summary>Reads the stream arguments and option lists of built-ins. <see cref="Cell.None"/> stands for the current stream.</summary>
internal static class StreamArguments
{
    extension(Machine m)
    {
        public PrologStream RequireStream(Cell term)
        {
            if (term.IsVariable)
                throw Errors.Instantiation();
            if (!term.IsAtom && !PrologStream.IsStreamTerm(m, term))
                throw m.OutOfDomain("stream_or_alias", term);
            return m.FindStream(term) ?? throw Errors.Existence("stream", m.Culprit(term));
        }

        public PrologStream? FindStream(Cell term)
        {
            var streams = m.Engine.Streams;
            if (!term.IsAtom)
                return PrologStream.IsStreamTerm(m, term) ? streams.Find(m.Argument(term, 0).IntegerValue) : null;
            return streams.Find(term.Text) ?? term.Text switch
            {
                "current_input" => streams.CurrentInput,
                "current_output" => m.Output,
                _ => null,
            };
        }

        /// <summary>With <paramref name="binary"/> null, either kind will do.</summary>
        public PrologStream RequireInput(Cell term, bool? binary = false)
        {
            var stream = m.Check(m.Chosen(term, "user_input") ?? m.Engine.Streams.CurrentInput, term, "input", binary);
            if (stream.IsInteractive)
                m.Engine.Streams.Output.Flush();
            return stream;
        }

        public PrologStream RequireOutput(Cell term, bool? binary = false)
        {
            var stream = m.Check(m.Chosen(term, "user_output") ?? m.Output, term, "output", binary);

            // Messages must not overtake the output before them.
            if (stream == m.Engine.Streams.Error)
                m.Engine.Streams.Output.Flush();
            return stream;
        }

        /// <summary>The options of a list, each <c>Name(Value)</c> or <c>Name = Value</c>.</summary>
        public List<Option> RequireOptions(Cell list, string domain) =>
            [
                .. m.RequireList(list, workPerItem: Option.Bytes)
                    .Select(option =>
                        option switch
                        {
                            { IsVariable: true } => throw Errors.Instantiation(),
                            { IsStructure: true } when m.FunctorOf(option).Arity == 1 => new Option(
                                m.FunctorOf(option).Name.Name,
                                m.Argument(option, 0),
                                option,
                                domain),
                            _ when m.Has(option, Cell.Functor(Atoms.Equal.Cell, 2)) => new Option(
                                m.RequireName(m.Argument(option, 0)),
                                m.Argument(option, 1),
                                option,
                                domain),
                            _ => throw m.OutOfDomain(domain, option),
                        }),
            ];

        /// <summary>The value of an option, which must be one of the given atoms.</summary>
        public string RequireChoice(Option option, params ReadOnlySpan<string> choices)
        {
            if (option.Value.IsVariable)
                throw Errors.Instantiation();
            if (option.Value.IsAtom && choices.Contains(option.Value.Name.Name))
                return option.Value.Name.Name;
            throw m.BadOption(option);
        }

        /// <summary>Counts memory that goes when the stream is closed.</summary>
        public void Retain(PrologStream stream, long bytes)
        {
            m.Retain(bytes);
            stream.RetainedBytes += bytes;
        }

        public bool RequireBoolean(Option option) => m.RequireChoice(option, "true", "false", "on", "off") is "true" or "on";

        public PrologException BadOption(Option option) => m.OutOfDomain(option.Domain, option.Whole);

        /// <summary>Raises ISO's error for an option that is not known, unless the program expects it to be ignored.</summary>
        public void NoteUnknown(Option option)
        {
            if (m.Engine.Database.RaisesIsoErrors)
                throw m.BadOption(option);
        }

        /// <summary>Gives null for the current stream. The name <c>user</c> is the standard stream of the right direction.</summary>
        private PrologStream? Chosen(Cell term, string standard)
        {
            if (term == Known.User)
                return m.FindStream(term) ?? m.Engine.Streams.Find(standard);
            return term == Cell.None ? null : m.RequireStream(term);
        }

        private PrologStream Check(PrologStream stream, Cell term, string use, bool? binary)
        {
            if (stream.IsInput != (use == "input"))
                throw Errors.Permission(use, "stream", m.CulpritStream(stream, term));
            if (binary is not null && stream.IsBinary != binary)
                throw Errors.Permission(use, stream.IsBinary ? "binary_stream" : "text_stream", m.CulpritStream(stream, term));
            return stream;
        }

        public Term CulpritStream(PrologStream stream, Cell term) => term == Cell.None ? stream.Term : m.Culprit(term);
    }
}

internal sealed record Option(string Name, Cell Value, Cell Whole, string Domain)
{
    /// <summary>About what one takes, with what is made of it.</summary>
    public const int Bytes = 128;
}
