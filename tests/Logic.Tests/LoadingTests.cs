namespace LogicNlp.Logic.Tests;

/// <summary>Files, modules, expansion and warnings. The expected answers are SWI-Prolog's, as the last test checks.</summary>
public sealed class LoadingTests : IDisposable
{
    private const string Shapes = """
        :- module(shapes, [area/2, twice/1, word//1, op(700, xfx, ===>), remember/1]).
        :- meta_predicate twice(0).
        :- op(200, xfy, private).
        :- dynamic memory/1.
        area(square(S), A) :- helper(S, A).
        helper(S, A) :- A is S * S.
        twice(Goal) :- Goal, Goal.
        word(W) --> [W], { known(W) }.
        known(a private b).
        known(hi).
        remember(L) :- assertz(memory(1)), findall(X, memory(X), L), maplist(helper, L, _).
        """;

    private readonly TemporaryFile _main = new("main.pl", "");
    private readonly List<Diagnostic> _reports = [];
    private readonly Engine _engine;

    public LoadingTests() => _engine = new Engine(new EngineOptions { AllowFiles = true, Report = _reports.Add });

    public static TheoryData<string, string, string, string> Programs =>
        new()
        {
            { Shapes, ":- use_module(other). helper(_, mine).", "area(square(3), X), helper(1, Y), shapes:helper(2, Z)", "[9,mine,4]" },
            {
                Shapes,
                ":- use_module(other). helper. r(X) :- twice(helper), X = (a ===> b).",
                "r(X), \\+ current_op(_, _, private)",
                "[a===>b]"
            },
            { Shapes, ":- use_module(other).", "phrase(word(X), [hi]), remember(Y), \\+ current_predicate(memory/1)", "[hi,[1]]" },
            { Shapes, ":- use_module(other, [area/2 as size]).", "size(square(2), X), \\+ current_predicate(twice/1)", "[4]" },
            { Shapes, ":- use_module(other, except([area/2])).", "twice(X = 1), \\+ current_predicate(area/2)", "[1]" },
            { Shapes, ":- module(outer, []). :- reexport(other).", "area(square(2), X)", "[4]" },
            {
                ":- module(m, [who/1]). :- meta_predicate who(:). who(M:_) :- assertz(user:seen(M)).",
                ":- module(n, []). :- use_module(other). :- who(x).",
                "seen(X)",
                "[n]"
            },
            { ":- module(m, [p/1]). p(X) :- from_user(X).", ":- use_module(other). from_user(1).", "p(X)", "[1]" },
            {
                ":- module(m, [p/1]). p(X) :- append([a], [b], X).",
                "append(_, _, mine). :- use_module(other), use_module(library(lists), []).",
                "append([], [], X), lists:append([a], [], Y)",
                "[mine,[a]]"
            },
            { ":- module(lists_of_mine, []). user:p(X) :- q(X). q(1).", ":- use_module(other).", "p(X)", "[1]" },
            {
                ":- multifile p/1. p(2).",
                ":- multifile p/1. p(1). :- ensure_loaded(other), ensure_loaded(other), consult(other).",
                "findall(_P, p(_P), X)",
                "[[1,2]]"
            },
            { "p(2).", "p(1). :- include(other). p(3).", "findall(_P, p(_P), X)", "[[1,2,3]]" },
            { ":- set_prolog_flag(double_quotes, codes). p(\"a\").", ":- [other]. q(\"a\").", "p(X), q(Y)", "[[97],[97]]" },
            {
                ":- module(m, [p/1]). p(\"a\"). :- set_prolog_flag(double_quotes, atom).",
                ":- set_prolog_flag(double_quotes, codes), [other]. q(\"a\").",
                "p(X), q(Y)",
                "[\"a\",[97]]"
            },
            {
                "",
                ":- initialization(assertz(log(last))). :- initialization(assertz(log(now)), now). :- assertz(log(next)).",
                "findall(_L, log(_L), X)",
                "[[now,next,last]]"
            },
            { "", "term_expansion(both(A, B), [p(A), p(B)]). both(1, 2).", "findall(_P, p(_P), X)", "[[1,2]]" },
            {
                "",
                ":- dynamic due/0. due. term_expansion(end_of_file, [p(1), end_of_file]) :- prolog_load_context(module, user), "
                    + "retract(due).",
                "p(X)",
                "[1]"
            },
            { Shapes, ":- autoload(other, [area/2]). :- autoload(library(lists)).", "area(square(2), X)", "[4]" },
            {
                "",
                "goal_expansion(old(X), X = new). p(X) :- ( true -> findall(Y, old(Y), X) ; true ). g(X) --> { old(X) }.",
                "p(X), phrase(g(Y), [])",
                "[[new],new]"
            },
            {
                "",
                ":- if(fail). p(1). :- if(true). p(2). :- endif. :- elif(true). p(3). :- else. p(4). :- endif.",
                "findall(_P, p(_P), X)",
                "[[3]]"
            },
            {
                "",
                ":- public p/1. :- thread_local t/1. :- module_transparent p/1. :- encoding(utf8). "
                    + ":- prolog_load_context(module, M), assertz(t(M)). p(_).",
                "t(X)",
                "[user]"
            },
        };

    private string OtherPath => Path.Combine(Path.GetDirectoryName(_main.Path)!, "other.pl");

    public void Dispose()
    {
        _engine.Dispose();
        _main.Dispose();
    }

