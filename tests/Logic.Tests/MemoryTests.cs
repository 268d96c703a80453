namespace LogicNlp.Logic.Tests;

/// <summary>
/// What counts against a limit on memory, and what looks at the clock. The benchmarks have the time and memory themselves.
/// </summary>
public sealed class MemoryTests
{
    private const long Limit = 16 << 20;

    private const string Program = """
        conjunction(0, true) :- !.
        conjunction(N, (G, G)) :- M is N - 1, conjunction(M, G).
        doubled(0, A, A) :- !.
        doubled(N, A, C) :- atom_concat(A, A, B), M is N - 1, doubled(M, B, C).
        fresh(Atom) :- doubled(17, a, A), between(1, 300, I), atom_concat(A, I, Atom).
        searches(0, _) :- !.
        searches(N, S) :- sub_string(S, _, 1, _, _), M is N - 1, searches(M, S).
        searches_of_atom(0, _) :- !.
        searches_of_atom(N, A) :- sub_atom(A, _, 1, _, a), M is N - 1, searches_of_atom(M, A).
        nested(0) :- !.
        nested(N) :- numlist(1, 1000, _), format("~@", [numlist(1, 3000, _)]), M is N - 1, nested(M).
        captures(0, _) :- !.
        captures(N, A) :- M is N - 1, with_output_to(atom(_), ( write(A), captures(M, A) )).
        :- table echo/2.
        echo(X, X).
        """;

    private static readonly QueryOptions Limited = new() { MemoryLimit = Limit };

    public static TheoryData<string> Greedy =>
    [
        "findall(A, fresh(A), _)",
        "fresh(A), assertz(kept(A)), fail",
        "fresh(A), recordz(k, A), fail",
        "fresh(A), nb_setval(A, 1), fail",
        "fresh(A), flag(A, _, 1), fail",
        "fresh(A), create_prolog_flag(A, 1, []), fail",
        "fresh(A), op(200, xfx, A), fail",
        "fresh(A), A:true, fail",
        "fresh(A), dynamic(A/1), fail",
        "fresh(A), open_string(A, _), fail",
        "fresh(A), echo(A, _), fail",
        "numlist(1, 20000, L), between(1, 100, I), atom_concat(k, I, K), nb_setval(K, L), fail",
        "doubled(18, a, A), atom_string(A, S), searches(100, S)",
        "doubled(18, a, A), captures(100, A)",
        "conjunction(40, G), phrase(G, _)",
        "conjunction(40, G), dcg_translate_rule((a --> G), _)",
        "conjunction(40, G), term_to_atom(G, _)",
        "conjunction(40, G), write_term(G, [max_depth(100)])",
        "doubled(21, '(', A), term_to_atom(_, A)",
        "X is 1 << 8000000, length(L, 100), maplist(=(X), L), foldl([Y, S, Y + S]>>true, L, 0, E), _ is E",
    ];

    [Theory]
    [MemberData(nameof(Greedy))]
    public void EveryKindOfMemoryCounts(string text)
    {
        var goal = Term.Parse(text);
        using (var engine = Prolog.Load(Program))
            Assert.Equal(LimitKind.Memory, Assert.Throws<LimitException>(() => engine.Prove(goal, Limited)).Kind);
        using var small = Prolog.Load(Program, new EngineOptions { MemoryLimit = Limit });
        Assert.True(Assert.Throws<PrologException>(() => small.Prove(goal)).IsOutOfSpace);
    }

    [Theory]
    [InlineData("fresh(_)")]
    [InlineData("fresh(A), assertz(kept(A)), retract(kept(_))")]
    [InlineData("fresh(A), nb_setval(k, A)")]
    [InlineData("fresh(A), create_prolog_flag(k, A, [])")]
    [InlineData("fresh(A), open_string(A, S), close(S)")]
    [InlineData("fresh(A), atom_string(A, S), once(sub_string(S, _, 1, _, _))")]
    [InlineData("fresh(A), with_output_to(string(_), write(A))")]
    [InlineData("format(atom(_), '~@', [forall(fresh(_), true)])")]
    [InlineData("format(atom(_), '~@', [forall(( fresh(A), assertz(kept(A)) ), retract(kept(_)))])")]
    [InlineData("fresh(A), echo(A, _), abolish_all_tables")]
    [InlineData("nested(3000)")]
    [InlineData("doubled(18, a, A), once(searches_of_atom(100, A))")]
    [InlineData("between(1, 20000, _), op(200, xfy, foo), op(0, xfy, foo)")]
    [InlineData("forall(between(1, 100, I), assertz((r(I) :- atom(a)))), between(1, 200, _), meta_predicate(r(?)), forall(r(_), true)")]
    [InlineData("between(1, 30000, I), assertz((rule(X) :- X = I ; true)), rule(_), retractall(rule(_))")]
    [InlineData("numlist(1, 100000, L), between(1, 20, _), copy_term(L, _), write(L)")]
    public void WhatIsGivenBackDoesNotCount(string goal)
    {
        using var engine = Prolog.Load(Program);
        Assert.True(engine.Prove(Term.Parse("forall((" + goal + "), true)"), Limited));
    }

