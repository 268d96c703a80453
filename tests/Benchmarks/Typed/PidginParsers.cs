using Pidgin;
using Pidgin.Expression;
using static Pidgin.Parser;

namespace LogicNlp.Benchmarks;

internal static class PidginParsers
{
    public static Parser<char, Node> Arithmetic()
    {
        Parser<char, Node> sum = null!;
        var operand = OneOf(Word(Real).Select<Node>(value => new Figure(value)), Rec(() => sum).Between(Mark('('), Mark(')')));
        sum = ExpressionParser.Build(operand, new[]
        {
            Pidgin.Expression.Operator.PrefixChainable(Mark('-').ThenReturn<Func<Node, Node>>(a => new Negated(a))),
            Left('*', (a, b) => new Multiplied(a, b)).And(Left('/', (a, b) => new Quotient(a, b))),
            Left('+', (a, b) => new Plus(a, b)).And(Left('-', (a, b) => new Minus(a, b))),
        });
        return SkipWhitespaces.Then(sum).Before(Parser<char>.End);

        static OperatorTableRow<char, Node> Left(char sign, Func<Node, Node, Node> make) =>
            Pidgin.Expression.Operator.InfixL(Mark(sign).ThenReturn(make));
    }

    public static Parser<char, Node> Json()
    {
        var escape = Char('\\').Then(Parser<char>.Any.Select(mark => mark == 'n' ? '\n' : mark));
        var text = Word(Parser<char>.Token(character => character is not ('"' or '\\')).Or(escape).ManyString().Between(Char('"')));
        Parser<char, Node> value = null!;
        var item = Rec(() => value);
        var member = Map((name, _, own) => new JsonMember(name, own), text, Mark(':'), item);
        value = OneOf(
            text.Select<Node>(own => new JsonText(own)),
            member.Separated(Mark(',')).Between(Mark('{'), Mark('}')).Select<Node>(members => new JsonMap([.. members])),
            item.Separated(Mark(',')).Between(Mark('['), Mark(']')).Select<Node>(items => new JsonList([.. items])),
            Word(String("true")).ThenReturn<Node>(new JsonTruth(true)),
            Word(String("false")).ThenReturn<Node>(new JsonTruth(false)),
            Word(String("null")).ThenReturn<Node>(new JsonNull()),
            Word(Real).Select<Node>(number => new Figure(number)));
        return SkipWhitespaces.Then(value).Before(Parser<char>.End);
    }

    private static Parser<char, T> Word<T>(Parser<char, T> parser) => parser.Before(SkipWhitespaces);

    private static Parser<char, char> Mark(char mark) => Word(Char(mark));
}
