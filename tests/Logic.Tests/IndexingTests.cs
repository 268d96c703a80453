namespace LogicNlp.Logic.Tests;

/// <summary>An index shows in what it spares: clauses to try, and choice points. Nothing is timed.</summary>
public sealed class IndexingTests
{
    [Theory]
    [InlineData("f(7, _, _, _)", 1)]
    [InlineData("f(_, k7, _, _)", 1)]
    [InlineData("f(_, _, \"7\", _)", 1)]
    [InlineData("f(_, _, _, odd)", 500)]
    [InlineData("g(odd, 7)", 1)]
    [InlineData("noun(_, [w7, x], _)", 2)]
    [InlineData("noun(_, [other], _)", 1)]
    [InlineData("noun(m7, _, _)", 2)]
    public void OnlyTheClausesThatCanMatchAreTried(string goal, int expected)
    {
        var numbers = Enumerable.Range(0, 1000).Select(i => (N: i, Parity: i % 2 == 0 ? "even" : "odd")).ToList();
        var clauses = string.Concat(
            numbers.Select(each =>
                $"f({each.N}, k{each.N}, \"{each.N}\", {each.Parity}). g({each.Parity}, {each.N}). noun(m{each.N}) --> [w{each.N}]. "));
        foreach (var declaration in new[] { "", ":- dynamic f/4, g/2, noun//1. " })
        {
            using var engine = Prolog.Load($"{declaration}{clauses} noun(X) --> [X].");
            using var store = new Store();
            var call = store.Load(Term.Parse(goal));
            var index = engine.Database.User.Resolve(store.FunctorOf(call))!.Select(store, store.Arguments(call), out var cursor);
            var tried = 0;
            while (cursor.Next(index, 1) is not null)
                tried++;
            Assert.Equal(expected, tried);
        }
    }

    [Theory]
    [InlineData("walk(go, [a, b, c])")]
    [InlineData("colour(red, _)")]
    [InlineData("colour(_, 1)")]
    [InlineData("pair(a, b)")]
    [InlineData("sign(-2, _), sign(0, _)")]
    [InlineData("smaller([1], [2], _), smaller([2], [1], _)")]
    [InlineData("phrase(det(_), [the, cat], _)")]
    [InlineData("maplist(atom, [a, b]), foldl([_, N, N]>>true, [a], 0, _), last([a, b], _), append([a], [b], _), nth1(1, [a, b], _)")]
    public void NoChoicePointIsLeft(string goal)
    {
        const string program = """
            walk(_, [_|T]) :- walk(go, T).
            walk(_, []).
            colour(red, 1). colour(green, 2).
            pair(a, a). pair(a, b). pair(a, c). pair(b, b).
            sign(N, minus) :- N < 0.
            sign(N, zero) :- 0 =:= N.
            sign(N, plus) :- 0 < N.
            smaller([X|_], [Y|_], X) :- X =< Y.
            smaller([X|_], [Y|_], Y) :- Y < X.
            det(def) --> [the].
            det(indef) --> [a].
            """;
        Assert.All(Prolog.Tiers, tier =>
        {
            using var engine = Prolog.Load(program, new EngineOptions { Tier = tier });
            Assert.False(engine.Solve(Term.Parse(goal), Atoms.Nil, options: null).Select(machine => machine.HasChoices).First());
        });
    }

    [Theory]
    [InlineData("p(A, A)", "A = 1; A = -1")]
    [InlineData("p(1.5, B)", "B = 1")]
    [InlineData("p(1 - 2, B)", "B = -1")]
    [InlineData("p(_, _)", "instantiation_error")]
    public void AComparisonRulesOutClausesOnlyForIntegersThatTheCallHas(string goal, string expected) =>
        Prolog.Check("p(X, 1) :- X > 0. p(X, -1) :- X =< 0.", goal, expected);
}
