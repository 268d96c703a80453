namespace LogicNlp.Logic;

/// <summary>An engine's Prolog flags.</summary>
internal sealed class Flags(EngineState engine) : EnginePart
{
    private static readonly OrderedDictionary<string, Definition> Definitions = new()
    {
        ["bounded"] = new("false"),
        ["max_integer"] = new(long.MaxValue),
        ["min_integer"] = new(long.MinValue),
        ["integer_rounding_function"] = new("toward_zero"),
        ["max_arity"] = new(Cells.MaxArity),
        ["max_procedure_arity"] = new(Predicate.MaxArity),
        ["dialect"] = new("logicnlp"),
        ["argv"] = new(Atoms.Nil),
        ["occurs_check"] = new("false", "false"),
        ["char_conversion"] = new("off", "on off"),
        ["debug"] = new("off", "on off"),
        ["unknown"] = new("error", "error fail warning"),
        ["double_quotes"] = new("string", "string codes chars atom"),
    };

    // Programs written for SWI-Prolog set these, and mean the same without them.
    private static readonly string[] Ignored =
    [
        "optimise", "optimise_unify", "generate_debug_info", "encoding", "verbose", "autoload", "last_call_optimisation", "gc",
        "answer_write_options", "toplevel_print_options", "debugger_write_options", "table_space", "color_term",
    ];

    private readonly Dictionary<string, Term> _values = [];
    private readonly Dictionary<string, long> _bytes = [];
    private readonly Dictionary<int, int> _conversions = [];

    public static void Define(BuiltinTable table)
    {
        table.Enumerate("current_prolog_flag", 2, m => m[0].IsVariable
            ? Of(m).Names().Select(name => new[] { name, Of(m).Get(name) })
            : [[null, Of(m).Get(m.RequireName(m[0])) ?? throw m.OutOfDomain("prolog_flag", m[0])]]);
        table.Do("set_prolog_flag", (m, name, value) =>
        {
            Set(m, value.IsVariable ? throw Errors.Instantiation() : name, value, creates: false);
            m.MemoryLimit =
                name.Text == "stack_limit" ? Math.Min(m.Engine.MemoryLimit, m.Budget.MemoryLimit ?? long.MaxValue) : m.MemoryLimit;
        });
        table.Do("create_prolog_flag", (m, name, value, _) => Set(m, name, value, creates: true));
        table.Do("char_conversion", (m, from, to) => Of(m).Convert(m.RequireCharacter(from), m.RequireCharacter(to)));
        table.Enumerate("current_char_conversion", 2, Conversions);
    }

    private static Flags Of(Machine m) => m.Engine.Part<Flags>();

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
            return [.. Definitions.Keys.Union(_values.Keys)];
    }

    private Term? Get(string name)
    {
        lock (_values)
        {
            if (name == "double_quotes")
                return engine.Syntax.DoubleQuotes.ToString().ToLowerInvariant();
            if (name == "stack_limit")
                return engine.MemoryLimit;
            return _values.GetValueOrDefault(name) ?? Definitions.GetValueOrDefault(name)?.Value;
        }
    }

    private void Set(string name, Term value, bool creates)
    {
        if (name == "stack_limit")
        {
            // A program may ask for less than its host allows, never for more.
            engine.MemoryLimit = value is IntegerTerm { Value.Sign: > 0 } bytes
                ? (long)System.Numerics.BigInteger.Min(bytes.Value, engine.Settings.MemoryLimit)
                : throw Errors.Domain("flag_value", new Compound("+", name, value));
        }
        else if (Definitions.TryGetValue(name, out var definition))
        {
            if (definition.Choices is not { } choices)
                throw Errors.Permission("modify", "flag", name);
            if (choices == "on off" && value is Atom { Name: "true" or "false" })
                value = Atoms.True.Equals(value) ? "on" : "off";
            if (value is not Atom atom || !choices.Split(' ').Contains(atom.Name))
                throw Errors.Domain("flag_value", new Compound("+", name, value));
        }
        else if (!creates && Get(name) is null && !Ignored.Contains(name))
        {
            throw Errors.Domain("prolog_flag", name);
        }
        lock (_values)
            _values[name] = value;
        if (name == "double_quotes")
            engine.Syntax = engine.Syntax with { DoubleQuotes = Enum.Parse<DoubleQuotes>(value.GoalName.Name, ignoreCase: true) };
        if (name == "unknown")
            engine.Unknown = Enum.Parse<UnknownAction>(value.GoalName.Name, ignoreCase: true);
        if (name == "char_conversion")
            Convert(' ', null);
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

    /// <summary>A flag without choices cannot be changed.</summary>
    private sealed record Definition(Term Value, string? Choices = null);
}
