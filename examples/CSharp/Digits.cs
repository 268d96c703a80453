using LogicNlp.Apsg;

namespace LogicNlp.Examples;

/// <summary>A PLNLP program in C#: it reads a rising run of digits, and says their sum.</summary>
internal static class Digits
{
    public static void Run()
    {
        static int Value(ApsgRecord digit) => digit.Get<char>("STR") - '0';

        var program = new ApsgBuilder();
        program.Decode(["#", "DIGIT"], new("RUN", (run, parts) => run.With("SUM", Value(parts[1])).With("LAST", Value(parts[1]))));
        program.Decode(
            ["RUN", new("DIGIT", parts => Value(parts[1]) > parts[0].Get<int>("LAST"))],
            new("RUN", (run, parts) => run.With("SUM", run.Get<int>("SUM") + Value(parts[1])).With("LAST", Value(parts[1]))));
        program.Decode(["RUN", "#", "."], new("SENT", (sent, parts) => sent.With("SUM", parts[0].Get<int>("SUM"))));
        program.Encode("SENT", Product.Text(sent => $"The sum is {sent.Get<int>("SUM")}"), ".");
        var grammar = program.Build();

        Console.WriteLine(grammar.Reply("1359.").Single());
        Console.WriteLine(grammar.Parse("131.").Count());
    }
}
