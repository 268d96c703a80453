using LogicNlp.Grammars;
using LogicNlp.Logic;

namespace LogicNlp.Examples;

/// <summary>Edits a metagrammar, and expands it again.</summary>
internal static class Mend
{
    public static void Run()
    {
        var loose = Metagrammar.Load(new SourceText("""
            FEATURE CAT {NP, DET, N}
            IDRULE NP : [NP] --> [DET], [N].
            WORD a : [DET].  WORD dog : [N].
            """));
        var strict = loose.With("LPRULE [DET] < [N].");
        Console.WriteLine(string.Join(' ', loose.Expand().Rules.Select(rule => rule.Name)));
        Console.WriteLine(strict.Expand().Rules.Single());
    }
}
