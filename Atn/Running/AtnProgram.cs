using System.Diagnostics.CodeAnalysis;

namespace LogicNlp.Atn;

/// <summary>A network loaded into an engine. The copies that record trees and traces are compiled when they are first wanted.</summary>
[SuppressMessage("Design", "CA1001", Justification = "An idle engine holds little, and its machines have finalizers.")]
internal sealed class AtnProgram : IListProgram
{
    private readonly Dictionary<string, string> _words;
    private readonly HashSet<Recording> _loaded = [Recording.Nothing];

    public AtnProgram(SourceText source, GrammarOptions options, QueryOptions? limits)
    {
        Compiler = new Compiler(new Definition(source, Callees.Of(options)), options);
        _words = Compiler.Vocabulary().ToDictionary(word => word, StringComparer.OrdinalIgnoreCase);
        Engine = new Engine(options.Engine);
        foreach (var text in Compiler.Definition.PrologTexts)
            Engine.Consult(source.Inner(text.Position + 1, text.Text), limits);
        foreach (var ((name, arity), place) in Compiler.Goals)
        {
            if (
                MissingCalls.In(
                    Atoms.Neck[Atoms.True, new Atom(name).Apply([.. Enumerable.Repeat(Atoms.Nil, arity)])],
                    Engine.Database.User
                ) is
                { } missing)
                Compiler.Definition.Errors.Try(() => throw Compiler.Definition.Error(place, missing));
        }
        Compiler.Definition.Errors.Throw();
        Engine.Consult(Program(), limits);
    }

    public Compiler Compiler { get; }

    public Engine Engine { get; }

    public bool RunsBackwards => !Compiler.LooksAtWords;

    public bool ReadsCharacters => false;

    public bool InternsTables => false;

    public bool HasLabels => false;

    public IReadOnlyCollection<string> Words => _words.Values;

    public IEnumerable<Term> Items => Words.Select(Compiler.Symbols.Usual);

    public Term AnyItem => "_";

    public bool Knows(string word) => _words.ContainsKey(word) || NumberWords.ValueOf(word) is not null;

    public string Spell(Term item) => item is Atom(var name) ? _words.GetValueOrDefault(name, name) : item.ToString();

    public DcgInput Input(IReadOnlyList<string> words, int position) => DcgInput.OfWords(words, position, Compiler.Symbols.Usual);

    public void Require(Recording recording)
    {
        lock (_loaded)
        {
            if (!_loaded.Add(recording))
                return;
            var copy = new ProgramBuilder();
            if (recording == Recording.Clash)
                copy.IncludeProlog(ClashSearch.Pass);
            copy.Add(Compiler.Clauses(recording));
            Engine.Consult(copy);
        }
    }

    /// <summary>The runtime, the lexicon and the plain states.</summary>
    public ProgramBuilder Program()
    {
        using var runtime = new StreamReader(typeof(AtnProgram).Assembly.GetManifestResourceStream("runtime.pl")!);
        var program = new ProgramBuilder();
        program.IncludeProlog(runtime.ReadToEnd());
        lock (_loaded)
            program.Add([.. Compiler.Lexicon(), .. Compiler.Clauses(Recording.Nothing)]);
        return program;
    }
}
