using LogicNlp.Logic;

namespace LogicNlp.Examples;

/// <summary>A rule base over objects that stay in C#.</summary>
internal static class Orders
{
    public static void Run()
    {
        Order[] orders = [new("Ada", [80, 45]), new("Byron", [20]), new("Cleo", [5, 5, 5])];

        var rules = new ProgramBuilder();
        rules.Facts("order", orders);
        rules.Define("price", Host.Generator((Order order) => order.Prices));
        rules.Define("regular", Host.Test((Order order) => order.Customer is "Ada" or "Cleo"));
        rules.IncludeProlog("""
            total(Order, Total) :- aggregate_all(sum(Price), price(Order, Price), Total).
            offer(Order, free_shipping) :- total(Order, Total), Total >= 100.
            offer(Order, voucher) :- regular(Order).
            """);
        using var engine = new Engine();
        engine.Consult(rules);

        foreach (var answer in engine.Query("order(Order), offer(Order, Offer)"))
            Console.WriteLine($"{answer.Get<Order>("Order").Customer}: {answer.Get<Offer>("Offer")}");
    }

    private enum Offer
    {
        FreeShipping,
        Voucher,
    }

    private sealed class Order(string customer, int[] prices)
    {
        public string Customer { get; } = customer;

        public int[] Prices { get; } = prices;
    }
}
