namespace LogicNlp.Grammars;

/// <summary>A sentence as the chart reads it, with stand-ins for its unknown words; and the rules that suit it.</summary>
internal sealed class ChartInput
{
    public ChartInput(ChartGrammar written, ChartGoal goal, IReadOnlyList<string> words)
    {
        var tagged = words as TaggedWords;
        Given = words;
        Words = goal.StandIn is null && tagged is null ? words : [.. words.Select(Replace)];
        Rules = written.Variants.For(Words, areJoined: words is TokenList { Tokeniser.GivesValues: true }, hasTags: tagged is not null);

        string Replace(string word, int index)
        {
            if (written.Variants.Knows(word) || goal.OpenClasses?.Invoke(word).Length > 0)
                return word;
            if (tagged?.TagAt(index) is { } tag && written.Names.Contains(tag))
                return RuleVariants.WordOfTag(tag);
            return goal.StandIn?.Invoke(word) ?? word;
        }
    }

    public IReadOnlyList<string> Given { get; }

    public IReadOnlyList<string> Words { get; }

    public ChartGrammar Rules { get; }

    /// <summary>Puts the words that were given back into a tree that starts at the position.</summary>
    public Tree Restore(Tree tree, int position)
    {
        if (ReferenceEquals(Given, Words))
            return tree;
        var pairs = Words.Zip(Given).Skip(position).ToList();
        var standIns = pairs.Where(pair => pair.First != pair.Second).Select(pair => pair.First).ToHashSet();
        var given = new Queue<string>(pairs.Where(pair => standIns.Contains(pair.First)).Select(pair => pair.Second));
        return Recursion.Run<Tree, Tree>(tree, node =>
        {
            if (!node.IsWord)
                return new(node.Children, parts => node.With(parts));
            return new(standIns.Contains(node.Label) && given.TryDequeue(out var word) ? Tree.Word(word) : node);
        });
    }
}
