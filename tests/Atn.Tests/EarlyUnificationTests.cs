namespace LogicNlp.Atn.Tests;

public sealed class EarlyUnificationTests
{
    [Fact]
    public void APluralFailsAtItsFirstWord()
    {
        const string text = """
            (defatn
              (s (push np t (unify * '(NP singular $noun)) (to end)))
              (end (pop $noun t))
              (np (cat det t (unify '$number (getf number)) (to np/det)))
              (np/det (wrd old t (to np/det)) (cat n t (unify '$noun *) (to np/n)))
              (np/n (pop '(NP $number $noun) t)))
            (lex this det ((number singular))) (lex these det ((number plural))) (lex sheep n)
            """;

        // Late: the push, the determiner, two arcs at each of four words, and the pop.
        Assert.Equal((2, 11), (Tried(early: true), Tried(early: false)));
        Assert.Equal("sheep", Assert.Single(Load(text, early: true).Parse("this old sheep")).ToString());

        int Tried(bool early)
        {
            var arcs = 0;
            Assert.Empty(
                Load(text, early)
                    .Parse("these old old old sheep", new ParseOptions { Trace = step => arcs += step.Port == TracePort.Call ? 1 : 0 }));
            return arcs;
        }
    }

    [Fact]
    public void ItNeverChangesTheAnswers() => Assert.All(Enumerable.Range(0, 300), seed =>
        {
            var random = new Random(seed);
            var text = $"(defatn {Level("a", "b")} {Level("b", "c")} {Level("c", null)})";
            Assert.True(Answers(early: true).SequenceEqual(Answers(early: false)), text);

            string Pick(params string[] choices) => choices[random.Next(choices.Length)];

            string Leaf() => Pick("'$x", "'$y", "'$x", "'p", "'q", "(getr r)");

            string Form() => random.Next(3) == 0 ? Leaf() : $"(list {Leaf()} {Leaf()})";

            string Action(bool isPush) =>
                Pick(
                    $"(unify {Leaf()} {Leaf()})",
                    $"(setr r {Leaf()})",
                    $"(liftr r {Leaf()})",
                    $"(liftu y {Leaf()})",
                    "",
                    "",
                    isPush ? $"(sendu x {Leaf()})" : "",
                    random.Next(4) > 0
                        ? ""
                        : Pick(
                            $"(verify {Leaf()})",
                            $"(verify (null {Leaf()}))",
                            $"(verify (eq {Leaf()} 'p))",
                            $"(setr r (car {Form()}))",
                            $"(setr r (or {Leaf()} 'q))"));

            string Level(string name, string? lower) =>
                $"""
            ({name} {string.Concat(Enumerable.Range(0, 2).Select(_ => lower is null
                ? $"(jump {name}2 t {Action(false)} {Action(false)})"
                : $"(push {lower} t {Action(true)} (unify * {Form()}) {Action(true)} (to {name}2))"))})
            ({name}2 (pop {Form()} t {Action(false)}) {Pick("", $"(pop {Form()} t)")})
            """;

            List<string> Answers(bool early)
            {
                var answers = new List<string>();
                try
                {
                    answers.AddRange(Load(text, early).Parse([]).Select(analysis => analysis.ToString()));
                }
                catch (PrologException cyclic)
                {
                    answers.Add(cyclic.Message);
                }
                return answers;
            }
        });

    private static AtnGrammar Load(string text, bool early) =>
        AtnGrammar.Load(new SourceText(text), new AtnOptions { UnifiesEarly = early });
}
