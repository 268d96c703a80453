namespace LogicNlp.Logic;

/// <summary>An engine's open streams and their aliases.</summary>
internal sealed class StreamTable : EnginePart
{
    private const int StandardStreams = 3;

    private readonly Dictionary<long, PrologStream> _open = [];
    private readonly Dictionary<string, PrologStream> _aliases = [];
    private int _next;

    public StreamTable(TextReader input, TextWriter output, TextWriter error, bool allowsFiles)
    {
        AllowsFiles = allowsFiles;
        Input = new PrologStream
        {
            Mode = "read",
            EndAction = "reset",
            IsInteractive = true,
            Source = new CharSource(input, "user_input", mayWait: true),
        };
        Output = PrologStream.ToWriter(output);
        Error = PrologStream.ToWriter(error);
        Add(CurrentInput = Input, "user_input");
        Add(CurrentOutput = Output, "user_output");
        Add(Error, "user_error");
    }

    public bool AllowsFiles { get; }

    public PrologStream Input { get; }

    public PrologStream Output { get; }

    public PrologStream Error { get; }

    public PrologStream CurrentInput { get; set; }

    public PrologStream CurrentOutput { get; set; }

    public List<PrologStream> All()
    {
        lock (_open)
            return [.. _open.Values.OrderBy(stream => stream.Number)];
    }

    public PrologStream Add(PrologStream stream, params IEnumerable<string> aliases)
    {
        lock (_open)
        {
            stream.Number = _next++;
            _open[stream.Number] = stream;
            foreach (var alias in aliases)
                SetAlias(stream, alias);
            return stream;
        }
    }

    public void SetAlias(PrologStream stream, string alias)
    {
        lock (_open)
        {
            _aliases.GetValueOrDefault(alias)?.Aliases.Remove(alias);
            _aliases[alias] = stream;
            stream.Aliases.Add(alias);
        }
    }

    public PrologStream? Find(string alias)
    {
        lock (_open)
            return _aliases.GetValueOrDefault(alias);
    }

    public PrologStream? Find(long number)
    {
        lock (_open)
            return _open.GetValueOrDefault(number);
    }

    public List<string> AliasesOf(PrologStream stream)
    {
        lock (_open)
            return [.. stream.Aliases];
    }

    public void CloseAll() => All().ForEach(Close);

    /// <summary>The standard streams stay open.</summary>
    public void Close(PrologStream stream)
    {
        if (stream.Number < StandardStreams)
            return;
        lock (_open)
        {
            _open.Remove(stream.Number);
            stream.Aliases.ForEach(alias => _aliases.Remove(alias));
            stream.Aliases.Clear();
            foreach (var (standard, alias) in new[] { (Input, "user_input"), (Output, "user_output"), (Error, "user_error") })
            {
                if (!_aliases.ContainsKey(alias))
                    SetAlias(standard, alias);
            }
            CurrentInput = CurrentInput == stream ? _aliases["user_input"] : CurrentInput;
            CurrentOutput = CurrentOutput == stream ? _aliases["user_output"] : CurrentOutput;
        }
        stream.Close();
    }
}

internal static class StreamParts
{
    extension(EngineState engine)
    {
        public StreamTable Streams => engine.Part<StreamTable>();
    }

    extension(Machine m)
    {
        public Captures Captures => (Captures)m.QueryOutput;

        public PrologStream Output => m.Captures.Current ?? m.Engine.Streams.CurrentOutput;
    }
}
