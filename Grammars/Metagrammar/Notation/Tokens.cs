using Sprache;
using static LogicNlp.Grammars.Reading;

namespace LogicNlp.Grammars.Gde;

/// <summary>
/// The tokens and categories of .gde files. Each token skips the layout before it, so a declaration ends at its last one.
/// </summary>
internal static class Tokens
{
    private const int DeepestNesting = 20;

    private static readonly Parser<CategorySyntax>?[] ByDepth = new Parser<CategorySyntax>[DeepestNesting + 1];

    public static Parser<Name> Identifier { get; } = Token(Run(IsNameCharacter));

    public static Parser<Name> RuleName { get; } = Token(Run(c => IsNameCharacter(c) || c is '/' or '-' or '+' or '\''));

    public static Parser<Name> Quoted { get; } = Token(
        from open in Located(Parse.Char('"'), (_, start) => start)
        from text in Run(c => c is not ('"' or '\n')).Optional()
        from close in Reading.Need(Parse.Char('"'), _ => Error(open, "expected a closing \" for the text that starts here"))
        select text.GetOrElse(""));

    public static Parser<Name> Word { get; } = Quoted.Or(Token(Run(c => IsNameCharacter(c) || c is '\'' or '’' or '-')));

    public static Parser<Name> ValueName { get; } = Identifier.Or(Mark("+")).Or(Mark("-"));

    public static Parser<CategorySyntax> AnyCategory => CategoryAt(0);

    public static Parser<CategorySyntax> Value => ValueAt(0);

    public static Parser<Name> Mark(string text) => input =>
        SkipLayout(input).Position is var at && input.Source.AsSpan(at).StartsWith(text, StringComparison.Ordinal)
            ? Result.Success(new Name(text, at), new Cursor(input.Source, at + text.Length))
            : Result.Failure<Name>(input, "", []);

    public static Parser<Name> Keyword(string word) => Identifier.Where(name => name.Text.Equals(word, StringComparison.OrdinalIgnoreCase));

    /// <summary>Here nothing else could be meant, so the error says what kind of item was expected.</summary>
    public static Parser<T> Need<T>(Parser<T> parser, string what) => Reading.Need(parser, input =>
    {
        var next = SkipLayout(input);
        var found = next switch
        {
            { AtEnd: true } => "the end",
            _ when Identifier(next) is { WasSuccessful: true } name => Phrases.Quote(name.Value.Text),
            _ => Characters.Describe(next.Current),
        };
        return Error(next.Position, $"expected {what}, found {found}");
    });

    /// <summary>One or more, with a mark between each two.</summary>
    public static Parser<T[]> Several<T>(Parser<T> item, string separator, string what)
    {
        var needed = Need(item, what);
        var more = Mark(separator).Then(_ => needed).Many();
        return needed.Then(first => more.Select(rest => (T[])[first, .. rest]));
    }

    /// <summary>A list between two marks, which may be empty.</summary>
    public static Parser<T[]> Between<T>(string open, Parser<T> item, string close, string what)
    {
        var end = Need(Mark(close), $"`,` or `{close}`");
        var rest = Mark(close).Return<Name, T[]>([]).Or(Several(item, ",", what).Then(items => end.Return(items)));
        return Mark(open).Then(_ => rest);
    }

    public static Parser<T?> Maybe<T>(Parser<T> parser)
        where T : class => input => parser(input) is { WasSuccessful: true } result ? result : Result.Success<T?>(null, input);

    private static bool IsNameCharacter(char c) =>
        char.IsLetterOrDigit(c) || c == '_' || char.GetUnicodeCategory(c) is System.Globalization.UnicodeCategory.NonSpacingMark
            or System.Globalization.UnicodeCategory.SpacingCombiningMark;

    private static Parser<Name> Token(Parser<string> parser)
    {
        var located = Located(parser, (text, start) => new Name(text, start));
        return input => located(SkipLayout(input)) is { WasSuccessful: true } result ? result : Result.Failure<Name>(input, "", []);
    }

    private static Parser<CategorySyntax> CategoryAt(int depth) => input => depth <= DeepestNesting
        ? (ByDepth[depth] ??= MakeCategory(depth))(input)
        : throw Error(input.Position, $"expected categories nested at most {DeepestNesting} deep");

    private static Parser<CategorySyntax> ValueAt(int depth) => CategoryAt(depth).Or(
        ValueName.Or(Token(Parse.Char('@').Then(_ => Run(IsNameCharacter).Optional()).Select(name => $"@{name.GetOrElse("")}")))
            .Select(name => new CategorySyntax(name, null, name.Position)));

    private static Parser<CategorySyntax> MakeCategory(int depth)
    {
        var (feature, value) = (Need(Identifier, "a feature name"), Maybe(ValueAt(depth + 1)));
        var spec = Identifier.Then(name => value.Select(written => new SpecSyntax(name, null, written)))
            .Or(Mark("+").Or(Mark("-")).Or(Mark("~")).Then(sign => feature.Select(name => new SpecSyntax(name, sign, null))));
        var specs = Between("[", spec, "]", "a feature name");

        // A bracket after a space starts the next daughter of a rule that has no commas.
        var attached = Maybe(Choose(next => next == '[' ? specs : input => Result.Failure<SpecSyntax[]>(input, "", [])));
        return Identifier.Then(alias => attached.Select(all => new CategorySyntax(alias, all, alias.Position)))
            .Or(input => specs.Select(all => new CategorySyntax(null, all, SkipLayout(input).Position))(input));
    }
}
