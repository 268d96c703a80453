namespace LogicNlp.Atn.Tests;

public sealed class ClashTests
{
    [Theory]
    [InlineData("the owls sleeps", "the register subject does not fit at `sleeps`: other is not in (third)")]
    [InlineData("does the owls sleep", "the register agrees does not fit at `the owls`: other is not in (third)")]
    [InlineData("who did the owl sleep", "(NP third who) was held and never used")]
    public void ARegisterOrAHoldIsNamed(string sentence, string ending)
    {
        var grammar = AtnGrammar.LoadFile(Path.Combine(Outside.Root, "examples", "english.atn"));
        Assert.EndsWith(ending, Assert.Single(grammar.Parse(sentence).Explain()!.Clashes).ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void ALogicalVariableIsNamed()
    {
        var grammar = AtnGrammar.Load(new SourceText("""
            (defatn
              (s (cat noun t (unify $number (getf number)) (to s/noun)))
              (s/noun (cat verb t (unify $number (getf number)) (to s/verb)))
              (s/verb (pop $number t)))
            (lex owl noun ((number sg))) (lex hoot verb ((number pl)))
            """));
        Assert.Equal(
            "in the arc s/noun: CAT verb (text:3), the register number does not fit at `hoot`: sg is not pl",
            grammar.Parse("owl hoot").Explain()?.ToString());
    }
}
