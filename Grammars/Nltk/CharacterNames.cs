using System.Globalization;
using System.IO.Compression;

namespace LogicNlp.Grammars;

/// <summary>Unicode's names and aliases of characters, for Python's escape <c>\N{NAME}</c>.</summary>
internal static class CharacterNames
{
    private const string IdeographPrefix = "CJK UNIFIED IDEOGRAPH-";

    private static Dictionary<string, int> Listed => field ??= Read();

    /// <summary>The character of this name, in any case; or null.</summary>
    public static int? Find(string name)
    {
        if (Listed.TryGetValue(name, out var code))
            return code;
        var isIdeograph = name.StartsWith(IdeographPrefix, StringComparison.Ordinal)
            && int.TryParse(name.AsSpan(IdeographPrefix.Length), NumberStyles.AllowHexSpecifier, null, out code)
            && code is (>= 0x3400 and <= 0x4DBF) or (>= 0x4E00 and <= 0x9FFF)
                or (>= 0x20000 and <= 0x3347F and not (>= 0x2F800 and <= 0x2FFFF));
        return isIdeograph ? code : null;
    }

    private static Dictionary<string, int> Read()
    {
        var names = new Dictionary<string, int>(Syllables(), StringComparer.OrdinalIgnoreCase);
        var packed = typeof(CharacterNames).Assembly.GetManifestResourceStream("character-names.gz")!;
        using var reader = new StreamReader(new GZipStream(packed, CompressionMode.Decompress));
        while (reader.ReadLine() is { } line)
        {
            if (line.Split(';') is [var name, var code])
                names[name] = Convert.ToInt32(code, 16);
        }
        return names;
    }

    private static IEnumerable<KeyValuePair<string, int>> Syllables() =>
        from lead in "G,GG,N,D,DD,R,M,B,BB,S,SS,,J,JJ,C,K,T,P,H".Split(',').Index()
        from vowel in "A,AE,YA,YAE,EO,E,YEO,YE,O,WA,WAE,OE,YO,U,WEO,WE,WI,YU,EU,YI,I".Split(',').Index()
        from tail in ",G,GG,GS,N,NJ,NH,D,L,LG,LM,LB,LS,LT,LP,LH,M,B,BS,S,SS,NG,J,C,K,T,P,H".Split(',').Index()
        select KeyValuePair.Create(
            $"HANGUL SYLLABLE {lead.Item}{vowel.Item}{tail.Item}", Hangul.Syllable(lead.Index, vowel.Index, tail.Index));
}
