namespace LogicNlp.Grammars;

/// <summary>What a tokeniser may know of its grammar. Each index is built when it is first needed.</summary>
/// <param name="isSpelling">Whether the grammar has the word in just this spelling. It may know more than it can list.</param>
/// <param name="vocabulary">Gives the words that it can list.</param>
/// <param name="namesDates">Says whether it plainly reads dates.</param>
internal sealed class KnownWords(Func<string, bool> isSpelling, Func<IEnumerable<string>> vocabulary, Func<bool>? namesDates = null)
{
    private const int Ascii = 128;

    private Index? _index;

    public static KnownWords None { get; } = new(_ => false, () => []);

    /// <summary>In a grammar of arithmetic, 2020-10-10 is a subtraction.</summary>
    public bool TakesDates => Words.TakesDates;

    private Index Words => _index ??= new Index(vocabulary(), namesDates);

    public bool Has(string word) => isSpelling(word);

    /// <summary>The word in the spelling that the grammar has, or null.</summary>
    public string? Spelling(string word) => Grammars.Words.InKnownCase(word, isSpelling);

    public Atom? Find(ReadOnlySpan<char> word) => Words.Atoms.TryGetValue(word, out var atom) ? atom : null;

    /// <summary>Likewise, but faster for a grammar that has no numeral as a word.</summary>
    public Atom? FindNumeral(ReadOnlySpan<char> numeral) => Words.HasNumerals ? Find(numeral) : null;

    /// <summary>
    /// The longest word at the start of the text that a scanner would not find by itself: an operator, an entry with spaces or marks in it,
    /// or a word of a script without spaces.
    /// </summary>
    public Atom? LongestEntry(ReadOnlySpan<char> text, bool ignoresCase, out int length)
    {
        foreach (var entry in Words.EntriesFor(NameMatch.Fold(text[0])))
        {
            if (entry.Name is [var only] && only == text[0] && only < Ascii)
            {
                length = 1;
                return entry;
            }
            (length, var matched) = NameMatch.Of(text, entry.Name, ignoresCase);
            if (matched == entry.Name.Length && !Scripts.IsInsideWord(text, length))
                return entry;
        }
        length = 0;
        return null;
    }

    private sealed class Index
    {
        private readonly Dictionary<char, Atom[]> _entries;
        private readonly Atom[][] _asciiEntries;

        public Index(IEnumerable<string> words, Func<bool>? namesDates)
        {
            var atoms = words.Where(word => word.Trim() == word && word != "").Distinct().ToDictionary(word => word, word =>
                new Atom(word));
            Atoms = atoms.GetAlternateLookup<ReadOnlySpan<char>>();
            HasNumerals = atoms.Keys.Any(word => char.IsAsciiDigit(word[0]));
            TakesDates = !atoms.ContainsKey("-") || namesDates?.Invoke() == true;
            _entries = atoms.Values
                .Where(atom => IsEntry(atom.Name))
                .OrderByDescending(atom => atom.Name.Length)
                .ThenBy(atom => atom.Name, StringComparer.Ordinal)
                .GroupBy(atom => NameMatch.Fold(atom.Name[0]))
                .ToDictionary(group => group.Key, group => group.ToArray());
            _asciiEntries = [.. Enumerable.Range(0, Ascii).Select(code => _entries.GetValueOrDefault((char)code, []))];
        }

        public Dictionary<string, Atom>.AlternateLookup<ReadOnlySpan<char>> Atoms { get; }

        public bool HasNumerals { get; }

        public bool TakesDates { get; }

        /// <summary>The longest first.</summary>
        public Atom[] EntriesFor(char first) => first < Ascii ? _asciiEntries[first] : _entries.GetValueOrDefault(first, []);

        private static bool IsEntry(string word) =>
            (Literals.NameLength(word) < word.Length && Literals.NumberLength(word) < word.Length) || Scripts.HasNoSpaces(word, 0);
    }
}
