using System.Globalization;
using System.Runtime.InteropServices;

namespace LogicNlp.Grammars;

/// <summary>The items that a DCG reads, one for each word or for each character, and the way back from them to the text.</summary>
internal sealed class DcgInput
{
    private const int LongestSmallInteger = 18;

    private readonly IReadOnlyList<string> _words;
    private readonly int _firstWord;
    private readonly Func<string, Term>? _itemOf;

    // Only for a grammar over characters.
    private readonly List<Character>? _characters;

    private DcgInput(IReadOnlyList<string> words, int firstWord, Func<string, Term>? itemOf, List<Character>? characters)
    {
        (_words, _firstWord, _itemOf, _characters) = (words, firstWord, itemOf, characters);
        Length = characters?.Count ?? (words.Count - firstWord);
    }

    public int Length { get; }

    public bool IsOfCharacters => _characters is not null;

    public TokenList Tokens => field ??= TokenList.Of(_words);

    public string Text => Tokens.Text;

    /// <summary>Whether its positions are those of a text that the caller gave.</summary>
    public bool HasSource => _words is TokenList { HasSource: true };

    /// <param name="words">The sentence.</param>
    /// <param name="first">The word to start at.</param>
    /// <param name="itemOf">Gives the item for a word, if that is not just its atom.</param>
    public static DcgInput OfWords(IReadOnlyList<string> words, int first, Func<string, Term>? itemOf) => new(words, first, itemOf, null);

    public static DcgInput OfCharacters(IReadOnlyList<string> words, int first)
    {
        var tokens = TokenList.Of(words);
        var characters = new List<Character>(tokens.Text.Length);
        for (var word = first; word < tokens.Count; word++)
        {
            var spelt = tokens.WordAt(word);
            var (start, end) = (tokens.Lexemes[word].Start, tokens.Lexemes[word].End);
            for (var i = 0; i < spelt.Length; i += CodePoints.Width(characters[^1].Code))
                characters.Add(new Character(CodePoints.At(spelt, i), Math.Min(start + i, end), word, IsSeparator: false));
            var isFollowed = word + 1 < tokens.Count || (tokens.IsPartial && end < tokens.Text.Length);
            if (isFollowed && !tokens.Tokeniser.KeepsSpace)
                characters.Add(new Character(' ', end, word, IsSeparator: true));
        }
        return new(tokens, first, null, characters);
    }

    public Term ItemAt(int index)
    {
        if (_characters is not null)
            return _characters[index].Code;
        var word = _firstWord + index;
        if (_words is TokenList tokens && (_itemOf is null || tokens.Lexemes[word].Kind != LexemeKind.Word))
            return tokens.ValueAt(word);
        return _itemOf is null ? _words[word] : _itemOf(_words[word]);
    }

    /// <summary>The item as an interned term. The commonest tokens need no <see cref="Term"/> on the way.</summary>
    public Cell Load(Machine m, int index)
    {
        if (_characters is not null)
            return Cell.Integer(_characters[index].Code);
        if (_words is not TokenList tokens)
            return m.Intern(ItemAt(index));
        ref readonly var token = ref tokens.Lexemes[_firstWord + index];

        // The token keeps its atom alive for as long as the query has its input.
        if (token.Value is Atom atom && _itemOf is null)
            return atom.Symbol.Cell;
        var text = tokens.Text.AsSpan(token.Start..token.End);
        return token switch
        {
            { Kind: LexemeKind.Quoted } when !text.Contains('\\') => m.InternBox(BoxKind.String, MemoryMarshal.AsBytes(text[1..^1])),
            { Kind: LexemeKind.Number, Value: null } when text.Length <= LongestSmallInteger && !text.ContainsAnyExceptInRange('0', '9') =>
                Cell.Integer(long.Parse(text, NumberStyles.None, CultureInfo.InvariantCulture)),
            _ => m.Intern(ItemAt(index)),
        };
    }

    /// <summary>The index in the text at which an item starts; or, after the last, at which that ends.</summary>
    public int StartOf(int index)
    {
        if (_characters is null)
            return Tokens.StartOf(_firstWord + index);
        if (index < Length)
            return _characters[index].Offset;
        return _characters is [.., { IsSeparator: true }] ? Text.Length : Tokens.StartOf(Tokens.Count);
    }

    public int EndOf(int index) => _characters is null ? Tokens.Lexemes[_firstWord + index].End : StartOf(index + 1);

    /// <summary>The item that follows a stretch of the text from this item on; or null if the stretch ends within one.</summary>
    public int? ItemAfter(int first, int textLength)
    {
        var (index, end) = (first, StartOf(first) + textLength);
        while (index < Length && EndOf(index) <= end)
            index++;
        return index > first && (index == Length || StartOf(index) >= end) ? index : null;
    }

    public InputSpan SpanOf(int from, int to) => Tokens.Lines.Span(StartOf(from), from < to ? EndOf(to - 1) : StartOf(from));

    /// <summary>The position among the words after this many items, or null in the middle of a word.</summary>
    public int? WordAt(int items)
    {
        if (_characters is null || items == 0)
            return _firstWord + items;
        if (items == Length)
            return _words.Count;
        var (last, next) = (_characters[items - 1], _characters[items]);
        return next.IsSeparator || (!last.IsSeparator && next.Word != last.Word) ? last.Word + 1 : null;
    }

    /// <summary>The word that an item belongs to; or, after the last, the number of words.</summary>
    public int WordOf(int index)
    {
        if (_characters is null)
            return _firstWord + index;
        return index < Length ? _characters[index].Word : _words.Count;
    }

    /// <summary>Only for a grammar over characters.</summary>
    public string Spell(int from, int to) => string.Concat(_characters![from..to].Select(character => CodePoints.ToText(character.Code)));

    public IEnumerable<Tree> Leaves(int from, int to)
    {
        if (from >= to)
            return [];
        if (_characters is not null)
            return [Tree.Word(Spell(from, to), SourceSpan(from, to))];
        return Enumerable.Range(from, to - from).Select(i => Tree.Word(_words[_firstWord + i], SourceSpan(i, i + 1)));
    }

    public InputSpan? SourceSpan(int from, int to) => HasSource ? SpanOf(from, to) : null;

    /// <summary>Gives its spans to the tree of a grammar that was called for these items.</summary>
    public Tree Locate(Tree called, int from, int to) =>
        HasSource ? new TreeSpans(Tokens, WordOf(from), WordOf(to)).Locate(called) : called;

    private readonly record struct Character(int Code, int Offset, int Word, bool IsSeparator);
}
