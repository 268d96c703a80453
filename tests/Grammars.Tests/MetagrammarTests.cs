using System.Text.Json;

namespace LogicNlp.Grammars.Tests;

/// <summary>Expected rules are worked out from sections II and III of Briscoe et al.</summary>
public sealed class MetagrammarTests
{
    private const string Base = """
        FEATURE C {a, b, c, d, s}  FEATURE F {+, -}  FEATURE G {x, y}  FEATURE SUBCAT {t}  FEATURE SLASH CAT  FEATURE AGR CAT
        EXTENSION {SLASH}  SET FG = {F, G}
        ALIAS A = [C a].  ALIAS B = [C b].  ALIAS K = [C c].  ALIAS D = [C d].  ALIAS S = [C s].
        WORD a : A.  WORD b : B.  WORD c : K.  WORD d : D.

        """;

    private static readonly Metagrammar English = Metagrammar.LoadFile(Example("english.gde"));

    [Theory]
    [InlineData("IDRULE r : S --> A, B.", "r/1 : S --> A B.|r/2 : S --> B A.")]
    [InlineData("IDRULE r : S --> K, B, A. LPRULE A < B < K.", "r : S --> A B K.")]
    [InlineData("IDRULE r : S --> A, B[SUBCAT t]. LPRULE [SUBCAT] < [~SUBCAT].", "r : S --> B[SUBCAT t] A.")]
    [InlineData("IDRULE r : S --> A, A, A.", "r : S --> A A A.")]
    [InlineData("PSRULE r : S --> B (A)*. LPRULE A < B.", "r/- : S --> B.|r/+ : S --> B (A)+.")]
    [InlineData("PSRULE r : S --> A[+H] B. PROPRULE p : S --> H, W. X(0) = X(1), X in FG.", "r : S[F @1, G @2] --> A[F @1, G @2, +H] B.")]
    [InlineData("PSRULE r : S --> A[-F] B. PROPRULE p : S[F @1] --> A[F @1], B[F @1].", "r : S[-F] --> A[-F] B[-F].")]
    [InlineData("PSRULE r : S --> A B. PROPRULE p : S --> A, B. F(1) = F(2[AGR]).", "r : S --> A[F @1] B[AGR [F @1]].")]
    [InlineData("PSRULE r : S --> A B. CATEGORY A => FG. PROPRULE p : S --> A, B. X(1) = X(2), X in FG.", "r : S --> A B.")]
    [InlineData("PSRULE r : S --> A B. CATEGORY A => FG. PROPRULE p : S --> A, B. F(1) = F(2).", "r : S --> A[F @1] B[F @1].")]
    [InlineData("PSRULE r : S --> A A[G y] A[G @]. DEFRULE d : [] --> A, U. G(1) = x.", "r : S --> A[G x] A[G y] A.")]
    [InlineData("PSRULE r : S --> A. DEFRULE d : S --> A. F(0) = +. PROPRULE p : S[F @f] --> A[F @f].", "r : S[+F] --> A[+F].")]
    [InlineData("IDRULE r : S --> A[SUBCAT t], B. LPRULE A < B < K. METARULE m : S --> W, B. --> S[+F] --> W, (K).",
        "r : S --> A[SUBCAT t] B.|r(m/-) : S[+F] --> A[SUBCAT t].|r(m/+) : S[+F] --> A[SUBCAT t] K.")]
    [InlineData(
        "IDRULE r : S --> A. METARULE w : S --> W. --> B --> W. METARULE u : S --> U. --> K --> U.", "r : S --> A.|r(u) : K --> A.")]
    [InlineData(
        "IDRULE r : S --> A. METARULE m : [] --> K. --> [] --> D. METARULE n : [] --> A. --> [] --> B. METARULE o : [] --> B. "
            + "--> [] --> K.",
        "r : S --> A.|r(n) : S --> B.|r(n,o) : S --> K.")]
    [InlineData("IDRULE r : S --> A, B. LPRULE A < B. METARULE m : S --> [C], U. --> S[SLASH @x] --> [SLASH @x, C], U.",
        "r : S --> A B.|r(m/1) : S[SLASH @1] --> A[SLASH @1] B.|r(m/2) : S[SLASH @1] --> A B[SLASH @1].")]
    [InlineData("IDRULE r : S --> A, B. METARULE m : S --> B U. --> S --> U D B.",
        "r/1 : S --> A B.|r/2 : S --> B A.|r/2(m) : S --> A D B.")]
    [InlineData(
        "IDRULE r : S --> A. METARULE m : S --> A. --> S --> B. DEFRULE d : S --> B. G(1) = y.", "r : S --> A.|r(m) : S --> B[G y].")]
    public void ARuleExpands(string declarations, string rules) =>
        Assert.Equal(rules.Split('|'), Expand(declarations).Rules.Select(rule => rule.ToString()));

