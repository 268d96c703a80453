using System.Globalization;
using System.Text;

namespace LogicNlp.Logic.Tests;

/// <summary>
/// A program that always ends, because a predicate calls only lower-numbered ones, or itself on a list's tail.
/// Its goal <c>NAME_main</c> prints the first answers of every predicate.
/// </summary>
internal sealed class RandomProgram(int seed)
{
    private const int Predicates = 5;

    private readonly Random _random = new(seed);
    private readonly List<int> _arities = [];
    private int _variables;

    public string Name { get; } = $"p{seed}";

    /// <summary>Whether goals also wait, and print a mark when they wake.</summary>
    public bool HasCoroutines { get; init; }

    /// <summary>Whether terms may be wide, and lists long.</summary>
    public bool HasLargeTerms { get; init; }

    /// <summary>Whether bodies have many if-then-elses that call nothing.</summary>
    public bool HasConditionals { get; init; }

    public string Write(bool dynamic)
    {
        var text = new StringBuilder();
        var queries = new List<string>();
        for (var number = 0; number < Predicates; number++)
        {
            _arities.Add(_random.Next(1, 4));
            text.AppendLine(dynamic ? $":- dynamic {Name}_{number}/{_arities[number]}." : "");
            var kind = _random.Next(8);
            for (var clauses = _random.Next(6) == 0 ? 12 : _random.Next(1, 5); clauses > 0; clauses--)
            {
                _variables = _random.Next(2, 7);
                text.AppendLine(kind switch
                {
                    0 => Row(number),
                    1 => Comparing(number),
                    _ => Clause(number),
                });
            }
            queries.AddRange(Enumerable.Range(0, kind < 2 ? 6 : 0).Select(_ => $"\\+ \\+ {Name}_show({Head(number, Simple)})"));
            queries.AddRange(Enumerable.Range(0, 4).Select(i => $"\\+ \\+ (ignore(({Waiting()}true)), {Name}_show({Call(number, i)}))"));
        }
        return text.AppendLine(CultureInfo.InvariantCulture, $$"""
            {{Name}}_each([], _).
            {{Name}}_each([X|Xs], G) :- \+ \+ ( call(G, X) -> true ; true ), {{Name}}_each(Xs, G).
            {{Name}}_show(G) :- catch({{Name}}_answers(G), error(E, _), (functor(E, Kind, _), {{Name}}_kind(Kind))), nl.
            {{Name}}_kind(Kind) :- ( Kind == existence_error -> write(Kind) ; write(error) ).
            {{Name}}_answers(G) :-
                G, ( acyclic_term(G) -> copy_term_nat(G, C), numbervars(C, 0, _), writeq(C) ; write(cyclic) ), write(' '), fail.
            {{Name}}_answers(_).
            {{Name}}_main :- {{string.Join(", ", queries)}}.
            """).ToString();
    }

    private string Clause(int number) => Call(number, 3) + (_random.Next(3) == 0 ? "." : $" :- {Body(number, 2)}.");

    private string Row(int number) => $"{Head(number, () => Pick("a", "b", "[]", "0", "1", "2"))}.";

    /// <summary>A clause that opens with a comparison, which may rule it out before it is tried.</summary>
    private string Comparing(int number) =>
        $"{Head(number, () => Pick("V0", "V0", "V1", "V1", "[V0|_]", "f(V1)", "1"))} :- "
        + $"{Pick("V0", "V0", "V1")} {Pick("<", "=<", ">", ">=", "=:=", "=\\=")} "
        + $"{Pick("V1", "1")}{Pick("", "", ", !", $", {Goal(number, 1)}")}.";

    private string Simple() => Pick("0", "1", "1", "2", "1.0", "a", "V0", "[2]", "f(0)");

    private string Head(int number, Func<string> argument) =>
        $"{Name}_{number}({string.Join(", ", Enumerable.Range(0, _arities[number]).Select(_ => argument()))})";

    private string Body(int number, int depth) =>
        string.Join(", ", Enumerable.Range(0, _random.Next(1, 4)).Select(_ =>
            Waiting() + (HasConditionals && _random.Next(2) == 0 ? Conditional(2) : Goal(number, depth))));

