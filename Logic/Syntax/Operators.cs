namespace LogicNlp.Logic;

internal enum Fixity
{
    Prefix,
    Infix,
    Postfix,
}

/// <summary>An operator definition; <paramref name="Type"/> is one of xfx, xfy, yfx, fy, fx, xf and yf.</summary>
internal sealed record Operator(string Name, int Priority, string Type)
{
    public Fixity Fixity
    {
        get
        {
            if (Type.Length == 3)
                return Fixity.Infix;
            return Type[0] == 'f' ? Fixity.Prefix : Fixity.Postfix;
        }
    }

    public int LeftPriority => Type[0] == 'y' ? Priority : Priority - 1;

    public int RightPriority => Type[^1] == 'y' ? Priority : Priority - 1;
}

/// <summary>An immutable operator table, so that engines and threads can share one until they change it.</summary>
internal sealed class Operators
{
    public const int MaxPriority = 1200;
    public const int ArgumentPriority = 999;

    private readonly Dictionary<string, Operator?[]> _byName;

    private Operators(Dictionary<string, Operator?[]> byName) => _byName = byName;

    public static Operators Standard { get; } = CreateStandard();

    public IEnumerable<Operator> All => _byName.Values.SelectMany(kinds => kinds).OfType<Operator>();

    public Operator? Find(string name, Fixity fixity) =>
        _byName.TryGetValue(name, out var kinds) ? kinds[(int)fixity] : null;

    public bool IsOperator(string name) => _byName.ContainsKey(name);

    /// <summary>The table with these definitions. Priority 0 removes an operator.</summary>
    public Operators With(IEnumerable<Operator> definitions)
    {
        var changed = new Operators(new(_byName));
        foreach (var definition in definitions)
            changed.Set(definition);
        return changed;
    }

    private void Set(Operator definition)
    {
        Operator?[] kinds = _byName.TryGetValue(definition.Name, out var old) ? [.. old] : new Operator?[3];
        kinds[(int)definition.Fixity] = definition.Priority == 0 ? null : definition;
        if (kinds is [null, null, null])
            _byName.Remove(definition.Name);
        else
            _byName[definition.Name] = kinds;
    }

    private static Operators CreateStandard()
    {
        var table = new Operators([]);
        Add(1200, "xfx", ":- --> =>");
        Add(1200, "fx", ":- ?-");
        Add(1150, "fx", "dynamic discontiguous initialization meta_predicate module_transparent multifile");
        Add(1150, "fx", "public table thread_initialization thread_local volatile");
        Add(1105, "xfy", "|");
        Add(1100, "xfy", ";");
        Add(1050, "xfy", "-> *->");
        Add(1000, "xfy", ",");
        Add(900, "fy", "\\+");
        Add(800, "xfx", ":=");
        Add(700, "xfx", "< = =.. =@= \\=@= =:= =< == =\\= > >= @< @=< @> @>= \\= \\== as is >:< :<");
        Add(600, "xfy", ":");
        Add(500, "yfx", "+ - /\\ \\/");
        Add(400, "yfx", "* / // mod rem << >> div rdiv xor");
        Add(200, "xfx", "**");
        Add(200, "xfy", "^");
        Add(200, "fy", "- + \\");
        Add(1, "fx", "$");
        return table;

        void Add(int priority, string type, string names)
        {
            foreach (var name in names.Split(' '))
                table.Set(new Operator(name, priority, type));
        }
    }
}
