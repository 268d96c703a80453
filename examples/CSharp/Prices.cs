using LogicNlp.Logic;

namespace LogicNlp.Examples;

/// <summary>Rules over money and dates, which are changed while the engine runs.</summary>
internal static class Prices
{
    public static void Run()
    {
        using var engine = new Engine(new EngineOptions { ExactDecimals = true });
        engine.Reload(new SourceText("""
            price(Net, Ordered, Price) :- Ordered + days(7) < date(2026, 12, 24), !, Price is Net * 0.9.
            price(Net, _, Net).
            """, "prices"));
        var goal = Term.Parse($"price({19.99m}, {new DateOnly(2026, 12, 1)}, Price)");
        Console.WriteLine(FormattableString.Invariant($"{engine.Query(goal).Single().Get<decimal>("Price")}"));

        engine.Reload(new SourceText("price(Net, _, Net).", "prices"));
        Console.WriteLine(FormattableString.Invariant($"{engine.Query(goal).Single().Get<decimal>("Price")}"));
    }
}
