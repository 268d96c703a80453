using System.Xml.Linq;

namespace LogicNlp.Grammars.Tests;

public sealed class DrawingTests
{
    private const string Hostile = "</text>&\"]\\n{%$}\u001b";

    private static readonly Tree Small = new("S", new Tree("E"), new Tree("NP", Tree.Word("猫")), Tree.Word("naps"));

    [Fact]
    public void ATreeIsDrawnInColumns() => Assert.Equal("     S\n┌───┬┴────┐\nE  NP   naps\n    │\n   猫\n", Small.ToDrawing());

    [Fact]
    public void NothingInAPictureOverlapsOrIsCutOff() => Assert.All(Enumerable.Range(0, 20), seed =>
        {
            var grammar = FeatureGrammar.LoadFcfg(new SourceText(RandomGrammar.Write(seed)));
            var trees = grammar
                .Generate(new GenerationOptions { Seed = seed, MaxLength = 12 })
                .Take(2)
                .Select(words => grammar.Parse(words).First().Tree);
            var picture = XElement.Parse(Tree.ToSvg(trees.Append(Small)));
            var boxes = Texts(picture)
                .Select(text =>
                    (Left: (int)text.Attribute("x")!, Width: (int)text.Attribute("textLength")!, Base: (int)text.Attribute("y")!))
                .ToList();
            Assert.All(boxes, box =>
            {
                Assert.True(
                    box.Left >= 0
                        && box.Left + box.Width + 12 <= (int)picture.Attribute("width")!
                        && box.Base >= 13
                        && box.Base + 16 < (int)picture.Attribute("height")!);
                Assert.Single(boxes, other =>
                    Math.Abs(other.Base - box.Base) < 16 && other.Left < box.Left + box.Width && box.Left < other.Left + other.Width);
            });
        });

    [Fact]
    public void AWordStaysText()
    {
        var tree = new Tree("S", Tree.Word(Hostile));
        Assert.Equal(Hostile.Replace('\u001b', '\uFFFD'), Texts(XElement.Parse(tree.ToSvg())).Last().Value);
        Assert.Contains("[label=\"</text>&amp;\\\"]\\\\n{%$}\uFFFD\"", tree.ToDot(), StringComparison.Ordinal);
        Assert.Contains(
            "[{\\textit{\\textless{}/text\\textgreater{}\\&\"]\\textbackslash{}n\\{\\%\\$\\}\uFFFD}}]]",
            tree.ToLatex(),
            StringComparison.Ordinal);
    }

    [Fact]
    public void ADeepTreeIsDrawnInEveryFormat()
    {
        const int depth = 30_000;
        var tree = Enumerable.Range(0, depth).Aggregate(Tree.Word("w"), (inner, _) => new Tree("Q", inner));
        Assert.All([tree.ToDrawing(), tree.ToSvg(), tree.ToLatex(), tree.ToDot()], text => Assert.Equal(depth, text.Count(c => c == 'Q')));
    }

    private static IEnumerable<XElement> Texts(XElement picture) =>
        picture.Descendants().Where(element => element.Name.LocalName == "text");
}
