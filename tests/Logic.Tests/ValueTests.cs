using System.Collections.Immutable;
using System.Numerics;

namespace LogicNlp.Logic.Tests;

/// <summary>Values on their way between C# and Prolog.</summary>
public sealed class ValueTests : IDisposable
{
    private readonly Engine _engine = new();

    private enum Colour
    {
        DarkRed,
    }

    public void Dispose() => _engine.Dispose();

    [Theory]
    [InlineData("O'Neil). x(")]
    [InlineData("X")]
    [InlineData("")]
    [InlineData("[]")]
    [InlineData("_\u01C20")]
    [InlineData("\\\n\0 % /* \U0001F600")]
    public void AHoleIsNeverReadAsText(string name)
    {
        _engine.Consult($"person({name}).");
        Assert.True(_engine.Prove($"assertz(guest({name}))"));
        Assert.Equal(name, Assert.Single(_engine.Query($"person(P), guest(P), P == {name}")).Get<string>("P"));
    }

    [Fact]
    public void AConstantInAHoleIsATermToo()
    {
        const string name = "Bob";
        Assert.True(_engine.Prove($"atom({name})"));
        Assert.Equal(new Atom(name), Term.Parse($"{name}"));
    }

    [Fact]
    public void AHoleCannotStandInsideQuotesOrBeAFunctor()
    {
        var name = "f";
        Assert.Throws<SourceException>(() => _engine.Query($"X = 'a {name}'"));
        Assert.Contains("{0}", Assert.Throws<SourceException>(() => _engine.Query($"X = {name}(a)")).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void ValuesBecomeTermsAndComeBack()
    {
        Check(-7, "-7");
        Check(ulong.MaxValue, "18446744073709551615");
        Check(BigInteger.Pow(10, 30), "1000000000000000000000000000000");
        Check(1.5, "1.5");
        Check(1234567890123.456m, "1234567890123.456");
        Check(true, "true");
        Check('x', "x");
        Check(Colour.DarkRed, "dark_red");
        Check<int?>(null, "null");
        Check<int[][]>([[1], []], "[[1],[]]");
        Check<List<string>>(["A b"], "['A b']");
        Check<IReadOnlyList<long>>([1, 2], "[1,2]");
        Check<ImmutableList<int>>([1, 2], "[1,2]");
        Check(new Dictionary<string, int> { ["a"] = 1 }, "[a-1]");
        Check((1, "a", 2.5), "1,a,2.5");
        Check<Expression>(new SumOf(new Literal(1), new Zero()), "sum_of(literal(1),zero)");
    }

    [Fact]
    public void AnyOtherObjectIsAnOpaqueConstant()
    {
        Uri first = new("urn:a"), second = new("urn:b");
        _engine.Consult($"site({first}, 1). site({second}, 2).");
        GC.Collect();
        Assert.Equal(2, Assert.Single(_engine.Query($"site({second}, N), atomic({second})")).Get<int>("N"));
        Assert.Same(first, _engine.Query("site(S, 1)").Single().Get<Uri>("S"));
    }

    [Fact]
    public void AMismatchNamesThePartAtFault()
    {
        Assert.Contains(
            "oops",
            Assert.ThrowsAny<Exception>(() => Term.Parse("sum_of(zero, literal(oops))").As<Expression>()).Message,
            StringComparison.Ordinal);
        Assert.Contains("300", Assert.ThrowsAny<Exception>(() => Term.Parse("300").As<byte>()).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void DeepAndCyclicValuesDoNotOverflowTheStack()
    {
        var deep = Enumerable.Range(0, 200_000).Aggregate((Expression)new Zero(), (rest, i) => new SumOf(new Literal(i), rest));
        Assert.Equal(new Literal(199_999), Assert.IsType<SumOf>(_engine.Query($"X = {deep}").Single().Get<Expression>("X")).Left);
        var cycle = new List<IEnumerable<object>>();
        cycle.Add(cycle);
        Assert.Throws<ArgumentException>(() => Term.From(cycle));
    }

    [Fact]
    public void AtomsThatNothingHoldsAreFreed()
    {
        var forgotten = Pass("X = X");
        var kept = Pass("assertz(kept(X))");
        for (var i = 0; i < 3; i++)
        {
            GC.Collect();
            GC.WaitForPendingFinalizers();
        }
        Assert.False(forgotten.IsAlive);
        Assert.Same(kept.Target, _engine.Query("kept(X)").Single().Get<Uri>("X"));
    }

    [Fact]
    public void AtomsSurviveCollectionsWhereverTheyAreKept()
    {
        _engine.Consult($"""
            :- table t/1.
            t(A) :- fresh(t, A).
            fresh(N, A) :- atomic_list_concat([only, here, N], A).
            collect :- forall(between(1, 30000, I), fresh(I, _)), {Host.Action(GC.Collect)[[]]}.
            """);
        Assert.True(_engine.Prove("fresh(c, C), assertz(c(C)), fresh(g, G), nb_setval(g, G), t(_)"));
        var answer = _engine
            .Query("fresh(h, H), findall(B, (fresh(b, B) ; collect, fail), Bs), collect, c(C), nb_getval(g, G), t(T)")
            .First();
        Assert.Equal("H = onlyhereh, Bs = [onlyhereb], C = onlyherec, G = onlyhereg, T = onlyheret", answer.ToString());
    }

    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.NoInlining)]
    private WeakReference Pass(string goal)
    {
        var value = new Uri("urn:" + goal.Length);
        var term = Term.Parse(goal);
        Assert.True(_engine.Prove(Goals.And(Goals.Unify(term.Variables()[0], Term.From(value)), term)));
        return new WeakReference(value);
    }

    private void Check<T>(T value, string term)
    {
        var answer = Assert.Single(_engine.Query($"X = {value}"));
        Assert.Equal(term, answer["X"].ToString());
        Assert.Equal(value, answer.Get<T>("X"));
    }

    private abstract record Expression;

    private sealed record Zero : Expression;

    private sealed record Literal(int Value) : Expression;

    private sealed record SumOf(Expression Left, Expression Right) : Expression;
}
