namespace LogicNlp.Logic.Tests;

/// <summary>Calls must find the clauses that a plain search of a list finds, also once signatures drop the others.</summary>
public sealed class SignatureTests
{
    private const int Calls = 1500;

    [Theory]
    [InlineData(40, "", "fact(Goal, N)")]
    [InlineData(300, "", "fact(Goal, N)")]
    [InlineData(300, ":- dynamic fact/2.", "fact(Goal, N)")]
    [InlineData(300, ":- dynamic fact/2.", "clause(fact(Goal, N), true)")]
    public void OnlyClausesThatCannotMatchAreDropped(int count, string declaration, string call)
    {
        var random = new Random(count);
        var facts = Enumerable.Range(0, count).Select(i => $"fact({Category(random)}, {i})").ToList();
        var goals = Enumerable.Range(0, Calls).Select(_ => Category(random)).ToList();
        using var engine = Prolog.Load($"""
            {declaration}
            {string.Join(".\n", facts)}.
            goal({string.Join(").\ngoal(", goals)}).
            all([{string.Join(", ", facts)}]).
            found(Goal, Ns) :- findall(N, {call}, Ns).
            """, new EngineOptions());
        Assert.True(engine.Prove("all(All), forall(goal(G), (findall(N, member(fact(G, N), All), Ns), found(G, Ns)))"));
        Assert.True(engine.Prove("aggregate_all(count, (goal(G), found(G, [_|_])), Count), Count > 100"));
        var predicate = engine.Database.User.Resolve(Term.Parse("fact(_, _)").GoalFunctor)!;
        Assert.True(predicate.Entry.Current?.Sifts ?? predicate.Table.Signatures?.IsUseful);
    }

    [Fact]
    public void AClauseThatIsAddedLaterIsFound()
    {
        using var engine = Prolog.Load(":- dynamic item/1.", new EngineOptions());
        Assert.True(engine.Prove("forall(between(1, 100, I), assertz(item(f(g(I))))), forall(between(1, 500, _), item(f(g(100))))"));
        Assert.NotNull(engine.Database.User.Resolve(Term.Parse("item(_)").GoalFunctor)!.Table.Signatures);
        Assert.True(engine.Prove("assertz(item(f(g(new)))), asserta(item(f(_))), findall(x, item(f(g(new))), [_, _])"));
        Assert.True(engine.Prove("retractall(item(f(g(7)))), aggregate_all(count, item(_), 100)"));
    }

    private static string Category(Random random)
    {
        string[] values = ["_", "_", "_", "_", "_", "a", "b", "-1", "2.5", "\"s\"", "g(a)", "g(_)", "g(b, c)", "[a]"];
        return $"c({string.Join(", ", random.GetItems(values, 4))}, [{string.Join(", ", random.GetItems(values, 4))}])";
    }
}
