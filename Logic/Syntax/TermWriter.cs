using System.Globalization;

namespace LogicNlp.Logic;

/// <summary>Writes a <see cref="Term"/>.</summary>
internal static class TermWriter
{
    // Past this size, a term that is cut short gets no search for its variables' names.
    private const int LargestNamed = 1 << 16;

    /// <summary>The term as people should see it: quoted, and with readable variables.</summary>
    public static string Show(Term term, Operators operators, int maxLength = int.MaxValue)
    {
        var isExcerpt = maxLength != int.MaxValue && term is Compound { Size: > LargestNamed };
        var names = new VariableNames(isExcerpt ? Atoms.Nil : term);
        return ToText(term, new WriteOptions(operators) { Quoted = true, Names = names, MaxLength = maxLength });
    }

    /// <summary>A small term with shared parts can be vast as text, so that is refused before any of it is made.</summary>
    public static void RequireWritable(Term term, int mostCells = 1 << 25)
    {
        if (term is Compound compound && compound.Size > mostCells)
            throw new LimitException(LimitKind.Size, "the term is too large to write out");
    }

    public static string ToText(Term term, WriteOptions options)
    {
        if (options.MaxLength == int.MaxValue)
            RequireWritable(term);
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        new TermWriter<Term>(new TermView(options.Names), text, options).Write(term);
        return text.ToString();
    }
}
