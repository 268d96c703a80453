using System.Collections.Concurrent;

namespace LogicNlp.Logic;

/// <summary>
/// The working directory and the environment, as one engine sees them. They start as those of the process, which is never changed.
/// </summary>
internal sealed class Surroundings : EnginePart
{
    // Null for a variable that has been unset.
    private readonly ConcurrentDictionary<string, string?> _variables =
        new(OperatingSystem.IsWindows() ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal);

    private readonly ConcurrentQueue<string> _temporaryFiles = new();

    /// <summary>A full path; or null until the program changes it.</summary>
    public string? WorkingDirectory { get; set; }

    public string Resolve(string path) => WorkingDirectory is { } folder ? Path.Combine(folder, path) : path;

    public string? Variable(string name) => _variables.TryGetValue(name, out var value) ? value : Environment.GetEnvironmentVariable(name);

    /// <summary>The value that the program itself has given.</summary>
    public string? OwnVariable(string name) => _variables.GetValueOrDefault(name);

    /// <summary>Gives how many more characters are kept than before.</summary>
    public long SetVariable(string name, string? value)
    {
        var before = _variables.TryGetValue(name, out var old) ? name.Length + (old?.Length ?? 0) : 0;
        _variables[name] = value;
        return name.Length + (value?.Length ?? 0L) - before;
    }

    public void NoteTemporary(string path) => _temporaryFiles.Enqueue(path);

    public void DeleteTemporaryFiles()
    {
        while (_temporaryFiles.TryDequeue(out var path))
        {
            try
            {
                File.Delete(path);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                // The program has made a folder of that name, or another process has the file open.
            }
        }
    }
}
