namespace LogicNlp.Grammars;

/// <summary>Splits at white space, and fits each chunk to the words that the grammar knows.</summary>
internal sealed class WordScanner : Scanner
{
    // More marks than this on one side of a word are not tried as part of it, which bounds the search.
    private const int MostMarksKept = 3;

    public override int Read(in Scan scan, int start)
    {
        var (tokens, known, isExact) = scan;
        var end = start;
        while (end < tokens.Text.Length && !char.IsWhiteSpace(tokens.Text[end]))
            end++;
        var chunk = FormC.Of(tokens.Text[start..end]);
        if ((isExact ? chunk : known.Spelling(chunk)) is { } whole)
        {
            tokens.AddWord(start, end, whole);
            return end;
        }
        var (before, word, after) = SplitMarks(chunk, known);
        for (var i = 0; i < before; i++)
            tokens.AddWord(start + i, start + i + 1, chunk[i].ToString());
        if (word != "")
            tokens.AddWord(start + before, end - after, word);
        for (var i = after; i > 0; i--)
            tokens.AddWord(end - i, end - i + 1, chunk[^i].ToString());
        return end;
    }

    public override bool IsFinalMark(string word) => word.All(char.IsPunctuation);

    /// <summary>
    /// The word, and how many marks stand on each side of it. It prefers the known word that keeps the most, such as "p.m." in "(p.m.)".
    /// </summary>
    private static (int Before, string Word, int After) SplitMarks(string chunk, KnownWords known)
    {
        var start = chunk.TakeWhile(char.IsPunctuation).Count();
        var end = chunk.Length - chunk[start..].Reverse().TakeWhile(char.IsPunctuation).Count();
        var best = (Before: start, Word: chunk[start..end], After: chunk.Length - end);
        for (var from = start; from >= Math.Max(0, start - MostMarksKept); from--)
        {
            for (var to = end; to <= Math.Min(chunk.Length, end + MostMarksKept); to++)
            {
                if (to - from >= best.Word.Length && to > from && known.Spelling(chunk[from..to]) is { } word)
                    best = (from, word, chunk.Length - to);
            }
        }
        return best;
    }
}
