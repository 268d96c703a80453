using System.Text;

namespace LogicNlp.Apsg;

/// <summary>
/// Turns a record into text, top-down and from left to right. Each record is expanded by the first rule whose tests it passes.
/// </summary>
internal static class Encoder
{
    private const int Deepest = 100_000, LongestText = 1 << 26;

    public static string Encode(CompiledProgram program, ApsgRecord top, Budget budget)
    {
        using var clock = budget.Run();
        var text = new StringBuilder();
        var pending = new Stack<(ApsgRecord Record, int Depth)>([(top, 0)]);
        while (pending.TryPop(out var next))
        {
            budget.Check();
            ApsgRecord[] parts = [next.Record];
            var type = next.Record.Type ?? "";
            if (program.Encoding[type].FirstOrDefault(each => program.Within(each, () => each.Passes(0, parts, budget))) is not { } rule)
            {
                text.Append(Terminal(next.Record, type));
                continue;
            }
            if (next.Depth > Deepest || text.Length > LongestText)
                throw new LimitException(LimitKind.Size, $"{program.Describe(rule)} expands records without end");
            foreach (var made in program.Within(rule, () => Array.ConvertAll(rule.Makers, maker => maker.Make(parts, budget))).Reverse())
                pending.Push((made, next.Depth + 1));
        }
        return text.ToString().Trim(' ');
    }

    private static string Terminal(ApsgRecord record, string type)
    {
        if (type is Constituent.Output or "STEM" or "LETTER" or "DIGIT" or "SPECIAL")
            return Values.Text(record[Names.Str]);
        if (type == "#")
            return " ";
        if (CodePoints.Count(type) == 1)
            return type;
        throw Errors.Grammar($"no ENCODING rule applies to {Phrases.Excerpt(record.ToString(), 200)}");
    }
}
