using System.Runtime.CompilerServices;

namespace LogicNlp.Apsg;

/// <summary>Turns expressions into closures, in which attributes are slots and constituents are indices.</summary>
internal sealed class ExpressionCompiler(ProgramSyntax program, Names names, Routines routines)
{
    private string[] _constituents = [];
    private string[] _parameters = [];

    /// <summary>The last constituent that the test being compiled refers to.</summary>
    private int _reach;

    /// <summary>Where each attribute is first read, and the attributes that some action sets.</summary>
    public Dictionary<string, int> Read { get; } = [];

    public HashSet<string> Written { get; } = [];

    public void Enter(IEnumerable<Constituent> constituents, params string[] parameters) =>
        (_constituents, _parameters) = ([.. constituents.Select(each => each.Type)], parameters);

    /// <summary>A test of one constituent, and how many must have been found before it can run.</summary>
    public (Func<Frame, Term?> Run, int Needs) Test(Expression test, int own)
    {
        _reach = own;
        var run = Condition(test);
        return (frame => run(frame with { Self = frame.Parts[own] }), _reach + 1);
    }

    public Action<Frame> Action(Expression action)
    {
        switch (action)
        {
            case Native native:
                return frame => native.Run(frame);
            case Call("%", [var source], _):
                var copied = Value(source);
                return frame => frame.Self.Take(Values.RecordOf(copied(frame)) ?? frame.Self);
            default:
                var (target, value) = action switch
                {
                    Call("=", [var left, var right], _) => (left, right),
                    Call("NOT", [var left], _) => (left, new Literal(null, 0)),
                    NamedRecord => (new Name("SUP", null, action.Position), action),
                    _ => (action, new Literal(Atoms.True, 0)),
                };
                var name =
                    target is Name(var text, null, _) && text is not ("SEGTYPE" or "FW" or "LW")
                        ? text
                        : throw program.Error(
                            target.Position,
                            "expected an action: ATTRIBUTE, -ATTRIBUTE, ATTRIBUTE=value or %record; but not for SEGTYPE, FW or LW");
                Written.Add(name);
                var (slot, run) = (names.Slot(name), Value(value));
                return frame => frame.Self.Set(slot, run(frame));
        }
    }

    public Func<Frame, Term?> Value(Expression expression)
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
            throw program.Error(expression.Position, "expected an expression that is nested less deeply");
        return expression switch
        {
            Native native => native.Run,
            Literal literal => Constant(literal.Value),
            NamedRecord named => Constant(names.Record(named.Name).Pointer),
            Name { Owner: null } name => Bare(name),
            Name name => Attribute(name, Value(name.Owner)),
            _ => Apply((Call)expression),
        };
    }

    private static Func<Frame, Term?> Constant(Term? value) => _ => value;

    /// <summary>Where truth is wanted, a named record asks whether the current one is of its kind.</summary>
    private Func<Frame, Term?> Condition(Expression test) => test is NamedRecord named && names.Record(named.Name) is var kind
        ? frame => Values.Truth(Values.IsA(frame.Self, kind))
        : Value(test);

    private Func<Frame, Term?> Bare(Name name)
    {
        if (Array.IndexOf(_parameters, name.Text) is >= 0 and var parameter)
            return frame => frame.Arguments[parameter];
        if (name.Text == "SELF")
            return frame => frame.Self.Copy().Pointer;
        var parts = name.Text.Split('#');
        var places = Enumerable.Range(0, _constituents.Length).Where(i => _constituents[i] == parts[0]).ToList();
        if (places.Count == 0 && parts.Length == 1)
            return Attribute(name, frame => frame.Self.Pointer);
        int? number = parts switch
        {
            [_] when places.Count == 1 => 1,
            [_, var suffix, ..] when int.TryParse(suffix, out var given) => given,
            _ => null,
        };
        if (number is not >= 1 || number > places.Count)
        {
            var advice = places.Count > 1 ? $"; say which, as {parts[0]}#1 to {parts[0]}#{places.Count}" : "";
            throw program.Error(name.Position, $"the rule has {places.Count} of {parts[0]}{advice}");
        }
        var index = places[number.Value - 1];
        _reach = Math.Max(_reach, index);
        return frame => frame.Parts[index].Pointer;
    }

    private Func<Frame, Term?> Attribute(Name name, Func<Frame, Term?> owner)
    {
        Read.TryAdd(name.Text, name.Position);
        var slot = names.Slot(name.Text);
        return frame => Values.RecordOf(owner(frame))?[slot];
    }

    private Func<Frame, Term?> Apply(Call call)
    {
        if (call.Function is "=" or "%")
            throw program.Error(
                call.Position,
                call.Function == "=" ? "expected a test, found an assignment; compare with .EQ." : "expected a test, found a copy");
        var operands = call
            .Arguments.Select(
                (argument, i) =>
                    call.Function is "&" or "|" or "NOT" || (call.Function, i) is ("IF", 0) ? Condition(argument) : Value(argument))
            .ToArray();
        return (call.Function, operands) switch
        {
            ("&", [var left, var right]) => frame => left(frame) is null ? null : right(frame),
            ("|", [var left, var right]) => frame => left(frame) ?? right(frame),
            ("IF", [var test, var then, var otherwise]) => frame => test(frame) is null ? otherwise(frame) : then(frame),
            _ => routines.Bind(call, operands),
        };
    }
}
