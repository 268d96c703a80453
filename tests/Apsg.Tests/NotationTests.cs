namespace LogicNlp.Apsg.Tests;

public sealed class NotationTests
{
    private const string Declarations = """
        RECORDS  BIRD (WINGS=2)  OWL ('BIRD', CALL="hoo""t")  'O''NEIL' (%'OWL')
        ROUTINES . "NLP-TIE", FIRST "NLP-TOP", SHOUT "shout", SIZE "prolog:size", SHORT "prolog:short"
        PROCEDURES FACTORIAL<N> = IF<N.LE.1, 1, N*FACTORIAL<N-1>>
        PROLOG "size(record(Pairs), N) :- length(Pairs, N). short(S) :- string_length(S, 1)."
        This line is a comment, since it ends in a slash /
        """;

    [Theory]
    [InlineData("X=1+2*3-8/2, Y=FACTORIAL<20>", "X=3, Y=2432902008176640000")]
    [InlineData("X=1...<2, \"a\">...NIL, Y=FIRST<X>, Z=REVERSE<REST<X>>, N=LENGTH<X>, L=LAST<X>",
        "X=<1, 2, \"a\">, Y=1, Z=<\"a\", 2>, N=3, L=\"a\"")]
    [InlineData("X=1.LT.2 & 2.GE.2, Y=NIL | 5, Z=-(2.ISIN.<1,2>), W=¬1.EQ.2", "X, Y=5, W")]
    [InlineData("X=WINGS(SUP('OWL')), Y=CALL(NAMED<\"O'NEIL\">), Z=NAMED<\"EMU\">", "X=2, Y=\"hoo\"\"t\"")]
    [InlineData("%'OWL', -CALL, X='BIRD' & TRUE", "NAME=\"OWL\", SUP='BIRD', X")]
    [InlineData("X=FW(A)+10*LW(A), Y=LOWER<STR(A)>+1, Z=SEGTYPE(A)", "X=43, Y=\"a1\", Z='A'")]
    [InlineData("X=SHOUT<\"hi\">, Y=SIZE<A>, Z=SHORT<\"a\">, W=SHORT<\"ab\">", "X=\"HI\", Y=4, Z")]
    [InlineData("%UNIFY<'BIRD', 'OWL'>, X=NUMBER<\"12\">+1", "SUP='BIRD', X=13, WINGS=2, CALL=\"hoo\"\"t\"")]
    [InlineData("X=UNIFY<1, 1>, Y=UNIFY<1, 2>, Z=UNIFY<NIL, \"a\">, W=UNIFY<NIL, NIL>", "X=1, Z=\"a\", W")]
    public void ActionsHaveTheirValues(string actions, string attributes) =>
        Assert.Equal($"SENT({attributes})", Assert.Single(Load($"# A # . --> SENT({actions})").Parse("a")).ToString());

    [Theory]
    [InlineData(
        "SNTBEG # STEM # SPECIAL SNTEND --> SENT(W=STR(STEM), N=NAME(STEM))", "owl!", "SENT(W=\"OWL\"); SENT(W=\"OWL\", N=\"OWL\")")]
    [InlineData("# STEM('BIRD') # ? --> SENT", "Owl ?", "SENT")]
    [InlineData("# DIGIT # SPECIAL '(' # . --> SENT(S=STR(SPECIAL))", "7    #(", "SENT(S=\"#\")")]
    [InlineData("# LETTER(STR.NE.STR(LETTER#2)) LETTER # . --> SENT", "ab", "SENT")]
    [InlineData("# LETTER(STR.NE.STR(LETTER#2)) LETTER # . --> SENT", "aa", "")]
    [InlineData("A --> X(N=1) /* one */\nX X --> X(N=N(X#1)-N(X#2))\n# X # . --> TOP(N=N(X))", "aaa", "TOP(N=-1); TOP(N=1)")]
    [InlineData("# A B C D E F G H I J K L M # . --> SENT(X)\n# A B C D E F G H I J K L N # . --> SENT(Y)", "abcdefghijkln", "SENT(Y)")]
    public void TheConventionsHold(string rules, string sentence, string analyses) =>
        Assert.Equal(analyses, string.Join("; ", Load(rules).Parse(sentence)));

    [Theory]
    [InlineData("(1) A B", 1, "expected `-->`, found `EOF`")]
    [InlineData("A -> BB\nBB --> CC", 3, "expected `-->`")]
    [InlineData("A --> BB CC\nBB --> DD", 10, "expected the end of the rule, found `CC`")]
    [InlineData("A --> BB (X=1)", 10, "after a space")]
    [InlineData("A --> BB /* oops", 10, "expected a closing */")]
    [InlineData("A(X=1) --> B", 3, "compare with .EQ.")]
    [InlineData("A --> B(X=GONE<1>)", 11, "there is no routine or procedure GONE")]
    [InlineData("A --> B(X=TOP<1,2>)", 11, "expected TOP with 1 argument, found 2")]
    [InlineData("A A --> B(X=A)", 13, "say which, as A#1 to A#2")]
    [InlineData("A --> B(X=IF<1,2>)", 11, "expected IF with 3 arguments, found 2")]
    [InlineData("A --> B(X=1 Y=2)", 13, "expected `,` or `)`, found `Y`")]
    [InlineData("A --> B(FW=1)", 9, "expected an action")]
    [InlineData("A --> B(X='OWL)", 11, "expected a closing '")]
    public void AnErrorSaysWhere(string rules, int column, string message)
    {
        var error = Assert.Single(Assert.Throws<SourceException>(() => Load(rules)).Diagnostics);
        Assert.Contains(message, error.Message, StringComparison.Ordinal);
        Assert.Equal(column, error.Column);
    }

