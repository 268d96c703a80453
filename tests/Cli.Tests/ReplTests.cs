namespace LogicNlp.Cli.Tests;

public sealed class ReplTests
{
    [Theory]
    [InlineData("X = f(Y, _), Z = Y.", "X = f(Y, _),\nY = Z.\n")]
    [InlineData("member(X, [a, b, c]). ;\n ;\n;\ntrue.", "X = a ;\nX = b ;\nX = c.\ntrue.\n")]
    [InlineData("member(X, [a, b]).\nfail.", "X = a .\nfalse.\n")]
    [InlineData("( X = 1 ; fail ). ;", "X = 1 ;\nfalse.\n")]
    [InlineData("write(hi), _Hidden = 1.", "hi\ntrue.\n")]
    [InlineData("dif(X, Y), length(L, 2), L = [A, A], Z = [_|L].", "L = [A, A],\nZ = [_, A, A],\ndif(X, Y).\n")]
    [InlineData("X = f(X).", "X = f(X).\n")]
    [InlineData("read(T). foo(1).\nop(700, xfx, is_a).\nX = (a is_a b).", "T = foo(1).\ntrue.\nX = (a is_a b).\n")]
    [InlineData("read_line_to_string(user_input, A). \nhello there\n", "A = \"hello there\".\n")]
    [InlineData("[user].\np(1).\nend_of_file.\np(X).", "true.\nX = 1.\n")]
    [InlineData("[user].\n:- table n/1.\nn(X) :- dif(X, a).\nend_of_file.\ncatch(n(_), error(type_error(T, _), _), true).",
        "true.\nT = free_of_attvar.\n")]
    [InlineData("[user].\nmain(Arguments) :- print(Arguments).\n:- initialization(main, main).", "[]")]
    [InlineData(
        "table(p/1), dynamic(p/1), assertz(p(1)).\np(X).\nassertz(p(2)), p(X).\nabolish_all_tables, findall(_X, p(_X), L).",
        "true.\nX = 1.\nX = 1.\nL = [1, 2].\n")]
    [InlineData("halt.\nwrite(never).", "")]
    public void AnswersOnAPipe(string input, string output) =>
        Assert.Equal(new Invocation(0, output, ""), Invocation.WithInput(input, "repl"));

    [Theory]
    [InlineData("?- true.", "`?-` is the prompt")]
    [InlineData("a :- b.", "a rule is not a goal")]
    [InlineData("use_module(library(clpr)).", "there is no library clpr")]
    [InlineData("assertz(prolog:message(my(X), ['Mine ~w'-[X]|T], T)), print_message(warning, my(1)).", "warning: Mine 1")]
    public void Tells(string input, string message) =>
        Assert.Contains(message, Invocation.WithInput(input, "repl").Error, StringComparison.Ordinal);

    [Fact]
    public void AnErrorIsReportedAndTheNextQueryRuns()
    {
        var run = Invocation.WithInput(
            "foo bar.\nquens(4, Q).\nrepeat, fail.\nqueens(1, Q), !.",
            "repl",
            "examples/queens.pl",
            "--timeout",
            "1");
        const string errors = """
            user_input:1:5: error: expected an operator or a full stop, found `bar`
                foo bar.
                    ^
            error: unknown procedure quens/2; did you mean queens/2?
            stopped

            """;
        Assert.Equal(new Invocation(2, "Q = [1].\n", errors), run);
    }

    /// <summary>Byrd's box model: a goal is called, exits, is redone for another answer, and fails.</summary>
    [Fact]
    public void TheTracerShowsFourPorts()
    {
        using var file = new TemporaryFile("p.pl", "p(X) :- q(X), X > 1. q(1). q(2).");
        const string trace = """
               Call: (1) p(_)
               Call: (2) q(_)
               Exit: (2) q(1)
               Call: (2) 1>1
               Fail: (2) 1>1
               Redo: (2) q(1)
               Exit: (2) q(2)
               Call: (2) 2>1
               Exit: (2) 2>1
               Exit: (1) p(2)

            """;
        var run = Invocation.WithInput("trace.\np(X).\nnotrace.\np(X).", "repl", file.Path);
        Assert.Equal("true.\nX = 2.\ntrue.\nX = 2.\n", run.Output);
        Assert.Equal(trace, System.Text.RegularExpressions.Regex.Replace(run.Error, @"_G\d+", "_"));
    }

    [Fact]
    public void NamesAreCompletedFromTheProgramAndTheLibrary()
    {
        using var engine = new Engine();
        engine.Consult("flat_tyre.");
        Assert.Equal(["flat_tyre", "flatten"], TopLevel.Completions(engine, "flat"));
    }
}
