namespace LogicNlp.Grammars;

/// <summary>NLTK's True, False and None are atoms whose names begin with a mark, to tell them from the strings of those names.</summary>
internal static class SpecialAtoms
{
    // Not a character, so no text has it.
    public const char Mark = '\uFFFF';

    public static string NameOf(Atom atom) => atom.Name.TrimStart(Mark);
}
