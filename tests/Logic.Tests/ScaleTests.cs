namespace LogicNlp.Logic.Tests;

/// <summary>Depth, length and garbage. Memory is bounded by the engine's own limit, and nothing is timed.</summary>
public sealed class ScaleTests
{
    private const int Million = 1_000_000;
    private const long SmallMemory = 16 << 20;

    private const string Program = """
        loop(0, _) :- !.
        loop(N, f(_, _)) :- M is N - 1, loop(M, f([N, M], 1.5)).
        branching(N) :- ( N =:= 0 -> true ; catch(M is N - 1, _, true), once(member(_, [a, b])), branching(M) ).
        items(0, []) :- !.
        items(N, [N|Rest]) :- M is N - 1, items(M, Rest).
        size([], 0).
        size([_|Rest], N) :- size(Rest, M), N is M + 1.
        keyed(N, Key) :- step(N, Key, M, Next), ( M =:= 0 -> true ; keyed(M, Next) ).
        step(N, a, M, [b]) :- M is N - 1.
        step(N, [b], M, [c]) :- M is N - 1.
        step(N, [c], M, a) :- M is N - 1.
        runaway(N) :- runaway(s(N)), true(N).
        spin :- spin.
        """;

    public static TheoryData<ExecutionTier> Tiers => [.. Prolog.Tiers];

    public static TheoryData<string> LargeTerms => ["list", "deep", "left", "right", "prefix", "parentheses", "wide"];

    [Theory]
    [MemberData(nameof(Tiers))]
    public void ADeterministicLoopThatMakesGarbageNeedsLittleMemory(ExecutionTier tier)
    {
        using var engine = Prolog.Load(Program, new EngineOptions { Tier = tier, MemoryLimit = SmallMemory });
        Assert.True(engine.Prove("loop(5000000, f(a, b)), branching(500000), keyed(1000000, a)"));
    }

    [Fact]
    public void ThreadsThatMakeAndDropTheSameAtomsKeepThoseThatTheyUse()
    {
        using var engine = Prolog.Load("""
            churn(Thread, Kept) :-
                findall(A, ( between(1, 60000, I), atom_concat(passing, I, A), keep(Thread, I, A) ), Kept),
                forall(stored(Thread, I, A), atom_concat(passing, I, A)).
            keep(Thread, I, A) :- I mod 1000 =:= 1, assertz(stored(Thread, I, A)), fail.
            keep(_, I, _) :- I mod 10000 =:= 0.
            """);
        var expected = Term.List(Enumerable.Range(1, 6).Select(i => (Term)$"passing{i}0000"));
        Parallel.For(0, 4, thread => Assert.Equal(expected, engine.Query($"churn({thread}, Kept)").First()["Kept"]));
    }

    [Theory]
    [MemberData(nameof(Tiers))]
    public void RecursionAMillionDeepWorks(ExecutionTier tier)
    {
        using var engine = Prolog.Load(Program, new EngineOptions { Tier = tier });
        Assert.True(engine.Prove("items(1000000, L), size(L, 1000000)"));
    }

    [Theory]
    [MemberData(nameof(Tiers))]
    public void CollectingKeepsWhatBacktrackingNeeds(ExecutionTier tier)
    {
        using var engine = Prolog.Load(Program, new EngineOptions { Tier = tier });
        const string goal =
            "T = t(X, \"s\", 2.5, Y), member(X, [a, g(Y)]), items(50000, _), member(Y, [1, 2]), loop(300000, _), garbage_collect, true";
        var found = engine.Query(goal).Select(answer => answer["T"].ToString());
        Assert.Equal(["t(a,\"s\",2.5,1)", "t(a,\"s\",2.5,2)", "t(g(1),\"s\",2.5,1)", "t(g(2),\"s\",2.5,2)"], found);
    }

    [Theory]
    [MemberData(nameof(Tiers))]
    public void RunawayRecursionIsACatchableError(ExecutionTier tier)
    {
        using var engine = Prolog.Load(Program, new EngineOptions { Tier = tier, MemoryLimit = SmallMemory });
        Assert.Equal("E = resource_error(memory)", engine.Answers("catch(runaway(0), error(E, _), true), loop(1000000, _)"));
        Assert.Equal("resource_error(memory)", engine.Answers("findall(x, repeat, _)"));
        Assert.Equal("resource_error(clause_space)", engine.Answers("repeat, assertz(junk(1)), fail"));
        Assert.True(engine.Prove("retractall(junk(_)), assertz(junk(2))"));
        Assert.Equal("resource_error(memory)", engine.Answers("length(L, 100000000), L = []"));
    }

    [Theory]
    [MemberData(nameof(Tiers))]
    public void AnEndlessLoopCanBeCancelled(ExecutionTier tier)
    {
        using var engine = Prolog.Load(Program, new EngineOptions { Tier = tier });
        using var time = new CancellationTokenSource(TimeSpan.FromMilliseconds(20));
        Assert.ThrowsAny<OperationCanceledException>(() => engine.Prove("catch(spin, _, true)", time.Token));
        Assert.True(engine.Prove("items(3, [3, 2, 1])"));
    }

