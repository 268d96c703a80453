using System.Net.Http.Json;
using System.Text;
using System.Text.RegularExpressions;
using LogicNlp.Examples;
using Microsoft.AspNetCore.Builder;

namespace LogicNlp.Service.Tests;

/// <summary>The example service, on the loopback address.</summary>
public sealed class ServiceTests : IAsyncLifetime, IDisposable
{
    private const string End = "\nend_of_rules.\n";

    private readonly TemporaryFile _rules =
        new("permissions.pl", File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "permissions.pl")));
    private readonly HttpClient _client = new(new SocketsHttpHandler { UseProxy = false });
    private readonly WebApplication _app;

    public ServiceTests() => _app = Examples.Service.Create(
        ["--rules", _rules.Path, "--urls", "http://127.0.0.1:0", "--Logging:LogLevel:Default", "None"]);

    public async Task InitializeAsync()
    {
        await _app.StartAsync();
        _client.BaseAddress = new Uri(_app.Urls.Single());
    }

    public async Task DisposeAsync()
    {
        await _app.StopAsync();
        await _app.DisposeAsync();
    }

    public void Dispose()
    {
        _client.Dispose();
        _rules.Dispose();
    }

    [Theory]
    [InlineData("ada/edit/plans", true, "  owns(user(ada, false), document(plans, ada, engines))  [permissions.pl:10]")]
    [InlineData("byron/read/plans", true, "    member(engines, [engines, letters])")]
    [InlineData("ada/read/poems", false, "member(letters, [engines]) fails")]
    [InlineData("eve/read/plans", false, "\\+banned(user(eve, true)) fails")]
    [InlineData("ada/_/plans", false, "allow(user(ada, false), '_', document(plans, ada, engines)) fails")]
    public async Task AVerdictHasItsReasons(string request, bool isAllowed, string reason)
    {
        var verdict = await Ask(request);
        Assert.Equal(isAllowed, verdict.Allowed);
        Assert.Contains(reason, verdict.Reasons);
    }

    [Fact]
    public async Task NoAnswerIsMixedOrLostWhileTheRulesChange()
    {
        const int clients = 8;
        const int versions = 12;
        await Publish(0);
        using var done = new CancellationTokenSource();
        var asking = Enumerable.Range(0, clients).Select(client => Task.Run(async () =>
        {
            var seen = new HashSet<string>();
            while (!done.IsCancellationRequested)
            {
                var (ada, byron) = (await Ask("ada/read/plans"), await Ask("byron/read/plans"));
                Assert.True(ada.Allowed, string.Join('\n', ada.Reasons));
                Assert.False(byron.Allowed, string.Join('\n', byron.Reasons));
                seen.Add(Assert.Single(VersionsIn(ada)));
            }
            return seen;
        })).ToList();

        for (var version = 1; version <= versions; version++)
        {
            // Each of these would allow Byron, or refuse Ada, if any part of it were loaded.
            string[] broken =
            [
                "allow(_, _, _). role(byron, " + End,
                "allow(U, _, _) :- \\+ baned(U)." + End,
                "allow(_, _, _).\n:- throw(oops)." + End,
                Rules(version)[..Rules(version).IndexOf("grant(v", StringComparison.Ordinal)] + "grant(_, _).",
            ];
            await Write(broken[version % broken.Length]);
            await Task.Delay(TimeSpan.FromMilliseconds(120));
            await Publish(version);
        }
        await done.CancelAsync();
        Assert.All(await Task.WhenAll(asking), seen => Assert.True(seen.Count > 1));
    }

    /// <summary>The roles swap from one version to the next, and the slow lookup stands between a role and its grant.</summary>
    private static string Rules(int version)
    {
        var (granted, other) = version % 2 == 0 ? ("a", "b") : ("b", "a");
        return $"""
            allow(U, _, _) :- U = user(Name, _), role(_, Name, Role), teams(U, _), grant(_, Role).
            role(v{version}, ada, {granted}). role(v{version}, byron, {other}).
            grant(v{version}, {granted}).
            """ + End;
    }

    private static IEnumerable<string> VersionsIn(Verdict verdict) =>
        Regex.Matches(string.Concat(verdict.Reasons), @"\(v\d+").Select(match => match.Value[1..]).Distinct();

    private async Task Write(string text)
    {
        await using var file = new FileStream(_rules.Path, FileMode.Create, FileAccess.Write, FileShare.ReadWrite);
        await file.WriteAsync(Encoding.UTF8.GetBytes(text));
    }

    private async Task Publish(int version)
    {
        await Write(Rules(version));
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        while (!VersionsIn(await Ask("ada/read/plans")).Contains($"v{version}"))
            await Task.Delay(TimeSpan.FromMilliseconds(10), patience.Token);
    }

    private async Task<Verdict> Ask(string request) => (await _client.GetFromJsonAsync<Verdict>($"/may/{request}"))!;
}
