namespace LogicNlp.Cli;

/// <summary>Reads queries and prints their answers.</summary>
internal sealed class TopLevel(
    Engine engine,
    Dialogue dialogue,
    Terminal terminal,
    Func<CancellationTokenSource> clock,
    Func<CancellationTokenSource, QueryOptions> limits)
{
    private readonly ColumnWriter _output = engine.State.Streams.Output.Writer!;

    /// <summary>The names of the program's and the library's predicates that begin so.</summary>
    public static IEnumerable<string> Completions(Engine engine, string prefix) =>
        engine
            .Database.User.Visible.Where(predicate => !predicate.IsHidden)
            .Select(predicate => predicate.Functor)
            .Concat(Predefined.Library.Public())
            .Select(functor => functor.Name.Name)
            .Where(name => name.StartsWith(prefix, StringComparison.Ordinal) && Characters.StartsName(name[0]))
            .Distinct()
            .Order(StringComparer.Ordinal);

    /// <summary>Gives false if any query had an error.</summary>
    public bool Run()
    {
        var clean = true;
        while (true)
        {
            try
            {
                _output.Flush();
                if (dialogue.ReadQuery() is not { } query)
                    return clean;
                Answer(query);
            }
            catch (Exception error) when (Failures.IsExpected(error))
            {
                StartLine();
                terminal.Report(error switch
                {
                    SourceException => error.Message,
                    OperationCanceledException => "stopped",
                    _ => $"error: {Failures.Describe(error)}",
                });
                clean = false;
            }
        }
    }

    private void Answer(Term query)
    {
        using var stop = clock();
        dialogue.Watch(stop);
        var variables = query.Variables().Where(variable => variable.Name is not null).ToList();
        foreach (var machine in engine.Solve(query, Atoms.Tuple.Apply([.. variables]), limits(stop)))
        {
            var lines = AnswerText.Lines(Logic.Answer.Read(machine, variables), spaced: true);
            StartLine();
            _output.Write(string.Join(",\n", lines) + (machine.HasChoices ? " " : ""));
            _output.Flush();
            var more = machine.HasChoices && dialogue.WantsMore();
            _output.Write(more ? ";\n" : ".\n");
            if (!more)
                return;
        }
        StartLine();
        _output.Write("false.\n");
    }

    private void StartLine() => _output.Write(_output.Column > 0 ? "\n" : "");
}
