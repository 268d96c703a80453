using FsCheck;
using FsCheck.Fluent;

namespace LogicNlp.Logic.Tests;

public sealed class TablingTests
{
    private const int Nodes = 6;
    private const int Unreachable = 1000;

    private const string Paths = """
        :- table left/2, right/2, double/2, ping/2, pong/2, cheapest(_, _, min).
        :- dynamic edge/3.
        left(X, Y) :- left(X, Z), edge(Z, Y, _).
        left(X, Y) :- edge(X, Y, _).
        right(X, Y) :- edge(X, Z, _), ( Y = Z ; garbage_collect, right(Z, Y) ).
        double(X, Y) :- ( edge(X, Y, _) ; double(X, Z), catch(double(Z, Y), none, true) ).
        ping(X, Y) :- pong(X, Y).
        ping(X, Y) :- edge(X, Y, _).
        pong(X, Y) :- through(ping, X, Z), ping(Z, Y).
        through(Goal, X, Y) :- call(Goal, X, Y), ( integer(Y) -> ! ; fail ).
        through(Goal, X, Y) :- call(Goal, X, Y).
        cheapest(X, Y, C) :- edge(X, Y, C).
        cheapest(X, Y, C) :- cheapest(X, Z, A), cheapest(Z, Y, B), C is A + B.
        """;

    /// <summary>Floyd and Warshall's algorithm is the reference.</summary>
    [Seeded(40)]
    public Property EveryKindOfRecursionFindsAllPaths() => Prop.ForAll(Gen.Choose(0, int.MaxValue).ToArbitrary(), seed =>
        {
            var random = new System.Random(seed);
            var pairs = (from x in Enumerable.Range(0, Nodes) from y in Enumerable.Range(0, Nodes) select (X: x, Y: y)).ToList();
            var cost = pairs.ToDictionary(pair => pair, _ => random.Next(4) == 0 ? random.Next(1, 9) : Unreachable);
            var edges = string.Concat(
                pairs.Where(pair => cost[pair] < Unreachable).Select(pair => $" edge({pair.X}, {pair.Y}, {cost[pair]})."));
            for (var via = 0; via < Nodes; via++)
                pairs.ForEach(pair => cost[pair] = Math.Min(cost[pair], cost[(pair.X, via)] + cost[(via, pair.Y)]));
            var reachable = pairs.FindAll(pair => cost[pair] < Unreachable);
            using var engine = Prolog.Load(Paths + edges, new EngineOptions { Tier = Prolog.Tiers[seed % 2] });
            foreach (var name in (string[])["left", "right", "double", "ping"])
            {
                Assert.Equal(reachable.Where(pair => pair.X == 0).Select(pair => $"Y = {pair.Y}"), Sorted($"{name}(0, Y)"));
                Assert.Equal(reachable.Select(pair => $"X = {pair.X}, Y = {pair.Y}"), Sorted($"{name}(X, Y)"));
            }
            Assert.Equal(reachable.Select(pair => $"X = {pair.X}, Y = {pair.Y}, C = {cost[pair]}"), Sorted("cheapest(X, Y, C)"));

            IEnumerable<string> Sorted(string goal) => engine.Query(goal).Select(answer => answer.ToString()).Order(StringComparer.Ordinal);
        });

    [Seeded(300)]
    public Property ExceptionsCutsCleanupsAndLimitsLeaveTheFixedPoint() => Prop.ForAll(Gen.Choose(0, int.MaxValue).ToArbitrary(), seed =>
    {
        var program = new RandomTabledProgram(seed);
        var expected = program.Answers();
        using var engine = Prolog.Load(
            program.Text, new EngineOptions { Tier = seed % 8 == 0 ? ExecutionTier.Compiled : ExecutionTier.Interpreted });
        for (var i = 0; i < RandomTabledProgram.Predicates; i++)
        {
            var number = (seed % RandomTabledProgram.Predicates + i) % RandomTabledProgram.Predicates;
            var answer = engine.Query($"findall(X, p({number}, X), L), msort(L, Sorted), count(1000), flag(open, Open, Open)").Single();
            Assert.Equal((Term.From(expected[number]), 0), (answer["Sorted"], answer.Get<int>("Open")));
        }
    });

