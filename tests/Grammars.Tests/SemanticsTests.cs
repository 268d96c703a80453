namespace LogicNlp.Grammars.Tests;

public sealed class SemanticsTests
{
    [Theory]
    [InlineData(@"(\P.all y.P(y))(\x.sees(x,y))", "all z1.sees(z1,y)")]
    [InlineData(@"(\x y.sees(x,y))(y)", @"\z1.sees(y,z1)")]
    [InlineData(@"(\x.john)((\F.F(F))(\F.F(F)))", "john")]
    [InlineData(@"(\F x.F(F(x)))(\F x.F(F(x)))(next, zero)", "next(next(next(next(zero))))")]
    public void ReductionNeverCaptures(string formula, string reduced) => Assert.Equal(reduced, Formula.Parse(formula).Reduce().ToString());

    [Fact]
    public void EndlessAndDeepFormulasAreErrors()
    {
        Assert.Throws<LimitException>(() => Formula.Parse(@"(\F.F(F))(\F.F(F))").Reduce());
        Assert.Throws<SourceException>(() => Formula.Parse(new string('-', 200_000) + "p"));
        var wide = string.Join(" & ", Enumerable.Repeat("p(a)", 30_000));
        Assert.Equal($"({wide})", Formula.Parse(wide).Reduce().ToString());
    }

    [Theory]
    [InlineData("S[M=<all dog.p>] -> 'a'", 10, "expected a variable, which is one letter and any digits, found `dog`")]
    [InlineData("S[M=<p(a>] -> 'a'", 9, "expected `,` or `)`, found the end of the formula")]
    [InlineData("S[M=<p & >] -> 'a'", 10, "expected a formula, found the end of the formula")]
    [InlineData("S[M=<p q>] -> 'a'", 8, "expected an operator or the end of the formula, found `q`")]
    [InlineData("S[M=<p] -", 5, "expected a closing > for the formula that starts here")]
    [InlineData("S[A->(1)] -> 'a'", 6, "no structure before this in the category has the mark (1)")]
    [InlineData("S -> N [A=1]", 8, "expected a category's name directly before `[`, with no space")]
    [InlineData("S[A=(a b)] -> 'a'", 8, "expected `,`, `+` or `)`, found `b`")]
    public void AnErrorSaysWhere(string rule, int column, string message)
    {
        var error = Assert.Single(Assert.Throws<SourceException>(() => Fcfg(rule)).Diagnostics);
        Assert.Equal((column, message), (error.Column, error.Message));
    }

    [Theory]
    [InlineData("all x.(dog(x) -> exists y.chases(x,y))", true)]
    [InlineData("exists y.all x.(dog(x) -> chases(x,y))", false)]
    [InlineData("all x.dog(x)", false)]
    [InlineData("all x.(dog(x) <-> -cat(x))", true)]
    [InlineData("exists x y.(dog(x) & dog(y) & x != y) | cat(rex)", true)]
    [InlineData(@"(\P.P(tom))(cat) & age(3)", true)]
    public void AFormulaIsEvaluatedAgainstFacts(string formula, bool truth)
    {
        using var engine = new Engine();
        engine.Consult("dog(rex). dog(fido). cat(tom). cat(kit). chases(rex, tom). chases(fido, kit). age(N) :- N =:= 3.");
        Assert.Equal(truth, Formula.Parse(formula).IsTrueIn(engine));
        Assert.True(Formula.Parse("all x.dog(x)").IsTrueIn(engine, ["rex"]));
        Assert.Throws<PrologException>(() => Formula.Parse("dog(x)").IsTrueIn(engine));
    }

    [Fact]
    public void AFormulaIsATerm() => Assert.True(Formula.Parse(@"\P.all x.(dog(x) -> -P(x, 3))").ToTerm()
        .IsVariantOf(Term.Parse("lambda(P, forall(X, implies(dog(X), not(apply(P, X, 3)))))")));

