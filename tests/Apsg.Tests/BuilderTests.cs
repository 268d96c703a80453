namespace LogicNlp.Apsg.Tests;

/// <summary>A program in C# must do what the same program does as text.</summary>
public sealed class BuilderTests
{
    private static readonly ApsgGrammar Written = ApsgGrammar.Load(new("""
        DECODE: RECORDS OWL (NOUN, LEGS=2)  FOX (NOUN, LEGS=4)  HOOT (VERB)
        DECODING
        # STEM(NOUN) --> NP(LEGS=LEGS(STEM))
        NP NP(LEGS.NE.LEGS(NP#1)) --> NP(LEGS=LEGS(NP#1)+LEGS(NP#2), MIXED)
        NP # SPECIAL --> SENT(LEGS=LEGS(NP))
        ENCODING
        SENT(LEGS.GT.4) --> "many"
        SENT --> OUTPUT(STR=""+LEGS(SENT)) # "legs"
        EOF :END-OF-FILE:
        """));

    [Theory]
    [InlineData("owl", "2 legs")]
    [InlineData("fox", "4 legs")]
    [InlineData("owl fox", "many")]
    [InlineData("owl owl", "")]
    [InlineData("hoot", "")]
    public void BothGiveTheSameRecordsAndReplies(string sentence, string replies)
    {
        var built = Built();
        Assert.Equal((replies, replies), (string.Join("; ", Written.Reply(sentence)), string.Join("; ", built.Reply(sentence))));
        Assert.Equal(Written.Decode(sentence).Select(record => $"{record}"), built.Decode(sentence).Select(record => $"{record}"));
    }

    [Fact]
    public void AnAbsentAttributeIsFalseEmptyOrNull()
    {
        var record = Written.ParseRecord("NP(LEGS=2)");
        Assert.Equal(["SEGTYPE", "LEGS"], record.Attributes);
        Assert.Equal((true, false), (record.Has("legs"), record.Has("mixed")));
        Assert.Empty(record.Get<int[]>("mixed"));
        Assert.Null(record.Get<int?>("mixed"));
    }

    [Fact]
    public void ABuilderRefusesWhatTheNotationDoes()
    {
        var program = new ApsgBuilder();
        Assert.Contains("at least one rule", Assert.Throws<SourceException>(() => program.Build()).Message);
        Assert.Throws<ArgumentException>(() => program.Decode([], "NP"));
        program.Decode(["A"], "NP");
        program.Record("owl");
        program.Record("OWL");
        Assert.Contains("OWL again", Assert.Throws<SourceException>(() => program.Build()).Message);
    }

    private static ApsgGrammar Built()
    {
        var program = new ApsgBuilder();
        program.Record("owl", owl => owl.With("noun", true).With("legs", 2));
        program.Record("fox", fox => fox.With("noun", true).With("legs", 4));
        program.Record("hoot", hoot => hoot.With("verb", true));
        program.Decode(["#", new("stem", parts => parts[^1].Has("noun"))], new("np", (made, parts) => made.With("legs", Legs(parts[1]))));
        program.Decode(
            ["np", new("np", parts => Legs(parts[0]) != Legs(parts[1]))],
            new("np", (made, parts) => made.With("legs", parts.Sum(Legs)).With("mixed", true)));
        program.Decode(["np", "#", "special"], new("sent", (made, parts) => made.With("legs", Legs(parts[0]))));
        program.Encode(new("sent", parts => Legs(parts[0]) > 4), Product.Text(_ => "many"));
        program.Encode("sent", Product.Text(sent => $"{Legs(sent)}"), "#", Product.Text(_ => "legs"));
        return program.Build();

        static int Legs(ApsgRecord record) => record.Get<int>("legs");
    }
}
