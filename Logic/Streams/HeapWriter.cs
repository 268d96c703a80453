namespace LogicNlp.Logic;

/// <summary>Writes one term straight from a machine's heap.</summary>
internal sealed class HeapWriter(Machine m, WriteOptions options) : ITermView<Cell>
{
    /// <summary>About what a variable's name takes while a term is written.</summary>
    public const int BytesPerName = 160;

    private static readonly Cell PortrayHook = Cell.Functor(new Atom("portray").Cell, 1);

    private Dictionary<Cell, string>? _names;
    private Func<Cell, string>? _nameOthers;

    /// <summary>Whether <c>portray/1</c> is asked about each part. The built-in must then be one that is never inlined.</summary>
    public bool Portrays { get; set => field = value && m.Engine.Database.User.Local(PortrayHook) is not null; }

    /// <summary>A goal that is asked in place of <c>portray/1</c>, with the part and these options.</summary>
    public (Cell Goal, Cell Options)? PortrayGoal { get; set; }

    /// <summary>Where to cut the term off, or 0.</summary>
    public long MaxDepth { get; set; }

    public WriteOptions Options { get; set; } = options;

    public static HeapWriter Plain(Machine m, bool quoted = false) =>
        new(m, OptionsOf(m) with { NumberVariables = true, Quoted = quoted });

    public static HeapWriter ForPrint(Machine m) =>
        new(m, OptionsOf(m) with { NumberVariables = true, Quoted = true }) { Portrays = true };

    public static HeapWriter Canonical(Machine m, Cell term) =>
        new(m, OptionsOf(m).WithoutOperators() with { Quoted = true })
        {
            _nameOthers = m.Engine.Syntax.IsStrict ? null : Lettering(m, term),
        };

    public static WriteOptions OptionsOf(Machine m) => new(m.Engine.SyntaxIn(m.SourceModule).Operators)
    {
        IsStrict = m.Engine.Syntax.IsStrict,
        NamedVariables = !m.Engine.Database.RaisesIsoErrors,
    };

    /// <summary>Gives the term's variables the names A, B, C as they are asked for, and _ to those that stand only once.</summary>
    public static Func<Cell, string> Lettering(Machine m, Cell term)
    {
        var repeated = m.RepeatedVariablesOf(term);
        m.Reserve((long)repeated.Length * BytesPerName);
        var names = new Dictionary<Cell, string?>();
        foreach (var variable in repeated)
            names[variable] = null;
        var next = 0;
        return variable => names.TryGetValue(variable, out var name) ? names[variable] = name ?? Spelling.VariableName(next++) : "_";
    }

    /// <summary>The first name that a variable is given counts.</summary>
    public void Name(Cell variable, string name) => (_names ??= []).TryAdd(variable, name);

    public void Write(TextWriter output, Cell term)
    {
        term = m.Dereference(term);
        var allowance = term.IsInteger ? null : m.NewAllowance();
        if (term.IsStructure && !m.IsAcyclic(term))
            term = Unroll(term);
        if (MaxDepth > 0)
            term = new Abbreviation<Cell>(this, Rebuild, Atoms.Ellipsis.Cell, allowance).Of(term, MaxDepth);
        new TermWriter<Cell>(this, output, Options with { Allowance = allowance }).Write(term);
    }

    public Term? Leaf(Cell node)
    {
        m.Poll();
        if (node.IsStructure)
            return null;
        if (node.IsVariable)
            return new Variable(_names?.GetValueOrDefault(node) ?? _nameOthers?.Invoke(node) ?? Store.NameOf(node));
        if (node.IsBox)
            m.Reserve(m.FunctorOf(node).ByteLength);

        // An atom of its own, so that the symbol can still be freed by the query.
        return node.IsAtom ? Symbols.At(node.Symbol).Value ?? (Term)new Atom(node.Text) : m.ToTerm(node);
    }

    public (string Name, int Arity) Functor(Cell node) => node.IsStructure ? (m.FunctorOf(node).Text, m.FunctorOf(node).Arity) : ("", 0);

    public Cell Argument(Cell node, int index) => m.Argument(node, index);

    public (string Text, bool IsDone) Portray(Cell node)
    {
        if ((!Portrays && PortrayGoal is null) || node.IsVariable)
            return ("", false);
        var text = "";
        var hook = PortrayGoal is var (goal, list) ? m.NewStructure(Atoms.Call.Cell, goal, node, list) : m.NewStructure(PortrayHook, node);
        var isDone = m.Captures.Call(hook, printed => text = printed);
        return (text, isDone);
    }

    private Cell Rebuild(Cell like, Cell[] arguments) => m.NewStructure(m.FunctorOf(like), arguments);

    /// <summary>A cyclic term as <c>@(Template, [Variable = Value, ...])</c>.</summary>
    private Cell Unroll(Cell term)
    {
        var cells = new Dictionary<Variable, Cell>();
        var finite = m.ToTerm(m.RequireDecodable(term), cell =>
        {
            var variable = new Variable();
            cells[variable] = cell;
            return variable;
        });
        var loaded = m.Load(finite, cells);
        foreach (var (variable, cell) in cells.Where(each => each.Key.Name is not null))
            Name(cell, variable.Name!);
        return loaded;
    }
}
