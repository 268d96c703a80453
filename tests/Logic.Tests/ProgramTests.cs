namespace LogicNlp.Logic.Tests;

/// <summary>Programs of several files as they are written for SWI-Prolog, and what is said of those that cannot run.</summary>
public sealed class ProgramTests : IDisposable
{
    private readonly TemporaryFile _main = new("main.pl", "");
    private readonly List<Diagnostic> _reports = [];
    private readonly StringWriter _output = new();
    private readonly Engine _engine;

    public ProgramTests() =>
        _engine = new Engine(new EngineOptions { AllowFiles = true, Report = _reports.Add, Output = _output, Error = _output });

    /// <summary>The text of lib/other.prolog, the main file, and what its <c>main/0</c> prints.</summary>
    public static TheoryData<string, string, string> Programs => new()
    {
        {
            ":- module(_, [p/1]). p(M) :- context_module(M).",
            ":- prolog_load_context(directory, D), atom_concat(D, '/lib', L), asserta(user:file_search_path(mine, L)).\n"
                + ":- use_module(mine(other)). main :- p(M), write(M).",
            "other"
        },
        {
            ":- module(other, [p/1, q/1, op(700, xfx, is_a)]). p(1). q(2).",
            ":- module(m, [main/0]). :- reexport(lib/other, except([q/1])).\n"
                + "main :- module_property(m, exports(L)), msort(L, S), write_canonical([S, a is_a b]).",
            "[[/(main,0),/(p,1)],is_a(a,b)]"
        },
        {
            ":- module(other, [p/1, q/1]). p(1). q(2).",
            ":- load_files(lib/other, [imports([p/1]), if(changed)]). :- load_files(absent, [if(exists)]).\n"
                + "main :- p(X), ( current_predicate(user:q/1) -> write(both) ; write(X) ).",
            "1"
        },
        {
            "user:term_expansion(a, b). system:term_expansion(b, c).",
            ":- ensure_loaded(lib/other). user:term_expansion(d, (e :- f(N, L))) :- source_location(_, L), compile_aux_clauses([f(L, L)]), "
                + "N = L.\n"
                + "a.\nd.\nmain :- c, clause(e, B), B, write(B).",
            "f(3,3)"
        },
        {
            "p(1).\n\np(2).",
            ":- consult(lib/other). main :- predicate_property(p(_), line_count(A)), clause(p(2), true, R), clause_property(R, "
                + "line_count(B)),\n"
                + "source_file(p(_), F), source_file(F), unload_file(F), \\+ catch(p(_), _, fail), write(A-B).",
            "1-3"
        },
        {
            ":- module(other, [each/1]). :- module_transparent each/1, inner/1. each(L) :- inner(L). inner(L) :- findall(X, item(X), L).",
            ":- module(m, [main/0]). :- use_module(lib/other). item(1). item(2). main :- each(L), write(L).",
            "[1,2]"
        },
        {
            ":- module(other, [p/0]). :- redefine_system_predicate(write(_)). write(X) :- format('<~w>', [X]). p :- write(a).",
            ":- use_module(lib/other). :- at_halt(write(c)). main :- p, write(b), halt.",
            "<a>bc"
        },
    };

    public void Dispose()
    {
        _engine.Dispose();
        _output.Dispose();
        _main.Dispose();
    }

    [Theory]
    [MemberData(nameof(Programs))]
    public void ProgramsPrintWhatSwiPrologPrints(string other, string main, string expected)
    {
        Write(other, main);
        _engine.ConsultFile(_main.Path);
        Assert.Throws<HaltException>(() => _engine.Prove("main, halt"));
        Assert.Equal(expected, _output.ToString());
    }

    [TheoryWith(Outside.Swi)]
    [MemberData(nameof(Programs))]
    public void SwiPrologPrintsThat(string other, string main, string expected)
    {
        Write(other, main);
        Assert.Equal(expected, Outside.Run(Outside.Get(Outside.Swi), ["-q", "-g", "main", "-t", "halt", _main.Path], ""));
    }