    [Theory]
    [InlineData("PSRULE r : S --> (A[F @f])+ B[F @f]. WORD p : A[+F]. WORD m : A[-F]. WORD q : B[+F].", "p a p q", "p m b")]
    [InlineData("PSRULE r : S --> (A[F @])+. WORD p : A[+F]. WORD m : A[-F].", "p m p", "b")]
    [InlineData("PSRULE r : S --> A[SLASH @x]. WORD g : A[SLASH B].", "g", "a")]
    [InlineData("PSRULE r : S --> A. WORD g : A[SLASH B].", "a", "g")]
    [InlineData("PSRULE r : S --> A[~G]. WORD g : A[G x].", "a", "g")]
    [InlineData("PSRULE r : S --> A. CATEGORY A => FG. WORD g : [G x].", "a", "g")]
    [InlineData("PSRULE r : S --> A[AGR [G x]] B. PROPRULE p : S --> A, B. AGR(1) = AGR(2). WORD p : A[AGR [+F]]. WORD m : B[AGR [-F]].",
        "p b", "p m")]
    [InlineData("PSRULE r : S --> A K B. PSRULE gap : K --> .", "a b", "b")]
    public void OneSentenceParsesOnceAndAnotherNot(string declarations, string good, string bad)
    {
        var grammar = Expand(declarations + " TOP S.");
        Assert.Equal((1, 0), (grammar.Parse(good).Count(), grammar.Parse(bad).Count()));
    }

    [Theory]
    [InlineData("IDRULE r : S --> A[^FF +].", "no feature FF is declared")]
    [InlineData("IDRULE r : S --> A[G ^z].", "expected a value of G (x, y), found `z`")]
    [InlineData("IDRULE r : S --> ^NP.", "no alias NP")]
    [InlineData("IDRULE r : S --> A[+^].", "expected a feature name")]
    [InlineData("IDRULE r ^S --> A.", "expected `:`")]
    [InlineData("IDRULE r : S ^-> A.", "expected `-->`")]
    [InlineData("IDRULE r : S --> A ^B.", "expected commas")]
    [InlineData("IDRULE r : S --> A, B\n^IDRULE q : S --> A.", "expected a category, `,` or `.`")]
    [InlineData("PROPRULE p : S --> A. F(0) = F(^2).", "from 0 to 1")]
    [InlineData("METARULE m : S --> A. --> S --> ^W.", "has no W")]
    [InlineData("ALIAS Loop = [^Loop].", "Loop is defined by itself")]
    [InlineData("WORD e : [G x, ^G y].", "each feature once")]
    [InlineData("ALIAS ^a = B.", "each name once")]
    [InlineData("^IDRUL r : S --> A.", "did you mean IDRULE?")]
    [InlineData("WORD e + ^noun : A.", "no paradigm noun")]
    [InlineData("PARADIGM n : s \"+s\" []. WORD e (^pl es) + n : A.", "expected an affix")]
    [InlineData("SPELLING s : ^\"(\" --> \"\".", "regular expression")]
    public void AMistakeHasItsPlace(string marked, string message)
    {
        var text = marked.Replace("^", "", StringComparison.Ordinal);
        var first = Assert.Throws<SourceException>(() => Expand(text)).Diagnostics[0];
        var place = new SourceText(Base + text).At(Base.Length + marked.IndexOf('^', StringComparison.Ordinal), "");
        Assert.Contains(message, first.Message, StringComparison.Ordinal);
        Assert.Equal((place.Line, place.Column), (first.Line, first.Column));
    }

