using FsCheck;
using FsCheck.Fluent;

namespace LogicNlp.Logic.Tests;

public sealed class TierTests
{
    public static TheoryData<string> Classics => [.. Outside.ClassicNames];

    [Seeded(50)]
    public Property TheTiersAgreeOnRandomPrograms() => Prop.ForAll(Gen.Choose(0, int.MaxValue).ToArbitrary(), seed =>
    {
        var interpreted = Run(seed, ExecutionTier.Interpreted, dynamic: false);
        Assert.Equal(interpreted, Run(seed, ExecutionTier.Compiled, dynamic: false));
        Assert.Equal(interpreted, Run(seed, ExecutionTier.Interpreted, dynamic: true));
    });

    [Seeded(80)]
    public Property IlThatGuessesFromAFewCallsAgreesOnTheOthers() => Prop.ForAll(Gen.Choose(0, int.MaxValue).ToArbitrary(), seed =>
    {
        var (program, goal) = (new RandomProgram(seed).Write(dynamic: false), $"p{seed}_main, p{seed}_main");
        var hasty = new EngineOptions { Heat = 3000 + (seed % 10_000) };
        Assert.Equal(Prolog.Output(program, goal, ExecutionTier.Interpreted), Prolog.Output(program, goal, hasty));
    });

    [Seeded(60)]
    public Property IlWakesGoalsWhereTheInterpreterDoes() => Prop.ForAll(Gen.Choose(0, int.MaxValue).ToArbitrary(), seed =>
    {
        var program = new RandomProgram(seed) { HasCoroutines = true, HasLargeTerms = seed % 3 == 0 }.Write(dynamic: false);
        var goal = $"p{seed}_main, p{seed}_main";
        var interpreted = Prolog.Output(program, goal, ExecutionTier.Interpreted);
        Assert.Equal(interpreted, Prolog.Output(program, goal, ExecutionTier.Compiled));
        Assert.Equal(interpreted, Prolog.Output(program, goal, new EngineOptions { Heat = 3000 + (seed % 10_000) }));
    });

    [FactWith(Outside.Swi)]
    public void ConditionalsInLineGiveSwiPrologsAnswersInBothTiers()
    {
        var programs = Enumerable.Range(0, 80).Select(seed =>
            new RandomProgram(seed) { HasConditionals = true }.Write(dynamic: false)).ToList();
        var expected = SwisAnswers(programs);
        Assert.All(programs, (program, seed) => Assert.All([ExecutionTier.Interpreted, ExecutionTier.Compiled], tier =>
            Assert.Equal(expected[seed], Prolog.Output(program, $"p{seed}_main", tier))));
    }

    // A branch with a call in it becomes a clause of its own.
    [Seeded(30)]
    public Property ConditionalsInLineWakeGoalsAsOthersDo() => Prop.ForAll(Gen.Choose(0, int.MaxValue).ToArbitrary(), seed =>
    {
        var program = new RandomProgram(seed) { HasCoroutines = true, HasConditionals = true }.Write(dynamic: false);
        var withCalls = program.Replace(" -> ", " -> call(true), ", StringComparison.Ordinal);
        var expected = Prolog.Output(withCalls, $"p{seed}_main", ExecutionTier.Interpreted);
        Assert.All(Prolog.Tiers, tier => Assert.Equal(expected, Prolog.Output(program, $"p{seed}_main", tier)));
    });

    [Fact]
    public void AnErrorInAGuardReachesItsCatcherAndNotTheNextClause() => Assert.All(Prolog.Tiers, tier =>
    {
        using var engine = Prolog.Load(
            "p(X, first) :- atom_length(X, _). p(X, second) :- ( var(X) -> char_code(X, _) ; true ). p(_, third).",
            new EngineOptions { Tier = tier });
        Assert.Equal("C = atom_length/2", engine.Answers("catch(p(_, _), error(instantiation_error, context(C, _)), true)"));
        Assert.Equal("C = char_code/2", engine.Answers("catch(p(_, second), error(instantiation_error, context(C, _)), true)"));
    });

    [Fact]
    public void APredicateTooLargeForOneMethodRunsInBothTiers()
    {
        var clauses = Enumerable.Range(0, 60).Select(i => $"big({i}, f({string.Join(", ", Enumerable.Repeat("g(X, [Y])", 12))}), X, Y).\n");
        using var engine = Prolog.Load(string.Concat(clauses), new EngineOptions { Tier = ExecutionTier.Compiled });
        Assert.True(engine.Prove("findall(N, (big(N, T, a, b), arg(12, T, g(A, [B])), A-B == a-b), Ns), numlist(0, 59, Ns)"));
        Assert.True(engine.Prove("big(59, T, a, b), big(0, T, X, _), X == a"));
        Assert.True(engine.Database.User.Resolve(Term.Parse("big(_, _, _, _)").GoalFunctor)!.Entry.IsNative);
    }

