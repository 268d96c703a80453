namespace LogicNlp.Phrasal;

/// <summary>Reads a .phr file, and those that it loads.</summary>
internal sealed class FileReader(Code code, QueryOptions? limits, bool mayLoad)
{
    private const int DeepestLoad = 50;

    private static readonly string[] Forms = ["phrase:define", "lexref:define-demon", "prolog", "load"];

    private readonly ErrorList _errors = new();
    private readonly List<(SourceText Source, SList Form)> _phrases = [];
    private readonly List<(SourceText Source, SList Form)> _demons = [];
    private readonly List<SourceText> _prolog = [];
    private readonly HashSet<string> _loaded = [];
    private readonly Budget _budget = Budget.Of(limits);

    /// <exception cref="SourceException">Some text has errors.</exception>
    public (List<Phrase> Phrases, Code Code) Read(SourceText source)
    {
        using var clock = _budget.Run();
        if (File.Exists(source.Name))
            _loaded.Add(Path.GetFullPath(source.Name));
        Gather(source, 0);
        _errors.Try(() => code = code.WithProlog(_prolog, limits));
        _errors.Throw();
        _errors.Each(_demons, each =>
        {
            var (name, demon) = new PhraseReader(each.Source, code).ReadDemon(each.Form);
            code = code with { Demons = code.Demons.SetItem(name, demon) };
        });
        _errors.Throw();
        var phrases = new List<Phrase>();
        var names = new HashSet<(SourceText, string)>();
        _errors.Each(_phrases, each =>
        {
            _budget.Check();
            phrases.Add(new PhraseReader(each.Source, code).Read(each.Form));
            if (!names.Add((each.Source, phrases[^1].Name)))
                throw new SourceException(
                    phrases[^1].At($"expected each phrase once in a file, found {phrases[^1]} again", Severity.Error));
        });
        _errors.Throw();
        return (phrases, code);
    }

    private void Gather(SourceText source, int depth) => _errors.Each(SExpressionReader.ReadAll(source), form =>
    {
        if (form is SList { Head: "phrase:define" } phrase)
            _phrases.Add((source, phrase));
        else if (form is SList { Head: "lexref:define-demon" } demon)
            _demons.Add((source, demon));
        else if (form is SList { Head: "prolog", Items: [_, SString text] })
            _prolog.Add(source.Inner(text.Position + 1, text.Text));
        else if (form is SList { Head: "load", Items: [_, SString name] })
            Load(source, name, depth);
        else
            throw new SourceException(source.At(form.Position, Expected(form)));
    });

    private static string Expected(SExpression form) =>
        "expected (phrase:define ...), (lexref:define-demon ...), (prolog \"CLAUSES\") or (load \"FILE.phr\")"
        + (form.Head is { } head && !Forms.Contains(head) ? Suggestions.Hint(head, Forms) : "");

    private void Load(SourceText source, SString name, int depth)
    {
        var path = Path.Combine(Path.GetDirectoryName(source.Name) ?? "", name.Text);
        var obstacle = path switch
        {
            _ when !mayLoad => "this text may not load files; see EngineOptions.AllowFiles",
            _ when !path.EndsWith(".phr", StringComparison.OrdinalIgnoreCase) => "expected the name of a .phr file",
            _ when !File.Exists(path) => $"there is no file {path}",
            _ when depth == DeepestLoad => $"expected files loaded at most {DeepestLoad} deep",
            _ => null,
        };
        if (obstacle is not null)
            throw new SourceException(source.At(name.Position, obstacle));
        if (_loaded.Add(Path.GetFullPath(path)))
            Gather(SourceText.FromFile(path), depth + 1);
    }
}