    [Theory]
    [InlineData("IDRULE r : S --> A, A. METARULE m : S --> A, U. --> S --> U.", "multiple match between r and m")]
    [InlineData("IDRULE r : S --> A, B. LPRULE A < B. LPRULE B < A.", "allow no order")]
    [InlineData("METARULE m : S --> A. --> S --> B.", "m matches no rule")]
    [InlineData("IDRULE r : S --> A[SLASH B].", "no rule or word makes the daughter A[SLASH B]")]
    [InlineData("IDRULE r : S --> A. TOP S.", "fits `b`")]
    [InlineData("IDRULE r : S --> S.", "the cycle")]
    public void CheckWarns(string declarations, string message) =>
        Assert.Contains(Expand(declarations).Check(), warning => warning.Message.Contains(message, StringComparison.Ordinal));

    [Fact]
    public void AnExplosionStopsAndNamesTheRule()
    {
        var metarules = string.Concat(Enumerable.Range(0, 30).Select(i => $"METARULE m{i} : S --> U. --> S --> U, (A).\n"));
        Assert.Matches(
            @"more than 500 rules, at the rule r \(text:5\) under the metarule m\d+ \(text:\d+\)",
            Stop($"IDRULE r : S --> A.\n{metarules}"));
        Assert.Contains(
            "the rule r",
            Stop("IDRULE r : S --> A, B, K, D, A[+F], B[+F], K[+F], D[+F], A[-F], B[-F], K[-F], D[-F]."),
            StringComparison.Ordinal);
        var (many, most) = (string.Join(", ", Enumerable.Repeat("A", 30)), string.Join(", ", Enumerable.Repeat("A", 20)));
        Assert.Contains(
            "ways to match",
            Stop($"IDRULE r : S --> {many}. DEFRULE d : S --> {most}, B, U. F(0) = +."),
            StringComparison.Ordinal);

        static string Stop(string text) =>
            Assert.Throws<LimitException>(() => Metagrammar.Load(new SourceText(Base + text)).Expand(new() { RuleLimit = 500 })).Message;
    }

    /// <summary>The reference is the same text, loaded and expanded afresh.</summary>
    [Fact]
    public void AfterEditsExpansionGivesWhatItWouldAfresh()
    {
        var random = new Random(1);
        var candidates = English.Declarations.Where(each => each.Kind >= DeclarationKind.Category && each.Kind != DeclarationKind.Paradigm)
            .GroupBy(each => each.Kind).Select(group => group.ToList()).ToList();
        var (grammar, removed) = (English, new Queue<Declaration>());
        grammar.Expand();
        for (var edit = 0; edit < 24; edit++)
        {
            var kind = candidates[edit % candidates.Count];
            var text = kind[random.Next(kind.Count)].Text;
            if (grammar.Declarations.FirstOrDefault(each => each.Text == text) is { } victim)
            {
                removed.Enqueue(victim);
                grammar = grammar.Without(victim);
            }
            grammar = removed.Count > 1 ? grammar.With(removed.Dequeue().Text) : grammar;
            Assert.Equal(Summary(Metagrammar.Load(new SourceText(grammar.ToString())).Expand()), Summary(grammar.Expand()));
        }

        static List<string> Summary(ObjectGrammar grammar) =>
            [
                .. grammar.Rules.Select(rule => rule.ToString()),
                .. grammar.Vocabulary.Order().Select(word => $"{word} {grammar.CategoriesOf(word).Count}"),
            ];
    }