    // The first two answers are SWI-Prolog's. The others follow from the clauses.
    [Theory]
    [InlineData("setof(_X, a(_X), A), setof(_Y, c(_Y), C)", "A = [1,from_c], C = [from_c]")]
    [InlineData("setof(_X, inverse(_X), L)", "L = [0,undefined]")]
    [InlineData("setof(_X, outer(_X), L)", "L = [0,[7]]")]
    [InlineData("setof(_X, limited(_X), L)", "L = [0,inference_limit_exceeded]")]
    public void ExceptionsInIncompleteTables(string goal, string expected) => Prolog.Check("""
        :- table a/1, b/1, c/1, inverse/1, outer/1, middle/1, inner/1, limited/1.
        a(X) :- catch(b(X), oops, fail).
        a(X) :- c(X).
        a(1).
        b(from_b(X)) :- a(X), integer(X).
        b(_) :- throw(oops).
        c(from_c) :- a(Y), Y == 1.
        inverse(0).
        inverse(Y) :- catch(( inverse(X), X == 0, Y is 1 / X ), error(_, _), Y = undefined).
        outer(0).
        outer([X]) :- middle(X).
        middle(X) :- catch(inner(X), oops, X = 7).
        inner(X) :- outer(X), fail.
        inner(_) :- throw(oops).
        limited(R) :- call_with_inference_limit(( limited(X), X == 0, repeat, fail ), 1000, R).
        limited(0).
        """, goal, expected);

    [Fact]
    public void TheTablesOfAParseCanBeAbolishedToo()
    {
        using var engine = Prolog.Load(":- table p/1. :- dynamic d/1. p(X) :- d(X).");
        const string goal = "\\+ p(_), assertz(d(1)), \\+ p(_), abolish_all_tables, p(_)";
        Assert.True(engine.Prove(goal, new QueryOptions { HasOwnTables = true }));
    }

    [Theory]
    [InlineData("phrase(d(T), [9, minus, 3, minus, 2])", "T = 9-3-2")]
    [InlineData("depth(50000, N)", "N = 50000")]
    [InlineData("counted(_), counted(_), flag(calls, A, A), abolish_all_tables, counted(_), flag(calls, B, B)", "A = 1, B = 2")]
    [InlineData("\\+ counted(b), \\+ \\+ counted(a)", "true")]
    [InlineData("circular(_)", "permission_error(collect_from,incomplete_table,user:'$tabled circular'(A))")]
    [InlineData("_X = f(_X), catch(counted(_X), error(type_error(T, _), _), true)", "T = acyclic_term")]
    [InlineData("endless(_)", "resource_error(table_space)")]
    [InlineData("clause(counted(X), _)", "X = a")]
    public void Tables(string goal, string expected)
    {
        const string program = """
            :- table d//1, depth/2, counted/1, circular/1, endless/1.
            d(A-B) --> d(A), [minus], n(B).
            d(N) --> n(N).
            n(N) --> [N], { number(N) }.
            depth(0, 0).
            depth(N, D) :- N > 0, M is N - 1, depth(M, E), D is E + 1.
            counted(a) :- flag(calls, N, N + 1).
            circular(L) :- findall(X, circular(X), L).
            endless(0).
            endless(N) :- endless(M), N is M + 1.
            """;
        Assert.All(Prolog.Tiers, tier =>
        {
            using var engine = Prolog.Load(program, new EngineOptions { Tier = tier, MemoryLimit = 64 << 20 });
            Assert.Equal(expected, engine.Answers(goal));
        });
    }
}
