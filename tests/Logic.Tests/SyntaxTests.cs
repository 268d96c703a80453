using FsCheck;
using FsCheck.Fluent;

namespace LogicNlp.Logic.Tests;

public sealed class SyntaxTests
{
    [Seeded(5000)]
    public Property ReadingWhatWasWrittenGivesAVariant() => Prop.ForAll(Generators.Awkward.ToArbitrary(), term =>
        Term.Parse(term.ToString()).IsVariantOf(term).Label(term.ToString()));

    [Seeded(20_000)]
    public Property SoDoesItUnderAnyOperators() => Prop.ForAll(Generators.WithOperators.ToArbitrary(), drawn =>
    {
        var rules = SyntaxRules.Standard with { Operators = Operators.Standard.With(drawn.Operators) };
        var text = TermWriter.Show(drawn.Term, rules.Operators);
        return TermReader.ReadWhole(new SourceText(text), rules).Term.IsVariantOf(drawn.Term).Label(text);
    });

    [Seeded(1000)]
    public Property SoDoesWritingFromTheHeap() => Prop.ForAll(Generators.Awkward.ToArbitrary(), term =>
    {
        using var engine = new Engine();
        return engine.Prove($"""
            T = {term}, forall(member(How, ['~k', '~W']), (
                ( How == '~k' -> Arguments = [T] ; Arguments = [T, [quoted(true)]] ),
                format(atom(A), How, Arguments), atom_to_term(A, U, _), U =@= T ))
            """);
    });

    [Theory]
    [InlineData("a :- b, c ; d -> e", "':-'(a, ';'(','(b, c), '->'(d, e)))")]
    [InlineData("1 - 2 - 3", "-(-(1, 2), 3)")]
    [InlineData("2 ^ 3 ^ 4", "^(2, ^(3, 4))")]
    [InlineData("- 1 + -2", "+(-1, -2)")]
    [InlineData("a - -1", "-(a, -1)")]
    [InlineData("a-1", "-(a, 1)")]
    [InlineData("- - a", "-(-(a))")]
    [InlineData("- (1, 2)", "-(','(1, 2))")]
    [InlineData("\\+ a = b", "\\+(=(a, b))")]
    [InlineData("- = x", "=(-, x)")]
    [InlineData("[a, b | c]", "'.'(a, '.'(b, c))")]
    [InlineData("{a, b}", "'{}'(','(a, b))")]
    [InlineData("f(:-, (:-))", "f(':-', ':-')")]
    [InlineData("[0'a, 0''', 0'\\n, 0x1F, 0o17, 0b101, 36'z, 1_000]", "[97, 39, 10, 31, 15, 5, 35, 1000]")]
    [InlineData("'\\x41\\\\101\\\\u0041'", "'AAA'")]
    [InlineData("'a''b' /* comment */ % another", "'a\\'b'")]
    [InlineData("`ab`", "[97, 98]")]
    public void Reads(string text, string canonical) => Assert.Equal(Term.Parse(canonical), Term.Parse(text));

    // As SWI-Prolog's writeq/1 prints them, but for the first two, which ISO reads differently without brackets.
    [Theory]
    [InlineData("-(1)", "-(1)")]
    [InlineData("-(2 ^ 2)", "-(2^2)")]
    [InlineData("-(-1)", "- -1")]
    [InlineData("-(a)", "-a")]
    [InlineData("1 - (-1)", "1- -1")]
    [InlineData("2 - (3 - 4)", "2-(3-4)")]
    [InlineData("(2 - 3) - 4", "2-3-4")]
    [InlineData("\\+ (a, b)", "\\+ (a,b)")]
    [InlineData("f((a, b))", "f((a,b))")]
    [InlineData("a = (\\+)", "a=(\\+)")]
    [InlineData("1 rem 2", "1 rem 2")]
    [InlineData("['A', 'b c', [], {x}, \"s\" | t]", "['A','b c',[],{x},\"s\"|t]")]
    [InlineData("[1.0e15, 100000000000000.0, 0.0001, 1.0e100]", "[1.0e+15,100000000000000.0,0.0001,1.0e+100]")]
    public void Writes(string text, string expected) => Assert.Equal(expected, Term.Parse(text).ToString());

    [Theory]
    [InlineData("ok.\np(a b).", 2, 5, "expected `,` or `)`, found `b`")]
    [InlineData("p :- q\nr.", 2, 1, "expected an operator or a full stop, found `r`")]
    [InlineData("p([a, b).", 1, 8, "expected `,`, `|` or `]`, found `)`")]
    [InlineData("p :- .", 1, 6, "expected a term, found the full stop that ends the clause")]
    [InlineData("p(a)\n\n", 1, 5, "expected an operator or a full stop, found the end of the text")]
    [InlineData("p('𝒳', 'abc).\nq.", 1, 8, "expected a closing ' for the text that starts here")]
    [InlineData("p. /* open", 1, 4, "expected `*/` to close this comment")]
    [InlineData("p(‘a’).", 1, 3, "expected a term or an operator, found the typographic quote ‘ (use ' or \")")]
    [InlineData("p('\\q').", 1, 4, "expected an escape such as \\n or \\\\, found `q` after the backslash")]
    [InlineData("a = b = c.", 1, 7, "expected an operator or a full stop, found `=`")]
    public void AnErrorSaysWhereAndWhatWasExpected(string text, int line, int column, string message)
    {
        using var engine = new Engine();
        var error = Assert.Single(Assert.Throws<SourceException>(() => engine.Consult(new SourceText(text, "f.pl"))).Diagnostics);
        Assert.Equal(("f.pl", line, column, message), (error.Source, error.Line, error.Column, error.Message));
    }

    [Fact]
    public void LoadingGoesOnAfterABadClause()
    {
        using var engine = new Engine();
        var error = Assert.Throws<SourceException>(() => engine.Consult("p(1). p(2 2). p(3). 4. p(5)."));
        Assert.Equal([11, 21], error.Diagnostics.Select(diagnostic => diagnostic.Column));
        Assert.Equal("X = 1; X = 3; X = 5", engine.Answers("p(X)"));
    }

    [Fact]
    public void OperatorsBelongToTheirEngine()
    {
        using var engine = Prolog.Load(":- op(700, xfx, likes), op(100, yf, #). john likes mary# .");
        using var other = new Engine();
        Assert.Equal("X = john, Y = mary#", engine.Answers("X likes Y"));
        Assert.Throws<SourceException>(() => other.Query("X likes Y"));
    }
}