    [Theory]
    [InlineData("IDRULE r : S --> A, D.", 1)]
    [InlineData("METARULE m : S --> B. --> S --> K.", 1)]
    [InlineData("ALIAS A = [C a, +F].", 1)]
    [InlineData("LPRULE A < B.", 0)]
    [InlineData("WORD e : A.", 0)]
    [InlineData("DEFRULE d : S --> U. F(0) = +.", 2)]
    public void OnlyWhatDependsOnAnEditIsExpandedAgain(string edit, int rules)
    {
        var grammar = Metagrammar.Load(new SourceText(Base + "IDRULE r : S --> A. IDRULE q : S --> B. IDRULE p : K --> D."));
        Assert.Equal(3, grammar.Expand().Expansion.Redone);
        Assert.Equal(rules, grammar.With(edit).Expand().Expansion.Redone);
    }

    [Fact]
    public void EditsKeepCommentsAndOrder()
    {
        var grammar = Metagrammar.Load(
            new SourceText("; top\nFEATURE F {+} ; why\n\n; about A\nALIAS A = [+F]. ; short\nWORD a : A.\n; end"));
        Assert.Equal(
            "; top\nFEATURE F {+, -} ; why\nFEATURE G CAT\n\n; about A\n; short\nWORD a : A.\n; end",
            grammar.Without(grammar.Declarations[1]).With("FEATURE G CAT FEATURE F {+, -}").ToString());
    }

    [Fact]
    public void WhatIsGeneratedComesOnceAndParses()
    {
        var grammar = Metagrammar.LoadFile(Example("weigh.gde")).Expand();
        var sentences = grammar.Generate(new() { MaxLength = 3 }).Select(words => string.Join(' ', words)).ToList();
        var words = grammar.Vocabulary.Append("").ToList();
        var all = (
            from a in words
            from b in words
            from c in words.Take(words.Count - 1)
            select $"{a} {b} {c}".Trim().Replace("  ", " ", StringComparison.Ordinal));
        Assert.Equal(all.Distinct().Where(sentence => !grammar.Parse(sentence).CountAll().IsZero).Order(), sentences.Order());
    }

    [FactWith(Outside.Data)]
    public void EnglishParsesMostOfTheShorterAlveySentences()
    {
        var grammar = English.Expand();
        using var suite = TextFile.Open(Outside.DataFile("nltk/alvey_sentences.txt"));
        Assert.InRange(TestCase.ReadAll(suite, "").Take(129).Count(test => grammar.Parse(test.Words).Any()), 123, 129);
    }

    [FactWith(Outside.Python)]
    public void NltkFindsOurCountsInTheExport()
    {
        var grammar = English.Expand();
        var sentences = Suite().ConvertAll(words => string.Join(' ', words));
        var expected = Outside.Run(
            Outside.Get(Outside.Python),
            ["-c", NltkTests.CountParses],
            JsonSerializer.Serialize<string[][]>([
                [grammar.Export(ExportFormat.Fcfg)],
                [.. sentences],
            ]));
        Assert.Equal(expected.Trim(), string.Join(' ', Suite().Select(words => grammar.Parse(words).CountAll())));
    }

    [FactWith(Outside.Swi)]
    public void SwiPrologAcceptsTheSameSentencesWithTheExport()
    {
        var grammar = English.Expand();
        var sentences = Suite().Where((_, i) => i % 5 == 0).ToList();
        var list = Term.List(sentences.Select(words => Term.List(words.Select(word => (Term)word))));
        var expected = Outside.RunSwi(
            grammar.Export(ExportFormat.Prolog),
            $"forall(member(S, {list}), (phrase(start(_), S) -> write(1) ; write(0)))");
        Assert.Equal(expected, string.Concat(sentences.Select(words => grammar.Parse(words).Any() ? 1 : 0)));
    }

    private static string Example(string name) => Path.Combine(Outside.Root, "examples", "metagrammar", name);

    private static List<IReadOnlyList<string>> Suite() =>
        [.. TestCase.ReadAll(new StringReader(File.ReadAllText(Example("english.suite"))), "").Select(test => test.Words)];

    private static ObjectGrammar Expand(string declarations) => Metagrammar.Load(new SourceText(Base + declarations)).Expand();
}
