using Sprache;

namespace LogicNlp.Grammars;

/// <summary>What the readers of the grammar notations add to Sprache: positions, and errors that stop at once.</summary>
internal static class Reading
{
    public static Parser<bool> End { get; } = input => input.AtEnd ? Result.Success(true, input) : Result.Failure<bool>(input, "", []);

    public static Parser<TOut> Located<T, TOut>(Parser<T> parser, Func<T, int, TOut> make) =>
        input => parser(input) is { WasSuccessful: true } result
            ? Result.Success(make(result.Value, input.Position), result.Remainder)
            : Result.Failure<TOut>(input, "", []);

    /// <summary>The longest run of such characters, if there is one, taken in one step.</summary>
    public static Parser<string> Run(Func<char, bool> belongs) =>
        input =>
        {
            var (text, end) = (input.Source, input.Position);
            while (end < text.Length && belongs(text[end]))
                end++;
            return end > input.Position
                ? Result.Success(text[input.Position..end], new Cursor(text, end))
                : Result.Failure<string>(input, "", []);
        };

    /// <summary>Skips white space, comments from <c>;</c> to the end of the line, and those between <c>#|</c> and <c>|#</c>.</summary>
    public static IInput SkipLayout(IInput input)
    {
        var text = input.Source;
        for (var at = input.Position; ; at++)
        {
            if (text.AsSpan(at) is [';', ..])
                at = text.IndexOf('\n', at) is >= 0 and var end ? end : text.Length - 1;
            else if (text.AsSpan(at) is ['#', '|', ..])
                at = text.IndexOf("|#", at + 2, StringComparison.Ordinal) is >= 0 and var end ? end + 1 : throw Unclosed(at);
            else if (at == text.Length || !char.IsWhiteSpace(text[at]))
                return at == input.Position ? input : new Cursor(text, at);
        }

        static ParseException Unclosed(int start) => Error(start, "expected a closing |# for the comment that starts here");
    }

    /// <summary>The parser, and then any layout.</summary>
    public static Parser<T> Lexeme<T>(Parser<T> parser) =>
        input => parser(input) is var result && result.WasSuccessful ? Result.Success(result.Value, SkipLayout(result.Remainder)) : result;

    /// <summary>Goes by the next character, which spares trying each alternative in turn.</summary>
    public static Parser<T> Choose<T>(Func<char, Parser<T>> choose) =>
        input => input.AtEnd ? Result.Failure<T>(input, "", []) : choose(input.Current)(input);

    /// <summary>Here nothing else could be meant, so a miss is the error.</summary>
    public static Parser<T> Need<T>(Parser<T> parser, Func<IInput, ParseException> error) =>
        input => parser(input) is { WasSuccessful: true } result ? result : throw error(input);

    public static ParseException Error(int position, string message) => new(message, new Position(position, 0, 0));
}
