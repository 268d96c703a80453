namespace LogicNlp.Apsg;

/// <summary>A record for some of the input, from its first position up to but not including its last.</summary>
/// <param name="Type">Its segment type.</param>
/// <param name="Record">Its attributes.</param>
/// <param name="From">FW.</param>
/// <param name="To">LW.</param>
/// <param name="Parts">What a rule made it of; nothing if the system made it.</param>
/// <param name="Height">How many segments over the same characters lie beneath it.</param>
internal sealed record Segment(SegmentType Type, ApsgRecord Record, int From, int To, Segment[] Parts, int Height = 0)
{
    /// <summary>If another grammar found it, that grammar's tree.</summary>
    public Tree? Called { get; init; }

    public Tree ToTree() => Recursion.Run<Segment, Tree>(this, segment =>
    {
        var type = segment.Type.Name;
        if (segment.Called is { } called)
            return new(Callee.Graft(type, called));
        if (segment.Parts.Length > 0)
            return new(segment.Parts, parts => new Tree(type, parts));
        if (segment.Record[Names.Str] is not StringTerm(var text))
            return new(new Tree(type));
        return new(type is "LETTER" or "DIGIT" or "SPECIAL" or "STEM" ? new Tree(type, Tree.Word(text)) : Tree.Word(type));
    });
}

/// <summary>A sentence as the rules see it: in capitals, with a blank before each word and before the final mark.</summary>
internal sealed class Input
{
    /// <summary>The position of the first blank. SNTBEG comes before it.</summary>
    public const int Start = 2;

    private readonly List<string> _characters;

    // The words without the final mark, and the position of the blank before each and after the last.
    private readonly List<string> _words;
    private readonly List<int> _blanks = [];

    /// <summary>A sentence that lacks a final mark gets a full stop.</summary>
    public Input(IEnumerable<string> words)
    {
        List<string> chunks = [.. words];
        var count = chunks.Count;
        if (chunks is [.., [.. var stem, '.' or '!' or '?'] last])
            chunks = [.. chunks[..^1], .. stem == "" ? [] : new[] { stem }, last[^1..]];
        else
            chunks.Add(".");
        _characters = [];
        _words = chunks[..^1];
        foreach (var (index, chunk) in chunks.Index())
        {
            _blanks.Add(End);
            _characters.AddRange(CodePoints.Of(" " + FormC.Of(chunk).ToUpperInvariant()).Select(CodePoints.ToText));
            WordsBefore[End] = Math.Min(index + 1, count);
        }
    }

    public int End => Start + _characters.Count;

    /// <summary>For each position at which a word ends, how many of the words lie before it.</summary>
    public Dictionary<int, int> WordsBefore { get; } = [];

    public string Text(int from, int to) => string.Concat(_characters[(Math.Max(from, Start) - Start)..(Math.Min(to, End) - Start)]);

    /// <summary>The segments that the system makes, grouped by where they end. Those of a type that no rule has are left out.</summary>
    public IEnumerable<List<Segment>> Segments(CompiledProgram program, Budget budget)
    {
        var called = Called(program, budget).ToLookup(segment => segment.To);
        yield return [.. Make("SNTBEG", Start - 1, Start)];
        var wordStart = Start;
        for (var at = Start; at < End; at++)
        {
            var text = _characters[at - Start];
            var kind = KindOf(text);
            wordStart = text == " " ? at + 1 : wordStart;

            // In a rule # is the blank, so the character itself is only SPECIAL.
            List<Segment> here = text switch
            {
                " " => [.. Make("#", at, at + 1, text)],
                "#" => [.. Make(kind, at, at + 1, text)],
                _ => [.. Make(text, at, at + 1, text), .. Make(kind, at, at + 1, text)],
            };
            if (at + 1 < End && WordsBefore.ContainsKey(at + 1) && Text(wordStart, at + 1) is var stem)
            {
                here.AddRange(Make("STEM", wordStart, at + 1, stem));
                foreach (var known in program.Lexicon.Contains(stem) ? Make("STEM", wordStart, at + 1, stem) : [])
                {
                    known.Record.Take(program.Names.Record(stem));
                    here.Add(known);
                }
            }
            here.AddRange(called[at + 1]);
            yield return here;
        }
        yield return [.. Make("SNTEND", End, End + 1)];

        Segment[] Make(string name, int from, int to, string? text = null)
        {
            if (!program.Types.TryGetValue(name, out var type))
                return [];
            return [
                    new Segment(
                        type,
                        new ApsgRecord(program.Names, [type.Record.Pointer, from, to, text is null ? null : new StringTerm(text)]),
                        from,
                        to,
                        []),
                ];
        }
    }

    private static string KindOf(string character)
    {
        if (char.IsLetter(character, 0))
            return "LETTER";
        return char.IsDigit(character, 0) ? "DIGIT" : "SPECIAL";
    }

    /// <summary>Like a stem, a callee's segment starts after the blank.</summary>
    private IEnumerable<Segment> Called(CompiledProgram program, Budget budget) =>
        from each in program.Called
        from start in Enumerable.Range(0, _words.Count)
        from analysis in each.Callee.Find(_words, start, budget)
        select SegmentOf(each.Type, analysis, _blanks[start] + 1, _blanks[analysis.End]);

    /// <summary>
    /// The segment of a callee's analysis. It has the whole value, and those parts for which the program has an attribute.
    /// </summary>
    private static Segment SegmentOf(SegmentType type, Analysis analysis, int from, int to)
    {
        var record = type.NewRecord();
        record.Set(Names.Fw, from);
        record.Set(Names.Lw, to);
        record.Set(record.Names.Slot(NamedParts.Whole), analysis.Value as IntegerTerm ?? (Term)new ObjectTerm(new Foreign(analysis.Value)));
        foreach (var (name, part) in NamedParts.Of(analysis.Value))
        {
            if (record.Names.FindSlot(name) is > Names.Lw and var slot)
                record.Set(slot, RecordTerms.Import(part, record.Names, keepsForeign: true));
        }
        return new Segment(type, record, from, to, []) { Called = analysis.Tree };
    }
}
