namespace LogicNlp.Atn;

/// <summary>Makes one clause of an arc. Assigning a register only changes which term stands for it from there on.</summary>
internal sealed partial class ArcCompiler
{
    private readonly Compiler _compiler;
    private readonly Level _level;
    private readonly ArcDefinition _arc;
    private readonly Recording _recording;
    private readonly Dictionary<string, Term> _initial = [];

    // The variables whose values may have logical variables in them.
    private readonly HashSet<Variable> _open = [];
    private Dictionary<string, Term> _assigned = [];
    private List<Term> _goals = [];
    private Place _place = Place.Fresh();

    // What * stands for; the word, if the arc has looked at it; and on a CAT arc, that word's features.
    private Term? _star;
    private Term? _word;
    private Term? _features;

    private ArcCompiler(Compiler compiler, Level level, ArcDefinition arc, Recording recording) =>
        (_compiler, _level, _arc, _recording) = (compiler, level, arc, recording);

    private Definition Definition => _compiler.Definition;

    public static List<Term> Clauses(Compiler compiler, StateDefinition state, ArcDefinition arc, Recording recording)
    {
        var choices = arc.Kind is ArcKind.Cat or ArcKind.Wrd or ArcKind.Mem or ArcKind.Vir
            ? arc.Choices.Select(Definition.TextOf).Distinct(StringComparer.OrdinalIgnoreCase)
            : [""];
        return
        [
            .. recording.HasFlag(Recording.Trace) ? [New().Announce(state)] : Array.Empty<Term>(),
            .. choices.Select(choice => New().Compile(state, choice)),
        ];

        ArcCompiler New() => new(compiler, compiler.LevelOf(state), arc, recording);
    }

    /// <summary>A clause that only tells the tracer that the arc is being tried.</summary>
    private Compound Announce(StateDefinition state)
    {
        Trace(state, TracePort.Call);
        return Atoms.Neck[_compiler.Call(state, _recording, Initial, _place, Exit.Fresh(_level)), Goals.And([.. _goals, Atoms.Fail])];
    }

    private Compound Compile(StateDefinition state, string choice)
    {
        var exit = Exit.Fresh(_level);
        Term rest = new Variable();
        if (_arc.Kind is ArcKind.Cat or ArcKind.Wrd or ArcKind.Mem or ArcKind.Tst)
            ReadWord(choice, rest);
        var entry = _place;
        _reading = (state, entry.Input, _word is null ? null : rest);
        if (_arc.Kind == ArcKind.Vir)
            TakeHeld(choice);
        if (_arc.Test is { } test)
            _goals.Add(Required(test));
        if (_arc.Callee is { } callee)
            Push(callee);
        else if (_arc.Kind == ArcKind.Push)
            Push(Definition.State(_arc.Label));
        foreach (var action in _arc.Actions.Where(action => _arc.Kind != ArcKind.Push || !IsSending(action.Head)))
            Act(action);
        if (_arc.ReadsWord)
            _place = _place with { Input = rest, Stalls = 0 };
        else if (_arc.Kind != ArcKind.Pop)
            CountStall(entry.Input);
        var value = _arc.Kind == ArcKind.Pop ? Pop() : null;
        Trace(state, TracePort.Exit);
        if (value is null)
            _goals.Add(_compiler.Call(Definition.State(_arc.Next!), _recording, Current, _place, exit));
        else
            _goals.AddRange(Leave(exit, value));
        return Atoms.Neck[_compiler.Call(state, _recording, Initial, entry, exit), Goals.And(_goals)];
    }

    private void ReadWord(string choice, Term rest)
    {
        if (_arc.Kind is ArcKind.Wrd or ArcKind.Mem)
            _star = _compiler.Symbols.Add(choice);
        _word = _star is null ? new Variable() : _compiler.Symbols.Usual(choice);
        _place = _place with { Input = Atoms.Dot[_word, rest] };
        if (_arc.Kind == ArcKind.Cat)
            Emit("$lex", _word, choice.ToLowerInvariant(), _star = new Variable(), _features = new Variable());
    }

    private void TakeHeld(string category)
    {
        _compiler.Holds = true;
        var left = new Variable();
        Emit("$take_held", UsualWord(category), _star = Output(_compiler.HasVariables), _place.Held, left);
        _place = _place with { Held = left };
        AddPart($"held:{category}", _place.Input, Atoms.Nil);
    }

    private Term UsualWord(string text)
    {
        _compiler.Symbols.Add(text);
        return _compiler.Symbols.Usual(text);
    }

    private Term Pop()
    {
        if (_level.Registers.Contains(Level.Self) && IsLenient)
            DropHeld();
        else if (_level.Registers.Contains(Level.Self))
            Emit("$nothing_held", _place.Held, Current(Level.Self));
        return Value(_arc.Label);
    }

    private IEnumerable<Term> Leave(Exit exit, Term value) =>
        [
            Goals.Unify(exit.Value, value),
            Goals.Unify(exit.Input, _place.Input),
            .. exit.Lifted.Select(each => Goals.Unify(each.Value, Current(Level.Above + each.Key))),
            .. new (bool IsUsed, Term Left, Term Right)[]
            {
                (_compiler.Holds, exit.Held, _place.Held),
                (_compiler.Generates, exit.Gensyms, _place.Gensyms),
                (_recording.HasFlag(Recording.Tree), _place.Parts, Atoms.Nil),
            }
                .Where(each => each.IsUsed)
                .Select(each => Goals.Unify(each.Left, each.Right)),
        ];

    private void AddPart(string label, Term end, Term parts)
    {
        if (!_recording.HasFlag(Recording.Tree))
            return;
        var later = new Variable();
        _goals.Add(Goals.Unify(_place.Parts, Atoms.Dot[Atoms.Tuple[label, _place.Input, end, parts], later]));
        _place = _place with { Parts = later };
    }

    private void CountStall(Term before)
    {
        if (!_compiler.Checks.MayStall)
            return;
        var next = new Variable();
        var (most, message) = _compiler.Checks.StallLimit(_arc);

        // Only a PUSH can have moved. Any other arc's input may be a list that is built anew wherever it is written.
        var isPush = _arc.Kind == ArcKind.Push;
        var (from, to) = isPush ? (before, _place.Input) : (Atoms.Nil, Atoms.Nil);
        Emit("$stall", from, to, _place.Stalls, most, message, next);
        _place = _place with { Stalls = next };
    }

    private void Trace(StateDefinition state, TracePort port)
    {
        if (!_recording.HasFlag(Recording.Trace))
            return;
        var registers = _level.Registers.Where(name => !name.StartsWith(' ')).Select(name => Atoms.Equal[name, Current(name)]);
        var next = new Variable();
        Emit("$next", _place.Input, next);
        _goals.Add(
            AtnTracer.Hear[
                _place.Tracer,
                Term.From(port),
                new Compound("arc", state.Name, _arc.Title, next, Term.List([.. registers]), _compiler.Holds ? _place.Held : Atoms.Nil)
            ]);
    }

    private Term Initial(string name)
    {
        _level.Declare(name);
        if (_initial.TryGetValue(name, out var known))
            return known;
        var variable = new Variable();
        if (_level.IsLogical(name) || _compiler.Open.Contains(name))
            _open.Add(variable);
        _compiler.HasVariables |= _level.IsLogical(name);
        return _initial[name] = variable;
    }

    private Term Current(string name) => _assigned.GetValueOrDefault(name) ?? Initial(name);

    private void Emit(string name, params IEnumerable<Term> arguments) => _goals.Add(new Compound(name, arguments));
}
