namespace LogicNlp.Apsg.Tests;

public sealed class WidthTests
{
    /// <summary>A width that the processor lacks, or that is switched off, runs in software.</summary>
    [Fact]
    public void EveryWidthFindsWhatBruteForceDoes() => Assert.All(Enumerable.Range(0, 30), seed =>
        {
            var random = new Random(seed);
            string[] types = ["A", "B", "XX", "YY"];
            var rules = Enumerable
                .Range(0, random.Next(20, 120))
                .Select(_ =>
                    random.Next(3) switch
                    {
                        0 => (Left: random.GetItems(types, random.Next(3, 6)), Right: types[random.Next(2, 4)]),
                        1 => (Left: [.. Enumerable.Repeat("A", 11), .. random.GetItems(types[..2], random.Next(1, 4))], Right: "XX"),
                        _ => (Left: random.GetItems(types[..2], random.Next(4, 8)), Right: "YY"),
                    })
                .ToList();
            var text =
                seed % 2 == 0
                    ? new string('A', 11) + new string(random.GetItems<char>("AB", 2))
                    : new string(random.GetItems<char>("AB", 10));
            var program = new ApsgBuilder();
            rules.ForEach(rule => program.Decode([.. rule.Left.Select(type => new Pattern(type))], rule.Right));
            var results = (
                from bits in (int[])[0, 128, 256, 512]
                from indexed in (bool[])[false, true]
                let options = new GrammarOptions { Matcher = all => new ColumnMatcher(all, VectorStage.OfWidth(bits), indexed) }
                select program.Build(options).WithStart("XX").Parse(text).Select(analysis => analysis.Tree.ToString()).ToList()
            ).ToList();
            var known = new Dictionary<(string, string), int>();
            Assert.Equal(Count("XX", text), results[0].Count);
            Assert.All(results, result => Assert.Equal(results[0], result));

            int Count(string type, string part)
            {
                if (type.Length == 1)
                    return type == part ? 1 : 0;
                if (known.TryGetValue((type, part), out var count))
                    return count;
                return known[(type, part)] = rules.Where(rule => rule.Right == type).Sum(rule => Cover(rule.Left, part));
            }

            int Cover(string[] left, string part)
            {
                if (left.Length == 0)
                    return part == "" ? 1 : 0;
                return Enumerable
                    .Range(1, Math.Max(0, part.Length - left.Length + 1))
                    .Sum(n => Count(left[0], part[..n]) is > 0 and var first ? first * Cover(left[1..], part[n..]) : 0);
            }
        });
}
