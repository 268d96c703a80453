namespace LogicNlp.Grammars;

/// <summary>Reads words as the grammar has them: with clitics split off, as entries of several words, or by the longest match.</summary>
internal sealed class NaturalScanner : Scanner
{
    // The longest word in which a clitic is sought, which bounds the search.
    private const int LongestHost = 100;

    // The Penn Treebank splits these off, so they are split even where the grammar knows neither part.
    private static readonly string[] EnglishClitics = ["n't", "'s", "'re", "'ve", "'ll", "'d", "'m"];

    public override int Read(in Scan scan, int start)
    {
        var (tokens, known, isExact) = scan;
        var text = tokens.Text.AsSpan(start);
        var run = Math.Max(Math.Max(WordLength(text), InitialsLength(text)), NumberLength(text));
        if (known.LongestEntry(text, ignoresCase: !isExact, out var length) is { } entry && length >= run)
        {
            tokens.Add(new Lexeme(start, start + length, LexemeKind.Word, entry));
            return start + length;
        }
        if (run > 0 && (run == Literals.DateLength(text) || run == Literals.NumberLength(text)))
            return ReadNumeric(scan, start);
        if (run > 0)
        {
            AddRun(scan, start, start + run, isNumber: run == NumberLength(text));
            return start + run;
        }
        var end = start + (Scripts.HasNoSpaces(text, 0) ? UnknownLength(text, known) : NameMatch.LetterLength(text));
        var mark = FormC.Of(tokens.Text[start..end]);
        if (isExact || mark is not ("¿" or "¡") || known.Has(mark))
            tokens.AddWord(start, end, Spelling(scan, mark) ?? mark);
        return end;
    }

    public override bool IsFinalMark(string word) => word is "." or "?" or "!" or "…" or "。" or "？" or "！" or "؟" or "।";

    private static string? Spelling(in Scan scan, string word)
    {
        if (scan.IsExact)
            return scan.Known.Has(word) ? word : null;
        return scan.Known.Spelling(word);
    }

    private static bool IsJoint(char character) => character is '\'' or '’' or '-';

    /// <summary>Letters and digits, with apostrophes and hyphens between them.</summary>
    private static int WordLength(ReadOnlySpan<char> text)
    {
        var end = 0;
        while (Scripts.IsSpacedLetter(text, end) || (end > 0 && Scripts.IsSpacedLetter(text, end + 1) && IsJoint(text[end])))
            end += CodePoints.Width(CodePoints.At(text, end));
        return end;
    }

    /// <summary>Two or more letters with a full stop after each, as in U.S.A.</summary>
    private static int InitialsLength(ReadOnlySpan<char> text)
    {
        var end = 0;
        while (text[end..] is [var letter, '.', ..] && char.IsLetter(letter))
            end += 2;
        return end > 2 ? end : 0;
    }

    /// <summary>It may have a minus sign, and commas between thousands.</summary>
    private static int NumberLength(ReadOnlySpan<char> text)
    {
        const int group = 3;
        var sign = text[0] == '-' ? 1 : 0;
        var end = sign + Literals.NumberLength(text[sign..]);
        var mayGoOn = end > sign && end - sign <= group;
        while (mayGoOn && text[(end - 1)..] is [_, ',', >= '0' and <= '9', ..]
            && Literals.NumberLength(text[(end + 1)..]) is >= group and var more)
        {
            if (more > group && text[end + 1 + group] != '.')
                break;
            (end, mayGoOn) = (end + 1 + more, more == group);
        }
        return end > sign ? end : 0;
    }

    /// <summary>In a script without spaces, an unknown word goes on until a known one starts.</summary>
    private static int UnknownLength(ReadOnlySpan<char> text, KnownWords known)
    {
        var end = NameMatch.LetterLength(text);
        while (Scripts.HasNoSpaces(text, end) && known.LongestEntry(text[end..], ignoresCase: false, out _) is null)
            end += NameMatch.LetterLength(text[end..]);
        return end;
    }

    private static void AddRun(in Scan scan, int start, int end, bool isNumber)
    {
        var tokens = scan.Tokens;
        var word = FormC.Of(tokens.Text[start..end]);
        if (Spelling(scan, word) is { } known)
        {
            tokens.AddWord(start, end, known);
        }
        else if (isNumber && Literals.NumberOf(word.Replace(",", "", StringComparison.Ordinal)) is { } number)
        {
            tokens.Add(new Lexeme(start, end, LexemeKind.Number, number));
        }
        else if (end - start <= LongestHost && CliticBoundary(scan, tokens.Text[start..end]) is { } boundary)
        {
            AddRun(scan, start, start + boundary, isNumber: false);
            AddRun(scan, start + boundary, end, isNumber: false);
        }
        else if (end - start <= LongestHost && IsCompound(scan, word))
        {
            var hyphen = tokens.Text.IndexOf('-', start);
            AddRun(scan, start, hyphen, isNumber: false);
            tokens.AddWord(hyphen, hyphen + 1, "-");
            AddRun(scan, hyphen + 1, end, isNumber: false);
        }
        else
        {
            tokens.AddWord(start, end, word);
        }
    }

    /// <summary>Whether it is made of known words, with hyphens that the grammar reads by themselves.</summary>
    private static bool IsCompound(Scan scan, string word) => word.Split('-') is [_, _, ..] pieces && scan.Known.Has("-")
        && Array.TrueForAll(pieces, piece => piece != "" && Spelling(scan, piece) is not null);

    /// <summary>
    /// Where an unknown word falls into a clitic and its host: <c>Kim|'s</c>, <c>do|n't</c>, <c>l'|homme</c>, <c>est|-ce</c>.
    /// </summary>
    private static int? CliticBoundary(Scan scan, string word)
    {
        var joints = Enumerable.Range(1, word.Length - 1).Where(i => IsJoint(word[i])).ToList();
        var enclitics = joints.SelectMany(i => (int[])[i - 1, i]).Where(i => i > 0 && Knows(word[i..]));
        var proclitics = joints.Select(i => i + 1).Where(i => i < word.Length && Knows(word[..i]));
        var folded = string.Concat(word.Select(NameMatch.Fold));
        var english = EnglishClitics.Where(clitic => folded.EndsWith(clitic, StringComparison.Ordinal)).Select(clitic =>
            word.Length - clitic.Length);
        var candidates = enclitics.Concat(proclitics).Concat(english.Where(i => i > 0));
        return candidates.OrderByDescending(i => Knows(word[..i]) && Knows(word[i..])).Cast<int?>().FirstOrDefault();

        bool Knows(string part) => Spelling(scan, FormC.Of(part)) is not null;
    }
}
