namespace LogicNlp.Logic.Tests;

/// <summary>What queries see while programs are loaded, and after loads that fail.</summary>
public sealed class VersionTests : IDisposable
{
    private static readonly LoadOptions AllOrNothing = new() { AllOrNothing = true };

    private readonly Engine _engine = new();

    public static TheoryData<string, ExecutionTier> Declarations =>
        new()
        {
            { "", ExecutionTier.Interpreted },
            { "", ExecutionTier.Adaptive },
            { "", ExecutionTier.Compiled },
            { ":- dynamic role/2, grant/1.", ExecutionTier.Adaptive },
            { ":- table allow/1, grant/1.", ExecutionTier.Adaptive },
            { ":- table allow/1, grant/1.", ExecutionTier.Compiled },
        };

    public void Dispose() => _engine.Dispose();

    [Theory]
    [MemberData(nameof(Declarations))]
    public async Task NoQuerySeesAMixture(string declarations, ExecutionTier tier)
    {
        using var engine = new Engine(new EngineOptions { Tier = tier });
        string[] facts = ["role(ada, a). role(eve, b). grant(a).", "role(ada, b). role(eve, a). grant(b)."];
        engine.Consult(new SourceText($"{declarations} allow(U) :- role(U, R), grant(R). {facts[0]}"));
        var loading = Task.Factory.StartNew(() =>
        {
            for (var i = 0; i < (tier == ExecutionTier.Compiled ? 300 : 5000); i++)
                engine.Replace(new SourceText(facts[i % 2]));
        }, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        await Task.WhenAll(Enumerable.Range(0, 2).Select(_ => Task.Run(() =>
        {
            do
                Assert.Equal("L = [ada]", engine.Answers("findall(_U, allow(_U), L)"));
            while (!loading.IsCompleted);
        })).Append(loading));
    }

    /// <summary>Random loads, some faulty, with queries left open across them. The reference is a list of each unit's facts.</summary>
    [Seeded(150)]
    public void EachOpenQueryKeepsItsVersion(int seed)
    {
        var random = new Random(seed);
        using var engine = new Engine();
        string[][] units = [[], [], []];
        var open = new List<(IEnumerator<Answer> Answers, string Expected)>();
        engine.Consult("all(P, L) :- catch(findall(X, call(P, X), Xs), error(existence_error(_, _), _), Xs = []), msort(Xs, L).");
        for (var step = 0; step < 30; step++)
        {
            var (unit, isFaulty) = (random.Next(units.Length), random.Next(4) == 0);
            string[] facts = [.. Enumerable.Range(0, random.Next(4)).Select(_ => $"{"pq"[random.Next(2)]}({random.Next(10)})")];
            var text = new SourceText(string.Concat(facts.Select(fact => $"{fact}. ")) + (isFaulty ? "oops(" : ""), $"unit {unit}");
            Assert.Equal(isFaulty, Record.Exception(() => engine.Reload(text)) is SourceException);
            units[unit] = isFaulty ? units[unit] : facts;
            open.Add((engine.Query("repeat, all(p, P), all(q, Q)").GetEnumerator(), $"P = {ListOf('p')}, Q = {ListOf('q')}"));
            Assert.All(open, query => Assert.Equal(query.Expected, query.Answers.MoveNext() ? query.Answers.Current.ToString() : null));
            while (open.Count > 0 && random.Next(2) == 0)
            {
                var closed = random.Next(open.Count);
                open[closed].Answers.Dispose();
                open.RemoveAt(closed);
            }
        }
        open.ForEach(query => query.Answers.Dispose());
        Assert.All(engine.Database.Predicates, predicate => Assert.Equal((false, 0), (predicate.IsGuarded, predicate.Table.RetiredCount)));

        string ListOf(char name) =>
            $"[{string.Join(',', units.SelectMany(each => each).Where(fact => fact[0] == name).Select(fact => fact[2]).Order())}]";
    }

    [Theory]
    [InlineData("p(1).", "p(2).", "p(X)")]
    [InlineData("p(X) :- q(X). q(1).", "p(X) :- r(X). r(2).", "p(X)")]
    [InlineData(":- table p/1. p(1). p(X) :- p(X).", "p(2).", "p(X)")]
    [InlineData("p(1).", ":- table p/1. p(2). p(X) :- p(X).", "p(X)")]
    [InlineData("p(X) => X = 1.", "p(X) => X = 2.", "p(X)")]
    [InlineData("p(X) :- last([1], X).", "p(X) :- last([1], X). last(_, 2).", "p(X)")]
    [InlineData("p(X) :- last([2], X). last(_, 1).", "p(X) :- last([2], X).", "p(X)")]
    [InlineData(":- dynamic p/1. p(1).", ":- dynamic p/1. p(2).", "clause(p(X), true)")]
    [InlineData("p(1).", "q.", "( current_predicate(p/1) -> X = 1 ; X = 2 )")]
    [InlineData(
        ":- module(m, []). :- module_transparent p/1. p(1).", ":- module(m, []). :- module_transparent p/1. p(2).", "@(m:p(X), user)")]
    public void AReloadIsForLaterQueriesOnly(string before, string after, string goal)
    {
        _engine.Reload(new SourceText(before));
        using (var old = _engine.Query(_engine.Parse($"repeat, findall(X, {goal}, L)", "goal")).GetEnumerator())
        {
            Assert.True(old.MoveNext());
            Assert.Throws<SourceException>(() => _engine.Reload(new SourceText(after + " oops(")));
            Assert.Equal("X = 1", _engine.Answers(goal));
            _engine.Reload(new SourceText(after));
            Assert.Equal("X = 2", _engine.Answers(goal));
            Assert.True(old.MoveNext());
            Assert.Equal("[1]", old.Current["L"].ToString());
        }
        Assert.Equal("X = 2", _engine.Answers(goal));
    }

    [Fact]
    public void AUnitTakesOnlyItsOwnClausesWithIt()
    {
        _engine.Consult(":- dynamic d/1. p(base).");
        _engine.Reload(new SourceText("p(a). d(a). gone.", "a"));
        _engine.Reload(new SourceText("p(b).", "b"));
        Assert.True(_engine.Prove("assertz(d(asserted))"));
        _engine.Reload("a", new ProgramBuilder());
        Assert.Equal("P = [base,b], D = [asserted]", _engine.Answers("findall(_X, p(_X), P), findall(_X, d(_X), D)"));
        Assert.Throws<PrologException>(() => _engine.Prove("gone"));
    }

    [Fact]
    public void AFaultyLoadKeepsItsGoodClausesUnlessToldOtherwise()
    {
        _engine.Consult(":- dynamic d/1. p(1). d(1).");
        const string faulty = ":- op(700, xfx, ===>), retractall(d(_)), assertz(d(2)), dynamic(p/1). p(2). new. oops(";
        Assert.Throws<SourceException>(() => _engine.Replace(faulty, AllOrNothing));
        Assert.Equal("X = 1, Y = 1", _engine.Answers("p(X), d(Y), \\+ current_op(_, _, ===>), \\+ current_predicate(new/0)"));
        Assert.Throws<PrologException>(() => _engine.Prove("assertz(p(3))"));
        Assert.Throws<SourceException>(() => _engine.Replace(faulty));
        Assert.Equal("X = 2, Y = 2", _engine.Answers("p(X), d(Y), new"));
    }

    [Fact]
    public void ALoadThatReachesALimitLeavesNothing()
    {
        _engine.Consult(":- table t/1. t(X) :- p(X). p(1).");
        var limit = new QueryOptions { InferenceLimit = 10_000 };
        Assert.Throws<LimitException>(() => _engine.Replace("p(2). :- t(_), repeat, fail.", limit));
        Assert.Equal("X = 1", _engine.Answers("t(X)"));
    }

    [Fact]
    public void AFileThatFailsToLoadAgainCanStillBeReplaced()
    {
        using var file = new TemporaryFile("rules.pl", "p(1). gone.");
        _engine.ConsultFile(file.Path);
        File.WriteAllText(file.Path, "p(2). oops(");
        Assert.Throws<SourceException>(() => _engine.ConsultFile(file.Path, AllOrNothing));
        Assert.Equal("X = 1", _engine.Answers("p(X), gone"));
        File.WriteAllText(file.Path, "p(3).");
        _engine.ConsultFile(file.Path);
        Assert.Equal("X = 3", _engine.Answers("p(X), \\+ current_predicate(gone/0)"));
    }

    [Fact]
    public void AQueryNeitherWaitsForALoadNorSeesIt()
    {
        var program = new ProgramBuilder();
        program.IncludeProlog("p(1). q(X) :- p(X).");
        program.Define("elsewhere", Host.Function(() => Task.Run(() => _engine.Query("q(X)").Single()["X"])));
        program.Define("load", Host.Action(() => _engine.Replace("p(3).")));
        _engine.Consult(program);
        _engine.Replace("p(2). :- q(Own), elsewhere(Other), q(Again), assertz(saw(Own, Other, Again)).");
        Assert.Equal("A = 2, B = 1, C = 2", _engine.Answers("saw(A, B, C)"));
        Assert.Equal("X = 2, Y = 3", _engine.Answers("q(X), load, q(Y)"));
    }

    [Fact]
    public void CheckFindsWhatWouldBeUnknown()
    {
        _engine.Consult(new SourceText("""
            allow(U) :- \+ baned(U), maplist(nope, [U]), catch(m:gone, _, true).
            banned(eve).
            fine(L) :- assertz(seen(1)), seen(_), setof(X, Y^member(X-Y, L), _), maplist([Z]>>banned(Z), L), phrase([a], L), call(L).
            s --> np, { findall(_, lost(_), _) }.
            """, "rules.pl"));
        var found = _engine.Check();
        Assert.Equal(
            ["1 baned/1", "1 nope/1", "1 gone/0", "4 np/2", "4 lost/1"],
            found.Select(each => $"{each.Line} {each.Message.Split(' ', ';')[4]}"));
        Assert.StartsWith(
            "rules.pl:1:1: error: there is no predicate baned/1; did you mean", found[0].ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task EachThreadHasItsOwnThreadLocalClauses()
    {
        _engine.Consult(":- thread_local user/1. who(L) :- findall(X, user(X), L).");
        Assert.True(_engine.Prove("assertz(user(ada)), predicate_property(user(_), thread_local)"));
        string? other = null;
        var thread = new Thread(() => other = _engine.Answers("assertz(user(eve)), who(L), retract(user(_)), who(M)"));
        thread.Start();
        thread.Join();
        Assert.Equal(("L = [eve], M = []", "L = [ada]"), (other, _engine.Answers("who(L)")));
        for (var i = 0; i < 20; i++)
            Assert.Equal("[x]", (await _engine.QueryAsync("assertz(user(x)), who(L)").SingleAsync())["L"].ToString());
    }
}
