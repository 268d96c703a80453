using LogicNlp.Grammars;
using static LogicNlp.Grammars.DcgBody;

namespace LogicNlp.Examples;

/// <summary>A filter language: text to a typed tree, and back.</summary>
internal static class Filters
{
    public enum Sign { Less, AtMost, Equal, Unequal, AtLeast, Greater }
    public abstract record Filter;
    public sealed record Or(Filter Left, Filter Right) : Filter;
    public sealed record And(Filter Left, Filter Right) : Filter;
    public sealed record Not(Filter Operand) : Filter;
    public sealed record Compare(string Field, Sign Sign, Value Value, InputSpan At) : Filter;
    public abstract record Value;
    public sealed record Amount(decimal Number) : Value;
    public sealed record Phrase(string Text) : Value;
    public sealed record Day(DateOnly Date) : Value;

    public static DcgGrammar<Filter> Build(IEnumerable<string> fields)
    {
        Nonterminal<Filter> filter = "filter", condition = "condition";
        Nonterminal<Sign> sign = "sign";
        Nonterminal<Value> value = "value";
        var (f, s, v, at) = (new Variable<Filter>(), new Variable<Sign>(), new Variable<Value>(), new Variable<InputSpan>());
        var (text, number, date) = (new Variable<string>(), new Variable<decimal>(), new Variable<DateOnly>());

        var g = new DcgBuilder { Tokeniser = Tokeniser.Formal.IgnoringCase() };
        g.Operators(filter, condition, table => table
            .Left(1, "or", (a, b) => new Or(a, b))
            .Left(2, "and", (a, b) => new And(a, b))
            .Prefix(3, "not", a => new Not(a)));
        g.Rule(condition[f], "(", filter[f], ")");
        g.Rule(condition[() => new Compare(text, s, v, at)],
            Spanned(at, Labelled("a field", OneOf(text, fields, name => name)), Labelled("a comparison", sign[s]), value[v]));
        foreach (var (each, spelling) in Enum.GetValues<Sign>().Zip(["<", "<=", "=", "!=", ">=", ">"]))
            g.Rule(sign[each], spelling);
        g.Rule(value[() => new Amount(number)], Numeral(number));
        g.Rule(value[() => new Phrase(text)], Quoted(text));
        g.Rule(value[() => new Day(date)], IsoDate(date));
        return g.Build(filter);
    }

    public static void Run()
    {
        var filters = Build(["name", "price", "sold", "stock"]);
        var filter = filters.Parse("((price<9.5)) AND not (name='Tea  Pot' or sold>=2026-12-01)");
        Console.WriteLine(filter is And(Compare first, Not) ? first.At : null);
        Console.WriteLine(filters.Print(filter));
        if (!filters.TryParse("price < 10 and\n  stock > 5%", out _, out var failure))
            Console.WriteLine(failure);
        Console.WriteLine(filters.TryParse("price < or", out _, out failure) ? "" : failure.Message);
        foreach (var completion in filters.Grammar.Completions("price < 10 and s"))
            Console.WriteLine($"{completion.Text} in place of {completion.Span.Offset}..{completion.Span.End}");
    }
}
