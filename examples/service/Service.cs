using LogicNlp.Logic;
using Host = LogicNlp.Logic.Host;

namespace LogicNlp.Examples;

/// <summary>Answers <c>GET /may/ada/read/plans</c> with a verdict and its reasons.</summary>
internal static class Service
{
    public static WebApplication Create(string[] arguments)
    {
        var builder = WebApplication.CreateSlimBuilder(arguments);
        var path = builder.Configuration["rules"] ?? Path.Combine(AppContext.BaseDirectory, "permissions.pl");
        builder.Services.AddSingleton(_ => CreateEngine());
        builder.Services.AddHostedService(services => ActivatorUtilities.CreateInstance<RuleFile>(services, path));
        var app = builder.Build();
        app.MapGet("/may/{name}/{action}/{title}", Decide);
        return app;
    }

    private static void Main(string[] arguments) => Create(arguments).Run();

    private static Engine CreateEngine()
    {
        var lookups = new ProgramBuilder();
        lookups.Define("banned", Host.Test((User user) => user.IsBanned).Strict());
        lookups.Define("teams", Host.Function((User user, CancellationToken cancellation) => Company.TeamsAsync(user, cancellation)));
        var engine = new Engine();
        engine.Consult(lookups);
        return engine;
    }

    private static async Task<IResult> Decide(string name, string action, string title, Engine engine, CancellationToken cancellation)
    {
        if (Company.FindUser(name) is not { } user || Company.FindDocument(title) is not { } document)
            return Results.NotFound();
        var limits = new QueryOptions { Cancellation = cancellation, TimeLimit = TimeSpan.FromSeconds(30) };
        var explanation = await engine.ExplainAsync($"allow({user}, {action}, {document})", limits);
        return Results.Ok(new Verdict(explanation.Holds, explanation.ToString().Split('\n')));
    }
}

internal sealed record Verdict(bool Allowed, string[] Reasons);
