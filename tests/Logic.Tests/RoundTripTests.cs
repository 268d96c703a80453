using System.Text.Json;

namespace LogicNlp.Logic.Tests;

/// <summary>Values come back as they went in, and keep their order and arithmetic. The reference is .NET itself.</summary>
public sealed class RoundTripTests : IDisposable
{
    private static readonly string?[] Texts = [null, "null", "", "[]", "true", "a b"];

    private readonly Engine _engine = new(new EngineOptions { ExactDecimals = true });

    public void Dispose() => _engine.Dispose();

    [Seeded(300)]
    public void ANestedValueComesBackEqual(int seed)
    {
        var value = MakeBundle(new Random(seed), depth: 3);
        Bundle? received = null;
        var echo = Host.Function((Bundle given) => received = given);
        var answer = _engine.Query($"assertz(kept({value})), retract(kept(X)), {echo[value.Term, new Variable("Y")]}").Single();
        Assert.All([Term.From(value).As<Bundle>(), received, answer.Get<Bundle>("X"), answer.Get<Bundle>("Y")], back =>
            Assert.Equal(JsonSerializer.Serialize(value), JsonSerializer.Serialize(back)));
    }

    [Seeded(100)]
    public void TimesAndGuidsSortAsInDotNet(int seed)
    {
        var random = new Random(seed);
        var all = Enumerable.Range(0, 8).Select(_ => MakeTimes(random)).ToList();
        Sorts(times => times.Date);
        Sorts(times => times.Clock);
        Sorts(times => times.Moment);
        Sorts(times => times.Instant);
        Sorts(times => times.Span);
        Sorts(times => times.Id);

        void Sorts<T>(Func<TimesOf, T> part) =>
            Assert.Equal(all.Select(part).Order(), _engine.Query($"msort({all.Select(part)}, L)").Single().Get<T[]>("L"));
    }

    [Seeded(100)]
    public void TimesAndDecimalsComputeAsInDotNet(int seed)
    {
        var random = new Random(seed);
        var (a, b, n) = (MakeTimes(random), MakeTimes(random), random.Next(-40, 40));
        var (price, rate) = (random.Next() / 100m, random.Next(1000) / 1000m);
        Gives(a.Date.AddDays(n), Term.Parse($"{a.Date} + days({n})"));
        Gives(a.Date.AddMonths(n), Term.Parse($"add_months({a.Date}, {n})"));
        Gives(a.Date.DayNumber - b.Date.DayNumber, Term.Parse($"({a.Date} - {b.Date}) / days(1)"));
        Gives(a.Date, Term.Parse($"date(year({a.Date}), month({a.Date}), day({a.Date}))"));
        Gives(a.Instant - b.Instant, Term.Parse($"{a.Instant} - {b.Instant}"));
        Gives((a.Instant + (b.Span * 2)).Hour, Term.Parse($"hour({a.Instant} + 2 * {b.Span})"));
        Gives(a.Moment.AddMinutes(-n), Term.Parse($"{a.Moment} - minutes({n})"));
        Gives(a.Clock.Add(b.Span), Term.Parse($"{a.Clock} + {b.Span}"));
        Gives((price * rate) + price, Term.Parse($"{price} * {rate} + {price}"));
        _engine.Replace("earlier(A, B) :- A < B.");
        Assert.Equal(a.Instant < b.Instant, _engine.Prove($"earlier({a.Instant}, {b.Instant})"));

        void Gives<T>(T expected, Term expression) => Assert.Equal(expected, _engine.Query($"X is {expression}").Single().Get<T>("X"));
    }

    [Theory]
    [InlineData("_ is date(2026, 2, 30)", "evaluation_error(undefined)")]
    [InlineData("_ is date(2026, 2, 3) + hours(1)", "domain_error(whole_days,<TimeSpan>)")]
    [InlineData("_ is date(2026, 2, 3) + 1", "type_error(date_only,1)")]
    [InlineData("date(2026, 2, 3) > 5", "type_error(date_only,5)")]
    [InlineData("_ is year(2026)", "type_error(date,2026)")]
    public void MisusedTimesAreErrors(string goal, string error) => Assert.Equal(error, _engine.Answers(goal));

    [Fact]
    public void DecimalsAreExactOnlyOnRequest()
    {
        _engine.Consult("net(Gross, Net) :- Net is Gross * 0.9 / 3.");
        Assert.True(_engine.Prove($"X is {0.1m} + {0.2m}, X == {0.3m}, net({1m}, X), float(1.0e0)"));
        Assert.Equal(1m / 3, _engine.Query("X is 1 / 3").Single().Get<decimal>("X"));
        using var plain = new Engine();
        Assert.True(plain.Prove($"float({0.1m}), rational({RationalTerm.Of(0.1m)})"));
    }

