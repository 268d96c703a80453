using Sprache;

namespace LogicNlp.Grammars;

/// <summary>What the readers of the grammar notations add to Sprache: positions, and errors that stop at once.</summary>
internal static class Reading
{
    public static Parser<bool> End { get; } = input => input.AtEnd ? Result.Success(true, input) : Result.Failure<bool>(input, "", []);

    public static Parser<TOut> Located<T, TOut>(Parser<T> parser, Func<T, int, TOut> make) =>
        input => parser.Select(value => make(value, input.Position))(input);

    /// <summary>Here nothing else could be meant, so a miss is the error.</summary>
    public static Parser<T> Need<T>(Parser<T> parser, Func<IInput, ParseException> error) =>
        input => parser(input) is { WasSuccessful: true } result ? result : throw error(input);

    public static ParseException Error(int position, string message) => new(message, new Position(position, 0, 0));
}