    [Theory]
    [MemberData(nameof(Programs))]
    public void Loads(string other, string main, string goal, string expected)
    {
        Load(main, other);
        Assert.Equal(expected, Assert.Single(_engine.Query(Shown(goal) + ", term_to_atom(_Shown, Text)"))["Text"].GoalName.Name);
    }

    [TheoryWith(Outside.Swi)]
    [MemberData(nameof(Programs))]
    public void SwiPrologLoadsTheSame(string other, string main, string goal, string expected)
    {
        Write(main, other);
        Assert.Equal(
            expected,
            Outside.Run(Outside.Get(Outside.Swi), ["-q", "-g", $"{Shown(goal)}, writeq(_Shown)", "-t", "halt", _main.Path]));
    }

    [Theory]
    [InlineData("p(Once, _Fine, Twice, Twice, Other).", "1:3 singleton variables Once, Other")]
    [InlineData(":- style_check(-singleton). p(Once).", "")]
    [InlineData("p(1).\nq.\np(2).", "3:1 the clauses of p/1 are not together; if that is meant, declare it discontiguous")]
    [InlineData("a --> [].\nb --> [].\na --> b.", "3:1 the clauses of a//0 are not together; if that is meant, declare it discontiguous")]
    [InlineData(":- discontiguous p/1. p(1). q. p(2).", "")]
    [InlineData(":- mode p(+, -), q(?). :- mode(r(+)). p(mode - 1, mode).", "")]
    [InlineData("#!/usr/bin/env logicnlp\n:- fail.", "2:1 the directive failed")]
    public void Warns(string text, string expected)
    {
        Load(text);
        Assert.Equal(expected, string.Join('\n', _reports.Select(report => $"{report.Line}:{report.Column} {report.Message}")));
    }

    [Theory]
    [InlineData(":- module(m, [absent/1]).", "absent/1 is exported but not defined")]
    [InlineData(":- use_module(library(nothing)).", "there is no library nothing")]
    [InlineData(":- include(main).", "out of resources: nested files")]
    [InlineData(":- if(true).", "expected `:- endif.` before the end of the text")]
    [InlineData(":- else.", "expected `:- if` before `:- else`")]
    [InlineData("write(_).", "no permission to modify static procedure write/1")]
    [InlineData("parent(a, b). :- parnet(_, _).", "unknown procedure parnet/2; did you mean parent/2?")]
    [InlineData(":- last(_).", "unknown procedure last/1; did you mean last/2?")]
    [InlineData("m:hidden. :- hidden.", "unknown procedure hidden/0; did you mean m:hidden/0?")]
    public void Refuses(string text, string message) =>
        Assert.EndsWith(
            message,
            Assert.Single(Assert.Throws<SourceException>(() => Load(text)).Diagnostics).Message,
            StringComparison.Ordinal);

    [Fact]
    public void AnErrorNamesTheFileThatItIsIn()
    {
        var error = Assert.Single(Assert.Throws<SourceException>(() => Load(":- ensure_loaded(other). after.", "\np(.")).Diagnostics);
        Assert.Equal(("other.pl", 2), (Path.GetFileName(error.Source), error.Line));
        Assert.True(_engine.Prove("after"));
    }

    [Fact]
    public void MakeReloadsWhatChangedAndKeepsWhatWasAsserted()
    {
        Load(":- dynamic d/1. :- table t/1. d(old). t(old). gone. :- include(other).", "i(old).");
        Assert.True(_engine.Prove("assertz(d(asserted)), t(old), make, gone"));
        Write(":- dynamic d/1. :- table t/1. d(new). t(new). :- include(other).", "i(new).");
        File.SetLastWriteTimeUtc(OtherPath, DateTime.UtcNow.AddDays(1));
        Assert.Equal(
            "D = [asserted,new], T = new, I = new",
            _engine.Answers("make, findall(_D, d(_D), D), t(T), i(I), \\+ current_predicate(gone/0)"));
    }

    [Theory]
    [InlineData("")]
    [InlineData(":- dynamic p/1. ")]
    public void AnotherFileReplacesAPredicateWithAWarning(string declaration)
    {
        Load(declaration + "p(1). :- consult(other).", "p(2).");
        Assert.Equal("X = 2", _engine.Answers("p(X)"));
        Assert.StartsWith("this replaces p/1 of ", Assert.Single(_reports).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("open(f, write, _)")]
    [InlineData("consult(f)")]
    [InlineData("exists_file(f)")]
    [InlineData("delete_file(f)")]
    [InlineData("tell(f)")]
    public void FilesAreClosedToAProgramByDefault(string goal)
    {
        using var engine = new Engine();
        Assert.Equal("permission_error(open,source_sink,f)", engine.Answers(goal));
    }

    [Theory]
    [InlineData("")]
    [InlineData("12 𝒳é\nlast")]
    public void PhraseFromFileAgreesWithPhrase(string text)
    {
        File.WriteAllText(OtherPath, text);
        const string body = "(string(A), ( blank ; eos ), remainder(B))";
        Assert.Equal(
            _engine.Answers($"string_codes({new StringTerm(text)}, _Codes), phrase({body}, _Codes)"),
            _engine.Answers($"phrase_from_file({body}, {new Atom(OtherPath)})"));
    }

    private static string Shown(string goal) =>
        $"{goal}, _Shown = [{string.Join(", ", Term.Parse(goal).Variables().Where(variable => variable.Name is [not '_', ..]))}]";

    private void Write(string main, string other)
    {
        File.WriteAllText(_main.Path, main);
        File.WriteAllText(OtherPath, other);
    }

    private void Load(string main, string other = "")
    {
        Write(main, other);
        _engine.ConsultFile(_main.Path);
    }
}
