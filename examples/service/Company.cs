using LogicNlp.Logic;

namespace LogicNlp.Examples;

[TermShape(AllProperties = true)]
internal sealed record User(string Name)
{
    public bool IsBanned { get; init; }
}

internal sealed record Document(string Title, string Owner, string Team);

/// <summary>Stands for the databases and directories that a real service would ask.</summary>
internal static class Company
{
    private static readonly User[] Users = [new("ada"), new("byron"), new("eve") { IsBanned = true }];
    private static readonly Document[] Documents = [new("plans", "ada", "engines"), new("poems", "byron", "letters")];

    public static User? FindUser(string name) => Array.Find(Users, user => user.Name == name);

    public static Document? FindDocument(string title) => Array.Find(Documents, document => document.Title == title);

    public static async Task<string[]> TeamsAsync(User user, CancellationToken cancellation)
    {
        await Task.Delay(TimeSpan.FromMilliseconds(20), cancellation);
        return user.Name == "ada" ? ["engines"] : ["engines", "letters"];
    }
}
