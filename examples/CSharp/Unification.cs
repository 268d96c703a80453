using LogicNlp.Logic;

namespace LogicNlp.Examples;

/// <summary>Unifies and undoes without an engine.</summary>
internal static class Unification
{
    public static void Run()
    {
        Atom loves = "loves";
        Variable x = new("X"), y = new("Y");

        using var unifier = new Unifier();
        var mark = unifier.Mark();
        if (unifier.Unify(loves[x, "mary"], loves["john", y]))
            Console.WriteLine(unifier.Resolve(loves[y, x]));
        unifier.Undo(mark);
        Console.WriteLine(unifier.Resolve(loves[y, x]));
    }
}
