using System.Diagnostics.CodeAnalysis;

namespace LogicNlp.Grammars;

/// <summary>A DCG whose results are values of one type. It is immutable, and safe to share between threads.</summary>
public sealed class DcgGrammar<[DynamicallyAccessedMembers(RecordShape.Needs)] T>
{
    private readonly CellReader _reader = CellReader.Of(typeof(T));

    internal DcgGrammar(DcgGrammar grammar) => Grammar = grammar;

    /// <summary>The same grammar without the type, for trees, completion and all else.</summary>
    public DcgGrammar Grammar { get; }

    /// <summary>Gives the value of the first parse of the whole text. It builds no tree.</summary>
    /// <exception cref="InvalidCastException">An untyped rule has made a value of another type.</exception>
    public bool TryParse(string text, [MaybeNullWhen(false)] out T value, ParseOptions? options = null) =>
        TryRead(Grammar.Read(text, options?.Exact ?? false), options, out value);

    /// <summary>Likewise; or says where the text went wrong, which takes several more runs of the grammar.</summary>
    /// <exception cref="InvalidCastException">An untyped rule has made a value of another type.</exception>
    public bool TryParse(
        string text, [MaybeNullWhen(false)] out T value, [NotNullWhen(false)] out ParseFailure? failure, ParseOptions? options = null)
    {
        var tokens = Grammar.Read(text, options?.Exact ?? false);
        var isParsed = TryRead(tokens, options, out value);
        failure = isParsed ? null : new ParseFailure(Grammar, tokens, Grammar.ObstacleIn(tokens, options ?? ParseOptions.Default));
        return isParsed;
    }

    /// <summary>The value of the first parse of the whole text.</summary>
    /// <exception cref="SourceException">There is none. The message has the line, the column and a caret.</exception>
    /// <exception cref="InvalidCastException">An untyped rule has made a value of another type.</exception>
    public T Parse(string text, ParseOptions? options = null) =>
        TryParse(text, out var value, out var failure, options) ? value : throw new SourceException(failure.ToDiagnostic());

    /// <summary>Lazily gives the value of each parse. Each enumeration parses afresh.</summary>
    /// <exception cref="InvalidCastException">An untyped rule has made a value of another type.</exception>
    public IEnumerable<T> ParseAll(string text, ParseOptions? options = null) =>
        Grammar.Solve(Grammar.Read(text, options?.Exact ?? false), options).Select(ValueOf);

    /// <summary>Runs the rules backwards, to a text that parses as this value. Spans in the value do not count.</summary>
    /// <exception cref="PrologException">No such text was found.</exception>
    public string Print(T value, QueryOptions? options = null)
    {
        var (term, budget) = (Term.From(value), Budget.Of(options));
        using var clock = budget.Run();
        return new DcgPrinter(Grammar, term, budget).Print()
            ?? throw Errors.Grammar($"no text was found for {Phrases.Excerpt(ErrorMessages.Show(term), 200)}");
    }

    private bool TryRead(TokenList tokens, ParseOptions? options, [MaybeNullWhen(false)] out T value)
    {
        using (var parses = Grammar.Solve(tokens, options).GetEnumerator())
        {
            value = default;
            if (!parses.MoveNext())
                return false;
            value = ValueOf(parses.Current);
        }
        tokens.Recycle();
        return true;
    }

    private T ValueOf(Machine machine)
    {
        machine.RequireAnswerable(machine.Kept);
        try
        {
            return (T)_reader.Read(machine, machine.Argument(machine.Kept, 0))!;
        }
        catch (PrologException error)
        {
            var result = Phrases.Excerpt(ErrorMessages.Show(TermSketch.Of(machine, machine.Argument(machine.Kept, 0))), 200);
            var reason = error.Ball is Compound("error", [Atom("instantiation_error"), _])
                ? "no part gave one of its variables a value; after an Optional part, use Either and Let"
                : error.Message;
            throw new InvalidCastException($"The result of the parse, {result}, is no {typeof(T).Name}: {reason}.", error);
        }
    }
}
