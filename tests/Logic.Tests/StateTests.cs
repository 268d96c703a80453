namespace LogicNlp.Logic.Tests;

/// <summary>Global variables, constraints, cleanups and hooks together. The answers are SWI-Prolog's.</summary>
public sealed class StateTests
{
    private const string Program = """
        portray(w(X)) :- write(X).
        portray(lit(np)) :- write(np).
        kept(X) :- \+ X = a, \+ \+ X = b.
        choices(Cleanup) :- setup_call_cleanup(true, member(_, [1, 2]), Cleanup).
        churn(0) :- !.
        churn(N) :- atom_concat(passing, N, _), length(_, 40), M is N - 1, churn(M).
        across(Before, After) :- atom_concat(made, here, A), Before = f(A, V, 1.5), choices(( churn(20000), V = g(_) )), !, After = g(A, V).
        """;

    [Theory]
    [InlineData("b_setval(v, 1), ( nb_setval(v, 2), fail ; b_getval(v, X) )", "X = 2")]
    [InlineData("nb_setval(v, 1), ( b_setval(v, 2), nb_setval(v, 3), fail ; nb_getval(v, X) )", "X = 3")]
    [InlineData("b_setval(v, 1), ( nb_setval(v, 3), b_setval(v, 2), fail ; nb_getval(v, X) )", "X = 3")]
    [InlineData("nb_setval(v, 1), ( b_setval(v, 2), fail ; nb_getval(v, X) )", "X = 1")]
    [InlineData("b_setval(v, 1), nb_delete(v), nb_current(v, _)", "false")]
    [InlineData("b_setval(v, 1), ( nb_delete(v), fail ; nb_current(v, _) )", "false")]
    [InlineData("b_setval(v, 1), nb_delete(v), b_setval(w, 2), b_setval(v, 3), nb_current(K, X)", "K = v, X = 3; K = w, X = 2")]
    public void GlobalVariables(string goal, string expected) => Prolog.Check("", goal, expected);

    [Theory]
    [InlineData("nb_setval(k, f(_X)), nb_getval(k, f(_Y)), kept(_Y)", "true")]
    [InlineData("_S = s(0), nb_setarg(1, _S, _X), _S = s(_Y), kept(_Y)", "true")]
    [InlineData("recorda(k, f(_X), _R), recorded(k, f(_Y)), kept(_Y), \\+ recorded(k, f(a)), erase(_R), \\+ recorded(k, _)", "true")]
    [InlineData("catch(atom_length(f(_X), _), error(type_error(_, f(_Y)), _), true), kept(_Y)", "true")]
    [InlineData("catch(( numbervars(f(_X), 0, _), fail ), error(type_error(free_of_attvar, _), _), true)", "true")]
    [InlineData("subsumes_term(_X, b), \\+ subsumes_term(_X, a), subsumes_term(_, _X)", "true")]
    [InlineData("freeze(_Y, _Z = 1), \\+ subsumes_term(f(_Y, _), f(b, _Z))", "true")]
    [InlineData("dif(_Y, a), dif(_Z, b), _X =@= _Y, _X \\=@= _Z, _X \\=@= _", "true")]
    public void ConstraintsCount(string goal, string expected) => Prolog.Check(Program, $"\\+ \\+ ( dif(_X, a), {goal} )", expected);

    [Fact]
    public void AConstraintOnAGlobalVariableHoldsInALaterQuery() => Assert.All(Prolog.Tiers, tier =>
    {
        using var engine = Prolog.Load(Program + "\ntry(Value) :- nb_getval(k, X), X = Value, !.", new EngineOptions { Tier = tier });
        Assert.True(engine.Prove("dif(X, a), nb_setval(k, X)"));
        Assert.Equal(("false", "true", "false"), (engine.Answers("try(a)"), engine.Answers("try(b)"), engine.Answers("nb_current(k, a)")));
    });

    [Theory]
    [InlineData("b_setval(v, 5), once(choices(b_getval(v, X)))", "X = 5")]
    [InlineData("once(choices(b_setval(v, 1))), b_getval(v, X)", "X = 1")]
    [InlineData("S = s(0), once(choices(nb_setarg(1, S, done(1))))", "S = s(done(1))")]
    [InlineData("S = s(0), catch(( choices(nb_setarg(1, S, done(1))), throw(e) ), e, true)", "S = s(done(1))")]
    [InlineData("S = s(0), b_setval(v, 1), catch(( choices(( b_getval(v, _V), nb_setarg(1, S, _V) )), b_setval(v, 2), throw(e) ), e, true)",
        "S = s(1)")]
    [InlineData("catch(once(choices(throw(f(_X, _X)))), f(1, Y), true)", "Y = 1")]
    [InlineData("call_with_inference_limit(setup_call_cleanup(G = true, true, G), 1000, R)", "G = true, R = !")]
    [InlineData("once(choices(dif(X, a))), X = a", "false")]
    [InlineData("across(f(A, g(1), F), G)", "A = madehere, F = 1.5, G = g(madehere,g(1))")]
    [InlineData(
        "b_setval(v, 5), format(atom(A), '~@', [( b_getval(v, _V), write(_V), b_setval(v, 6) )]), b_getval(v, X)", "A = '5', X = 5")]
    [InlineData("S = s(0), format(atom(A), '~@~w', [( nb_setarg(1, S, f(1)), churn(20000) ), S])", "S = s(f(1)), A = 's(f(1))'")]
    [InlineData("format(atom(_), '~@', [_X = 1]), var(_X)", "true")]
    [InlineData("format(atom(_), '~@', [fail])", "false")]
    [InlineData("with_output_to(atom(_), print(f(_X, lit(_Y)))), var(_X), var(_Y)", "true")]
    [InlineData("format(atom(A), '~p ~q', [[w(a), g(w('B'))|w(c)] - 'D', w(a)])", "A = '[a,g(B)|c]-\\'D\\' w(a)'")]
    [InlineData("with_output_to(atom(A), write_term(f(w(a), 'B'), [portray(true)]))", "A = 'f(a,B)'")]
    public void CleanupsAndHooksRunInTheirCallersQuery(string goal, string expected) => Prolog.Check(Program, goal, expected);