    [Theory]
    [MemberData(nameof(LargeTerms))]
    public void AMillionNodesAreReadUnifiedComparedCopiedAndWritten(string shape)
    {
        var text = shape switch
        {
            "list" => $"[{Repeat("a,")}z]",
            "deep" => $"{Repeat("f(")}z{Repeat(")")}",
            "left" => $"z{Repeat("+1")}",
            "right" => $"{Repeat("a,")}z",
            "prefix" => $"{Repeat("\\ ")}\\z",
            "parentheses" => $"{Repeat("1-(")}1-z{Repeat(")")}",
            _ => $"f({Repeat("a,")}z)",
        };
        var program = $"closed(({text})). open(Z, ({text.Replace('z', 'Z')})).";
        const string goal =
            "closed(A), open(Z, B), B @< A, copy_term(B, C), garbage_collect, C = A, C == A, var(Z), findall(B, Z = z, [D]), writeq(D)";
        Assert.True(text == Prolog.Output(program, goal));
        var term = Term.Parse(text);
        Assert.True(term == Term.Parse(term.ToString()));
    }

    [Fact]
    public void LongBodiesAndExpressionsRun()
    {
        var goals = string.Concat(Enumerable.Repeat("true, ", 100_000));
        var words = string.Concat(Enumerable.Repeat("w, ", 100_000));
        using var engine = Prolog.Load(
            $"p(X) :- {goals} member(X, [1, 2]), !. sum(X) :- X is 0{Repeat("+1")}. w --> [w]. s --> {words} [].");
        Assert.Equal("X = 1, Y = 1000000", engine.Answers("p(X), sum(Y)"));
        Assert.True(engine.Prove("phrase(s, L), length(L, 100000)"));
    }

    [Theory]
    [InlineData("X = f(X), Y = f(f(Y)), X = Y, X == Y, copy_term(X, Z), Z == X, ground(X), \\+ acyclic_term(X)")]
    [InlineData("L = [a|L], \\+ is_list(L), catch(length(L, _), error(type_error(list, _), _), true)")]
    [InlineData("X = X + 1, catch(_ is X, error(type_error(expression, _), _), true)")]
    [InlineData("G = (true, G), catch(G, error(representation_error(acyclic_term), _), true)")]
    [InlineData("X = f(X), catch(assertz(p(X)), error(representation_error(acyclic_term), _), true), write(X)")]
    [InlineData("shared(100, A), shared(100, B), A = B, A == B, copy_term(A, C), term_variables(C, [_]), acyclic_term(C)")]
    public void CyclicAndHeavilySharedTermsEnd(string goal)
    {
        using var engine = Prolog.Load("shared(0, _) :- !. shared(N, f(T, T)) :- M is N - 1, shared(M, T).");
        Assert.True(engine.Prove(goal));
    }

    [Fact]
    public void DynamicClausesAgreeWithAList()
    {
        var random = new Random(1);
        var model = new List<(int? Key, int Value)>();
        using var engine = Prolog.Load(":- dynamic d/2.");
        for (var step = 0; step < 3000; step++)
        {
            int? key = random.Next(8) == 0 ? null : random.Next(12);
            var pattern = key is { } known ? (Term)known : new Variable();
            var matching = model.FindAll(clause => clause.Key is null || key is null || clause.Key == key);
            Assert.Equal(matching.Select(clause => (Term)clause.Value), engine.Query($"d({pattern}, V)").Select(answer => answer["V"]));
            var action = random.Next(step / 500 % 2 == 0 ? 3 : 8);
            if (action < 2)
            {
                Assert.True(engine.Prove($"call({(action == 0 ? "asserta" : "assertz")}, d({pattern}, {step}))"));
                model.Insert(action == 0 ? 0 : model.Count, (key, step));
            }
            else if (matching.Count > 0)
            {
                var chosen = matching[random.Next(matching.Count)];
                Assert.True(engine.Prove($"retract(d(_, {chosen.Value}))"));
                model.Remove(chosen);
            }
        }
    }

    [Fact]
    public void ThreadsShareAnEngine()
    {
        using var engine = Prolog.Load(Program + "\n:- dynamic seen/1.");
        Parallel.For(0, 8, i => Assert.True(engine.Prove(
            $"forall(between(1, 2000, N), (items(50, L), size(L, 50), assertz(seen({i}-N)), ( N mod 2 =:= 0 -> retract(seen({i}-N)) ; "
                + $"true )))")));
        Assert.True(engine.Prove("findall(X, seen(X), L), length(L, 8000)"));
    }

    private static string Repeat(string text) => string.Concat(Enumerable.Repeat(text, Million));
}
