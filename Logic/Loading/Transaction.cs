namespace LogicNlp.Logic;

/// <summary>A load from C#. Queries see none of it until it has ended, and nothing of one that is given up.</summary>
/// <param name="engine">What it loads into.</param>
/// <param name="caller">The query whose C# predicate asked for it.</param>
/// <param name="options">Its limits, and perhaps <see cref="LoadOptions"/>.</param>
internal sealed class Transaction(EngineState engine, Machine? caller, QueryOptions? options)
{
    private readonly Budget _budget = Budget.Of(options);

    public bool IsAllOrNothing { get => field || options is LoadOptions { AllOrNothing: true }; init; }

    /// <summary>
    /// Whether goals of <c>initialization/1</c> may wait until it has ended. They may be a whole program, that never does.
    /// </summary>
    public bool MayEndFirst { get; init; }

    public void Run(Action<Loader> work)
    {
        using var running = _budget.Run();
        List<(Term Goal, Diagnostic Place)> deferred = [];
        var faults = Load(loader =>
        {
            loader.Deferred = MayEndFirst && !IsAllOrNothing ? deferred : null;
            work(loader);
            if (options is LoadOptions { CheckCalls: true } && !loader.HasFaults)
                loader.Faults.AddRange(ProgramCheck.Run(engine.Database, _budget));
        });
        if (deferred.Count == 0 && faults.Count == 0)
            return;
        Loader.Run(engine, caller, _budget, loader =>
        {
            loader.Faults.AddRange(faults);
            loader.RunInitializations(deferred);
        });
    }

    private IReadOnlyList<Diagnostic> Load(Action<Loader> work)
    {
        var own = engine.Database.Revisions.Begin(_budget, out var revision);
        var syntax = engine.Syntax;
        own?.OnRollback(() => engine.Syntax = syntax);
        var isKept = false;
        try
        {
            engine.Tables.Clear(revision.Number);
            Loader.Run(engine, caller, _budget, work, revision);
            if (own is { HasFailedPart: true })
                throw new SourceException(new Diagnostic(Severity.Error, "a load within this one failed, so nothing was loaded", "load"));
            isKept = true;
            return [];
        }
        catch (SourceException error) when (!IsAllOrNothing && !revision.HasFailedPart)
        {
            isKept = true;
            return error.Diagnostics;
        }
        catch (HaltException) when (!IsAllOrNothing && !revision.HasFailedPart)
        {
            isKept = true;
            throw;
        }
        finally
        {
            if (own is not null)
                End(isKept);
            else
                revision.HasFailedPart |= !isKept;
        }
    }

    private void End(bool isKept)
    {
        engine.Database.Revisions.End(isKept);

        // A query sees what it has loaded itself.
        for (var query = caller?.NearestOn(engine); query is not null && isKept; query = query.Parent?.NearestOn(engine))
            query.See(null);
        engine.Tables.ForgetBefore(engine.Database.Revisions.Oldest);
    }
}