    [Fact]
    public void ACleanupRunsAfterTheStackHasOverflowed()
    {
        using var engine = Prolog.Load("deep :- deep, true(_).", new EngineOptions { MemoryLimit = 4 << 20 });
        Assert.Equal("X = closed", engine.Answers("catch(call_cleanup(deep, nb_setval(k, closed)), _, true), nb_getval(k, X)"));
    }

    [Fact]
    public void LeavingAQueryAtAnAnswerIsACut() =>
        Assert.Equal("1", Prolog.Output("", "setup_call_cleanup(true, member(X, [1, 2]), write(X))"));

    [Theory]
    [InlineData("findall(_X, either(_X), L)", "L = [1,2]")]
    [InlineData("findall(_X, soft(_X), L)", "L = [1,2,3]")]
    [InlineData("findall(_X, conditional(_X), L)", "L = [1]")]
    [InlineData("keys(L)", "L = [1,2]")]
    public void GoalExpansionKeepsTheControlAroundAGoal(string goal, string expected)
    {
        using var engine = Prolog.Load("""
            goal_expansion(first(G), ( G -> true )).
            goal_expansion(any(G), ( G *-> true )).
            goal_expansion(key(X), member(X-_, [1-a, 2-b])).
            either(X) :- ( first(X = 1) ; X = 2 ).
            soft(X) :- ( any(member(X, [1, 2])) | X = 3 ).
            conditional(X) :- ( key(X) -> true ; X = 3 ).
            keys(L) :- setof(X, key(X), L).
            """);
        Assert.Equal(expected, engine.Answers(goal));
    }

    [Theory]
    [InlineData("assertz")]
    [InlineData("asserta")]
    public async Task AReaderSeesTheOldFactOrTheNew(string add)
    {
        using var engine = Prolog.Load($"""
            :- dynamic now/2, done/0.
            now(key, 0).
            write_all :- forall(between(1, 200000, N), ( {add}(now(key, N)), M is N - 1, retract(now(key, M)) )), assertz(done).
            missed :- repeat, ( done -> !, fail ; \+ ( now(key, _), now(_, _), clause(now(_, _), true) ) ).
            """);
        var reader = Task.Factory.StartNew(() => engine.Prove("missed"), default, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        Assert.True(engine.Prove("write_all"));
        Assert.False(await reader);
    }

    [Fact]
    public void TwoStreamsAppendToOneFile()
    {
        using var file = new TemporaryFile("log.txt", "0");
        using var engine = new Engine(new EngineOptions { AllowFiles = true });
        Assert.True(engine.Prove($"""
            open({file.Path}, append, A), open({file.Path}, append, B, [type(binary)]),
            write(A, 1), flush_output(A), put_byte(B, 0'2), flush_output(B), write(A, 3), close(A), put_byte(B, 0'4), close(B)
            """));
        Assert.Equal("01234", File.ReadAllText(file.Path));
    }

    [Fact]
    public void AMetaCallThatIsMadeOftenSeesEachNewMeaningOfItsName() => Assert.Equal("user own user gone", Prolog.Output("""
        :- dynamic who/1.
        who(user).
        often(Goal) :- forall(between(1, 1000, _), Goal), Goal, arg(2, Goal, who(Name)), write(Name), write(' ').
        """, """
        often(m:who(_)), assertz(m:who(own)), often(m:who(_)), often(user:who(_)),
        set_module(n:base(user)), forall(between(1, 1000, _), call(n:who(_))), set_module(n:base(system)),
        catch(call(n:who(_)), error(existence_error(_, _), _), write(gone))
        """, ExecutionTier.Interpreted));

    [Fact]
    public void AHookMakesAGlobalVariableOnFirstUse() => Assert.Equal("0 missing", Prolog.Output(
        "exception(undefined_global_variable, made, retry) :- nb_setval(made, 0).",
        "b_getval(made, X), write(X), catch(nb_getval(other, _), error(existence_error(variable, other), _), write(' missing'))",
        ExecutionTier.Interpreted));
}