    [Fact]
    public void AnAttributedVariableLeavesHotCodeToIl()
    {
        using var engine = Prolog.Load("count(0) :- !. count(N) :- M is N - 1, count(M).", new EngineOptions());
        var entry = engine.Database.User.Resolve(Term.Parse("count(_)").GoalFunctor)!.Entry;
        Assert.True(engine.Prove("dif(_, a), count(100000)"));
        Assert.True(SpinWait.SpinUntil(() => entry.IsNativeWhenWatchful, TimeSpan.FromSeconds(60)));
    }

    [FactWith(Outside.Swi)]
    public void LargeTermsGiveSwiPrologsAnswersInBothTiers()
    {
        var programs = Enumerable.Range(0, 60).Select(seed =>
            new RandomProgram(seed) { HasLargeTerms = true }.Write(dynamic: false)).ToList();
        var expected = SwisAnswers(programs);
        Assert.All(programs, (program, seed) => Assert.All([ExecutionTier.Interpreted, ExecutionTier.Compiled], tier =>
            Assert.Equal(expected[seed], Prolog.Output(program, $"p{seed}_main", tier))));
    }

    [FactWith(Outside.Swi)]
    public void RandomProgramsGiveSwiPrologsAnswers()
    {
        var seeds = Enumerable.Range(0, 400).ToList();
        var expected = SwisAnswers(seeds.ConvertAll(seed => new RandomProgram(seed).Write(dynamic: false)));
        Assert.All(seeds, seed => Assert.Equal(expected[seed], Run(seed, ExecutionTier.Interpreted, dynamic: false)));
    }

    [TheoryWith(Outside.Swi, Outside.Classics)]
    [MemberData(nameof(Classics))]
    public void TheClassicProgramsPrintWhatSwiPrologPrints(string name)
    {
        // These print nothing, or only a timing, so a result is asked of them.
        var goal = name switch
        {
            "nrev" => "benchmark(false), nrev([a, b, c], R), write(R)",
            "browse" => "benchmark(false), init(3, 2, 1, [[a, b]], S), randomize(S, R, 21), write(R)",
            "chat_parser" => "forall((question(X), determinate_say(X, Parse)), (writeq(Parse), nl))",
            "poly_10" => "test_poly(P), poly_exp(10, P, R), write(R)",
            _ => "benchmark(true)",
        };
        var program = Outside.Classic(name);
        var expected = WithoutVariableNames(Outside.RunSwi(program, goal));
        Assert.NotEmpty(expected);
        Assert.All(Enum.GetValues<ExecutionTier>(), tier =>
            Assert.Equal(expected, WithoutVariableNames(Prolog.Output(program, goal, tier))));
        Assert.Equal(expected, WithoutVariableNames(Prolog.Output(program, goal, new EngineOptions { Heat = 5000 })));
    }

    [Theory]
    [InlineData(ExecutionTier.Interpreted, false)]
    [InlineData(ExecutionTier.Compiled, true)]
    [InlineData(ExecutionTier.Adaptive, true)]
    public void AHotPredicateBecomesIl(ExecutionTier tier, bool expected)
    {
        using var engine = Prolog.Load("count(0) :- !. count(N) :- M is N - 1, count(M).", new EngineOptions { Tier = tier });
        var entry = engine.Database.User.Resolve(Term.Parse("count(_)").GoalFunctor)!.Entry;
        Assert.True(engine.Prove("count(100000)"));
        Assert.Equal(expected, SpinWait.SpinUntil(() => entry.IsNative, TimeSpan.FromSeconds(expected ? 60 : 0)));
    }

    // The answers are those of ISO 13211-1, 8.4.1, 8.5.1, 8.5.2 and 8.2.3.
    [Theory]
    [InlineData(ExecutionTier.Interpreted)]
    [InlineData(ExecutionTier.Compiled)]
    public void TheCommonestBuiltInsAgreeInTheirUnusualCases(ExecutionTier tier)
    {
        using var engine = new Engine(new EngineOptions { Tier = tier });
        engine.Consult("""
            a(N, T, A) :- arg(N, T, A).
            f(T, N, A) :- functor(T, N, A).
            same(A, B) :- A == B.
            other(A, B) :- A \== B.
            apart(A, B) :- A \= B.
            """);
        Assert.True(engine.Prove("""
            a(2, f(x, y), y), \+ a(0, f(x), _), \+ a(2, f(x), _), catch(( a(1, x, _), fail ), error(type_error(compound, x), _), true),
            f(g(1, 2), g, 2), f(1.5, 1.5, 0), f(T, h, 1), T = h(_), \+ f(g(1), g, 2),
            same(1.5, 1.5), \+ same(1, 1.0), \+ same(_, _), other(X, a), \+ other(f(X), f(X)), apart(a, b), \+ apart(X, b), apart(1, f(X))
            """));
    }

