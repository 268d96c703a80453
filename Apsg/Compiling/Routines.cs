using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace LogicNlp.Apsg;

/// <summary>Finds what a call means: a procedure, a declared routine in C# or Prolog, or a built-in.</summary>
[SuppressMessage("Design", "CA1001", Justification = "An idle engine holds little, and its machines have finalizers.")]
internal sealed class Routines(
    ProgramSyntax program,
    Names names,
    IReadOnlySet<string> lexicon,
    GrammarOptions options,
    QueryOptions? limits)
{
    private const string BuiltIn = "NLP-", InProlog = "prolog:";

    private readonly Dictionary<string, Func<Frame, Term?>> _bodies = [];

    private Engine Engine => field ??= Load();

    public void Define(Procedure procedure, Func<Frame, Term?> body)
    {
        if (!_bodies.TryAdd(procedure.Name, body))
            throw program.Error(procedure.Position, $"expected each procedure once, found {procedure.Name} again");
    }

    public Func<Frame, Term?> Bind(Call call, Func<Frame, Term?>[] operands)
    {
        if (program.Procedures.Find(each => each.Name == call.Function) is { } procedure)
            return Run(procedure, Counted(call, operands, procedure.Parameters.Length));
        var routine = program.Routines.Find(each => each.Name == call.Function);
        if (routine is not null && routine.Target.StartsWith(InProlog, StringComparison.Ordinal))
            return Prolog(routine, operands);
        if (routine is not null && options.Functions.TryGetValue(routine.Target, out var function))
            return Hosted(function, Counted(call, operands, function.Inputs));
        var name = routine?.Target switch
        {
            null => call.Function,
            var target when target.StartsWith(BuiltIn, StringComparison.Ordinal) => target[BuiltIn.Length..],
            _ => "",
        };
        if (Values.Unary.TryGetValue(name, out var unary) && Counted(call, operands, 1) is [var only])
            return frame => unary(only(frame));
        if (Values.Binary.TryGetValue(name, out var binary) && Counted(call, operands, 2) is [var left, var right])
            return frame => binary(left(frame), right(frame));
        if (name == "NAMED" && Counted(call, operands, 1) is [var text])
            return frame => Values.Text(text(frame)) is var key && lexicon.Contains(key) ? names.Record(key).Pointer : null;
        if (name == "LIST")
            return frame => Values.List(Evaluate(operands, frame));
        if (name == "IF")
            return Counted(call, operands, 3)[0];
        throw routine is null
            ? program.Error(call.Position, $"there is no routine or procedure {call.Function}")
            : program.Error(
                routine.Position,
                $"{routine.Target} is not built in, a C# function that the host gave, or {InProlog}NAME");
    }

    private static Term?[] Evaluate(Func<Frame, Term?>[] operands, Frame frame) => Array.ConvertAll(operands, operand => operand(frame));

    private Func<Frame, Term?>[] Counted(Call call, Func<Frame, Term?>[] operands, int count)
    {
        if (operands.Length == count)
            return operands;
        throw program.Error(
            call.Position,
            $"expected {call.Function} with {count} argument{(count == 1 ? "" : "s")}, found {operands.Length}");
    }

    // The body may not be compiled yet, so it is fetched on the first call.
    private Func<Frame, Term?> Run(Procedure procedure, Func<Frame, Term?>[] operands)
    {
        Func<Frame, Term?>? body = null;
        return frame =>
        {
            frame.Budget.Check();
            return RuntimeHelpers.TryEnsureSufficientExecutionStack()
                ? (body ??= _bodies[procedure.Name])(frame with { Arguments = Evaluate(operands, frame) })
                : throw new LimitException(LimitKind.Size, $"the procedure {procedure.Name} recurses too deeply");
        };
    }

    private Func<Frame, Term?> Hosted(HostPredicate function, Func<Frame, Term?>[] operands) =>
        frame =>
        {
            var inputs = Array.ConvertAll(Evaluate(operands, frame), value => value ?? Atoms.Nil);
            var results = function.Results(inputs, frame.Budget);
            var result = function.IsGenerator ? Term.List(results) : results.FirstOrDefault();
            return result is null ? null : RecordTerms.Import(result, names);
        };

    /// <summary>A predicate with one more argument than the call gives its first answer there. Otherwise it is a test.</summary>
    private Func<Frame, Term?> Prolog(Routine routine, Func<Frame, Term?>[] operands)
    {
        var name = new Atom(routine.Target[InProlog.Length..]);
        var isFunction = Engine.Database.User.Resolve(Cell.Functor(name.Cell, operands.Length + 1)) is not null;
        if (!isFunction && Engine.Database.User.Resolve(Cell.Functor(name.Cell, operands.Length)) is null)
            throw program.Error(routine.Position, $"there is no predicate {name}/{operands.Length} or {name}/{operands.Length + 1}");
        return frame =>
        {
            Term result = isFunction ? new Variable() : Atoms.True;
            var goal = name.Apply([
                .. Evaluate(operands, frame).Select(value => RecordTerms.Export(value ?? Atoms.Nil)),
                .. isFunction ? [result] : Array.Empty<Term>(),
            ]);
            return
                Engine.Solve(goal, Atoms.Tuple[result], new QueryOptions { Within = frame.Budget }).Select(Solutions.Values)
                    .FirstOrDefault()
                    is [var value]
                ? RecordTerms.Import(value, names)
                : null;
        };
    }

    private Engine Load()
    {
        var engine = new Engine(options.Engine);
        foreach (var text in program.Prolog)
            engine.Consult(program.Source.Inner(text.Position + 1, text.Value!.As<string>()), limits);
        return engine;
    }
}