    [Theory]
    [InlineData("(1) A --> X\n(2) X --> X(N=N+1)", "rule 2 at text:9 makes records")]
    [InlineData("(1) A --> X\n(2) X --> X\n(3) X --> X", "memory limit, the last by rule")]
    [InlineData("(1) A --> X(S=\"a\")\n(2) X --> X(S=S+S)", "four million items, characters or bits, in rule 2")]
    [InlineData("(1) A --> X(N=FACTORIAL<99999999>)", "FACTORIAL recurses too deeply, in rule 1")]
    [InlineData("(1) A --> X(N=1-STR(A))", "expected integer, found \"A\" (in rule 1 at text:8)")]
    [InlineData("# A # . --> SENT\nENCODING (5) SENT --> SENT A", "rule 5 at text:9 expands records without end")]
    [InlineData("# A # . --> SENT\nENCODING SENT --> NP(PLURAL)", "no ENCODING rule applies to NP(PLURAL)")]
    public void WhatGoesWrongNamesItsRule(string rules, string message) => Assert.Contains(
        message,
        Assert.ThrowsAny<LogicNlpException>(() => Load(rules).Reply("a", new ParseOptions { MemoryLimit = 8 << 20 })).Message,
        StringComparison.Ordinal);

    [Fact]
    public void DeepNestingIsRefused() => Assert.Throws<SourceException>(() => Load($"A --> B(X={new string('(', 100_000)}"));

    [Fact]
    public void RepliesKeepTheAnalysesOrder()
    {
        var grammar = Load(
            "LETTER --> X(S=STR(LETTER))\nX X --> X(S=\"(\"+S(X#1)+S(X#2)+\")\")\n# X # . --> SENT(%X)\n"
                + "ENCODING SENT --> OUTPUT(STR=S(SENT))");
        var replies = grammar.Reply("abcdefgh");
        Assert.Equal(429, replies.Distinct().Count());
        Assert.Equal(grammar.Decode("abcdefgh").Select(record => record.Get<string>("S")), replies);
    }

    [Fact]
    public void RecordsBecomeTermsAndUnify()
    {
        var grammar = Load("A --> B");
        var term = Term.Parse("record([segtype=named('NP'), head=named('OWL'), agr=record([plural=true]), list=[1, \"a\"]])");
        var record = grammar.RecordFromTerm(term);
        Assert.Equal(term, record.ToTerm());
        var both = record.Unify(
            grammar.ParseRecord("NP(HEAD='OWL', CASE=2)").With("AGR", grammar.RecordFromTerm(Term.Parse("record([person=3])"))));
        Assert.Equal("NP(HEAD='OWL', AGR=(PLURAL, PERSON=3), LIST=<1, \"a\">, CASE=2)", both?.ToString());
        Assert.Null(record.Unify(grammar.ParseRecord("NP(HEAD='BIRD')")));
        Assert.Equal((true, false), (record.Get<ApsgRecord>("agr").Get<bool>("plural"), record.Get<bool>("absent")));
    }

    [Fact]
    public void CheckFindsSlips() =>
        Assert.Collection(
            Load("# NOUN(PLURL) --> SENT\nA --> XX\nXX --> XX\nENCODING SENT --> VP")
                .Check()
                .Select(each => each.Message)
                .Where(text => !text.Contains(" is un", StringComparison.Ordinal)),
            first => Assert.Equal("no rule makes a segment of type NOUN", first),
            second => Assert.StartsWith("the cycle XX -> XX", second, StringComparison.Ordinal),
            third => Assert.Equal("no rule encodes a record of type VP", third));

    [Theory]
    [InlineData("# A # . --> SENT(X=COLOUR(A))", "nothing sets the attribute COLOUR")]
    [InlineData("B --> NP\n# A # . --> SENT(X=NP)", "this rule has no constituent NP")]
    [InlineData("A A --> B", "every character B of the input")]
    public void CheckFindsSlipsInNames(string rules, string warning)
    {
        var grammar = ApsgGrammar.Load(new($"DECODE: DECODING {rules}\nEOF :END-OF-FILE:"));
        Assert.Contains(grammar.Check(), each => each.Message.StartsWith(warning, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("RECORDS OWL (X)\nOWL (Y)\nDECODING A --> BB", "expected each record once")]
    [InlineData("PROCEDURES F<N> = N\nF<N> = 1\nDECODING A --> BB", "expected each procedure once")]
    [InlineData("ROUTINES\nF \"prolog:gone\"\nDECODING A --> BB(X=F<1>)", "there is no predicate gone/1 or gone/2")]
    public void AMistakeInADeclarationHasItsLine(string text, string message)
    {
        var error = Assert.Throws<SourceException>(() => ApsgGrammar.Load(new($"DECODE: {text}\nEOF :END-OF-FILE:"))).Diagnostics[0];
        Assert.StartsWith(message, error.Message, StringComparison.Ordinal);
        Assert.Equal((2, 1), (error.Line, error.Column));
    }

    private static ApsgGrammar Load(string rules) =>
        ApsgGrammar.Load(
            new SourceText($"DECODE:\n{Declarations}\nDECODING\n{rules}\nEOF\n:END-OF-FILE:"),
            new GrammarOptions
            {
                Functions = new Dictionary<string, HostPredicate> { ["shout"] = Host.Function((string text) => text.ToUpperInvariant()) },
            });
}