    // An expression that arrives as a term goes to the evaluator, which the cases of the standard and of SWI-Prolog test.
    [Fact]
    public void ArithmeticInLineAgreesWithTheEvaluator() => Assert.All(Prolog.Tiers, tier =>
    {
        string[] goals =
        [
            .. "A|A+B|A-B|A*B|A/B|A-0|A+1|-A|abs(A)|min(A,B)|sqrt(A)|exp(A)|cot(A)|log(A)|A**B|float(A)*B|A mod B".Split('|')
                .Select(expression => $"R is {expression}"),
            .. "<|=<|=:=|=\\=".Split('|').Select(comparison => $"( A {comparison} B -> R = yes ; R = no )"),
        ];
        var clauses = string.Concat(goals.Select((goal, i) => $"in_line({i}, A, B, R) :- {goal}. as_term({i}, A, B, R, ( {goal} )). "));
        using var engine = Prolog.Load($"""
            :- style_check(-singleton), style_check(-discontiguous). {clauses}
            operand(X) :- member(E, [0, -0.0, 0.0, 3, -2.5, 1.0e308, inf, nan, 2**53 + 1, 2.0**53, 2**70]), X is E.
            operand(X) :- member(X, [1 + 2.0, a, _]).
            outcome(Goal, R) :- catch(Goal, error(R, _), true).
            """, new EngineOptions { Tier = tier });
        Assert.Equal("false", engine.Answers("""
            operand(A), operand(B), as_term(I, A, B, R, Goal), outcome(Goal, R), outcome(in_line(I, A, B, S), S), R \== S,
            \+ ( \+ number(R), \+ number(S), \+ number(A), \+ number(B) )
            """));
    });

    [Fact]
    public void DynamicFactsThatHaveBecomeCodeCanStillBeChanged() => Prolog.Check(
        ":- dynamic f/1. f(g(1)). f(g(2)).",
        "forall(between(1, 3000, _), f(g(2))), retract(f(g(1))), assertz(f(g(3))), findall(X, f(g(X)), L)",
        "L = [2,3]");

    [Fact]
    public void CompiledCodeSeesClausesAddedLater()
    {
        using var engine = Prolog.Load("p(1). q(X) :- p(X).", new EngineOptions { Tier = ExecutionTier.Compiled });
        Assert.Equal("X = 1", engine.Answers("q(X)"));
        engine.Consult("p(2).");
        Assert.Equal("X = 1; X = 2", engine.Answers("q(X)"));
    }

    [Theory]
    [InlineData("leaf(2).", "X = 1; X = 2")]
    [InlineData("middle(3).", "X = 1; X = 3")]
    [InlineData(":- dynamic leaf/1. :- retract(leaf(1)), assertz(leaf(4)).", "X = 4")]
    public void CodeThatUnfoldedACalleeSeesItChange(string more, string expected) => Assert.All(Prolog.Tiers, tier =>
    {
        using var engine = Prolog.Load("top(X) :- middle(X). middle(X) :- leaf(X). leaf(1).", new EngineOptions { Tier = tier });
        Assert.Equal("X = 1", engine.Answers("top(X)"));
        engine.Consult(new SourceText(more));
        Assert.Equal(expected, engine.Answers("top(X)"));
    });

    [Fact]
    public void ACallInProgressSeesAChangedCalleeInItsNextClause() => Assert.All(Prolog.Tiers, tier =>
    {
        using var engine = Prolog.Load("top(0). top(X) :- leaf(X). leaf(1).", new EngineOptions { Tier = tier });
        Assert.Equal("X = 0; X = 1", engine.Answers("top(X)"));
        var replace = Host.Action(() => engine.Replace("leaf(2)."));
        Assert.Equal("X = 2", engine.Query($"top(X), ( X == 0 -> {replace[[]]}, fail ; true )").Single().ToString());
    });

