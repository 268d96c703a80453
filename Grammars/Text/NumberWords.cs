namespace LogicNlp.Grammars;

internal static class NumberWords
{
    /// <summary>The number that the word spells in decimal, such as 7, 007 or -2.50.</summary>
    public static Term? ValueOf(string word) =>
        word is [.., >= '0' and <= '9'] && word.All(c => char.IsAsciiDigit(c) || c is '+' or '-' or '.' or 'e' or 'E')
            ? Lexer.ParseNumber(word)
            : null;
}
