using LogicNlp.Grammars;
using LogicNlp.Logic;
using static LogicNlp.Grammars.DcgBody;

namespace LogicNlp.Examples;

/// <summary>A command box: typed commands, completion, and a reason when a command is not understood.</summary>
internal static class Commands
{
    private enum Room
    {
        Hall,
        Kitchen,
        LivingRoom,
    }

    public static void Run()
    {
        Atom command = "command", dim = "dim", room = "room";
        Variable one = new(), rooms = new(), level = new();
        var isPercentage = Host.Test((int n) => n is >= 0 and <= 100);

        var g = new DcgBuilder();
        g.Rule(command[dim[rooms, level]],
            Optional("please"), "dim",
            Many(Optional("the"), room[one]).SeparatedBy("and").AtLeastOnce().Collect(one, rooms),
            "to", Terminals(level), Goal(isPercentage[level]));
        g.Rule(room[Term.From(Room.Hall)], "hall");
        g.Rule(room[Term.From(Room.Kitchen)], "kitchen");
        g.Rule(room[Term.From(Room.LivingRoom)], "living room");
        var grammar = g.Build();

        var order = grammar.Parse("Dim the hall and the living room to 30").Single().Value.As<Dim>();
        Console.WriteLine($"{string.Join('+', order.Rooms)} at {order.Level}%");
        Console.WriteLine(string.Join(' ', grammar.Complete("dim the hall and ")));
        Console.WriteLine(grammar.Parse("dim the kitchn to 30").Explain());
        Console.WriteLine(grammar.Parse("dim the hall to").Explain());
    }

    private sealed record Dim(Room[] Rooms, int Level);
}
