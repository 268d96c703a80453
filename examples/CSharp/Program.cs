namespace LogicNlp.Examples;

/// <summary>Runs the example that the argument names.</summary>
internal static class Program
{
    private static readonly SortedDictionary<string, Action> Examples = new()
    {
        ["adventure"] = Adventure.Run,
        ["agreement"] = Agreement.Run,
        ["chart"] = Chart.Run,
        ["commands"] = Commands.Run,
        ["digits"] = Digits.Run,
        ["family"] = Family.Run,
        ["filters"] = Filters.Run,
        ["greeting"] = Greeting.Run,
        ["inflect"] = Inflection.Run,
        ["limits"] = Limits.Run,
        ["lookup"] = Lookup.Run,
        ["mend"] = Mend.Run,
        ["meanings"] = Meanings.Run,
        ["network"] = Network.Run,
        ["orders"] = Orders.Run,
        ["prices"] = Prices.Run,
        ["quantifiers"] = Quantifiers.Run,
        ["questions"] = Questions.Run,
        ["roster"] = Roster.Run,
        ["story"] = Story.Run,
        ["translate"] = Translation.Run,
        ["unify"] = Unification.Run,
        ["values"] = Values.Run,
    };

    public static int Main(string[] arguments)
    {
        if (arguments is not [var name] || !Examples.TryGetValue(name, out var run))
        {
            Console.Error.WriteLine($"Name an example: {string.Join(", ", Examples.Keys)}");
            return 2;
        }
        run();
        return 0;
    }
}
