using LogicNlp.Logic;

namespace LogicNlp.Examples;

/// <summary>A week's shifts for four nurses.</summary>
internal static class Roster
{
    private enum Shift
    {
        Off,
        Day,
        Night,
    }

    public static void Run()
    {
        string[] nurses = ["Ada", "Ben", "Cleo", "Dan"];
        var days = Enumerable.Range(0, 7).ToList();
        var weeks = nurses.ToDictionary(nurse => nurse, _ => days.ConvertAll(_ => new FdVariable()));
        var all = weeks.Values.SelectMany(week => week).ToList();
        static FdConstraint Is(FdVariable shift, Shift kind) => shift == (int)kind;

        List<Term> rules = [Fd.In(all, 0, 2), Is(weeks["Ben"][0], Shift.Off)];
        foreach (var day in days)
        {
            rules.Add(Fd.Count(weeks.Values.Select(week => Is(week[day], Shift.Day))) == 2);
            rules.Add(Fd.Count(weeks.Values.Select(week => Is(week[day], Shift.Night))) == 1);
        }
        foreach (var week in weeks.Values)
        {
            rules.Add(Fd.Count(week.Select(shift => Is(shift, Shift.Off))) >= 1);
            rules.Add(Fd.Count(week.Select(shift => Is(shift, Shift.Night))) <= 3);
            foreach (var (today, tomorrow) in week.Zip(week.Skip(1)))
                rules.Add(Is(today, Shift.Night).Implies(!Is(tomorrow, Shift.Day)));
        }
        var adasNights = Fd.Count(weeks["Ada"].Select(shift => Is(shift, Shift.Night)));

        using var engine = new Engine();
        var best = engine.Query(Goals.And([.. rules, Fd.Minimize(adasNights, all)])).First();
        foreach (var (nurse, week) in weeks)
            Console.WriteLine($"{nurse,-5}{string.Concat(week.Select(shift => $"{(Shift)best.Get<int>(shift),6}"))}");
    }
}
