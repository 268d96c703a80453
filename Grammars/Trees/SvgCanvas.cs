using System.Security;
using System.Text;

namespace LogicNlp.Grammars;

/// <summary>Lines and text that become an SVG picture. The font has a fixed width, so that text can be measured without it.</summary>
internal sealed class SvgCanvas
{
    // In pixels. A character of the usual fixed-width fonts is 0.6 of the font's size wide.
    public const int Column = 8, LineHeight = 18;

    private const int FontSize = 13, Baseline = 13, Margin = 12;
    private const int LongestText = 256 << 20;

    private readonly StringBuilder _texts = new();
    private readonly StringBuilder _lines = new();

    public static int Width(string text) => Column * (Matrix.Columns(text) + text.Count(IsBroad));

    public void Line(string path) => _lines.Append(path);

    /// <summary>Writes a line of text from its top left corner.</summary>
    public void Write(string text, long x, long y, string style)
    {
        if (_texts.Length > LongestText)
            throw new LimitException(LimitKind.Size, "there is too much for one picture");
        if (Width(text) == 0)
            return;
        // Stretching would part letters that are joined, so those are only centred in their room.
        var (left, fit) = text.Any(IsShaped) ? (x + (Width(text) / 2), "text-anchor=\"middle\"") : (x, $"textLength=\"{Width(text)}\"");
        _texts.Append(null, $"<text x=\"{left}\" y=\"{y + Baseline}\" {fit}{style}>{SecurityElement.Escape(text)}</text>\n");
    }

    public string Finish(long width, long height)
    {
        (width, height) = (width + (2 * Margin), Math.Max(0, height) + (2 * Margin));
        const string Fonts = "'DejaVu Sans Mono', Menlo, 'Liberation Mono', monospace";
        return $"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" xml:space="preserve">
            <rect width="100%" height="100%" fill="white"/>
            <g transform="translate({Margin} {Margin})" font-family="{Fonts}" font-size="{FontSize}">
            <path fill="none" stroke="#555" d="{_lines}"/>
            {_texts}</g>
            </svg>

            """.ReplaceLineEndings("\n");
    }

    /// <summary>The scripts from Hebrew to Myanmar, and Ethiopic to Mongolian, which fixed-width fonts mostly lack.</summary>
    private static bool IsShaped(char character) => character is (>= '\u0590' and <= '\u109F') or (>= '\u1200' and <= '\u18AF');

    /// <summary>A letter of South or South-East Asia may be as wide as two columns.</summary>
    private static bool IsBroad(char character) => character >= '\u0900' && IsShaped(character) && Matrix.Columns($"{character}") > 0;
}
