using System.Runtime.ExceptionServices;

namespace LogicNlp.Apsg;

/// <summary>
/// A PLNLP program: an augmented phrase structure grammar after Heidorn, as Langendoen and Jeffery describe it. It reads
/// characters. Its analyses are the segments of type SENT that span the input, or those of any type if no rule makes a SENT.
/// </summary>
/// <remarks>In a trace, each <see cref="TracePort.Exit"/> is a rule being applied: <c>rule(Label, First, Last)</c>.</remarks>
public sealed class ApsgGrammar : Grammar
{
    private const int LongestSuffix = 3, MostFragments = 20;

    private readonly CompiledProgram _program;
    private readonly SegmentType? _start;
    private readonly bool _showsSteps;

    internal ApsgGrammar(CompiledProgram program, SegmentType? start = null, bool showsSteps = false) =>
        (_program, _start, _showsSteps) = (program, start, showsSteps);

    /// <summary>The names of the declared records, in lower case.</summary>
    protected override IEnumerable<string> OwnWords => _program.Lexicon.Select(name => name.ToLowerInvariant());

    internal override Callees Callees => _program.Callees;

    internal override bool IsBottomUp => true;

    private SegmentType? Start =>
        field ??= _start ?? _program.Decoding.Select(rule => rule.Makers[0].Type).FirstOrDefault(type => type.Name == "SENT");

    /// <summary>Loads the notation of .plnlp files.</summary>
    /// <exception cref="SourceException">The text has errors.</exception>
    public static ApsgGrammar Load(SourceText source, GrammarOptions? options = null, QueryOptions? limits = null) =>
        new(new CompiledProgram(ProgramReader.Read(source), options ?? new(), limits));

    /// <summary>Loads a .plnlp file.</summary>
    /// <exception cref="SourceException">The file is unreadable or has errors.</exception>
    public static ApsgGrammar LoadFile(string path, GrammarOptions? options = null, QueryOptions? limits = null) =>
        Load(SourceText.FromFile(path), options, limits);

    /// <summary>Whether the word is the name of a record, perhaps with a short suffix. Without records, every word is known.</summary>
    protected override bool IsOwnWord(string word) => _program.Lexicon.Count == 0 || !word.Any(char.IsLetter)
        || (word.TrimEnd('.', '!', '?', ',').ToUpperInvariant() is var stem && Enumerable.Range(0, LongestSuffix + 1)
            .Any(cut => (cut == 0 || stem.Length - cut > 2) && _program.Lexicon.Contains(stem[..^cut])));

    /// <summary>By default it splits at white space only, since the rules see every character.</summary>
    public override IReadOnlyList<string> Split(string sentence, bool exact = false)
    {
        if (!Tokeniser.IsDefault)
            return base.Split(sentence, exact);
        return [.. Words.Split(sentence).Select(word => exact ? word : Words.InKnownCase(word, IsOwnWord) ?? word)];
    }

    /// <summary>The same rules, for segments of another type. These need not take in the final mark.</summary>
    /// <exception cref="SourceException">The program has no such type.</exception>
    public override ApsgGrammar WithStart(string start) => Derived(new ApsgGrammar(
        _program,
        _program.Types.GetValueOrDefault(start.ToUpperInvariant())
            ?? throw new SourceException(new SourceText(start, "start").At(0, $"the program has no segment type {start}")),
        _showsSteps));

    /// <summary>The same rules, with a trace that also shows each segment and each rule instance record.</summary>
    public ApsgGrammar WithSteps() => Derived(new ApsgGrammar(_program, _start, showsSteps: true));

    /// <inheritdoc/>
    public override ParseResult Parse(IReadOnlyList<string> words, ParseOptions? options = null)
    {
        var input = new Input(words);
        var segments = Decode(input, options);
        var whole = segments.FindAll(segment => Spans(segment, input));
        return new ParseResult(this, words, options, whole.Select(segment => Analyse(segment, words.Count)), () => whole.Count)
        {
            FindObstacle = () => FindObstacle(input, segments, words.Count),
        };
    }

