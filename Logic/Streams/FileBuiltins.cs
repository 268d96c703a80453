namespace LogicNlp.Logic;

/// <summary>Files and folders by their names.</summary>
internal static class FileBuiltins
{
    public static void Define(BuiltinTable table)
    {
        table.Add("exists_file", (m, path) => File.Exists(Files.RequirePath(m, path)));
        table.Add("delete_file", (m, name) => Files.RequirePath(m, name) is var path && Files.Attempt(path, () =>
        {
            File.Delete(File.Exists(path) ? path : throw Errors.Existence("file", path));
            return true;
        }));
    }
}
