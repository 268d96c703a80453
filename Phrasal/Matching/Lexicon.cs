namespace LogicNlp.Phrasal;

/// <summary>
/// The phrases of a grammar, with a net by pattern and one by concept. It never changes: adding makes another, which shares its
/// layers. Layers of like size are merged, so there are few of them, and each phrase is indexed again only a few times.
/// </summary>
internal sealed class Lexicon
{
    private readonly Layer[] _layers;

    private Lexicon(Layer[] layers)
    {
        _layers = layers;
        Longest = layers.Select(layer => layer.Longest).DefaultIfEmpty().Max();
    }

    public static Lexicon Empty { get; } = new([]);

    /// <summary>The most items in a pattern.</summary>
    public int Longest { get; }

    public IEnumerable<Phrase> Phrases => _layers.SelectMany(layer => layer.Phrases);

    public IEnumerable<string> Words => _layers.SelectMany(layer => layer.Words).Distinct();

    public bool Knows(string word) => Array.Exists(_layers, layer => layer.Words.Contains(word));

    /// <summary>A phrase takes the place of an earlier one of its name.</summary>
    public Lexicon With(IReadOnlyList<Phrase> added)
    {
        var kept = Array.FindIndex(_layers, layer => added.Any(phrase => layer.Names.Contains(phrase.Name))) is >= 0 and var first
            ? first
            : _layers.Length;
        var count = added.Count + _layers[kept..].Sum(layer => layer.Phrases.Length);
        while (kept > 0 && _layers[kept - 1].Phrases.Length <= 2 * count)
            count += _layers[--kept].Phrases.Length;
        var merged = new OrderedDictionary<string, Phrase>(count);
        foreach (var phrase in _layers[kept..].SelectMany(layer => layer.Phrases).Concat(added))
            merged[phrase.Name] = phrase;
        return new([.. _layers[..kept], new Layer([.. merged.Values], _layers[..kept].Sum(layer => layer.Phrases.Length))]);
    }

    /// <summary>The phrases whose patterns may match the last values: the longest first, and then the most specific.</summary>
    public List<Candidate> ByPattern(List<Term> last, Unifier unifier) => Search(layer => layer.ByPattern, last, unifier);

    /// <summary>The phrases that may express the concept, the most specific first.</summary>
    public List<Candidate> ByConcept(Term concept, Unifier unifier) => Search(layer => layer.ByConcept, [concept], unifier);

    /// <summary>Whether some pattern may start with the last values and go on after them.</summary>
    public bool MayGoOn(List<Term> last, Unifier unifier) => Search(layer => layer.ByPrefix, last, unifier).Count > 0;

    private List<Candidate> Search(Func<Layer, DiscriminationNet> net, List<Term> last, Unifier unifier)
    {
        var found = new List<Candidate>();
        foreach (var layer in _layers)
            net(layer).Search(last, unifier, found);
        found.Sort();
        return found;
    }

    private sealed class Layer(Phrase[] phrases, int first)
    {
        public Phrase[] Phrases => phrases;

        public HashSet<string> Names { get; } = [.. phrases.Select(phrase => phrase.Name)];

        public HashSet<string> Words { get; } =
            [.. phrases.Where(phrase => !phrase.DontParse).SelectMany(phrase => phrase.Pattern).OfType<Atom>().Select(word => word.Name)];

        public int Longest { get; } = phrases.Select(phrase => phrase.Pattern.Count).DefaultIfEmpty().Max();

        // Each net is made when it is first needed. Two threads may each make one, and either will do.
        public DiscriminationNet ByPattern => field ??= Net(
            from each in phrases.Index()
            where !each.Item.DontParse
            select new Entry(each.Item, each.Item.Compiled.Pattern, each.Item.Pattern.Count, first + each.Index));

        public DiscriminationNet ByConcept => field ??= Net(
            from each in phrases.Index()
            where !each.Item.DontGenerate
            from meaning in each.Item.Compiled.Meanings
            select new Entry(each.Item, meaning, 1, first + each.Index));

        /// <summary>This goes by words and classes alone, since a procedure may yet change the slots.</summary>
        public DiscriminationNet ByPrefix =>
            field ??= Net(
                phrases
                    .Where(phrase => !phrase.DontParse)
                    .SelectMany(Prefixes)
                    .DistinctBy(prefix => prefix.Key)
                    .Select(prefix => prefix.Entry));

        private static IEnumerable<(Term Key, Entry Entry)> Prefixes(Phrase phrase)
        {
            // The last few items of a prefix say nearly as much as all, and keep a long pattern cheap.
            const int most = 8;
            var items = Array.FindAll(phrase.Compiled.Pattern, step => step.Parent < 0);
            for (var end = 1; end < items.Length; end++)
            {
                Step[] steps = [.. items[Math.Max(0, end - most)..end].Select((step, i) => step with { Position = i })];
                var key = Term.List(steps.Select(step =>
                    step.Local < 0 ? step.Part.Value : Term.List(step.Classes?.Select(name => new Atom(name)) ?? [])));
                yield return (key, new Entry(phrase, steps, steps.Length, 0));
            }
        }

        private static DiscriminationNet Net(IEnumerable<Entry> entries)
        {
            var net = new DiscriminationNet();
            foreach (var entry in entries)
                net.Add(entry);
            return net;
        }
    }
}
