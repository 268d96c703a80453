using LogicNlp.Grammars;
using static LogicNlp.Grammars.DcgBody;

namespace LogicNlp.Examples;

/// <summary>The commands of an adventure game, over objects that come and go.</summary>
internal static class Adventure
{
    private sealed class Thing(string name)
    {
        public string Name { get; } = name;
        public bool IsHeld { get; set; }
    }

    private abstract record Command;
    private sealed record Take(Thing[] Things) : Command;
    private sealed record Drop(Thing Thing) : Command;
    private sealed record Say(string Words) : Command;

    public static void Run()
    {
        List<Thing> things = [new("Brass Lamp"), new("key"), new("key 2"), new("Kim's map")];
        Nonterminal<Command> command = "command";
        var (thing, several, words) = (new Variable<Thing>(), new Variable<Thing[]>(), new Variable<string>());
        DcgBody The(Func<Thing, bool> isThere) => Sequence(Optional("the"), OneOf(thing, things.Where(isThere), each => each.Name));

        var g = new DcgBuilder { Tokeniser = Tokeniser.Natural };
        g.Rule(command[() => new Take(several)],
            Either("take", "pick up"), Many(The(each => !each.IsHeld)).SeparatedBy("and").AtLeastOnce().CollectInto(thing, several));
        g.Rule(command[() => new Drop(thing)], "drop", The(each => each.IsHeld));
        g.Rule(command[() => new Say(words)], "say", RestOfInput(words));
        var commands = g.Build(command);

        foreach (var line in (string[])["Pick up the brass lamp and KEY 2.", "drop brass lmap", "drop key 2", "say Open,  Sesame!"])
            Console.WriteLine(commands.TryParse(line, out var order, out var failure) ? Obey(order) : failure.Message);
        things.Add(new("kite"));
        Console.WriteLine(string.Join(", ", commands.Grammar.Complete("take the k")));
    }

    private static string Obey(Command order)
    {
        switch (order)
        {
            case Take(var taken):
                Array.ForEach(taken, each => each.IsHeld = true);
                return $"Taken: {string.Join(", ", taken.Select(each => each.Name))}";
            case Drop(var dropped):
                dropped.IsHeld = false;
                return $"Dropped: {dropped.Name}";
            default:
                return $"You say \"{((Say)order).Words}\"";
        }
    }
}
