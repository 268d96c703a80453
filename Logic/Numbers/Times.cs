namespace LogicNlp.Logic;

/// <summary>The order and the arithmetic of .NET's dates, times and durations, which are objects to Prolog.</summary>
internal static class Times
{
    public static IComparable? Of(Term term) =>
        term is ObjectTerm { Value: DateOnly or TimeOnly or DateTime or DateTimeOffset or TimeSpan } time ? (IComparable)time.Value : null;

    /// <summary>The standard order of two constants that print alike, where their values decide it.</summary>
    public static int? Order(Term left, Term right) => (left, right) switch
    {
        (ObjectTerm(Guid a), ObjectTerm(Guid b)) => a.CompareTo(b),
        _ when Of(left) is { } a && Of(right) is { } b && a.GetType() == b.GetType() => a.CompareTo(b),
        (Atom, ObjectTerm) => -1,
        (ObjectTerm, Atom) => 1,
        _ => null,
    };

    /// <summary>Whether two values that .NET counts as equal still differ, in their offset or kind.</summary>
    public static bool AreVariants(ObjectTerm left, ObjectTerm right) => (left.Value, right.Value) switch
    {
        (DateTimeOffset a, DateTimeOffset b) => a.Offset != b.Offset,
        (DateTime a, DateTime b) => a.Kind != b.Kind,
        _ => false,
    };

    public static int Compare(Number a, Number b) =>
        a.Time?.GetType() == b.Time?.GetType() ? a.Time!.CompareTo(b.Time) : throw Misfit(a, b);

    public static Number Date(Number year, Number month, Number day) =>
        InRange(() => Number.Of(new DateOnly((int)year.Big, (int)month.Big, (int)day.Big)));

    public static Number Duration(Number count, long ticksEach) => InRange(() => Scale(new TimeSpan(ticksEach), count.ToExact()));

    /// <summary>One of the two is a time. A function of one argument ignores the second.</summary>
    public static Number Apply(string name, int arity, Number a, Number b) => InRange(() => (name, arity, a.Time, b.Time) switch
    {
        ("min", 2, _, _) => Compare(a, b) <= 0 ? a : b,
        ("max", 2, _, _) => Compare(a, b) >= 0 ? a : b,
        ("+", 2, { } time, TimeSpan span) => Add(time, span),
        ("+", 2, TimeSpan span, { } time) => Add(time, span),
        ("-", 2, { } time, TimeSpan span) => Add(time, -span),
        ("-", 2, { } later, { } earlier) when later.GetType() == earlier.GetType() =>
            Number.Of(new TimeSpan(Ticks(later) - Ticks(earlier))),
        ("*", 2, TimeSpan span, null) => Scale(span, b.ToExact()),
        ("*", 2, null, TimeSpan span) => Scale(span, a.ToExact()),
        ("/", 2, TimeSpan span, null) => Scale(span, Inverse(b.ToExact())),
        ("-", 1, TimeSpan span, _) => Number.Of(-span),
        ("abs", 1, TimeSpan span, _) => Number.Of(span.Duration()),
        ("add_months", 2, DateOnly date, null) => Number.Of(date.AddMonths((int)b.Big)),
        ("add_months", 2, DateTime time, null) => Number.Of(time.AddMonths((int)b.Big)),
        ("add_months", 2, DateTimeOffset time, null) => Number.Of(time.AddMonths((int)b.Big)),
        (_, 1, { } time, _) => Part(name, time) ?? throw Errors.Type("number", a.ToTerm()),
        _ => throw Misfit(a, b),
    });

    private static Number? Part(string name, IComparable time)
    {
        (DateOnly? Date, TimeOnly? Clock) parts = time switch
        {
            DateOnly date => (date, null),
            TimeOnly clock => (null, clock),
            DateTime both => (DateOnly.FromDateTime(both), TimeOnly.FromDateTime(both)),
            DateTimeOffset { DateTime: var both } => (DateOnly.FromDateTime(both), TimeOnly.FromDateTime(both)),
            _ => (null, null),
        };
        return (name, parts.Date, parts.Clock) switch
        {
            ("date", { } date, _) => Number.Of(date),
            ("year", { } date, _) => date.Year,
            ("month", { } date, _) => date.Month,
            ("day", { } date, _) => date.Day,
            ("weekday", { } date, _) => date.DayOfWeek == DayOfWeek.Sunday ? 7 : (int)date.DayOfWeek,
            ("hour", _, { } clock) => clock.Hour,
            ("minute", _, { } clock) => clock.Minute,
            _ => default(Number?),
        };
    }

    private static Number Add(IComparable time, TimeSpan span) => Number.Of(time switch
    {
        DateOnly date when span.Ticks % TimeSpan.TicksPerDay == 0 => date.AddDays(span.Days),
        DateOnly => throw Errors.Domain("whole_days", new ObjectTerm(span)),
        TimeOnly clock => clock.Add(span),
        DateTime moment => moment + span,
        DateTimeOffset moment => moment + span,
        _ => (TimeSpan)time + span,
    });

    private static long Ticks(IComparable time) => time switch
    {
        DateOnly date => date.DayNumber * TimeSpan.TicksPerDay,
        TimeOnly clock => clock.Ticks,
        DateTime moment => moment.Ticks,
        _ => ((DateTimeOffset)time).UtcTicks,
    };

    /// <summary>To the nearest tick.</summary>
    private static Number Scale(TimeSpan span, Number factor)
    {
        var ticks = span.Ticks * factor.Numerator;
        return Number.Of(new TimeSpan((long)(((2 * ticks) + (ticks.Sign * factor.Denominator)) / (2 * factor.Denominator))));
    }

    private static Number Inverse(Number a) =>
        a.Sign == 0 ? throw Errors.Evaluation("zero_divisor") : Number.Ratio(a.Denominator, a.Numerator, Budget.Unlimited);

    private static PrologException Misfit(Number a, Number b) => a.Time is null
        ? Errors.Type(RecordShape.SnakeCase(b.Time!.GetType().Name), a.ToTerm())
        : Errors.Type(RecordShape.SnakeCase(a.Time.GetType().Name), b.ToTerm());

    private static Number InRange(Func<Number> compute)
    {
        try
        {
            return compute();
        }
        catch (Exception error) when (error is ArgumentOutOfRangeException or OverflowException)
        {
            throw Errors.Evaluation("undefined");
        }
    }
}
