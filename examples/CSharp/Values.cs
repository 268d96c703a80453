using LogicNlp.Logic;

namespace LogicNlp.Examples;

/// <summary>Values go in through holes, and come out typed.</summary>
internal static class Values
{
    public static void Run()
    {
        using var engine = new Engine();
        Pupil[] pupils = [new("O'Neil). x(", 11), new("Ada", 9)];
        var answer = engine.Query($"member(P, {pupils}), P = pupil(_, Age), Age > {10}").Single();
        Console.WriteLine(answer.Get<Pupil>("P"));
        if (answer["P"] is Compound("pupil", [Atom(var name), _]))
            Console.WriteLine(name);
    }

    private sealed record Pupil(string Name, int Age);
}
