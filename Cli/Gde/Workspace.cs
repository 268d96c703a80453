namespace LogicNlp.Cli;

/// <summary>
/// A metagrammar and its corpus, as they are now and as they were saved. The corpus is a suite beside the grammar's file.
/// </summary>
internal sealed class Workspace
{
    private const string Unnamed = "grammar";

    private readonly Stack<(Metagrammar Grammar, string Corpus)> _earlier = new();
    private (Metagrammar Grammar, string Corpus) _saved;
    private (Metagrammar? Of, ObjectGrammar? Grammar) _expanded;

    /// <exception cref="SourceException">The file is unreadable or malformed.</exception>
    public Workspace(string? path, QueryOptions? limits)
    {
        Path = path;
        Baseline = Grammar = path is null ? Metagrammar.Load(new SourceText("", Unnamed)) : Metagrammar.LoadFile(path, limits);
        Corpus = File.Exists(CorpusPath) ? SourceText.FromFile(CorpusPath).Text : "";
        _saved = (Grammar, Corpus);
    }

    public string? Path { get; private set; }

    public string? CorpusPath => System.IO.Path.ChangeExtension(Path, ".suite");

    public Metagrammar Grammar { get; private set; }

    public string Corpus { get; private set; }

    /// <summary>The grammar as it was when the corpus was last run, or when it was read.</summary>
    public Metagrammar Baseline { get; set; }

    public bool IsSaved => Corpus == _saved.Corpus && (Grammar == _saved.Grammar || Grammar.ToString() == _saved.Grammar.ToString());

    public ObjectGrammar Expand(CancellationToken stop) =>
        (
            _expanded.Of == Grammar ? _expanded : _expanded = (Grammar, Grammar.Expand(new ExpansionOptions { Cancellation = stop }))
        ).Grammar!;

    public void Change(Metagrammar? grammar = null, string? corpus = null)
    {
        _earlier.Push((Grammar, Corpus));
        (Grammar, Corpus) = (grammar ?? Grammar, corpus ?? Corpus);
    }

    public void Undo() => (Grammar, Corpus) = _earlier.TryPop(out var state) ? state : throw new ShellException("there is nothing to undo");

    /// <summary>Whether writing there would replace something that was not read from there, or that has been changed since.</summary>
    public bool WouldOverwrite(string path)
    {
        var (isOwn, suite) = (IsOwn(path), System.IO.Path.ChangeExtension(path, ".suite"));
        return (File.Exists(path) && !(isOwn && SourceText.FromFile(path).Text == _saved.Grammar.ToString()))
            || (WritesCorpus(path) && File.Exists(suite) && !(isOwn && SourceText.FromFile(suite).Text == _saved.Corpus));
    }

    public void Write(string path, Action<string> say)
    {
        var writesCorpus = WritesCorpus(path);
        Write(path, Grammar.ToString());
        if (writesCorpus)
            Write(System.IO.Path.ChangeExtension(path, ".suite"), Corpus);
        (Path, Grammar) = (path, path == Path ? Grammar : Grammar.Named(path));
        _saved = (Grammar, Corpus);

        void Write(string file, string text)
        {
            var hadFile = File.Exists(file);
            var isSame = hadFile && SourceText.FromFile(file).Text == text;
            try
            {
                if (!isSame)
                    SafeFile.Write(file, text);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
            {
                throw new ShellException(
                    $"cannot write {file}: {(error is DirectoryNotFoundException ? "no such folder" : error.Message)}");
            }
            if (isSame)
                say($"{file} is up to date");
            else
                say(hadFile ? $"Wrote {file}, and kept the old one as {file}{SafeFile.BackupEnding}" : $"Wrote {file}");
        }
    }

    private bool IsOwn(string path) => Path is not null && System.IO.Path.GetFullPath(path) == System.IO.Path.GetFullPath(Path);

    private bool WritesCorpus(string path) => Corpus != (IsOwn(path) ? _saved.Corpus : "");
}
