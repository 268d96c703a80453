using LogicNlp.Logic;

namespace LogicNlp.Examples;

/// <summary>Loads a program and queries it.</summary>
internal static class Family
{
    public static void Run()
    {
        using var engine = new Engine();
        engine.Consult("""
            parent(ada, byron). parent(byron, cleo).
            ancestor(A, D) :- parent(A, D).
            ancestor(A, D) :- parent(A, C), ancestor(C, D).
            """);

        foreach (var answer in engine.Query("ancestor(ada, Who)"))
            Console.WriteLine(answer["Who"]);
    }
}