    [Theory]
    [InlineData("count(N)", "N = 3")]
    [InlineData("either(X)", "X = 1; X = 3")]
    [InlineData("twice(T), T = f(A, B), setarg(1, A, b)", "T = f(g(b),g(b)), A = g(b), B = g(b)")]
    [InlineData("built(T, V)", "T = f(2), V = 1")]
    [InlineData("S = s(0), findall(R, ( size(S, R), nb_setarg(1, S, 5) ), L)", "S = s(5), L = [small,big]")]
    public void RewritingKeepsCutsAndAssignments(string goal, string expected) => Prolog.Check("""
        count(N) :- tally(n(0), N).
        tally(State, N) :- ( member(_, [a, b, c]), arg(1, State, I), J is I + 1, nb_setarg(1, State, J), fail ; arg(1, State, N) ).
        either(X) :- first(X).
        either(3).
        first(X) :- member(X, [1, 2]), !.
        twice(T) :- double(g(a), T).
        double(X, f(X, X)).
        built(T, W) :- make(T, V), V = 1, setarg(1, T, 2), W = V.
        make(f(X), X).
        size(s(N), small) :- N < 3.
        size(s(N), big) :- N >= 3.
        """, goal, expected);

    // The answers are SWI-Prolog's.
    [Theory]
    [InlineData("findall(X, ( member(X, [1, 2]), ! ), L) ; L = none", "L = [1]; L = none")]
    [InlineData("G = !, findall(X, ( member(X, [1, 2]), G ), L)", "G = !, L = [1]")]
    [InlineData("setof(X, Y^( member(X-Y-Z, [2-a-k, 1-b-k, 3-c-j]), true ), L)", "Z = j, L = [3]; Z = k, L = [1,2]")]
    [InlineData("forall(( member(X, [1, 2]), ! ), X < 2)", "true")]
    [InlineData("forall(member(X, [1, 2]), ( !, X < 2 ))", "false")]
    [InlineData("C = !, findall(x, \\+ ( member(Y, [1, 2]), C, Y > 1 ), L)", "C = !, L = [x]")]
    [InlineData("M = user, findall(X, ( member(X, [1, 2]), M:! ), L)", "M = user, L = [1]")]
    [InlineData("catch(findall(x, ( fail, 1 ), _), error(E, _), true)", "E = type_error(callable,(fail,1))")]
    public void ABodyHandedToTheLibraryMeansTheSameOnceItIsCompiled(string goal, string expected) => Prolog.Check("", goal, expected);

    [Theory]
    [InlineData("foo")]
    [InlineData("h(7)")]
    public void ARetryMatchesTheArgumentOfTheCallWhateverIsAssignedSince(string assigned) => Assert.Equal("one(1)two(1)", Prolog.Output(
        """
        p(f(X), one(X)). p(f(X), two(X)). p(g(X), three(X)).
        set(f(1)). set(_) :- fail.
        go(New) :- S = s(V), set(V), p(V, R), write(R), nb_setarg(1, S, New), fail.
        go(_).
        """,
        $"forall(between(1, 50, _), findall(R, p(f(1), R), _)), go({assigned})",
        new EngineOptions { Heat = 2000 }));

    [Theory]
    [InlineData("down(N) :- ( N > 0 -> M is N - 1, down(M) ; true ).")]
    [InlineData("down(N) :- forall(( N > 0, M is N - 1 ), down(M)).")]
    [InlineData("down(N) :- findall(x, ( N > 0, M is N - 1, down(M) ), _).")]
    public void RecursionThroughABranchComesBackToItsOwnPredicate(string program)
    {
        // Only calls make a predicate hot, and an unfolded copy for each level would leave it with one.
        using var engine = Prolog.Load(program, new EngineOptions { Heat = 1000 });
        Assert.True(engine.Prove("down(100)"));
        Assert.True(engine.Database.User.Resolve(Term.Parse("down(_)").GoalFunctor)!.Entry.IsNative);
    }

    [Fact]
    public void AProgramsOwnForallGetsItsGoalAsWritten() =>
        Prolog.Check("forall(A, _) :- A = (_, _).", "forall(( fail, fail ), fail), \\+ forall(fail, fail)", "true");

    [Fact]
    public void ALiftedGoalCannotBeForged() => Prolog.Check("", "G = '$lifted'(a, b), call(G)", "existence_error(procedure,'$lifted'/2)");

    private static string Run(int seed, ExecutionTier tier, bool dynamic) =>
        Prolog.Output(new RandomProgram(seed).Write(dynamic), $"p{seed}_main", tier);

    private static string WithoutVariableNames(string text) => System.Text.RegularExpressions.Regex.Replace(text, @"_G?\d+", "_");

    /// <summary>The output of each program, whose seed is its index.</summary>
    private static string[] SwisAnswers(List<string> programs)
    {
        const string settings = ":- style_check(-singleton), style_check(-no_effect), set_prolog_flag(optimise_unify, false).\n";
        var goal = $"forall(between(0, {programs.Count - 1}, N), (atomic_list_concat([p, N, '_main'], Main), Main, write('#')))";
        return Outside.RunSwi(settings + string.Concat(programs), goal).Split('#');
    }
}