    [Theory]
    [InlineData(":- use_module(library(chr)). :- chr_constraint a/0. a <=> b. a ==> c.", "no library chr (LogicNlp has no CHR)|3 clauses")]
    [InlineData(":- dynamc(a/1).\n:- dynamc(b/1).", "unknown procedure dynamc/1; did you mean")]
    [InlineData(":- thread_create(true, _, []).", "LogicNlp has no threads")]
    [InlineData("p(X) :- X = _{a: 1}.", "LogicNlp has no dicts")]
    [InlineData("p(X, Y) :- Y = X.name.", "LogicNlp has no dicts")]
    [InlineData("p(a) => true. p(b).", "no permission to mix arrows in procedure p/1")]
    [InlineData("p('a).\nq('b').\nr('c').", "expected a closing '")]
    public void WhatCannotLoadIsSaidOnce(string text, string messages)
    {
        var found = Assert.Throws<SourceException>(() => _engine.Consult(new SourceText(text))).Diagnostics;
        Assert.Equal(messages.Split('|').Length, found.Count);
        Assert.All(messages.Split('|').Zip(found), each => Assert.Contains(each.First, each.Second.Message, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(":- dynamic (=>)/2.")]
    [InlineData(":- op(700, xfy, =>).")]
    public void AProgramThatDeclaresTheArrowKeepsItsFacts(string declaration)
    {
        _engine.Consult(new SourceText($"{declaration} rain => wet."));
        Assert.Equal("X = wet", _engine.Answers("(rain => X)"));
    }

    [Theory]
    [InlineData("date(x)")]
    [InlineData("rule(a, b)")]
    public void ARunningClauseSeesTheFactThatHidesALibraryPredicate(string fact) =>
        Prolog.Check($"learn :- assertz({fact}).", $"learn, {fact}", "true");

    [Fact]
    public void AnAssocThatTheFirstReleaseWroteCanBeChanged() => Prolog.Check(
        "saved(t(b, 2, 2, t(a, 1, 1, t, t), t)).",
        "saved(_T), get_assoc(a, _T, A), put_assoc(c, _T, 3, _U), is_assoc(_U), del_assoc(b, _T, _, _V), del_min_assoc(_T, K, _, _), "
            + "assoc_to_keys(_U, L), is_assoc(_V)",
        "A = 1, K = a, L = [a,b,c]");

    [Fact]
    public void DebuggingAidsWriteToTheErrorStream()
    {
        _engine.Consult(":- predicate_options(p/1, 1, [a(atom)]).");
        Assert.Equal("'$aborted'", _engine.Answers("debug(parser), list_debug_topics, profile(true), abort"));
        Assert.Matches(@"^% parser\n% \d+ inferences", _output.ToString());
    }

    [Fact]
    public void AFileIsCheckedAsTheOneThatLoadsItSays()
    {
        Write("p(X). q. p(Y).", ":- style_check([-singleton, -discontiguous]). :- consult(lib/other).");
        _engine.ConsultFile(_main.Path);
        Assert.Empty(_reports);
    }

    [Fact]
    public void TestsAreLoadedFromBesideTheirProgram()
    {
        Write("", ":- volatile(p/1), non_terminal(p/1), noprofile(p/1), license(mit), license(mit, me). p(1).");
        File.WriteAllText(Path.ChangeExtension(_main.Path, ".plt"), ":- begin_tests(p). test(one) :- p(1). :- end_tests(p).");
        _engine.ConsultFile(_main.Path);
        Assert.True(_engine.Prove("load_test_files([]), run_tests"));
        Assert.Equal("% All 1 tests passed\n", _output.ToString());
    }

    [Fact]
    public void ALineBreakInQuotesIsAWarning()
    {
        _engine.Consult("p('a\nb').");
        Assert.Equal("X = 'a\\nb'", _engine.Answers("p(X)"));
        Assert.Equal((1, 3, Severity.Warning), _reports.Select(each => (each.Line, each.Column, each.Severity)).Single());
    }

    [Theory]
    [InlineData("", "instantiation_error")]
    [InlineData(":- use_module(library(lists)).", "N = 2")]
    [InlineData(":- expects_dialect(swi).", "N = 2")]
    [InlineData(":- set_prolog_flag(iso_errors, false).", "N = 2")]
    [InlineData(":- set_prolog_flag(iso_errors, true). :- use_module(library(lists)).", "instantiation_error")]
    [InlineData(":- use_module(library(lists)). :- set_prolog_flag(iso, true).", "instantiation_error")]
    public void ErrorsThatOnlyIsoHasGoOnceAProgramIsWrittenForSwiProlog(string header, string expected) =>
        Prolog.Check(header, "arg(N, f(a, b), b)", expected);

    [Theory]
    [InlineData("reset(shift(a), _, call_continuation([S, _|_])), call_continuation([S, f(1), x])")]
    [InlineData("call_continuation([a, '$'(1, 2)])")]
    [InlineData("nb_getval(saved, C), call(C)")]
    public void AContinuationCannotBeForgedOrOutliveItsQuery(string goal)
    {
        _engine.Consult("p :- shift(a), write(b).");
        Assert.True(_engine.Prove("reset(p, _, C), nb_setval(saved, C)"));
        Assert.StartsWith(
            "type_error(continuation,", _engine.Answers(goal.Replace("shift(a)", "p", StringComparison.Ordinal)), StringComparison.Ordinal);
    }

    [Fact]
    public void AMutexKeepsTheHostsThreadsApart()
    {
        _engine.Consult(":- dynamic count/1. count(0). step :- with_mutex(m, ( retract(count(N)), M is N + 1, assertz(count(M)) )).");
        Parallel.For(0, 4, _ => Assert.True(_engine.Prove("forall(between(1, 500, _), step)")));
        Assert.Equal("N = 2000", _engine.Answers("count(N)"));
    }

    [Fact]
    public void ASpyPointShowsOnlyItsOwnPorts()
    {
        _engine.Consult("a :- b(_), c. b(1). c.");
        Assert.True(_engine.Prove("spy(b/1), a, debugging, nospy(b), a, trace(c), nospyall, leash(-all), visible(+all), a"));
        var lines = _output.ToString().Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.Collection(
            lines,
            line => Assert.Matches(@"Call: .*b\(_", line),
            line => Assert.Matches(@"Exit: .*b\(1\)", line),
            line => Assert.Equal("% spy point on user:b/1", line));
    }

    [Fact]
    public void UnitTestsGetTheirVerdicts()
    {
        _engine.Consult("""
            double(X, Y) :- Y is 2 * X.
            :- begin_tests(u, [setup(nb_setval(n, 3)), cleanup(nb_delete(n))]).
            test(passed, Y == 6) :- nb_getval(n, X), double(X, Y).
            test(failed, Y == 7) :- double(3, Y).
            test(passed, fail) :- fail.
            test(failed, fail) :- true.
            test(failed) :- fail.
            test(failed) :- assertion(fail).
            test(passed, error(instantiation_error)) :- double(_, _).
            test(failed, throws(a)) :- throw(b).
            test(failed, throws(a)) :- true.
            test(passed, set(X == [a, b])) :- member(X, [b, a, b]).
            test(failed, all(X == [a, b])) :- member(X, [b, a]).
            test(passed, [setup(X = 1), cleanup(X == 1), true(X > 0), nondet]) :- member(_, [a, b]).
            test(failed, setup(fail)) :- true.
            test(skipped, condition(fail)) :- fail.
            test(blocked, blocked(why)) :- fail.
            test(fixme(failed), fixme(why)) :- fail.
            test(failed, timeout(0.01)) :- repeat, fail.
            test(passed, [occurs_check(true), fail]) :- X = f(X).
            :- end_tests(u).
            :- begin_tests(v).
            test(each, forall(member(X, [1, 2, 0]))) :- X > 0.
            :- end_tests(v).
            """);
        Assert.False(_engine.Prove("run_tests(u)"));
        var verdicts = _engine.Query("'$test_results'(_:Name, _, Verdict)").ToList();
        Assert.Equal(18, verdicts.Count);
        Assert.All(verdicts, each => Assert.Equal(each["Name"], each["Verdict"]));
        Assert.Contains(":4: test u:failed: expected 7, found 6\n", _output.ToString(), StringComparison.Ordinal);
        Assert.True(
            _engine.Prove("test_report(fixme), set_test_options([silent(true)]), current_test_flag(silent, true), run_tests(u:passed)"));
        Assert.Equal("P = 2, F = 1", _engine.Answers("'$run_tests'([v], user_error, P, F)"));
    }

    [Fact]
    public void AFractionCrossesToCSharpAndBack()
    {
        var half = RationalTerm.Of(-3, -6);
        Assert.Equal(Term.Parse("1r2"), half);
        Assert.Equal(2, RationalTerm.Of(4, 2).As<int>());
        var sum = _engine.Query($"X is {half} + 1r4").Single()["X"];
        Assert.True(sum is RationalTerm(var above, var below) && above == 3 && below == 4);
        Assert.Equal(0.75, sum.As<double>());
    }

    private void Write(string other, string main)
    {
        var folder = Directory.CreateDirectory(Path.Combine(Path.GetDirectoryName(_main.Path)!, "lib"));
        File.WriteAllText(Path.Combine(folder.FullName, "other.prolog"), other);
        File.WriteAllText(_main.Path, main);
    }
}