    private string Conditional(int depth)
    {
        var test = Pick(Test(), Test(), $"{Test()}, {Test()}");
        return Pick($"( {test} -> {Branch()} ; {Branch()} )", $"( {test} -> {Branch()}, {Branch()} ; true )", $"\\+ ( {test} )");

        string Test() => Pick(
            $"{Pick("var", "nonvar", "atomic", "compound")}({Variable()})", $"{Term(1)} {Pick("==", "\\==")} {Term(1)}", "1 < 2.5");

        string Branch() => depth > 0 && _random.Next(4) == 0
            ? Conditional(depth - 1)
            : Pick($"{Variable()} = {Term(2)}", $"{Variable()} = {Variable()}", "write(c)", Arithmetic(one => $"{Variable()} is {one()}"));
    }

    private string Waiting() => HasCoroutines && _random.Next(3) == 0
        ? Pick(
            $"freeze({Variable()}, write(w)), ",
            $"freeze({Variable()}, member({Variable()}, [a, 1])), ",
            $"freeze({Variable()}, fail), ",
            $"dif({Variable()}, {Pick("a", "1", "[]", Variable())}), ")
        : "";

    private string Goal(int number, int depth) => _random.Next(depth > 0 ? 24 : 15) switch
    {
        < 4 when number > 0 => Call(_random.Next(number), 2),
        < 6 => $"{Variable()} = {Term(3)}",
        6 => "!",
        7 => $"{Pick("var", "nonvar", "atomic", "integer", "number", "compound", "float", "string")}({Variable()})",
        8 => $"{Term(1)} {Pick("==", "\\==", "\\=")} {Term(1)}",
        9 => Arithmetic(expression => $"{Variable()} is {expression()}"),
        10 => Arithmetic(expression => $"{expression()} {Pick("<", "=<", ">", ">=", "=:=", "=\\=")} {expression()}"),
        11 => $"member({Variable()}, [{Term(1)}, {Term(1)}])",
        12 => Pick("garbage_collect", "true", "true", "fail"),
        13 => $"copy_term({Term(2)}, {Variable()})",
        14 => $"{Name}_each([a, {Variable()}, 1], =({Variable()}))",
        15 or 16 => $"( {Body(number, depth - 1)} ; {Body(number, depth - 1)} )",
        17 or 18 => $"( {Body(number, depth - 1)} -> {Body(number, depth - 1)} ; {Body(number, depth - 1)} )",
        19 => $"( {Body(number, depth - 1)} *-> {Body(number, depth - 1)} ; {Body(number, depth - 1)} )",
        20 => $"\\+ ( {Body(number, depth - 1)} )",
        21 => $"call(( {Body(number, depth - 1)} ))",
        22 => $"findall({Variable()}, ( {Body(number, depth - 1)} ), F{_random.Next()}), true",
        _ => $"catch(( {Body(number, depth - 1)}, throw(ball(a)) ), ball(_), {Variable()} = b)",
    };

    /// <summary>Guards the operands, since systems differ on which of several errors comes first.</summary>
    private string Arithmetic(Func<Func<string>, string> goal)
    {
        var operand = Variable();
        return $"( integer({operand}) -> {goal(() => Expression(2))} ; {operand} = {Integer()} )";

        string Expression(int depth) => depth == 0 || _random.Next(3) == 0
            ? Pick(operand, Integer())
            : $"({Expression(depth - 1)} {Pick("+", "-", "*", "//", "mod", "rem", "/\\", "\\/")} {Expression(depth - 1)})";
    }

    private string Call(int number, int depth) => Head(number, () => depth == 0 ? "_" : Term(depth - 1));

    private string Term(int depth) => HasLargeTerms && depth > 0 && _random.Next(3) == 0 ? LargeTerm(depth) : SmallTerm(depth);

    private string LargeTerm(int depth)
    {
        var items = string.Join(", ", Enumerable.Range(0, 20).Select(_ => _random.Next(5) == 0 ? SmallTerm(depth - 1) : "_"));
        return Pick($"w({items})", $"[{items}]");
    }

    private string SmallTerm(int depth) => _random.Next(depth > 0 ? 14 : 9) switch
    {
        < 5 => Variable(),
        5 or 6 => Pick("a", "b", "[]"),
        7 => Integer(),
        8 => Pick("1", "2.5", "\"s\"", "_"),
        9 => $"f({Term(depth - 1)})",
        10 => $"g({Term(depth)}, {Term(depth - 1)})",
        _ => $"[{Term(depth - 1)}|{Term(depth - 1)}]",
    };

    private string Integer() =>
        Pick("0", "1", "2", "-3", "7", "1152921504606846975", "-1152921504606846976", "3037000500", "99999999999999999999");

    private string Variable() => $"V{_random.Next(_variables)}";

    private string Pick(params string[] choices) => choices[_random.Next(choices.Length)];
}