    [Fact]
    public void AStoreGivesEachScopingThatBindsItsVariables()
    {
        Formula[] store =
        [
            Formula.Parse(@"bo(\P.all x.(owner(x,z2) -> P(x)), z1)"),
            Formula.Parse(@"bo(\P.exists y.P(y), z2)"),
            Formula.Parse(@"bo(\P.P(al), z3)"),
        ];
        var scopings = Formula.Parse("sees(z1,z3)").Scopings(store).ToList();
        Assert.Equal(3, scopings.Count);
        Assert.All(scopings, each => Assert.Equal(Formula.Parse("exists u.all v.(owner(v,u) -> sees(v,al))"), each));
    }

    [Theory]
    [InlineData("S -> A[M=<\\x.p(x)>]\nA[M=<?f(p)>] -> B[M=?f]\nB[M=<\\P y.P(y)>] -> 'a'", "S[]")]
    [InlineData("S[M=?m] -> A[M=?m, X=<b>]\nA[M=<p(?x)>, X=?x] -> 'a'", "S[M=<p(b)>]")]
    [InlineData("S[A=?a] -> A[L=[N=sg], R=?a]\nA[L=(1)[P=3], R->(1)] -> 'a'", "S[A=[N='sg', P=3]]")]
    [InlineData("S[A={?a+c+{a}}] -> A[A=?a]\nA[A={b, a}] -> 'a'", "S[A={a, b, c}]")]
    [InlineData("[C=s] -> [C=a]\n[*type*=A] -> 'b'\n[C=a] -> 'a'", "[C='s']")]
    [InlineData("S[A=(1)[B->(1)]] -> 'a'", "S[A=(1)[B->(1)]]")]
    public void ValuesAreWorkedOutWhenTheyCanBe(string rules, string root)
    {
        Assert.Equal(root, Assert.Single(Fcfg(rules).Parse("a")).ValueText);
        Assert.Equal(["a"], Assert.Single(Fcfg(rules).Generate()));
    }

    [Fact]
    public void AStructureCannotFillAFormula() =>
        Assert.Throws<PrologException>(() => Fcfg("S[M=<run(?s)>] -> N[M=?s]\nN[M=[A=1]] -> 'a'").Parse("a"));

    [Fact]
    public void FeaturesComeOutTyped()
    {
        var root = FeatureStructure.Parse("NP[AGR=[N=3, +PL], SEM=<p(a)>, ROLES=(x, y)]/PP");
        Assert.Equal(("NP", 3, true), (root.Type, root.Get<int>("AGR", "N"), root.Get<FeatureStructure>("AGR").Get<bool>("PL")));
        Assert.Equal(Formula.Parse("p(a)"), root.Get<Formula>("SEM"));
        Assert.Equal(["x", "y"], root.Get<string[]>("ROLES"));
        Assert.Equal(["*slash*", "AGR", "ROLES", "SEM"], root.Names);
        Assert.Throws<KeyNotFoundException>(() => root.Get<int>("AGR", "P"));
    }

    [Fact]
    public void OpenClassesComeFromAFunction()
    {
        var grammar = Fcfg("S[N=?n] -> 'add' Number[VALUE=?n] Unit\nUnit -> '1'")
            .WithOpenClasses(word => word.All(char.IsAsciiDigit) ? [$"Number[VALUE={word}]"] : []);
        Assert.Equal("(S[N=42] add (Number[VALUE=42] 42) (Unit[] 1))", Assert.Single(grammar.Parse("Add 42 1.")).ToString());
        Assert.Equal(1, grammar.Parse("add 1 1").CountAll());
        Assert.True(grammar.Expect(["add"]).HasUnlisted);
        Assert.Equal("word 3: expected `1`, found `7`", grammar.Parse("add 7 7").Explain()?.ToString());
    }

    private static FeatureGrammar Fcfg(string rules) => FeatureGrammar.LoadFcfg(new SourceText(rules));
}
