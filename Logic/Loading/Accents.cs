using System.Globalization;
using System.Text;

namespace LogicNlp.Logic;

/// <summary>
/// Joins letters with the accents that follow them, as Unicode's form C does. <see cref="string.Normalize()"/> would do
/// nothing in a process without ICU, and loading ICU takes longer than most runs of the tool.
/// </summary>
internal static class Accents
{
    private const char FirstMark = '\u0300', LastMark = '\u309A';

    // Korean syllables are composed by arithmetic.
    private const int Syllables = 0xAC00, Leads = 0x1100, Vowels = 0x1161, Tails = 0x11A7, LeadCount = 19, VowelCount = 21, TailCount = 28;

    private static Dictionary<(char Letter, char Mark), char> Table => field ??= ReadTable();

    public static bool MayJoin(int c) => c is >= Vowels and < Tails + TailCount
        || (c is >= FirstMark and <= LastMark
            && CharUnicodeInfo.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark);

    public static string Compose(string text)
    {
        if (!text.AsSpan().ContainsAnyInRange(FirstMark, LastMark))
            return text;
        var composed = new StringBuilder(text.Length);
        var last = '\0';
        foreach (var c in text)
        {
            if (MayJoin(c) && Join(last, c) is not '\0' and var joined)
                composed[^1] = last = joined;
            else
                composed.Append(last = c);
        }
        return composed.ToString();
    }

    private static char Join(char letter, char mark) => ((int)letter, (int)mark) switch
    {
        ( >= Leads and < Leads + LeadCount, >= Vowels and < Vowels + VowelCount) =>
            (char)(Syllables + ((((letter - Leads) * VowelCount) + mark - Vowels) * TailCount)),
        ( >= Syllables and < Syllables + (LeadCount * VowelCount * TailCount), > Tails and < Tails + TailCount)
            when (letter - Syllables) % TailCount == 0 => (char)(letter + mark - Tails),
        _ => Table.GetValueOrDefault((letter, mark)),
    };

    private static Dictionary<(char, char), char> ReadTable()
    {
        using var reader = new StreamReader(typeof(Accents).Assembly.GetManifestResourceStream("compositions.txt")!);
        return (
            from line in reader.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries).Skip(1)
            let mark = (char)Convert.ToInt32(line[..4], 16)
            from pair in line[5..].Chunk(2)
            select ((pair[0], mark), pair[1])).ToDictionary();
    }
}

/// <summary>Reads a text with its accents composed.</summary>
internal sealed class ComposingReader(TextReader source) : TextReader
{
    private readonly char[] _buffer = new char[1 << 13];
    private string _text = "";
    private int _next;

    public override int Peek() => Fill() ? _text[_next] : -1;

    public override int Read() => Fill() ? _text[_next++] : -1;

    public override int Read(char[] buffer, int index, int count)
    {
        count = Fill() ? Math.Min(count, _text.Length - _next) : 0;
        _text.CopyTo(_next, buffer, index, count);
        _next += count;
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
            source.Dispose();
        base.Dispose(disposing);
    }

    private bool Fill()
    {
        if (_next < _text.Length)
            return true;
        var text = new StringBuilder().Append(_buffer, 0, source.Read(_buffer));

        // After a line's end the next may not have been written yet.
        while (text is [.., not '\n'] && Accents.MayJoin(source.Peek()))
            text.Append((char)source.Read());
        (_text, _next) = (Accents.Compose(text.ToString()), 0);
        return _text.Length > 0;
    }
}
