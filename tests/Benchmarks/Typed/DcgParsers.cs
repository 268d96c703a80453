using static LogicNlp.Grammars.DcgBody;

namespace LogicNlp.Benchmarks;

internal static class DcgParsers
{
    public static DcgGrammar<Node> Arithmetic()
    {
        Nonterminal<Node> sum = "sum", operand = "operand";
        var (inner, number) = (new Variable<Node>(), new Variable<double>());
        var g = new DcgBuilder { Tokeniser = Tokeniser.Formal };
        g.Operators(sum, operand, table => table
            .Left(1, "+", (a, b) => new Plus(a, b))
            .Left(1, "-", (a, b) => new Minus(a, b))
            .Left(2, "*", (a, b) => new Multiplied(a, b))
            .Left(2, "/", (a, b) => new Quotient(a, b))
            .Prefix(3, "-", a => new Negated(a)));
        g.Rule(operand[inner], "(", sum[inner], ")");
        g.Rule(operand[() => new Figure(number)], Numeral(number));
        return g.Build(sum);
    }

    public static DcgGrammar<Node> Json()
    {
        Nonterminal<Node> value = "value";
        Nonterminal<JsonMember> member = "member";
        var (item, items, pair, pairs) = (new Variable<Node>(), new Variable<Node[]>(), new Variable<JsonMember>(),
            new Variable<JsonMember[]>());
        var (text, number) = (new Variable<string>(), new Variable<double>());
        var g = new DcgBuilder { Tokeniser = Tokeniser.Formal };
        g.Rule(value[() => new JsonMap(pairs)], "{", Many(member[pair]).SeparatedBy(",").CollectInto(pair, pairs), "}");
        g.Rule(value[() => new JsonList(items)], "[", Many(value[item]).SeparatedBy(",").CollectInto(item, items), "]");
        g.Rule(value[new JsonTruth(true)], "true");
        g.Rule(value[new JsonTruth(false)], "false");
        g.Rule(value[new JsonNull()], "null");
        g.Rule(value[() => new JsonText(text)], Quoted(text));
        g.Rule(value[() => new Figure(number)], Numeral(number));
        g.Rule(member[() => new JsonMember(text, item)], Quoted(text), ":", value[item]);
        return g.Build(value);
    }
}
