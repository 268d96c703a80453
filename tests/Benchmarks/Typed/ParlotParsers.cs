using Parlot.Fluent;

namespace LogicNlp.Benchmarks;

internal static class ParlotParsers
{
    public static Parser<Node> Arithmetic()
    {
        var sum = Deferred<Node>();
        var operand = Terms.Number<double>(NumberOptions.Float).Then<Node>(value => new Figure(value))
            .Or(Between(Terms.Char('('), sum, Terms.Char(')')));
        sum.Parser = operand
            .Unary((Terms.Char('-'), a => new Negated(a)))
            .LeftAssociative((Terms.Char('*'), (a, b) => new Multiplied(a, b)), (Terms.Char('/'), (a, b) => new Quotient(a, b)))
            .LeftAssociative((Terms.Char('+'), (a, b) => new Plus(a, b)), (Terms.Char('-'), (a, b) => new Minus(a, b)));
        return sum.Eof();
    }

    public static Parser<Node> Json()
    {
        var value = Deferred<Node>();
        var text = Terms.String(StringLiteralQuotes.Double);
        var member = text.AndSkip(Terms.Char(':')).And(value).Then(pair => new JsonMember(pair.Item1.ToString()!, pair.Item2));
        value.Parser = OneOf(
            text.Then<Node>(own => new JsonText(own.ToString()!)),
            Within('{', member, '}').Then<Node>(members => new JsonMap([.. members])),
            Within('[', value, ']').Then<Node>(items => new JsonList([.. items])),
            Terms.Text("true").Then<Node>(new JsonTruth(true)),
            Terms.Text("false").Then<Node>(new JsonTruth(false)),
            Terms.Text("null").Then<Node>(new JsonNull()),
            Terms.Number<double>(NumberOptions.Float).Then<Node>(number => new Figure(number)));
        return value.Eof();
    }

    private static Parser<IReadOnlyList<T>> Within<T>(char open, Parser<T> item, char close) =>
        Between(Terms.Char(open), Separated(Terms.Char(','), item).Else([]), Terms.Char(close));
}
