namespace LogicNlp.Logic;

/// <summary>Reading terms, from streams and from text.</summary>
internal static class ReadBuiltins
{
    public static void Define(BuiltinTable table)
    {
        table.OnStream("read", (m, stream, term) => Read(m, stream, term, Cells.Nil));
        table.Add("read_term", (m, term, options) => Read(m, Cell.None, term, options));
        table.Add("read_term", Read);
        table.Add("$parse", Parse);
    }

    private static bool Read(Machine m, Cell streamTerm, Cell term, Cell options)
    {
        var request = new Request(m, options);
        var stream = m.RequireInput(streamTerm);
        ReadTerm? Next() =>
            new TermReader(stream.Source!) { Positions = request.Locate(stream.Source!) }.Read(request.Rules, m.NewAllowance());
        if (!request.TryRead(Next, out var read))
            return false;
        if (read is null)
            CharacterBuiltins.ReachEnd(m, stream, streamTerm, consumes: true);
        return request.Deliver(read, stream.Source!, term);
    }

    private static bool Parse(Machine m, Cell text, Cell term, Cell options)
    {
        var request = new Request(m, options);
        var source = m.RequireText(text);
        var input = new CharSource(FormCReader.Of(source), "text") { Allowance = m.NewAllowance() };
        ReadTerm? Whole() =>
            string.IsNullOrWhiteSpace(source) ? null : TermReader.ReadWhole(input, request.Rules, positions: request.Locate(input));
        return request.TryRead(Whole, out var read, mayGoOn: false) && request.Deliver(read, input, term);
    }

    /// <summary>The options of one call of <c>read_term/2</c>.</summary>
    private sealed class Request
    {
        private readonly Machine _machine;
        private readonly List<Option> _results = [];
        private readonly string _onError = "error";
        private Positions? _positions;

        public Request(Machine m, Cell list)
        {
            _machine = m;
            var options = list == Cells.Nil ? [] : m.RequireOptions(list, "read_option");
            var module = options.Find(option => option.Name == "module");
            Rules = m.Engine.SyntaxIn(module is null ? m.SourceModule : m.ModuleNamed(m.RequireAtom(module.Value)));
            foreach (var option in options)
            {
                if (option.Name is "variables" or "variable_names" or "singletons" or "term_position" or "subterm_positions" or "comments")
                    _results.Add(option);
                else if (option.Name == "syntax_errors")
                    _onError = m.RequireChoice(option, "error", "fail", "quiet", "dec10");
                else if (option.Name is "double_quotes" or "back_quotes" or "backquoted_string" or "character_escapes")
                    Rules = Changed(option);
                else if (option.Name is not ("module" or "cycles" or "process_comment"))
                    m.NoteUnknown(option);
            }
        }

        public SyntaxRules Rules { get; }

        /// <summary>Gives null unless positions or comments are wanted.</summary>
        public Positions? Locate(CharSource source) =>
            _positions = _results.Exists(option => option.Name is "subterm_positions" or "comments") ? new Positions(source) : null;

        /// <summary>Gives false after a syntax error, if the caller wants that.</summary>
        public bool TryRead(Func<ReadTerm?> read, out ReadTerm? result, bool mayGoOn = true)
        {
            while (true)
            {
                try
                {
                    result = read();
                    return true;
                }
                catch (SourceException error) when (_onError == "error")
                {
                    var place = error.Diagnostics[0];
                    var context = Atoms.Context[new Variable(), $"at {place.Source}:{place.Line}:{place.Column}"];
                    result = null;
                    return _machine.Refuse(new PrologException(Atoms.Error[new Compound("syntax_error", place.Message), context]));
                }
                catch (SourceException error)
                {
                    if (_onError != "quiet")
                        _machine.Engine.Streams.Error.Write($"{error.Message}\n");
                    _machine.Budget.Check();
                    result = null;
                    if (_onError != "dec10" || !mayGoOn)
                        return false;
                }
            }
        }

        public bool Deliver(ReadTerm? read, CharSource source, Cell term)
        {
            if (_results.Count == 0)
                return _machine.Unify(term, read?.Term ?? Atoms.EndOfFile);
            var isEnd = read is null;
            read ??= new ReadTerm(Atoms.EndOfFile, source.Position, []);
            _machine.Reserve(_results.Count * (1L + read.Variables.Count) * HeapWriter.BytesPerName);
            var values = _results.Select(option => option.Name switch
            {
                "variables" => Term.List(read.Term.Variables()),
                "term_position" => PrologStream.PositionIn(source, read.Start),
                "subterm_positions" when isEnd => Atoms.Minus[source.Offset, source.Offset],
                "subterm_positions" => _positions!.Whole,
                "comments" => Term.List((_positions?.Comments ?? []).Select(comment =>
                    Atoms.Minus[PrologStream.PositionIn(source, comment.Start), new StringTerm(comment.Text)])),
                "singletons" => VariableUse.Bindings(read.Variables.Where(use => use.IsSingleton)),
                _ => VariableUse.Bindings(read.Variables),
            });
            return _machine.Unify(_machine.NewList([term, .. _results.Select(option => option.Value)]), Term.List([read.Term, .. values]));
        }

        private SyntaxRules Changed(Option option) => option.Name switch
        {
            "double_quotes" => Rules with { DoubleQuotes = Meaning(option) },
            "back_quotes" => Rules with { BackQuotes = Meaning(option) },
            "backquoted_string" => Rules with { BackQuotes = _machine.RequireBoolean(option) ? DoubleQuotes.String : DoubleQuotes.Codes },
            _ => Rules with { HasEscapes = _machine.RequireBoolean(option) },
        };

        private DoubleQuotes Meaning(Option option) =>
            Enum.Parse<DoubleQuotes>(_machine.RequireChoice(option, "string", "codes", "chars", "atom"), ignoreCase: true);
    }
}
