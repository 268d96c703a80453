namespace LogicNlp.Grammars;

// Generation is parsing with every word tried in turn. So each sentence comes once, and only if it parses.
internal sealed partial class ChartParser
{
    // For each position so far and each symbol that starts there: the fewest words that a sentence needs after that symbol.
    private readonly List<int[]> _needs = [];

    public IEnumerable<IReadOnlyList<string>> Generate(int longest)
    {
        Begin(0);
        if (AllowsEnd)
            yield return [];
        var words = new List<string>();
        var path = new Stack<(Queue<string> Untried, Step? Step)>();
        var mayBeLonger = true;
        for (var length = 1; mayBeLonger && length <= longest; length++)
        {
            mayBeLonger = false;
            path.Push((new(NextWords(length, ref mayBeLonger)), null));
            while (path.TryPeek(out var place))
            {
                if (!place.Untried.TryDequeue(out var word))
                {
                    if (path.Pop().Step is not { } last)
                        continue;
                    TakeBack(last);
                    words.RemoveAt(words.Count - 1);
                    continue;
                }

                // Until some sentence is known to be longer, a last word is also tried as one that is not.
                var isLast = words.Count + 1 == length;
                if (Try(word, isLast && mayBeLonger) is not { } step)
                    continue;
                words.Add(word);
                if (isLast && AllowsEnd)
                    yield return [.. words];
                path.Push((new(isLast && mayBeLonger ? [] : NextWords(length - words.Count, ref mayBeLonger)), step));
            }
        }
    }

    /// <summary>Starts a sentence that is made by reading one random word after another.</summary>
    public Walk StartWalk(Random random)
    {
        Begin(0);
        return new Walk(() => AllowsEnd, room =>
        {
            var mayBeLonger = false;
            return NextWords(room, ref mayBeLonger).InRandomOrder(random).FirstOrDefault(word => Try(word) is not null);
        });
    }

    /// <summary>The words after which a sentence could end within so many, going by the names of categories.</summary>
    private List<string> NextWords(int room, ref bool mayBeLonger)
    {
        var needs = FindNeeds();
        _needs.RemoveRange(_allowed.Count, _needs.Count - _allowed.Count);
        _needs.Add(needs[..grammar.Names.Count]);
        var words = new List<string>();
        for (var word = grammar.Names.Count; word < needs.Length; word++)
        {
            if (needs[word] < room)
                words.Add(grammar.Words[word - grammar.Names.Count]);
            else
                mayBeLonger |= needs[word] < Outline.Endless;
        }
        return words;
    }

    private int[] FindNeeds()
    {
        var outline = grammar.Outline;
        var needs = new int[grammar.SymbolCount];
        Array.Fill(needs, Outline.Endless);
        var pending = new PriorityQueue<int, int>();
        if (_allowed.Count == 0)
            Offer(_startSymbol, 0);
        foreach (var (state, from) in ActiveEdges())
        {
            for (var rule = state.Range.From; rule < state.Range.To; rule++)
            {
                if (state.Rests?[rule - state.Range.From] != Forms.Dead)
                    OfferDaughter(rule, state.Range.Depth, _needs[from][grammar.Rules[rule].Mother]);
            }
        }
        while (pending.TryDequeue(out var category, out var need))
        {
            foreach (var rule in need == needs[category] ? outline.RulesOf[category] : [])
            {
                var daughters = grammar.Rules[rule].Daughters;
                for (var i = 0; i < daughters.Length && (i == 0 || outline.Shortest(daughters[i - 1]) == 0); i++)
                    OfferDaughter(rule, i, need);
            }
        }
        return needs;

        void OfferDaughter(int rule, int index, int after) =>
            Offer(grammar.Rules[rule].Daughters[index], after + outline.Shortest(grammar.Rules[rule].Daughters.AsSpan(index + 1)));

        void Offer(int symbol, int need)
        {
            if (need >= needs[symbol])
                return;
            needs[symbol] = need;
            if (!grammar.IsWord(symbol))
                pending.Enqueue(symbol, need);
        }
    }
}
