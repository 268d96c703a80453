namespace LogicNlp.Cli;

/// <summary>Where the top level gets its queries, and hears whether another answer is wanted.</summary>
internal abstract class Dialogue : IDisposable
{
    /// <summary>Gives null at the end of the input.</summary>
    /// <exception cref="SourceException">The query is malformed. The next can still be read.</exception>
    public abstract Term? ReadQuery();

    public abstract bool WantsMore();

    /// <summary>Names the query that an interrupt is to stop, or null for none.</summary>
    public virtual void Watch(CancellationTokenSource? query)
    {
    }

    public virtual void Dispose()
    {
    }
}

/// <summary>Queries from a pipe, which the program's own <c>read/1</c> shares. A <c>;</c> after a query asks for its next answer.</summary>
internal sealed class PipeDialogue(Engine engine) : Dialogue
{
    private readonly CharSource _source = engine.State.Streams.Input.Source!;

    public override Term? ReadQuery()
    {
        // Semicolons that the last query had no more answers for.
        while (WantsMore())
            continue;
        var query = new TermReader(_source).Read(engine.State.Syntax)?.Term;

        // The query's own line break is no input for it.
        while (_source.Peek() is ' ' or '\t' or '\r')
            _source.Next();
        _source.Accept('\n');
        return query;
    }

    public override bool WantsMore()
    {
        while (Characters.IsLayout(_source.Peek()))
            _source.Next();
        return _source.Accept(';');
    }
}
