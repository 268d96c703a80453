using FsCheck;
using FsCheck.Fluent;

namespace LogicNlp.Grammars.Tests;

/// <summary>A width that the processor lacks is emulated by the runtime, so all are tested everywhere.</summary>
public sealed class VectorTests
{
    private static readonly VectorStage Scalar = VectorStage.OfWidth(0);
    private static readonly VectorStage[] Stages = [Scalar, VectorStage.OfWidth(128), VectorStage.OfWidth(256), VectorStage.OfWidth(512)];
    private static readonly Arbitrary<int> Seeds = Gen.Choose(0, int.MaxValue).ToArbitrary();

    [Seeded(200)]
    public Property EveryWidthNarrowsToTheRulesWithThePrefix() => Prop.ForAll(Seeds, seed =>
        {
            var random = new System.Random(seed);
            var rules = Enumerable
                .Range(0, random.Next(1, 400))
                .Select(_ => Symbols())
                .Order(Comparer<int[]>.Create(RuleColumns.Order))
                .ToList();
            var input = rules[random.Next(rules.Count)].Append(random.Next(3)).ToArray();
            foreach (var columns in Stages.Select(stage => new RuleColumns(rules, stage)))
            {
                var range = columns.All;
                for (var depth = 1; depth <= input.Length; depth++)
                {
                    range = columns.Advance(range, input[depth - 1]);
                    var expected = rules.FindAll(rule => rule.AsSpan().StartsWith(input.AsSpan(0, depth)));
                    var (complete, open) = columns.Split(range);
                    Assert.Equal(expected.FindAll(rule => rule.Length == depth), rules[complete.From..complete.To]);
                    Assert.Equal(expected.FindAll(rule => rule.Length > depth), rules[open.From..open.To]);
                }
            }

            int[] Symbols() => [.. Enumerable.Range(0, random.Next(16)).Select(_ => random.Next(8) == 0 ? random.Next(3) : 1)];
        });

    [Seeded(200)]
    public Property EveryWidthSiftsOutExactlyTheClashes() => Prop.ForAll(Seeds, seed =>
        {
            const int count = 40;
            var random = new System.Random(seed);
            var signatures = Enumerable
                .Range(0, count * VectorStage.SignatureBytes)
                .Select(_ => random.Next(7) == 0 ? (byte)(1 << random.Next(8)) : (byte)0)
                .ToArray();
            var rows = signatures.Chunk(VectorStage.SignatureBytes).ToArray();
            var candidates = Enumerable.Range(-1, count + 1).ToArray();
            var expected = candidates.Select(row =>
                row < 0 || rows[0].Zip(rows[row]).Any(lane => lane.First != 0 && lane.Second != 0 && lane.First != lane.Second) ? -1 : row);
            foreach (var stage in Stages)
            {
                var survivors = new int[candidates.Length];
                stage.Sift(signatures, 0, candidates, survivors);
                Assert.Equal(expected, survivors);
            }
        });

    [Seeded(100)]
    public Property EveryWidthParsesAsTheScalarVersionDoes() => Prop.ForAll(Seeds, seed =>
        {
            var results = Stages
                .Select(stage => FeatureGrammar.LoadFcfg(new SourceText(RandomGrammar.Write(seed)), new GrammarOptions { Stage = stage }))
                .Select(grammar =>
                    RandomGrammar
                        .Sentences.Select(sentence => grammar.Parse(sentence))
                        .Select(result => $"{result.CountAll()} {result.FirstOrDefault()}")
                        .ToList())
                .ToList();
            Assert.All(results, result => Assert.Equal(results[0], result));
        });
}
