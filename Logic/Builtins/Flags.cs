namespace LogicNlp.Logic;

/// <summary>An engine's Prolog flags.</summary>
internal sealed class Flags(EngineState engine) : EnginePart
{
    private readonly Dictionary<string, Term> _values = [];
    private readonly Dictionary<string, long> _bytes = [];
    private readonly Dictionary<int, int> _conversions = [];
    private bool _isBeyondIso;

    public static void Define(BuiltinTable table)
    {
        table.Enumerate("current_prolog_flag", 2, Current);
        table.Do("set_prolog_flag", (m, name, value) =>
        {
            Set(m, value.IsVariable ? throw Errors.Instantiation() : name, value, creates: !m.Engine.Database.RaisesIsoErrors);
            if (name.Text == "stack_limit")
                m.MemoryLimit = Math.Min(m.Engine.MemoryLimit, m.Budget.MemoryLimit ?? long.MaxValue);
            if (m.Engine.OccursCheck != OccursCheck.False)
                m.Watch();
        }).NeverInline();
        table.Do("$beyond_iso", m => Of(m).LeaveIso());
        table.Do("create_prolog_flag", Create);
        table.Do("char_conversion", (m, from, to) => Of(m).Convert(m.RequireCharacter(from), m.RequireCharacter(to)));
        table.Enumerate("current_char_conversion", 2, Conversions);
    }

    private static Flags Of(Machine m) => m.Engine.Part<Flags>();

    private static IEnumerable<Term?[]> Current(Machine m)
    {
        var flags = Of(m);
        if (m[0].IsVariable)
            return flags.Names().Select(name => new[] { name, flags.Get(name) });
        if (flags.Get(m.RequireName(m[0])) is { } value)
            return [[null, value]];
        return m.Engine.Database.RaisesIsoErrors ? throw m.OutOfDomain("prolog_flag", m[0]) : [];
    }

    private static void Create(Machine m, Cell name, Cell value, Cell options)
    {
        var keeps = m.RequireTerm(options).ListItems(out _).Exists(option => option is Compound("keep", [Atom("true")]));
        if (!keeps || Of(m).Get(m.RequireName(name)) is null)
            Set(m, name, value, creates: true);
    }

    private static void Set(Machine m, Cell name, Cell value, bool creates)
    {
        var flags = Of(m);
        var key = m.RequireName(name);
        var stored = m.Copy(value);
        var atoms = new HeldSymbols();
        atoms.HoldAll(stored);
        var bytes = TermDecoder.BytesFor(stored) + atoms.Bytes + Symbols.At(name.Symbol).Bytes;
        m.Retain(bytes);
        try
        {
            flags.Set(key, m.ToTerm(value), creates);
            lock (flags._values)
                (bytes, flags._bytes[key]) = (flags._bytes.GetValueOrDefault(key), bytes);
        }
        finally
        {
            // The old value's memory; or, after an error, the new one's.
            m.Release(bytes);
        }
    }

    private static IEnumerable<Term?[]> Conversions(Machine m)
    {
        const int listed = 256;
        if (!m[1].IsVariable)
            m.RequireCharacter(m[1]);
        var flags = Of(m);
        lock (flags._values)
        {
            var codes = m[0].IsVariable ? Enumerable.Range(0, listed).Union(flags._conversions.Keys) : [m.RequireCharacter(m[0])];
            return
            [
                .. codes.Select(code =>
                    new Term[] { CodePoints.ToText(code), CodePoints.ToText(flags._conversions.GetValueOrDefault(code, code)) }),
            ];
        }
    }

    private List<string> Names()
    {
        lock (_values)
            return [.. FlagDefinitions.All.Keys.Union(_values.Keys)];
    }

    private Term? Get(string name)
    {
        lock (_values)
        {
            if (name == "double_quotes")
                return engine.Syntax.DoubleQuotes.ToString().ToLowerInvariant();
            if (name == "stack_limit")
                return engine.MemoryLimit;
            if (name == "iso_errors")
                return engine.Database.RaisesIsoErrors ? Atoms.True : Atoms.False;
            return _values.GetValueOrDefault(name) ?? FlagDefinitions.All.GetValueOrDefault(name)?.Value;
        }
    }

    public void Set(string name, Term value, bool creates)
    {
        if (name == "stack_limit")
        {
            // A program may ask for less than its host allows, never for more.
            engine.MemoryLimit = value is IntegerTerm { Value.Sign: > 0 } bytes
                ? (long)System.Numerics.BigInteger.Min(bytes.Value, engine.Settings.MemoryLimit)
                : throw Errors.Domain("flag_value", new Compound("+", name, value));
        }
        else if (FlagDefinitions.All.TryGetValue(name, out var definition))
        {
            if (definition.Choices is not { } choices)
                throw Errors.Permission("modify", "flag", name);
            if (choices == "on off" && value is Atom { Name: "true" or "false" })
                value = Atoms.True.Equals(value) ? "on" : "off";
            if (choices != FlagDefinition.Any && (value is not Atom atom || !choices.Split(' ').Contains(atom.Name)))
                throw Errors.Domain("flag_value", new Compound("+", name, value));
            definition.Apply?.Invoke(engine, value.GoalName.Name);
        }
        else if (!creates && Get(name) is null)
        {
            throw Errors.Domain("prolog_flag", name);
        }
        lock (_values)
            _values[name] = value;
        if (name is "iso" or "iso_errors")
            ChooseErrors();
        if (name == "char_conversion")
            Convert(' ', null);
    }

    /// <summary>A program with modules or SWI-Prolog's libraries is no ISO text, so it expects no errors that only ISO has.</summary>
    private void LeaveIso()
    {
        _isBeyondIso = true;
        ChooseErrors();
    }

    private void ChooseErrors()
    {
        bool isWanted;
        lock (_values)
            isWanted = _values.TryGetValue("iso_errors", out var chosen) ? Atoms.True.Equals(chosen) : !_isBeyondIso;
        var raises = isWanted || engine.Syntax.IsStrict;
        if (raises == engine.Database.RaisesIsoErrors)
            return;
        engine.Database.RaisesIsoErrors = raises;
        engine.Database.DiscardCode();
    }

    private void Convert(int from, int? to)
    {
        lock (_values)
        {
            if (to is { } code)
                _conversions[from] = code;
            engine.Syntax = engine.Syntax with { Conversions = Get("char_conversion") is Atom { Name: "on" } ? new(_conversions) : null };
        }
    }
}
