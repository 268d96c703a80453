using System.Runtime.CompilerServices;

namespace LogicNlp.Logic.Tests;

/// <summary>Why and why not.</summary>
public sealed class ProofTests : IDisposable
{
    private const string Program = """
        allow(U) :- role(U, R), grant(R), \+ banned(U).
        allow(U) :- owner(U).
        role(ada, admin). role(eve, admin). role(bo, guest).
        grant(admin).
        banned(eve).
        owner(cleo).
        :- table path/2.
        path(X, Y) :- path(X, Z), edge(Z, Y).
        path(X, Y) :- edge(X, Y).
        edge(a, b). edge(b, a). edge(b, c).
        sign(X, S), X < 0 => S = minus.
        first(X) :- role(X, _), !.
        all(L) :- findall(U, allow(U), L), maplist(owner, [cleo]), L = [].
        count(0).
        count(N) :- N > 0, M is N - 1, count(M).
        """;

    private readonly Engine _engine = new();

    public ProofTests() => _engine.Consult(new SourceText(Program, "r"));

    public void Dispose() => _engine.Dispose();

    [Theory]
    [InlineData("allow(ada)", "allow(ada)  [r:1]|  role(ada, admin)  [r:3]|  grant(admin)  [r:4]|  \\+banned(ada)")]
    [InlineData("first(X), X \\== b", "first(ada), ada\\==b|  first(ada)  [r:12]|    role(ada, admin)  [r:3]|  ada\\==b")]
    [InlineData("path(a, c)", "path(a, c)  [r:8]|  path(a, b)  [r:9]|    edge(a, b)  [r:10]|  edge(b, c)  [r:10]")]
    [InlineData("once(owner(_))", "once(owner(cleo))|  owner(cleo)  [r:6]")]
    [InlineData("allow(eve)", "\\+banned(eve) fails|  in allow(eve)  [r:1]|  because|    banned(eve)  [r:5]")]
    [InlineData("allow(bo)", "grant(guest) fails|  in allow(bo)  [r:1]")]
    [InlineData("allow(di)", "role(di, _) fails|  in allow(di)  [r:1]|owner(di) fails|  in allow(di)  [r:2]")]
    [InlineData("all(_)", "[ada, cleo]=[] fails|  in all([ada, cleo])  [r:13]")]
    [InlineData("path(c, a)", "edge(c, _) fails|  in path(c, _)  [r:9]|  in path(c, a)  [r:8]|edge(c, a) fails|  in path(c, a)  [r:9]")]
    public void Explains(string goal, string lines) =>
        Assert.Equal(lines.Replace('|', '\n'), _engine.Explain(_engine.Parse(goal, "goal")).ToString());

    /// <summary>An independent check of each step: the clause's head fits the goal, and its body's goals the premises.</summary>
    [Theory]
    [InlineData("allow(X)")]
    [InlineData("path(X, Y)")]
    [InlineData("count(30)")]
    public void EveryAnswerHasASoundProof(string text)
    {
        var goal = _engine.Parse(text, "goal");
        var answers = _engine.Query(goal, new QueryOptions { BuildProofs = true }).ToList();
        Assert.Equal(_engine.Query(goal).Select(answer => answer.ToString()), answers.Select(answer => answer.ToString()));
        var pending = new Stack<Proof>(answers.Select(answer => answer.Proof!));
        Assert.NotEmpty(pending);
        while (pending.TryPop(out var proof))
        {
            var used = proof.Premises.Count == 0
                ? proof.Goal
                : Atoms.Neck[proof.Goal, Goals.And([.. proof.Premises.Select(each => each.Goal)])];
            Assert.True(_engine.Prove(proof.Clause is { } clause ? Goals.Unify(clause.Term, used) : proof.Goal), proof.ToString());
            proof.Premises.ToList().ForEach(pending.Push);
        }
    }

    [Fact]
    public void AClauseFromCSharpHasItsLine()
    {
        Atom adult = "adult", age = "age";
        Variable who = new(), years = new();
        var program = new ProgramBuilder();
        var first = Line() + 1;
        program.Fact(age["ada", 36]);
        program.Define("enough", Host.Test((int n) => n >= 18));
        program.Clause(adult[who], age[who, years], new Compound("enough", years));
        _engine.Consult(program);
        Assert.Equal(
            $"adult(ada)  [ProofTests.cs:{first + 2}]\n  age(ada, 36)  [ProofTests.cs:{first}]\n  enough(36)  [ProofTests.cs:{first + 1}]",
            _engine.Explain("adult(_)").ToString());

        static int Line([CallerLineNumber] int line = 0) => line;
    }

    [Fact]
    public void ErrorsLimitsAndDepthAreAsInAnyQuery()
    {
        Assert.Throws<PrologException>(() => _engine.Explain("sign(1, _)"));
        Assert.Throws<LimitException>(() => _engine.Explain("count(1000000)", new QueryOptions { InferenceLimit = 10_000 }));
        Assert.Equal(60_001, _engine.Explain("count(20000)").ToString().Split('\n').Length);
        Assert.Equal("owner(cleo)  [r:6]\nowner(x) fails\n", Prolog.Output(Program, "why(owner(_)), why_not(owner(x)), \\+ why_not(true)")
            .Replace("text:", "r:", StringComparison.Ordinal));
    }
}
