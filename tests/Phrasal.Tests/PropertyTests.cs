using static LogicNlp.Phrasal.Tests.Lexicons;

namespace LogicNlp.Phrasal.Tests;

public sealed class PropertyTests
{
    private static readonly string[] Classes = ["a", "b", "c"], Slots = ["p", "q", "r"], Atoms = ["x", "y"];

    [Seeded(200)]
    public void ParsingWhatWasGeneratedGivesTheConceptBack(int seed, bool withPronouns)
    {
        var random = new Random(seed);
        Frame[] people = [Frame.Parse("(human name john gender male)"), Frame.Parse("(human name mary gender female)")];
        Frame[] things = [Thing("game-obj", "ball"), Thing("container", "box")];
        var grammar = withPronouns ? Pronouns : Story;
        var (speaker, hearer) = (new Discourse(grammar), new Discourse(grammar));
        var meant = Enumerable.Range(0, random.Next(1, 7)).Select(_ => Action()).ToList();
        var heard = meant.ConvertAll(concept => hearer.Concept(speaker.Generate(concept).ToString()));

        // As one frame, so that what two sentences share must be shared.
        Assert.True(Whole(meant).IsVariantOf(Whole(heard)), $"{Whole(meant)}\n{Whole(heard)}");

        static Frame Thing(string type, string name) => new("phys-obj", ("ref", "definite"), ("type", type), ("name", name));

        static Frame Whole(List<Frame> concepts) => new("text", concepts.Select((concept, i) => ($"s{i}", (Term)concept)));

        Frame Action()
        {
            var (who, which) = (people[random.Next(2)], random.Next(2));
            var grasp = new Frame("action", ("type", "grasp"), ("actor", who), ("object", things[which]),
                ("instr", new Frame("action", ("type", "move"), ("actor", who), ("object", "fingers"), ("to", things[which]))));
            if (random.Next(3) is var kind && kind == 0)
                return grasp;
            return new Frame(
                "action", ("type", "ptrans"), ("actor", who), ("object", things[which]), ("to", things[1 - which]),
                ("instr", kind == 1 ? grasp : (Term)new Variable()));
        }
    }

    [Seeded(40)]
    public void TheNetsMissNothingThatALinearSearchFinds(int seed)
    {
        var random = new Random(seed);
        var lexicon = Lexicon.Empty;
        for (var batch = 0; batch < 6; batch++)
        {
            lexicon = lexicon.With([.. Enumerable.Range(0, random.Next(1, 30)).Select(_ => new Phrase(
                $"p{random.Next(200)}",
                Enumerable.Range(0, random.Next(1, 4)).Select(_ => Value(random, 2, isPattern: true)),
                Value(random, 5, isPattern: true)))]);
        }
        using var work = new Parser(new Memory(Story, [], 0), [], 0, null);
        var found = 0;
        for (var query = 0; query < 20; query++)
        {
            var last = Enumerable.Range(0, 3).Select(_ => Value(random, 6, isPattern: false)).ToList();
            var byPattern = lexicon.ByPattern(last, work.Unifier);
            Check(byPattern, phrase => Matches(phrase, phrase.Compiled.Pattern, [.. last.Take(phrase.Pattern.Count).Reverse()]));
            Check(lexicon.ByConcept(last[0], work.Unifier), phrase =>
                phrase.Compiled.Meanings.Any(steps => Matches(phrase, steps, [last[0]])));
            Assert.Equal(byPattern.OrderByDescending(each => each.Entry.Length), byPattern);
        }
        Assert.True(found > 0);

        void Check(List<Candidate> candidates, Func<Phrase, bool> matches)
        {
            var linear = lexicon.Phrases.Where(matches).ToHashSet();
            found += linear.Count;
            Assert.Subset(candidates.Select(each => each.Entry.Phrase).ToHashSet(), linear);
        }

        bool Matches(Phrase phrase, Step[] steps, Term[] items)
        {
            var mark = work.Unifier.Mark();
            var matches = new Attempt(work, phrase, steps, items).Next();
            work.Unifier.Undo(mark);
            return matches;
        }
    }

