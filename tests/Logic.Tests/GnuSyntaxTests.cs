using FsCheck;
using FsCheck.Fluent;

namespace LogicNlp.Logic.Tests;

/// <summary>Reading and writing beside GNU Prolog, which keeps closely to ISO's syntax.</summary>
public sealed class GnuSyntaxTests
{
    // For each term: its structure in a spelling that no reader can mistake, and then what writeq/1 makes of it.
    private const string Program = """
        each :- catch(read(T), _, T = unreadable), ( T == end_of_file -> true ; show(T), each ).
        show(T) :- write('@'), \+ \+ ( term_variables(T, Vs), name_all(Vs, 0), spell(T) ), nl, write('@'), writeq(T), nl.
        name_all([], _).
        name_all([variable(N)|Vs], N) :- M is N + 1, name_all(Vs, M).
        spell(T) :- float(T), !, write(float), X is truncate(T * 1024), write(X).
        spell(T) :- integer(T), !, write(T).
        spell(T) :- T =.. [Name|Arguments], atom_codes(Name, Codes), write(Codes), write('('), spell_all(Arguments), write(')').
        spell_all([]).
        spell_all([T|Ts]) :- spell(T), write(' '), spell_all(Ts).
        """;

    private static readonly string[] Texts =
    [
        "-(1)", "-(-(1))", "-(-1)", "1 - -1", "1 - (2 - 3)", "(1 - 2) - 3", "2 ** -1", "- a", "-(-(a))", "-(-)", "-(-, -)",
        "\\+ (a, b)", "\\+a", "\\+ (-)", "[-]", "[- | -]", "f(:-, ;, !)", "(:-) :- (:-)", "[(a, b)]", "f((a :- b))", "{a, b}",
        "'{}'(a, b)", "'[]'", "'[]'(a)", "'.'(a, '.'(b, c))", "[a | [b | []]]", "a = (\\+)", "(a, b) = c", "1 = (2 = 3)",
        "a : b : c", "(a : b) : c", "- (1 ^ 2)", "(-(1)) ^ 2", "-(a) * b", "-(a * b)", "1 * (2 + 3)", "a rem b", "f(a) mod [b]",
        "a ; b -> c", "(a ; b) -> c", "a :- b, c", ":- a", "?- a", "a --> b", "f(',')", "','(a, b)", "'|'", "f('|')", "(a | b)",
        "f(X, Y, X, _)", "''", "' '", "'a b'", "'A'", "aB_1", "'1a'", "'don''t'", "'\\''", "'\\\\'", "\\",
        "'\\n\\t\\a\\b\\f\\v\\r'", "'\\x41\\\\101\\'", "'\\1\\'", "'a\\\nb'", "'/*'", "+/*", "'%'", "'.'", "..", "0'a", "0'''",
        "0' ", "0'\\n",
        "0'\"",
        "0xff", "0o17", "0b11", "007", "1.5", "1.0e3", "2.5E-1", "-0.5",
        "\"\"",
        "\"a\"\"b\"",
        "a /* c */ + % d\n b", "f(a", "f(a,)", "[a|b|c]", "a b", "a = b = c", "f (a)", "X(a)", "'\\q'", "0x", "1.e3", "()",
    ];

    [FactWith(Outside.Gnu)]
    public void AwkwardTextsAreReadAsGnuPrologReadsThem()
    {
        var (theirs, ours) = (Gnu(Texts), Ours(Texts));
        Assert.All(Texts, (text, i) => Assert.Equal(theirs[i].Structure, ours[i].Structure));
    }

    [FactWith(Outside.Gnu)]
    public void UnderTheFlagIsoTheSameTextsAreRefusedAndWrittenAlike()
    {
        string[] beyondIso =
        [
            "f(a :- b)", "[a :- b]", "f(a | b)", "f()", "1e3", "1_000", "1 000", "1r3", "1.0Inf", "16'ff", "0''", "'\\e'", "'\\s'",
            "'\\u0041'",
            "'\\x41'", "'a\tb'", "a = \\+ b", "- = a", "a = -", "* = *", "- - a", "[- a, * ]", "f(* , -)", "\\+ \\+ a", "- - 1",
            "a - (-1)", "a = (b :- c)", "1 - 2 - 3", "2 ^ 3 ^ 4", "f(a = b, - c)", "'$VAR'(1)", "[a, b | c]",
        ];
        string[] texts = [.. Texts.Where(text => !text.Contains('X', StringComparison.Ordinal)), .. beyondIso];
        var (theirs, ours) = (Gnu(texts), Ours(texts, isStrict: true));
        var differences = from each in texts.Zip(theirs, ours)
                          where each.Second != each.Third
                          select $"{each.First}: expected {each.Second.Written}, found {each.Third.Written}";
        Assert.True(!differences.Any(), string.Join('\n', differences));
    }

    [Fact]
    public void UnderTheFlagIsoCanonicalTermsHaveNoNotation() =>
        Assert.Equal("'.'(a,'.'({}(b),[]))", Prolog.Output(":- set_prolog_flag(iso, true).", "write_canonical([a, {b}])"));

    [FactWith(Outside.Gnu)]
    public void EachReadsWhatTheOtherWrites()
    {
        var random = Generators.Awkward.Sample(3000, new Rnd(1UL), 10).Where(IsIso).Select(term => term.ToString());
        string[] texts = [.. Texts, .. random];
        var (theirs, ours) = (Gnu(texts), Ours(texts));
        var (theyReadOurs, weReadTheirs) = (Gnu([.. ours.Select(each => each.Written)]), Ours([.. theirs.Select(each => each.Written)]));
        Assert.True(texts.Length > 400);
        Assert.All(texts, (text, i) =>
        {
            Assert.Equal(ours[i].Structure, theyReadOurs[i].Structure);
            Assert.Equal(theirs[i].Structure, weReadTheirs[i].Structure);
        });
    }

    private static bool IsIso(Term term) => term switch
    {
        Atom atom => atom.Name.All(char.IsAscii) && atom.Name is not ("dynamic" or "$VAR"),
        Compound compound => IsIso(compound.Functor) && compound.Arguments.All(IsIso),
        IntegerTerm integer => integer.Value.GetBitLength() < 30,
        _ => term is Variable,
    };

    private static List<(string Structure, string Written)> Gnu(string[] texts)
    {
        using var file = new TemporaryFile("show.pl", Program);
        return Pairs(
            Outside.Run(Outside.Get(Outside.Gnu), ["--init-goal", $"consult({new Atom(file.Path)}), each, halt"], Input(texts)),
            texts.Length);
    }

    private static List<(string Structure, string Written)> Ours(string[] texts, bool isStrict = false)
    {
        using var output = new StringWriter();
        using var engine = Prolog.Load(Program, new EngineOptions { Input = new StringReader(Input(texts)), Output = output });
        Assert.True(engine.Prove($"set_prolog_flag(iso, {isStrict}), set_prolog_flag(double_quotes, codes), each"));
        return Pairs(output.ToString(), texts.Length);
    }

    private static string Input(string[] texts) => string.Concat(texts.Select(text => $"t(({text} )).\n"));

    private static List<(string Structure, string Written)> Pairs(string output, int count)
    {
        var pairs = output
            .Split('\n')
            .Where(line => line.StartsWith('@'))
            .Chunk(2)
            .Select(lines => (lines[0], lines[1] is "@unreadable" ? "(" : lines[1][3..^1]))
            .ToList();
        Assert.Equal(count, pairs.Count);
        return pairs;
    }
}
