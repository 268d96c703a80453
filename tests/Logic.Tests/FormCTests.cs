using System.Text;

namespace LogicNlp.Logic.Tests;

public sealed class FormCTests
{
    [FactWith(Outside.Python)]
    public void ItAgreesWithPython()
    {
        // Every character that Python knows, alone and decomposed, and seeded mixtures of those that compose or reorder.
        const string script = """
            import random, unicodedata as u
            known = [chr(c) for c in range(0x110000) if u.category(chr(c)) not in ("Cn", "Cs", "Co")]
            composed = [c for c in known if u.normalize("NFD", c) != c and (not "\uac00" <= c <= "\ud7a3" or ord(c) % 50 == 0)]
            parts = sorted({part for c in composed for part in u.normalize("NFD", c)})
            marks = [c for c in known if u.combining(c)]
            random.seed(1)
            def mixture():
                start = random.choice(composed)
                more = [random.choice(random.choice([marks, marks[:60], parts])) for _ in range(random.randint(1, 3))]
                first, *rest = [*random.choice([start, u.normalize("NFD", start)]), *more]
                random.shuffle(rest)
                return first + "".join(rest)
            for text in known + [u.normalize("NFD", c) for c in known if u.normalize("NFD", c) != c] + [mixture() for _ in range(30000)]:
                print(text.encode().hex(), u.normalize("NFC", text).encode().hex())
            """;
        var cases = Outside.Run(Outside.Get(Outside.Python), ["-c", script]).Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => Array.ConvertAll(line.Split(' '), hex => Encoding.UTF8.GetString(Convert.FromHexString(hex))))
            .ToList();
        Assert.True(cases.Count > 150_000);
        Assert.DoesNotContain(cases, pair => FormC.Of(pair[0]) != pair[1]);
        using var reader = new FormCReader(new StringReader(string.Join(' ', cases.Select(pair => pair[0]))));
        Assert.True(string.Join(' ', cases.Select(pair => pair[1])) == reader.ReadToEnd());
    }

    // Vietnamese, Hebrew, Arabic, Yoruba, Devanagari and Kaithi; each pair is canonically equivalent.
    [Theory]
    [InlineData("\u00EA\u0323", "\u1EC7")]
    [InlineData("\u05D1\u05BC\u05B8", "\u05D1\u05B8\u05BC")]
    [InlineData("\u0628\u0651\u064E", "\u0628\u064E\u0651")]
    [InlineData("\u00F3\u0323", "\u1ECD\u0301")]
    [InlineData("\u0958", "\u0915\u093C")]
    [InlineData("\U00011099\U000110BA", "\U0001109A")]
    public void EquivalentSpellingsAreOneAtom(string one, string other) => Assert.Equal(Term.Parse(one), Term.Parse(other));

    [Fact]
    public void ACharacterThatIsTakenApartKeepsItsCode() => Assert.Equal(Term.List([0x958, 0xFB2C]), Term.Parse("[0'\u0958, 0'\uFB2C]"));
}
