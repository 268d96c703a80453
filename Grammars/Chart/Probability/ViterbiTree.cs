using System.Collections.Immutable;

namespace LogicNlp.Grammars;

/// <summary>
/// Reads the likeliest tree from the scores. Nothing points back, so at each node it looks for the rule that gave its score.
/// </summary>
internal sealed class ViterbiTree(ChartGrammar grammar, RuleTrie trie, ScoreRows rows)
{
    private readonly List<Production> _rules = [];
    private readonly Stack<(int Symbol, int Start, int Length)> _pending = new();

    /// <summary>The tree's rules, top-down and from left to right.</summary>
    public List<Production> Of(int root, int words)
    {
        _pending.Push((root, 0, words));
        while (_pending.TryPop(out var span))
        {
            if (!grammar.IsWord(span.Symbol))
                Expand(span.Symbol, span.Start, span.Length);
        }
        return _rules;
    }

    /// <summary>Takes the shortest chain of unary rules that loses nothing, so that a cycle of probability 1 is never entered.</summary>
    private void Expand(int top, int start, int length)
    {
        var chains = new Queue<(int Symbol, ImmutableList<Production> Rules)>([(top, [])]);
        var seen = new HashSet<int> { top };
        while (true)
        {
            var (symbol, chain) = chains.Dequeue();
            var best = rows.Score(symbol, start, length);
            foreach (var rule in trie.ByMother[symbol].Where(rule => Split(rule.Daughters, start, length).Score + rule.Score >= best))
            {
                if (rule.Daughters.Parent is not null || grammar.IsWord(rule.Daughters.Symbol))
                {
                    _rules.AddRange(chain.Add(rule.Production));
                    PushDaughters(rule.Daughters, start, length);
                    return;
                }
                if (seen.Add(rule.Daughters.Symbol))
                    chains.Enqueue((rule.Daughters.Symbol, chain.Add(rule.Production)));
            }
        }
    }

    private void PushDaughters(RuleTrie.Node daughters, int start, int length)
    {
        for (var node = daughters; node is not null; node = node.Parent)
        {
            var last = Split(node, start, length).Last;
            length -= last;
            _pending.Push((node.Symbol, start + length, last));
        }
    }

    /// <summary>The node's best score over the span, and how many words its last symbol then has.</summary>
    private (double Score, int Last) Split(RuleTrie.Node node, int start, int length)
    {
        if (node.Parent is not { } parent)
            return (rows.Score(node.Symbol, start, length), length);
        var best = (Score: Scores.Impossible, Last: 0);
        for (var last = 1; last < length && rows.PlacesOf(parent.Number) is not null; last++)
        {
            var score = rows.Score(parent.Number, start, length - last) + rows.Score(node.Symbol, start + length - last, last);
            if (score > best.Score)
                best = (score, last);
        }
        return best;
    }
}
