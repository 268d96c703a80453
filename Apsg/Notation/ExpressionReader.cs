using System.Numerics;
using Sprache;
using static LogicNlp.Grammars.Reading;

namespace LogicNlp.Apsg;

/// <summary>Reads the tokens of a program, and its tests, actions and expressions.</summary>
internal static class ExpressionReader
{
    /// <summary>Compiling and running an expression recurse, so both its brackets and its chains of operators are bounded.</summary>
    private const int Deepest = 50, LongestChain = 200;

    private static readonly Parser<Expression>?[] ByDepth = new Parser<Expression>[Deepest + 1];

    public static Parser<string> Word { get; } =
        Parse.Char(c => char.IsLetterOrDigit(c) || c == '_', "a name").AtLeastOnce().Text().Select(text => text.ToUpperInvariant());

    public static Parser<string> Spaces { get; } = Parse.WhiteSpace.Many().Text();

    public static Parser<string> Quoted { get; } = Between('\'').Select(text => text.ToUpperInvariant());

    public static Parser<Literal> Text { get; } = Located(Between('"'), (text, start) => new Literal(new StringTerm(text), start));

    public static Parser<Expression> Expression => At(0);

    /// <summary>Tests or actions between brackets.</summary>
    public static Parser<Expression[]> Parts { get; } =
        from open in Sign("(")
        from parts in Expect(Assignment(), "a test or an action").DelimitedBy(Sign(","))
        from close in Expect(Parse.Char(')'), "`,` or `)`")
        select parts.ToArray();

    public static Parser<T> Lexeme<T>(this Parser<T> parser) => parser.Then(value => Spaces.Return(value));

    public static Parser<string> Sign(params string[] signs) =>
        signs.Select(sign => Parse.IgnoreCase(sign).Return(sign)).Aggregate((first, second) => first.Or(second)).Lexeme();

    public static Parser<T> Expect<T>(Parser<T> parser, string what) =>
        Need(parser, input => Error(input.Position, $"expected {what}, found {Found(input)}"));

    private static string Found(IInput input)
    {
        if (input.AtEnd)
            return "the end of the text";
        if (Word(input) is { WasSuccessful: true } word)
            return Phrases.Quote(word.Value);
        if (input.Current == '(' && input.Position > 0 && input.Source[input.Position - 1] == ' ')
            return "`(` after a space; tests and actions take none";
        return Characters.Describe(input.Current);
    }

    /// <summary>A quote is doubled to stand for itself. Only a string may span lines.</summary>
    private static Parser<string> Between(char quote) =>
        from start in Located(Parse.Char(quote), (_, start) => start)
        from text in Parse.String(new string(quote, 2)).Return(quote).Or(Parse.CharExcept(quote == '"' ? "\"" : "'\n")).Many().Text()
        from close in Need(Parse.Char(quote), _ => Error(start, $"expected a closing {quote} for the text that starts here"))
        select text;

    private static Parser<Expression> Assignment() =>
        Located(Sign("%").Then(_ => Expect(Expression, "a record to copy")), Expression (source, start) => new Call("%", [source], start))
            .Or(from left in Expression
                from right in Sign("=").Then(_ => Expect(Expression, "a value")).Optional()
                select right.IsDefined ? new Call("=", [left, right.Get()], left.Position) : left);

    private static Parser<Expression> At(int depth) => input => depth <= Deepest
        ? (ByDepth[depth] ??= Make(depth))(input)
        : throw Error(input.Position, $"expected brackets nested at most {Deepest} deep");

    private static Parser<Expression> Make(int depth)
    {
        var inner = Expect(At(depth + 1), "an expression");
        var bracketed = inner.Contained(Sign("("), Expect(Sign(")"), "an operator or `)`"));
        var arguments = At(depth + 1)
            .DelimitedBy(Sign(","))
            .Optional()
            .Contained(Sign("<"), Expect(Sign(">"), "`,` or `>`"))
            .Select(items => items.GetOrElse([]).ToArray());
        var name = Located(
                Word.Then(word => Parse.Char('#').Then(_ => Parse.Number).Optional().Select(n => n.IsDefined ? $"{word}#{n.Get()}" : word)),
                (text, start) => (text, start))
            .Then(word =>
                arguments
                    .Select(Expression (items) => new Call(word.text, items, word.start))
                    .Or(bracketed.Select(owner => new Name(word.text, owner, word.start)))
                    .Or(Parse.Return(Bare(word.text, word.start))));
        var primary = bracketed.Or(Text).Or(Located(Quoted, (text, start) => new NamedRecord(text, start)))
            .Or(Located(arguments, (items, start) => new Call("LIST", items, start))).Or(name).Lexeme();
        var sum = Chain(Chain(primary, "*", "/"), "+", "-");
        var comparison = Chain(Chain(sum, "..."), ".EQUAL.", ".EQ.", ".NE.", ".LT.", ".LE.", ".GT.", ".GE.", ".ISIN.");
        var negation = Located(Sign("-", "¬").Then(_ => Expect(comparison, "an expression")), Expression (operand, start) =>
            new Call("NOT", [operand], start));
        return Chain(Chain(negation.Or(comparison), "&"), "|");
    }

    private static Expression Bare(string text, int start)
    {
        if (text.All(char.IsAsciiDigit))
            return new Literal(BigInteger.Parse(text, null), start);
        if (text is "TRUE" or "NIL")
            return new Literal(text == "TRUE" ? Atoms.True : null, start);
        return new Name(text, null, start);
    }

    private static Parser<Expression> Chain(Parser<Expression> operand, params string[] signs) =>
        from first in operand
        from rest in (from sign in Located(Sign(signs).Except(Parse.String("-->")), (text, start) => (text, start))
                      from right in Expect(operand, "an expression")
                      select (sign, right)).Many()
        select rest.Count() > LongestChain
            ? throw Error(first.Position, $"expected at most {LongestChain} operators in a row")
            : rest.Aggregate(first, (left, next) => new Call(next.sign.text, [left, next.right], next.sign.start));
}
