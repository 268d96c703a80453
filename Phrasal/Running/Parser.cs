namespace LogicNlp.Phrasal;

/// <summary>
/// PPARSE. After each word it rewrites the nodes at the end of the top level by the longest pattern that matches, for as long as one does.
/// To find every reading it also goes back, and tries each other phrase, sense and delay.
/// </summary>
internal sealed class Parser : Work
{
    /// <summary>How many phrases may apply in a row while the top level gets no shorter than it has been.</summary>
    private const int MostRewrites = 1000;

    private readonly IReadOnlyList<string> _words;
    private readonly List<Term> _last = [];
    private PhraseNode? _top;
    private Progress _progress;

    public Parser(Memory memory, IReadOnlyList<string> words, int position, QueryOptions? options)
        : base(memory, options)
    {
        _words = words;
        _progress.Position = position;
        Demons = new Demons(this);
    }

    public Demons Demons { get; }

    /// <summary>The tree as it stands. It changes as the parse goes on.</summary>
    public override PhraseTree Tree => new([.. TopLevel.Reverse()], Memory) { End = _progress.Position };

    /// <summary>From the last node back to the first.</summary>
    private IEnumerable<PhraseNode> TopLevel
    {
        get
        {
            for (var node = _top; node is not null; node = node.Below)
                yield return node;
        }
    }

    private bool IsConcept => _top is { Below: null, Value.AsFrame: { } concept } && Memory.Grammar.IsStart(concept);

    /// <summary>Takes all the words without ever going back.</summary>
    public PhraseTree Parse()
    {
        using var clock = Budget.Run();
        while (_progress.Position < _words.Count)
        {
            Shift(Called().FirstOrDefault());
            while (Reduce(Moves()))
                continue;
        }
        Demons.Run();
        var tree = Tree;
        Trace?.Result(tree);
        return tree;
    }

    /// <summary>Gives a copy of the tree each time that it is one concept: at the end of the words, or after any of them.</summary>
    public IEnumerable<PhraseTree> Search(bool goesBack, bool endsAnywhere)
    {
        var choices = new Stack<(Choice Choice, Checkpoint Point, PhraseNode? Top, Progress Progress)>();
        var seen = new HashSet<string>();
        for (var choice = Moves(); ;)
        {
            var before = (choice, Save(), _top, _progress);
            if (Reduce(choice))
            {
                if (goesBack)
                    choices.Push(before);
                choice = Moves();
                continue;
            }
            var mayEnd = endsAnywhere || _progress.Position == _words.Count;
            if (IsConcept && mayEnd && NewReading(seen) is { } reading)
                yield return reading;
            if (_progress.Position < _words.Count && (!goesBack || _top is null || Memory.Grammar.Lexicon.MayGoOn(Last(), Unifier)))
            {
                choice.Called ??= new(Called());
                var called = choice.Called.TryDequeue(out var next) ? next : null;
                if (goesBack && called is not null)
                    choices.Push(before);
                Shift(called);
                choice = Moves();
            }
            else if (choices.TryPop(out var earlier))
            {
                (choice, _, _top, _progress) = earlier;
                Restore(earlier.Point);
                Trace?.GoingBack(_progress.Position);
            }
            else
            {
                yield break;
            }
        }
    }

    public void AddBefore(PhraseNode node, Term value)
    {
        var added = NewNode(value);
        (added.Below, node.Below) = (node.Below, added);
        _progress.Height++;
    }

    public PhraseNode Push(Term value)
    {
        var node = NewNode(value);
        node.Below = _top;
        _progress.Height++;
        return _top = node;
    }

    private PhraseTree? NewReading(HashSet<string> seen)
    {
        var point = Save();
        Demons.Run();
        var key = $"{_progress.Position} {new FrameWriter { IsCanonical = true }.Write(_top!.Value)}";
        var reading = seen.Add(key) ? Tree.Copy() : null;
        if (reading is not null)
        {
            Keep(key);
            Trace?.Result(reading);
        }
        Restore(point);
        return reading;
    }

    /// <summary>What other grammars find from the next word on, the longest first.</summary>
    private IEnumerable<Found> Called() => Memory.Grammar.Callees.IsEmpty ? [] :
        from callee in Memory.Grammar.Callees.All
        from analysis in callee.Find(_words, _progress.Position, Budget)
        orderby analysis.End descending
        select new Found(callee, analysis);