    [Fact]
    public void ARecordKeepsItsShortFormWhileThatLosesNothing()
    {
        Assert.Equal("user(ada)", Term.From(new User("ada")).ToString());
        Assert.Equal("user(eve,true)", Term.From(new User("eve") { Banned = true }).ToString());
        Assert.Equal("staff(ada,0)", Term.From(new Employee("ada")).ToString());
        var counted = new Counter("a");
        Assert.Equal("counter(a)", Term.From(counted).ToString());
        counted.Add();
        Assert.Same(counted, Term.From(counted).As<Counter>());
    }

    [Fact]
    public void RecordsOfOneNameStayApart()
    {
        var (ours, theirs) = (new User("ada"), new Other.User("ada"));
        var isOurs = Host.Test((User _) => true);
        Assert.False(_engine.Prove(isOurs[Term.From(theirs)]));
        Assert.True(_engine.Prove(isOurs[Term.From(ours)]));
        var both = _engine.Query($"X = {theirs}, Y = {ours}, X \\= Y").Single();
        Assert.Equal((theirs, ours), (both.Get<Other.User>("X"), both.Get<User>("Y")));
        _engine.Consult($"admin({ours}).");
        Assert.Equal((true, false), (_engine.Prove($"admin({ours})"), _engine.Prove($"admin({theirs})")));
        Assert.All<Shape>([new Square(1), new Other.Square(1)], shape =>
            Assert.Equal(shape, _engine.Query($"X = {shape}").Single()["X"].As<Shape>()));
    }

    [Fact]
    public void AnInstantKeepsItsOffset()
    {
        var noon = new DateTimeOffset(2026, 1, 1, 12, 0, 0, TimeSpan.Zero);
        _engine.Consult($"deadline({noon}).");
        var answer = _engine.Query($"X = {noon.ToOffset(TimeSpan.FromHours(2))}, deadline(X), H is hour(X)").Single();
        Assert.Equal((14, 14), (answer.Get<DateTimeOffset>("X").Hour, answer.Get<int>("H")));
    }

    private static TimesOf MakeTimes(Random random)
    {
        var moment = new DateTime(1900, 1, 1, 0, 0, 0, (DateTimeKind)random.Next(2)).AddTicks(
            random.NextInt64(TimeSpan.TicksPerDay * 80_000));
        var id = new byte[16];
        random.NextBytes(id);
        return new(
            DateOnly.FromDateTime(moment),
            TimeOnly.FromDateTime(moment),
            moment,
            new DateTimeOffset(moment.Ticks, TimeSpan.FromHours(random.Next(-12, 13))),
            TimeSpan.FromSeconds(random.Next(-1_000_000, 1_000_000)),
            new Guid(id));
    }

    private static Bundle MakeBundle(Random random, int depth) => new(
        Texts[random.Next(Texts.Length)],
        new decimal(random.Next() | 1, random.Next(), random.Next(), random.Next(2) == 0, (byte)random.Next(29)),
        random.Next(2) == 0 ? null : MakeTimes(random),
        [.. Enumerable.Range(0, random.Next(depth)).Select(_ => MakeBundle(random, depth - 1))],
        Texts.OfType<string>().Where(_ => random.Next(3) == 0).ToDictionary(key => key, key =>
            new User(key) { Banned = random.Next(2) == 0 }))
    {
        Due = random.Next(2) == 0 ? null : MakeTimes(random).Date,
    };

    private sealed record TimesOf(DateOnly Date, TimeOnly Clock, DateTime Moment, DateTimeOffset Instant, TimeSpan Span, Guid Id);

    private sealed record Bundle(string? Text, decimal Amount, TimesOf? Times, List<Bundle> Parts, IReadOnlyDictionary<string, User> Users)
    {
        public DateOnly? Due { get; init; }

        internal Term Term => Term.From(this);
    }

    private sealed record User(string Name)
    {
        public bool Banned { get; init; }
    }

    [TermShape(Name = "staff", AllProperties = true)]
    private sealed record Employee(string Name)
    {
        public int Grade { get; set; }
    }

    private sealed record Counter(string Name)
    {
        private int _count;

        public int Add() => ++_count;
    }

    private abstract record Shape;

    private sealed record Square(int Side) : Shape;

    private static class Other
    {
        public sealed record User(string Name);

        public sealed record Square(int Side) : Shape;
    }
}
