using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Sprache;

namespace LogicNlp.Grammars;

/// <summary>
/// Reads NLTK's logic notation. A lambda or a negation takes the smallest body that it can, and a quantifier an equation.
/// </summary>
internal sealed partial class FormulaReader
{
    private const string Marks = "-\\.(),!&^|<=>", MarksOfBoxes = "[]+";
    private const int Deepest = 500;

    private static readonly Dictionary<string, string> Operators = new (string Name, string Spellings)[]
    {
        (Lambda.Abstraction, "\\"), ("exists", "exists exist some"), ("all", "all forall"), ("iota", "iota"), ("not", "- ! not"),
        ("and", "& ^ and"), ("or", "| or"), ("implies", "-> => implies"), ("iff", "<-> <=> iff"), ("=", "= =="), ("!=", "!="),
        ("(", "("), (")", ")"), (",", ","), (".", "."),
    }.SelectMany(each => each.Spellings.Split(' ').Select(spelling => (spelling, each.Name))).ToDictionary();

    private static readonly Lazy<FormulaReader> Plain = new(() => new(Marks));

    // Elsewhere the marks of boxes may be parts of names.
    private static readonly Lazy<FormulaReader> WithBoxes = new(() => new(Marks + MarksOfBoxes));

    private readonly Parser<string> _token;
    private readonly Parser<string> _name;
    private readonly Parser<Term> _whole;
    private readonly Parser<Term> _smallest;
    private readonly Parser<IEnumerable<Term>> _arguments;
    private readonly Parser<Term> _equation;

    private FormulaReader(string marks)
    {
        _token = Operators.Keys.Concat(MarksOfBoxes.Select(char.ToString)).Where(key => marks.Contains(key[0], StringComparison.Ordinal))
            .OrderByDescending(key => key.Length).Select(key => Parse.String(key).Text())
            .Append(Parse.Char(c => !char.IsWhiteSpace(c) && !marks.Contains(c, StringComparison.Ordinal), "a name").AtLeastOnce().Text())
            .Aggregate((first, second) => first.Or(second)).Token();
        _name = _token.Where(token => !Operators.ContainsKey(token) && !marks.Contains(token[0], StringComparison.Ordinal));
        _whole = Need(Guarded(() => Chain("iff", Chain("implies", Chain("or", Chain("and", Merges(marks)))))), "a formula");
        _smallest = Guarded(Primary);
        _arguments =
            from open in Operator("(")
            from items in _whole.DelimitedBy(Operator(","))
            from close in Need(Operator(")"), "`,` or `)`")
            select items;
        var application =
            from head in _smallest from lists in _arguments.Many() select Lambda.Applied(head, lists.SelectMany(list => list));
        _equation =
            from first in application
            from rest in (from sign in Operator("=", "!=") from right in Need(application, "a formula") select (sign, right)).Many()
            select rest.Aggregate(first, (left, next) =>
                next.sign == "=" ? new Compound("=", left, next.right) : new Compound("not", new Compound("=", left, next.right)));
    }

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
            var text = source.Text[from..to].Replace("\\\n", "  ", StringComparison.Ordinal);
            var reader = text.AsSpan().ContainsAny(MarksOfBoxes) && BoxOrMerge().IsMatch(text) ? WithBoxes.Value : Plain.Value;
            var end = reader.Need(Reading.End, "an operator or the end of the formula");
            return Number(reader._whole.Then(formula => end.Return(formula)).Parse(text));
        }
        catch (ParseException error)
        {
            throw new SourceException(source.At(from + error.Position.Pos, error.Message));
        }
    }

    private Parser<Term> Primary()
    {
        var variable = _name.Where(Lambda.IsVariableName);
        var binder =
            from kind in Operator(Lambda.Abstraction, "exists", "all", "iota")
            from names in Need(variable.AtLeastOnce(), "a variable, which is one letter and any digits")
            from few in Need(Parse.Return(names).Where(all => all.Count() <= Deepest), $"at most {Deepest} variables")
            from dot in Operator(".").Optional()
            from body in Need(kind == Lambda.Abstraction ? _smallest : _equation, "a formula")
            select names.Reverse().Aggregate(body, (inner, name) => new Compound(kind, name, inner));
        var negation = from sign in Operator("not") from body in Need(_smallest, "a formula") select (Term)new Compound("not", body);
        var atom = from name in _name from arguments in _arguments.Optional() select Lambda.Applied(name, arguments.GetOrElse([]));
        return binder.Or(negation).Or(Box()).Or(atom).Or(_whole.Contained(Operator("("), Need(Operator(")"), "an operator or `)`")));
    }

    private Parser<Term> Merges(string marks) => marks == Marks ? _equation : (
        from first in _equation
        from rest in Mark("+").Then(_ => Need(_equation, "a formula")).Many()
        select rest.Aggregate(first, (left, right) => new Compound(Drs.Merge, left, right)));

    private Parser<Term> Box() =>
        from keyword in Mark("DRS").Optional()
        from open in Operator("(")
        from first in Mark("[")
        from referents in _name.Then(name => Operator(",").Optional().Return<IOption<string>, Term>(name)).Many()
        from between in Need(Mark("]"), "a referent or `]`").Then(_ => Operator(",").Optional())
        from second in Need(Mark("["), "the conditions, in `[` and `]`")
        from conditions in Mark("]").Preview().Then(end => end.IsDefined ? Parse.Return<IEnumerable<Term>>([]) : Conditions())
        from close in Need(Mark("]"), "`,` or `]`").Then(_ => Need(Operator(")"), "`)` after the conditions"))
        select Drs.Of(referents, conditions);

    private Parser<IEnumerable<Term>> Conditions() => _whole.DelimitedBy(Operator(","));

    /// <summary>In the plain notation a bracket is a name, and starts no box.</summary>
    private Parser<string> Mark(string text) => _token.Where(token => token == text && this != Plain.Value);

    [GeneratedRegex(@"(^|\bDRS|[^\w\s)])\s*\(\s*\[[^\[\]()]*\]\s*,?\s*\[|[\w)]\s+\+\s|\)\s*\+|\?\w+\+")]
    private static partial Regex BoxOrMerge();

    private Parser<string> Operator(params string[] names) =>
        _token.Select(token => Operators.GetValueOrDefault(token, "")).Where(names.Contains);

    private Parser<Term> Chain(string name, Parser<Term> operand) =>
        from first in operand
        from rest in Operator(name).Then(_ => Need(operand, "a formula")).Many()
        select rest.Aggregate(first, (left, right) => new Compound(name, left, right));

    private Parser<T> Need<T>(Parser<T> parser, string what) =>
        Reading.Need(parser, input => Reading.Error(input.Position, $"expected {what}, found {Found(input)}"));

    private string Found(IInput input)
    {
        if (input.Source.AsSpan(input.Position).IsWhiteSpace())
            return "the end of the formula";
        return Phrases.Quote(
            _token(input) is { WasSuccessful: true } token ? token.Value : input.Source[input.Position..].TrimStart()[..1]);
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