    /// <summary>Takes the next word, or all the words of a callee's analysis.</summary>
    private void Shift(Found? called)
    {
        if (called is var (callee, analysis))
        {
            PhraseNode[] words = [.. _words.Take(_progress.Position..analysis.End).Select(WordNode)];
            var node = Push(CalleeFrames.Of(callee, analysis.Value, this));
            (node.Children, node.Called, _progress.Position) = (words, analysis.Tree, analysis.End);
            Trace?.Created(node);
        }
        else
        {
            var word = _words[_progress.Position++];
            var value = Memory.Grammar.Lexicon.Knows(word) ? word : Values.NumberOf(word, isExact: false) ?? word.ToLowerInvariant();
            Trace?.Word(word);
            Push(value).Word = word;
        }
        (_progress.Lowest, _progress.Rewrites) = (_progress.Height, 0);
    }

    private List<Term> Last()
    {
        _last.Clear();
        for (var node = _top; node is not null && _last.Count < Memory.Grammar.Lexicon.Longest; node = node.Below)
            _last.Add(node.Value);
        return _last;
    }

    private Choice Moves() => new(Memory.Grammar.Lexicon.ByPattern(Last(), Unifier));

    /// <summary>Applies the next phrase that can be applied. Its bindings end with it, as in the paper.</summary>
    private bool Reduce(Choice choice)
    {
        for (; choice.Next < choice.Candidates.Count; choice.Next++, choice.Ways = 0)
        {
            var entry = choice.Candidates[choice.Next].Entry;
            var nodes = new PhraseNode[entry.Length];
            for (var (i, node) = (nodes.Length - 1, _top); i >= 0; i--, node = node!.Below)
                nodes[i] = node!;
            var mark = Unifier.Mark();
            var attempt = new Attempt(this, entry.Phrase, entry.Steps, Array.ConvertAll(nodes, node => node.Value));
            var context = new PhraseContext(this, attempt, nodes[^1]);
            var trace = choice.Ways == 0 ? Trace : null;
            trace?.Trying(entry.Phrase);
            for (var ways = 1; attempt.Next(); ways++)
            {
                if (ways <= choice.Ways)
                    continue;
                choice.Ways = ways;
                var point = Save();
                if (Within(context, entry.Phrase.ParseTest))
                {
                    Apply(attempt, nodes);
                    Unifier.Undo(mark);
                    return true;
                }
                Restore(point);
            }
            trace?.Refused(entry.Phrase, context.Refusal(choice.Ways > 0));
        }
        return false;
    }

    private void Apply(Attempt attempt, PhraseNode[] nodes)
    {
        var phrase = attempt.Phrase;
        var firstFrame = Frames.Count;
        foreach (var (position, holder, part, sense) in attempt.ChoseSense ? attempt.Senses : [])
        {
            if (sense.AsFrame is { } chosen && (holder?.Parts[part].Value ?? nodes[position].Value).AsFrame is { } word)
                Memory = Memory.Replace(word, chosen);
            if (holder is null)
                SetValue(nodes[position], sense);
            else
                SetParts(holder, [.. holder.Parts.Select((each, i) => i == part ? each with { Value = sense } : each)]);
        }
        _top = nodes[0].Below;
        _progress.Height -= nodes.Length;
        var node = Push(attempt.Build(phrase.Compiled.Concept) is [var concept] ? concept : Values.Nil);
        node.Phrase = phrase;
        SetConstituents(node, nodes);
        Trace?.Found(phrase);
        if (phrase.ParseProcedure is { } procedure)
        {
            Within(new PhraseContext(this, attempt, node) { FirstFrame = firstFrame }, null, procedure);

            // The procedure may have bound variables of the new concept.
            node.Value = Unifier.Resolve(node.Value);
            foreach (var frame in Frames[firstFrame..].Where(frame => Array.Exists(frame.Parts, part => !part.Value.IsGround)))
                SetParts(frame, Array.ConvertAll(frame.Parts, part => part with { Value = Unifier.Resolve(part.Value) }));
        }
        Trace?.Created(node);
        if (_progress.Height < _progress.Lowest)
        {
            (_progress.Lowest, _progress.Rewrites) = (_progress.Height, 0);
        }
        else if (++_progress.Rewrites > MostRewrites)
        {
            throw new LimitException(
                LimitKind.Size, $"rewriting does not end: {MostRewrites} times in a row by {Culprits(Enumerable.Reverse(Nodes))}");
        }
    }

    private sealed record Found(Callee Callee, Analysis Analysis);

    private record struct Progress(int Position, int Height, int Lowest, int Rewrites);

    /// <summary>
    /// The phrases that may apply at one point, and how many of them, and of the next one's ways to match, have been tried.
    /// </summary>
    private sealed class Choice(List<Candidate> candidates)
    {
        public List<Candidate> Candidates => candidates;

        public int Next { get; set; }

        public int Ways { get; set; }

        /// <summary>The analyses of callees that are still to be shifted from this point.</summary>
        public Queue<Found>? Called { get; set; }
    }
}
