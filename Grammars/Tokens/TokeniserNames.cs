using System.Text.RegularExpressions;

namespace LogicNlp.Grammars;

/// <summary>The tokenisers as a Prolog file and the command line name them.</summary>
internal static class TokeniserNames
{
    public static string[] All => ["words", "natural", "formal", "characters"];

    /// <exception cref="PrologException">The name or an option is wrong.</exception>
    public static Tokeniser Read(string name, params List<Term> options)
    {
        var tokeniser = name switch
        {
            "words" => Tokeniser.Default,
            "natural" => Tokeniser.Natural,
            "formal" => Tokeniser.Formal,
            "characters" => Tokeniser.Characters,
            _ => throw Errors.Grammar($"expected the tokeniser {Phrases.Or([.. All])}, found {Phrases.Quote(name)}"),
        };
        List<(string, string)> comments = [];
        try
        {
            foreach (var option in options)
                tokeniser = Apply(tokeniser, option, comments);
            return tokeniser;
        }
        catch (ArgumentException error)
        {
            throw Errors.Grammar(error is RegexParseException ? error.Message : "the marks of a comment cannot be empty");
        }
    }

    private static Tokeniser Apply(Tokeniser tokeniser, Term option, List<(string, string)> comments)
    {
        switch (option)
        {
            case Atom("ignore_case"):
                return tokeniser.IgnoringCase();
            case Atom("no_comments"):
                return tokeniser.WithComments();
            case Compound("comment", { Length: 1 or 2 } marks):
                comments.Add((TextOf(marks[0]), marks.Length == 1 ? "\n" : TextOf(marks[1])));
                return tokeniser.WithComments(comments);
            case Compound("pattern", [Atom name, var pattern]):
                return tokeniser.WithPattern(TextOf(pattern), text => name[text]);
            default:
                throw Errors.Grammar(
                    "expected the option ignore_case, no_comments, comment(Start), comment(Start, End) or pattern(Name, Regex); "
                        + $"found {ErrorMessages.Show(option)}");
        }
    }

    private static string TextOf(Term text) => (text as Atom)?.Name ?? (text as StringTerm)?.Value ?? throw Errors.Type("text", text);
}
