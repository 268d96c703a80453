using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using Sprache;

namespace LogicNlp.Grammars;

/// <summary>
/// Reads NLTK's logic notation. A lambda or a negation takes the smallest body that it can, and a quantifier an equation.
/// </summary>
internal static class FormulaReader
{
    private const string Marks = "-\\.(),!&^|<=>";
    private const int Deepest = 500;

    private static readonly Dictionary<string, string> Operators = new (string Name, string Spellings)[]
    {
        (Lambda.Abstraction, "\\"), ("exists", "exists exist some"), ("all", "all forall"), ("iota", "iota"), ("not", "- ! not"),
        ("and", "& ^ and"), ("or", "| or"), ("implies", "-> => implies"), ("iff", "<-> <=> iff"), ("=", "= =="), ("!=", "!="),
        ("(", "("), (")", ")"), (",", ","), (".", "."),
    }.SelectMany(each => each.Spellings.Split(' ').Select(spelling => (spelling, each.Name))).ToDictionary();

    private static readonly Parser<string> Token = Operators.Keys.Where(key => Marks.Contains(key[0], StringComparison.Ordinal))
        .OrderByDescending(key => key.Length).Select(key => Parse.String(key).Text())
        .Append(Parse.Char(c => !char.IsWhiteSpace(c) && !Marks.Contains(c, StringComparison.Ordinal), "a name").AtLeastOnce().Text())
        .Aggregate((first, second) => first.Or(second)).Token();

    private static readonly Parser<string> Name = Token.Where(token => !Operators.ContainsKey(token));
    private static readonly Parser<Term> Whole = Need(
        Guarded(() => Chain("iff", Chain("implies", Chain("or", Chain("and", Equation!))))),
        "a formula");
    private static readonly Parser<Term> Smallest = Guarded(Primary);

    private static readonly Parser<IEnumerable<Term>> Arguments =
        from open in Operator("(")
        from items in Whole.DelimitedBy(Operator(","))
        from close in Need(Operator(")"), "`,` or `)`")
        select items;

    private static readonly Parser<Term> Application =
        from head in Smallest from lists in Arguments.Many() select Lambda.Applied(head, lists.SelectMany(list => list));

    private static readonly Parser<Term> Equation =
        from first in Application
        from rest in (from sign in Operator("=", "!=") from right in Need(Application, "a formula") select (sign, right)).Many()
        select rest.Aggregate(first, (left, next) =>
            next.sign == "=" ? new Compound("=", left, next.right) : new Compound("not", new Compound("=", left, next.right)));

    /// <summary>Reads the formula that lies between these indices of the text.</summary>
    /// <exception cref="SourceException">It is malformed.</exception>
    public static Term Read(SourceText source, int from, int to)
    {
        try
        {
            for (var (at, depth) = (from, 0); at < to; at++)
            {
                if (source.Text[at] == '(')
                    depth++;
                else if (source.Text[at] == ')')
                    depth--;
                if (depth > Deepest)
                    throw Reading.Error(at - from, "expected a formula that is nested less deeply");
            }
            var end = Need(Reading.End, "an operator or the end of the formula");
            return Number(
                Whole.Then(formula => end.Return(formula)).Parse(source.Text[from..to].Replace("\\\n", "  ", StringComparison.Ordinal)));
        }
        catch (ParseException error)
        {
            throw new SourceException(source.At(from + error.Position.Pos, error.Message));
        }
    }

    private static Parser<Term> Primary()
    {
        var variable = Name.Where(Lambda.IsVariableName);
        var binder =
            from kind in Operator(Lambda.Abstraction, "exists", "all", "iota")
            from names in Need(variable.AtLeastOnce(), "a variable, which is one letter and any digits")
            from few in Need(Parse.Return(names).Where(all => all.Count() <= Deepest), $"at most {Deepest} variables")
            from dot in Operator(".").Optional()
            from body in Need(kind == Lambda.Abstraction ? Smallest : Equation, "a formula")
            select names.Reverse().Aggregate(body, (inner, name) => new Compound(kind, name, inner));
        var negation = from sign in Operator("not") from body in Need(Smallest, "a formula") select (Term)new Compound("not", body);
        var atom = from name in Name from arguments in Arguments.Optional() select Lambda.Applied(name, arguments.GetOrElse([]));
        return binder.Or(negation).Or(atom).Or(Whole.Contained(Operator("("), Need(Operator(")"), "an operator or `)`")));
    }

    private static Parser<string> Operator(params string[] names) =>
        Token.Select(token => Operators.GetValueOrDefault(token, "")).Where(names.Contains);

    private static Parser<Term> Chain(string name, Parser<Term> operand) =>
        from first in operand
        from rest in Operator(name).Then(_ => Need(operand, "a formula")).Many()
        select rest.Aggregate(first, (left, right) => new Compound(name, left, right));

    private static Parser<T> Need<T>(Parser<T> parser, string what) =>
        Reading.Need(parser, input => Reading.Error(input.Position, $"expected {what}, found {Found(input)}"));

    private static string Found(IInput input)
    {
        if (input.Source.AsSpan(input.Position).IsWhiteSpace())
            return "the end of the formula";
        return Phrases.Quote(
            Token(input) is { WasSuccessful: true } token ? token.Value : input.Source[input.Position..].TrimStart()[..1]);
    }

    private static Parser<Term> Guarded(Func<Parser<Term>> make)
    {
        var parser = new Lazy<Parser<Term>>(make);
        return input =>
            RuntimeHelpers.TryEnsureSufficientExecutionStack()
                ? parser.Value(input)
                : throw Reading.Error(input.Position, "expected a formula that is nested less deeply");
    }

    /// <summary>Turns the names of bound variables into their numbers.</summary>
    private static Term Number(Term formula) =>
        Recursion.Run<(Term Term, int Depth, ImmutableDictionary<Term, int> Levels), Term>((formula, 0, []), part => part.Term switch
        {
            Compound binder when Lambda.IsBinder(binder) =>
                new([(binder[1], part.Depth + 1, part.Levels.SetItem(binder[0], part.Depth))], body => binder.Functor[binder[0], body[0]]),
            Compound node => new([.. node.Items.Select(item => part with { Term = item })], node.Functor.Apply),
            _ => new(part.Levels.TryGetValue(part.Term, out var level) ? part.Depth - 1 - level : part.Term),
        });
}