    [Fact]
    public void AnErasedFactKeepsItsAtomsForACallThatStillSeesIt()
    {
        using var engine = Prolog.Load(Program + """

            churn :- forall(between(1, 20000, I), ( atom_concat(other, I, A), assertz(junk(A)), retract(junk(A)) )).
            """);
        var collect = Host.Action(GC.Collect)[[]];
        var answer = engine.Query($"""
            forall(between(1, 3, I), ( atom_concat(old, I, A), assertz(seen(A)) )),
            findall(S, ( seen(B), retractall(seen(_)), churn, {collect}, churn, atom_string(B, S) ), L)
            """).Single();
        Assert.Equal(["old1", "old2", "old3"], answer.Get<string[]>("L"));
    }

    [Fact]
    public void ACallersLimitIsOneTotalAndTheEnginesBoundsEachKind()
    {
        const string goal = "numlist(1, 150000, L), nb_setval(a, L), nb_setval(b, L), assertz(c(L)), assertz(d(L)), length(L, _)";
        using var engine = new Engine(new EngineOptions { MemoryLimit = Limit });
        Assert.True(engine.Prove(goal));
        using var other = new Engine();
        Assert.Throws<LimitException>(() => other.Prove(goal, Limited));
    }

    [Fact]
    public void AnErrorHasItsWholeCulpritIfThatFitsAndOtherwiseItsStart()
    {
        using var engine = new Engine();
        const string goal = "length(L, 300000), catch(atom_length(L, _), error(type_error(atom, C), _), true), ";
        Assert.True(engine.Prove(goal + "C =@= L"));
        Assert.True(engine.Prove(goal + "C = [_, _|_], \\+ is_list(C)", Limited));
    }

    [Fact]
    public void AnAnswerAndAClauseOfAFileCountAgainstAChosenLimit()
    {
        using var engine = new Engine();
        Assert.Throws<LimitException>(() => engine.Query("numlist(1, 200000, L)", Limited).ToList());
        var text = new SourceText($"first.\nwide([{string.Join(',', Enumerable.Repeat(1, 200_000))}]).", "wide.pl");
        var error = Assert.Single(Assert.Throws<SourceException>(() => engine.Consult(text, Limited)).Diagnostics);
        Assert.Equal(("wide.pl", 2), (error.Source, error.Line));
        engine.Consult(text);
        Assert.True(engine.Prove("wide(L), length(L, 200000)"));
    }

    // Each is one step that would take from seconds to years. The goal is cancelled as that step starts.
    [Theory]
    [InlineData("X is (1 << 8000000) - 12345, Y is X // 3", "_ is X * Y")]
    [InlineData("X is (1 << 16000000) // 7, Y is (1 << 8000000) // 3", "_ is X mod Y")]
    [InlineData("X is 3 ** 1000000 + 1, Y is 5 ** 700000 + 2", "_ is gcd(X, Y)")]
    [InlineData("true", "_ is 3 ** 10000000")]
    [InlineData("X is 1 << 16000000", "atom_length(X, _)")]
    [InlineData("X is 1 << 16000000", "format('~7r', [X])")]
    [InlineData("doubled(23, '1', A)", "atom_number(A, _)")]
    [InlineData("doubled(22, a, A), atomic_list_concat([A, A, A], B), atomic_list_concat([A, b, A], C)", "sub_atom(B, _, _, _, C)")]
    [InlineData("conjunction(60, G)", "write(G)")]
    [InlineData("conjunction(60, G)", "assertz((p :- G))")]
    public void ALongStepIsInterrupted(string setup, string step)
    {
        using var engine = Prolog.Load(Program);
        using var stop = new CancellationTokenSource();
        var start = Host.Action(() => stop.CancelAfter(20))[[]];
        var finished = false;
        var parts = (Compound)Term.Parse("parts((" + setup + "), (" + step + "))");
        Assert.ThrowsAny<OperationCanceledException>(() =>
            engine.Prove(Goals.And([parts[0], start, parts[1], Host.Action(() => finished = true)[[]]]), stop.Token));
        Assert.False(finished);
    }
}
