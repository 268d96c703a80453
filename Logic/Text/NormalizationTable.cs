using System.Collections;

namespace LogicNlp.Logic;

/// <summary>Unicode's data on canonical equivalence, from the table that tools/unicode-tables.py writes.</summary>
internal sealed class NormalizationTable
{
    private readonly Dictionary<int, int> _classes = [];
    private readonly Dictionary<int, int[]> _parts = [];
    private readonly Dictionary<long, int> _composites = [];
    private readonly Dictionary<long, int> _excludedComposites = [];

    private NormalizationTable()
    {
        foreach (var line in Lines().Skip(1))
        {
            var fields = Array.ConvertAll(line.Split(' '), field => Hexadecimal(field.TrimEnd('!')));
            var (code, parts) = (fields[0], fields[2..]);
            _classes[code] = fields[1];
            if (parts.Length > 0)
                _parts[code] = parts;
            if (parts is [var first, var second])
                (line.Contains('!', StringComparison.Ordinal) ? _excludedComposites : _composites)[Pair(first, second)] = code;
        }
    }

    /// <summary>It is read only for a text that has an unstable character.</summary>
    public static NormalizationTable Instance => field ??= new NormalizationTable();

    /// <summary>A bit for each character that form C may move, take apart, or join to the one before it.</summary>
    public static BitArray Unstable => field ??= ReadUnstable();

    public int CombiningClass(int code) => _classes.GetValueOrDefault(code);

    /// <summary>Adds the character's full decomposition. That of a Hangul syllable would only be composed again.</summary>
    public void Decompose(int code, List<int> into)
    {
        if (!_parts.TryGetValue(code, out var parts))
            into.Add(code);
        foreach (var part in parts ?? [])
            Decompose(part, into);
    }

    public int? Compose(int first, int second) =>
        _composites.TryGetValue(Pair(first, second), out var composite) ? composite : Hangul.Compose(first, second);

    /// <summary>The character that form C takes apart into these two, or null.</summary>
    public int? ComposeExcluded(int first, int second) => _excludedComposites.TryGetValue(Pair(first, second), out var code) ? code : null;

    private static long Pair(int first, int second) => ((long)first * (CodePoints.Max + 1)) + second;

    private static int Hexadecimal(string digits) => Convert.ToInt32(digits, 16);

    private static BitArray ReadUnstable()
    {
        var ranges = Array.ConvertAll(Lines().First().Split(' ', '-'), Hexadecimal);
        var unstable = new BitArray(ranges[^1] + 1);
        for (var i = 0; i < ranges.Length; i += 2)
        {
            for (var code = ranges[i]; code <= ranges[i + 1]; code++)
                unstable[code] = true;
        }
        return unstable;
    }

    private static IEnumerable<string> Lines()
    {
        using var reader = new StreamReader(typeof(NormalizationTable).Assembly.GetManifestResourceStream("normalization.txt")!);
        while (reader.ReadLine() is { } line)
        {
            if (!line.StartsWith('#'))
                yield return line;
        }
    }
}
