namespace LogicNlp.Grammars.Tests;

/// <summary>Tables in a parse share the input and their ground terms. That must change nothing but the cost.</summary>
public sealed class TabledInputTests
{
    private const string Conditions = """
        :- table any//1, all//1.
        any(or(A, B)) --> any(A), [or], all(B).
        any(A) --> all(A).
        all(and(A, B)) --> all(A), [and], one(B).
        all(A) --> one(A).
        one(less(F, N)) --> [F, <, N], { atom(F), number(N) }.
        """;

    /// <summary>Copying each answer would take gigabytes.</summary>
    [Fact]
    public void LeftRecursionTakesLinearMemory()
    {
        var grammar = DcgGrammar.Load(new SourceText(Conditions));
        var text = string.Join(" and ", Enumerable.Range(0, 10_000).Select(i => $"price < {i}.5"));
        var limits = new ParseOptions { MemoryLimit = 150 << 20 };
        Assert.Equal(text.Length, grammar.Parse(text, limits).Single().Tree.Span!.Value.Length);
        var start = text[..text.IndexOf("and price < 2000.", StringComparison.Ordinal)];
        Assert.Equal("word 8000: expected `and`, `or` or the end, found `<`", grammar.Parse($"{start} < 1", limits).Explain()!.ToString());
    }

    /// <summary>The reference is the same rules as a query, whose tables copy.</summary>
    [Seeded(150)]
    public void AParseHasTheAnswersOfAQuery(int seed)
    {
        var random = new Random(seed);
        string[] values = ["A", "B", "f(A, B)", "g(A)", "1.5", "\"s\"", "_", "h(V, V)", "k"];
        string[] bodies = ["p(A), [_], q(B)", "q(A), p(B)", "[A], p(B)", "p(A), [B]", "[A]", "[a, B]", "[A], { garbage_collect }"];
        var rules = ":- table p//1, q//1. p(k) --> [a]. " + string.Concat(Enumerable.Range(0, 5).Select(i =>
            $"{"pq"[i % 2]}({values[random.Next(values.Length)]}) --> {bodies[random.Next(bodies.Length)]}. "));
        var words = random.GetItems(["a", "b", "1.5"], 1 + random.Next(5));
        using var engine = new Engine();
        engine.Consult(new SourceText(rules));
        var goal = $"phrase(p(V), [{string.Join(',', words)}])";
        var expected = engine.Query(Term.Parse(goal)).Select(answer =>
            Shown(answer["V"])).Order().ToList();
        var grammar = DcgGrammar.Load(new SourceText(rules));
        foreach (var buildsTrees in (bool[])[true, false])
            Assert.Equal(
                expected, grammar.Parse(words, new ParseOptions { BuildTrees = buildsTrees }).Select(each => Shown(each.Value)).Order());
        Assert.Equal(expected.Count > 0, grammar.Parse(words).Explain() is null);

        static string Shown(Term value) => value.WithNewVariables().ToString();
    }

    [Fact]
    public void AnAnswerCanStillBeAssignedTo()
    {
        var grammar = DcgGrammar.Load(new SourceText("s(A-B) --> t(A), t(B), { setarg(1, A, 1) }. :- table t//1. t(n(0)) --> []."));
        Assert.Equal("n(1)-n(0)", grammar.Parse("").Single().ValueText);
    }
}
