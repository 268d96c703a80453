namespace LogicNlp.Logic.Tests;

/// <summary>Declarations, tables and asserted facts, while the program is loaded again.</summary>
public sealed class DeclarationVersionTests : IDisposable
{
    private readonly Engine _engine = new();
    private Action _meanwhile = () => { };

    public DeclarationVersionTests()
    {
        var program = new ProgramBuilder();
        program.Define("hold", Host.Action(() => OnAnotherThread(_meanwhile)));
        program.Define("plugin", Host.Test(() => Record.Exception(() => Reload("grant(eve). oops(")) is not null));
        program.IncludeProlog("all(G, L) :- catch(findall(X, call(G, X), L), error(existence_error(_, _), _), L = unknown).");
        _engine.Consult(program);
    }

    public void Dispose() => _engine.Dispose();

    /// <summary>Each step is a unit's name and its new text.</summary>
    [Theory]
    [InlineData("[ada]", "a p(eve).", "b :- table p/1.", "a p(ada).")]
    [InlineData("[ada]", "a p(eve). :- table p/1.", "a p(ada). :- table p/1.")]
    [InlineData("[ada]", "a p(eve). :- det(p/1).", "a p(ada). :- det(p/1).")]
    [InlineData("[1]", "a p(1).", "b :- table p/1.", "a p(1). p(1).")]
    [InlineData("[1,1]", "a :- table p/1.", "b p(1). p(1).", "a q.")]
    [InlineData("[ada]", "a :- assertz(p(eve)).", "a :- assertz(p(ada)).")]
    [InlineData("[eve]", "a :- thread_local p/1.", "a :- dynamic p/1. p(eve).")]
    [InlineData("unknown", "a :- dynamic p/1. p(eve).", "a q.")]
    [InlineData("[]", "a :- dynamic p/1.", "b :- dynamic p/1.", "a q.")]
    [InlineData("unknown", "a :- dynamic p/1.", "b :- dynamic p/1.", "a q.", "b r.")]
    [InlineData("unknown", "a p(1).", "b p(2).", "a q.", "b r.")]
    public void WhatIsDeletedFromAUnitGoes(string expected, params string[] steps)
    {
        Array.ForEach(steps, step => Reload(step[2..], step[..1]));
        OnAnotherThread(() => Assert.Equal($"L = {expected}", _engine.Answers("all(p, L)")));
    }

    [Fact]
    public void ADeclarationFromElsewhereOutlivesAUnit()
    {
        _engine.Consult(":- dynamic p/1.");
        Reload(":- dynamic p/1, q/1.");
        _engine.Consult(":- dynamic q/1.");
        Reload("r.");
        Assert.Equal("P = [], Q = []", _engine.Answers("all(p, P), all(q, Q)"));
    }

    [Theory]
    [InlineData(":- dynamic p/1. p(eve).", ":- thread_local p/1.", "p(eve), assertz(p(bob))", "[eve,bob]")]
    [InlineData(":- table p/1. p(eve).", "p(ada).", "clause(p(eve), true), predicate_property(p(_), tabled)", "[eve]")]
    [InlineData("p(ada).", "q.", "catch(( assertz(p(eve)), fail ), error(permission_error(_, _, _), _), true)", "[ada]")]
    [InlineData(":- dynamic p/1.", ":- table p/1.", "catch(( assertz(p(eve)), fail ), error(permission_error(_, _, _), _), true)", "[]")]
    [InlineData("q.", ":- dynamic p/1.", "assertz(p(1)), p(1), assertz(p(2))", "[1,2]")]
    public void AQueryDoesNotSeeTheDeclarationsOfAnOpenLoad(string before, string loading, string goal, string after)
    {
        Reload(before);
        var holds = false;
        _meanwhile = () => holds = _engine.Prove(goal);
        Assert.Throws<SourceException>(() => Reload($"{loading} :- hold. oops("));
        Assert.True(holds);
        Assert.Equal($"L = {after}", _engine.Answers("all(p, L)"));
    }

    [Fact]
    public void AnUnchangedModuleStaysTransparentWhileItLoads()
    {
        const string text = ":- module(m, []). :- user:hold. :- module_transparent t/1. t(X) :- call(mine(X)). mine(m).";
        _engine.Consult("mine(user).");
        Reload(text);
        string? seen = null;
        _meanwhile = () => seen = _engine.Answers("@(m:t(X), user)");
        Reload(text);
        Assert.Equal("X = user", seen);
        Reload(text.Replace(":- module_transparent t/1.", "", StringComparison.Ordinal));
        Assert.Equal("X = m", _engine.Answers("@(m:t(X), user)"));
    }

    [Fact]
    public void ATableOverThreadLocalFactsStaysWithItsQuery()
    {
        _engine.Consult(":- thread_local me/1. :- table who/1, outer/1. who(U) :- me(U). outer(U) :- who(U).");
        Assert.Equal("X = ada, Y = ada", _engine.Answers("assertz(me(ada)), who(X), outer(Y)"));
        OnAnotherThread(() => Assert.Equal("Y = eve, X = eve", _engine.Answers("assertz(me(eve)), outer(Y), who(X)")));
    }

    [Theory]
    [InlineData("abolish_all_tables")]
    [InlineData("abolish_table_subgoals(allow(_))")]
    public void ATableThatWasOpenWhenTablesWereAbolishedIsNotKept(string abolition)
    {
        _engine.Consult(":- dynamic grant/1. grant(eve). :- table allow/1. allow(U) :- grant(U), hold.");
        _meanwhile = () => _engine.Prove($"retract(grant(eve)), {Term.Parse(abolition)}");
        Assert.True(_engine.Prove("allow(eve)"));
        Assert.False(_engine.Prove("allow(eve)"));
    }

    [Fact]
    public void ALoadThatFailsWithinAnotherTakesThatOneWithIt()
    {
        Reload("grant(ada).");
        Assert.Throws<SourceException>(() => _engine.Consult("extra. :- plugin."));
        Assert.Equal("L = [ada]", _engine.Answers("all(grant, L), \\+ current_predicate(extra/0)"));
    }

    [Fact]
    public void ARecordThatAQueryStoredIsNotTakenForItsNamesake()
    {
        Assert.True(_engine.Prove($"assertz(stock({new Shop.Item("a")}))"));
        Assert.False(_engine.Prove($"stock({new Depot.Item("a")})"));
        Assert.True(_engine.Prove($"stock({new Shop.Item("a")})"));
    }

    [Fact]
    public void AStrictTestRefusesNull() =>
        Assert.Throws<PrologException>(() => _engine.Prove(Goals.Not(Host.Test((string name) => name == "eve").Strict()["null"])));

    [Fact]
    public void TextBecomesAnExactDecimalToo()
    {
        using var engine = new Engine(new EngineOptions { ExactDecimals = true });
        Assert.True(engine.Prove("atom_number('0.1', A), number_codes(B, \"-0.1\"), A == 1r10, B == -1r10"));
    }

    private static void OnAnotherThread(Action work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default).GetAwaiter()
            .GetResult();

    private void Reload(string text, string name = "unit") => _engine.Reload(new SourceText(text, name));

    private static class Shop
    {
        public sealed record Item(string Name);
    }

    private static class Depot
    {
        public sealed record Item(string Name);
    }
}