    /// <inheritdoc/>
    public override IEnumerable<Analysis> Match(IReadOnlyList<string> words, int position, ParseOptions? options = null)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)position, (uint)words.Count, nameof(position));
        var input = new Input(words.Skip(position));
        return Decode(input, options).Where(segment => IsStart(segment) && input.WordsBefore.ContainsKey(Math.Min(segment.To, input.End)))
            .Select(segment => Analyse(segment, position + input.WordsBefore[Math.Min(segment.To, input.End)]));
    }

    /// <summary>The record of each analysis.</summary>
    public IReadOnlyList<ApsgRecord> Decode(string sentence, ParseOptions? options = null) =>
        Whole(Split(sentence), options).ConvertAll(segment => segment.Record);

    /// <summary>The text that the ENCODING rules make of a record.</summary>
    /// <exception cref="PrologException">No rule applies to it, or to a record on the way.</exception>
    public string Encode(ApsgRecord record, QueryOptions? options = null) =>
        Encoder.Encode(_program, record.Names == _program.Names ? record : RecordFromTerm(record.ToTerm()), Budget.Of(options));

    /// <inheritdoc/>
    public override IEnumerable<string> Express(Term meaning, QueryOptions? options = null) => [Encode(RecordFromTerm(meaning), options)];

    /// <summary>Encodes each analysis, all at once and each within the limits, and gives the texts in the analyses' order.</summary>
    /// <exception cref="PrologException">No rule applies to some record. Of several errors, the first analysis's is thrown.</exception>
    public IReadOnlyList<string> Reply(string sentence, ParseOptions? options = null)
    {
        var records = Decode(sentence, options);
        var replies = new string[records.Count];
        var errors = new ExceptionDispatchInfo?[records.Count];
        Parallel.For(0, records.Count, (i, loop) =>
        {
            try
            {
                replies[i] = Encode(records[i], options);
            }
            catch (Exception error)
            {
                errors[i] = ExceptionDispatchInfo.Capture(error);
                loop.Break();
            }
        });
        Array.Find(errors, error => error is not null)?.Throw();
        return replies;
    }

    /// <summary>Makes a record from a segment type and actions, such as <c>NP(HEAD='OWL', PLURAL)</c>.</summary>
    /// <exception cref="SourceException">The text has errors.</exception>
    public ApsgRecord ParseRecord(string text) => _program.Make(new SourceText(text, "record"));

    /// <summary>The record for a term such as <see cref="ApsgRecord.ToTerm"/> or an analysis's value gives.</summary>
    /// <exception cref="PrologException">The term is not one.</exception>
    public ApsgRecord RecordFromTerm(Term term) =>
        Values.RecordOf(RecordTerms.Import(term, _program.Names)) ?? throw Errors.Type("record", term);

    /// <summary>A program's tests cannot be run backwards, so it makes text only by <see cref="Encode"/>.</summary>
    /// <exception cref="SourceException">Always.</exception>
    public override IEnumerable<IReadOnlyList<string>> Generate(GenerationOptions? options = null) =>
        throw Refusal("a PLNLP program generates only from a record, by its ENCODING rules");

    /// <inheritdoc/>
    public override IReadOnlyList<Diagnostic> Check() => ApsgChecks.Of(_program, Start);

    /// <summary>No other format can express a program's tests and actions.</summary>
    /// <exception cref="SourceException">Always.</exception>
    public override string Export(ExportFormat format) => throw Refusal("a PLNLP program cannot be exported");

    /// <summary>Covers the input from the left with the longest segments that end at the end of a word.</summary>
    protected override Obstacle FindObstacle(IReadOnlyList<string> words, ParseOptions options)
    {
        var input = new Input(words);
        return FindObstacle(input, Decode(input, options with { Trace = null }), words.Count);
    }

    private Obstacle FindObstacle(Input input, List<Segment> segments, int words)
    {
        if (segments.Exists(segment => Spans(segment, input)))
            return new Obstacle(words, new Expectation([]) { AllowsEnd = true });
        var byStart = segments.Where(segment => input.WordsBefore.ContainsKey(segment.To)).ToLookup(segment => segment.From);
        var fragments = new List<Fragment>();
        for (var at = Input.Start; at < input.End && fragments.Count < MostFragments; at++)
        {
            // Of segments that are as long, the last is the most complete.
            if (byStart[at].Reverse().MaxBy(segment => segment.To) is not { } longest)
                continue;
            fragments.Add(new Fragment(longest.Type.Name, input.Text(at, longest.To).Trim(), input.WordsBefore[longest.To]));
            at = longest.To - 1;
        }
        return new Obstacle(fragments.Count > 0 ? fragments[0].End : 0, new Expectation([])) { Fragments = fragments };
    }

    private static Analysis Analyse(Segment segment, int end) =>
        new(end, segment.Record.ToTerm(), segment.ToTree()) { WriteValue = _ => segment.Record.ToString() };

    private List<Segment> Decode(Input input, ParseOptions? options) =>
        new Decoder(_program, Budget.Of(options), options?.Trace is { } trace ? new DecodingTrace(trace, _showsSteps) : null).Decode(input);

    private List<Segment> Whole(IReadOnlyList<string> words, ParseOptions? options)
    {
        var input = new Input(words);
        return Decode(input, options).FindAll(segment => Spans(segment, input));
    }

    private bool IsStart(Segment segment) =>
        segment.From <= Input.Start + (_start is null ? 0 : 1) && (Start is null || segment.Type == Start);

    private bool Spans(Segment segment, Input input) =>
        IsStart(segment) && (segment.To >= input.End || (_start is not null && segment.To == input.End - 2));

    private SourceException Refusal(string message) => new(new Diagnostic(Severity.Error, message, _program.Syntax.Source.Name));
}
