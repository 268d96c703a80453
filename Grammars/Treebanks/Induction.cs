using System.Globalization;
using System.Text;

namespace LogicNlp.Grammars;

/// <summary>Counts the rules of trees, and writes them as a .pcfg file.</summary>
internal static class Induction
{
    // The first that fits is taken. One that no rare word has is left out.
    private static readonly StandIn[] Classes =
    [
        new("<number>", new(@"\d")),
        new("<capital>", new(@"^\p{Lu}")),
        new("<hyphen>", new(@"\w-\w")),
        .. "ing ed ly ion s al er y".Split(' ').Select(ending => new StandIn($"<-{ending}>", new($"..{ending}$"))),
        new("<unk>", null),
    ];

    public static string Of(List<Tree> trees, int rare)
    {
        trees.RemoveAll(tree => !tree.Leaves().Any());
        if (trees.Count == 0)
            throw Errors.Grammar("expected at least one tree with a word in it");
        if (trees.Exists(tree => tree.Label != trees[0].Label))
            trees = trees.ConvertAll(tree => tree.Label == Treebank.Top ? tree : new Tree(Treebank.Top, tree));
        var standIns = trees.SelectMany(tree => tree.Leaves()).CountBy(word => word.Label).Where(each => each.Value <= rare)
            .ToDictionary(each => each.Key, each => StandIn.For(each.Key, Classes)!);
        var text = new StringBuilder($"% start {trees[0].Label}\n");
        WriteClasses(text, [.. standIns.Values]);
        foreach (var nodes in trees.SelectMany(tree => tree.Nodes()).Where(node => !node.IsWord).GroupBy(node => node.Label))
        {
            var sides = nodes.CountBy(node => string.Concat(node.Children.Select(child => $"{Symbol(child, standIns)} ")));
            foreach (var (side, count) in sides.OrderByDescending(each => each.Value))
                text.Append(CultureInfo.InvariantCulture, $"{nodes.Key} -> {side}[{(double)count / nodes.Count():G10}]\n");
        }
        return Checked(text.ToString());
    }

    private static void WriteClasses(StringBuilder text, List<string> used)
    {
        var classes = Array.FindAll(Classes, each => used.Contains(each.Word));
        foreach (var (word, pattern, _) in classes.Where(each => each.Pattern is not null))
            text.Append(null, $"% unknown '{word}' '{pattern!.Text}'\n");
        if (classes is [.., var last])
            text.Append(null, $"% unknown '{last.Word}'\n");
    }

    private static string Symbol(Tree node, Dictionary<string, string> standIns)
    {
        if (!node.IsWord)
            return node.Label;
        var word = standIns.GetValueOrDefault(node.Label, node.Label);
        return word.Contains('\'', StringComparison.Ordinal) ? $"\"{word}\"" : $"'{word}'";
    }

    private static string Checked(string text)
    {
        try
        {
            new NltkReader(new SourceText(text), Notation.Pcfg).ReadAll();
            return text;
        }
        catch (SourceException error)
        {
            throw Errors.Grammar($"a .pcfg file cannot hold the rule {Phrases.Quote(error.Diagnostics[0].LineText ?? "")}");
        }
    }
}