    [Fact]
    public void TheNetsLeaveOutWhatCannotMatchAndPutTheMostSpecificFirst()
    {
        var grammar = Of("""
            (def any (pattern ?x) (concept ?x))
            (def choice (pattern ?*x+(&a &b)) (concept ?x))
            (def guess (pattern (a k q 2)) (concept ?k))
            (def class (pattern (a k)) (concept ?k))
            (def slot (pattern (a k p 1)) (concept ?k))
            (def other-value (pattern (a k p 2)) (concept ?k))
            (def other-class (pattern (b k)) (concept ?k))
            (def other-slot (pattern (a k r 1)) (concept ?k))
            """);
        using var unifier = new Unifier();
        var query = Frame.Parse("(a p 1 q ?open)");
        Assert.All(
            [grammar.Lexicon.ByPattern([query], unifier), grammar.Lexicon.ByConcept(query, unifier)],
            found => Assert.Equal("slot class guess choice any", string.Join(' ', found.Select(each => each.Entry.Phrase))));
    }

    /// <summary>Binary bracketings of n words number Catalan(n - 1).</summary>
    [Theory]
    [InlineData(1, 1)]
    [InlineData(4, 5)]
    [InlineData(8, 429)]
    public void EveryBracketingIsAReading(int words, int count) => Assert.Equal(
        count,
        Of("(def w (pattern w) (concept (t))) (def pair (pattern ?*l+&t ?*r+&t) (concept (t left ?l right ?r)))")
            .WithAllReadings().Parse(Enumerable.Repeat("w", words).ToList()).CountAll());

    [Seeded(100)]
    public void AFrameSurvivesTextAndTerms(int seed)
    {
        var random = new Random(seed);
        string[] names = ["x", "Up", "two words", "?v", "&l", ":k", "*comma*", "12", "a|b\\", "prolog", "quote", "", "'", "(", "é", "nil"];
        Term[] constants =
        [
            .. names.Select(name => new Atom(name)),
            7,
            -2.5,
            new StringTerm("say \"hi\""),
            Term.Parse("f('A', [1])"),
            new Variable("v"),
            new Variable("v"),
        ];
        var frames = Enumerable
            .Range(0, random.Next(1, 150))
            .Select(_ => new Frame(names[random.Next(names.Length)], random.Next(3)))
            .ToList();
        foreach (var (i, frame) in frames.Index())
        {
            frame.Parts =
            [
                new Part("next", frames[(i + 1) % frames.Count]),
                .. random
                    .GetItems(names, random.Next(4))
                    .Distinct()
                    .Select(name => new Part(
                        name,
                        random.Next(3) == 0 ? frames[random.Next(frames.Count)] : constants[random.Next(constants.Length)],
                        random.Next(4) == 0)),
            ];
        }
        Assert.True(frames[0].IsVariantOf(Frame.Parse(frames[0].ToString())));
        var copy = Frame.FromTerm(frames[0].ToTerm());
        Assert.Equal(new FrameWriter { IsCanonical = true }.Write(frames[0]), new FrameWriter { IsCanonical = true }.Write(copy));
    }

    private static Term Value(Random random, int depth, bool isPattern) => random.Next(depth == 0 ? 3 : 8) switch
    {
        0 or 1 => isPattern && random.Next(8) == 0 ? "nil" : Atoms[random.Next(2)],
        2 => isPattern && random.Next(2) == 0 ? new PhrasalVariable("v", random.GetItems([.. Classes, "word"], 2)) : (Term)new Variable(),
        3 => Frame.Ambiguous(Some(random, depth - 1, isPattern), Some(random, depth - 1, isPattern)),
        4 => Some(random, depth - 1, isPattern).WithLink(Slots[0], Value(random, 0, isPattern)),
        _ => Some(random, depth - 1, isPattern),
    };

    private static Frame Some(Random random, int depth, bool isPattern) =>
        new(
            Classes[random.Next(3)],
            [.. Slots.Where(_ => random.Next(isPattern ? 4 : 2) == 0).Select(slot => (slot, Value(random, depth, isPattern)))]);
}
