namespace LogicNlp.Phrasal;

/// <summary>One use of a phrase: fresh variables, the match of one of its sides, and the building of the other.</summary>
/// <param name="work">Has the unifier.</param>
/// <param name="phrase">The phrase.</param>
/// <param name="steps">The side to match.</param>
/// <param name="items">A value for each of its items.</param>
internal sealed class Attempt(Work work, Phrase phrase, Step[] steps, Term[] items)
{
    private readonly Term[] _written = phrase.Compiled.Locals;
    private readonly Variable?[] _locals = new Variable?[phrase.Compiled.Locals.Length];
    private readonly State[] _states = new State[steps.Length];
    private int _at = -1;

    public Phrase Phrase => phrase;

    /// <summary>Each ambiguous word that the match took in one of its senses: as an item, or as a part of a frame.</summary>
    public IEnumerable<(int Position, Frame? Holder, int Part, Term Sense)> Senses =>
        from i in Enumerable.Range(0, steps.Length)
        where _states[i].Sense > 1
        select (steps[i].Position, Holder(steps[i]), _states[i].Part, _states[i].Value!);

    public bool ChoseSense => Array.Exists(_states, state => state.Sense > 1);

    /// <summary>
    /// Finds the next way to match: there are several if a word is ambiguous, or links share a name. On failure no binding stays.
    /// </summary>
    public bool Next()
    {
        if (_at < 0)
            _states[_at = 0] = new State { Mark = work.Unifier.Mark() };
        while (true)
        {
            if (!Advance(steps[_at], ref _states[_at]))
            {
                if (--_at < 0)
                    return false;
                work.Budget.Check();
            }
            else if (_at + 1 < steps.Length)
            {
                _states[++_at] = new State { Mark = work.Unifier.Mark() };
            }
            else
            {
                return true;
            }
        }
    }

    /// <summary>The present value of one of the phrase's variables or frames, or null if the term is neither.</summary>
    public Term? ValueOf(Term written) =>
        written is Variable or ObjectTerm && Array.IndexOf(_written, written) is >= 0 and var local
            ? work.Unifier.Resolve(Local(local))
            : null;

    /// <summary>The term with the phrase's variables replaced by their values.</summary>
    public Term Resolve(Term term) =>
        ValueOf(term) ?? work.Unifier.Resolve(term is Compound { IsGround: false } ? term.Substitute(each => ValueOf(each) ?? each) : term);

    /// <summary>Gives the items of the other side. A frame that the match has found is used again, and the others are new.</summary>
    public List<Term> Build(Step[] side)
    {
        var made = new Frame?[side.Length];
        var sizes = new int[side.Length];
        for (var i = 0; i < side.Length; i++)
        {
            if (side[i].Opens && work.Unifier.Resolve(Local(side[i].Local)) is Variable unbound)
            {
                made[i] = work.NewFrame(side[i].Classes![0]);
                made[i]!.Parts = new Part[side[i].Part.Value.AsFrame!.Parts.Length];
                work.Unifier.Unify(unbound, made[i]!);
            }
        }
        var built = new List<Term>();
        foreach (var (parent, _, part, local, _, _) in side)
        {
            if (parent < 0)
                built.Add(ValueAt(part, local));
            else if (made[parent] is { } frame && !Values.Nil.Equals(part.Value))
                frame.Parts[sizes[parent]++] = part with { Value = ValueAt(part, local) };
        }
        for (var i = 0; i < side.Length; i++)
        {
            if (made[i] is { } frame && sizes[i] < frame.Parts.Length)
                frame.Parts = frame.Parts[..sizes[i]];
        }
        return built;
    }

    private Term ValueAt(Part part, int local) => local < 0 ? Resolve(part.Value) : work.Unifier.Resolve(Local(local));

    private Variable Local(int number) => _locals[number] ??= new Variable(CompiledPhrase.NameOf(_written[number]));

    private Frame? Holder(Step step) => step.Parent < 0 ? null : _states[step.Parent].Value.AsFrame;

    /// <summary>Tries the step's next value: each part of that name as it is, and then in each of its senses.</summary>
    private bool Advance(Step step, ref State state)
    {
        var parts = Holder(step)?.Parts;
        for (; state.Part < (parts?.Length ?? 1); state.Part++, state.Sense = 0)
        {
            if (parts is not null && (parts[state.Part].IsLink != step.Part.IsLink || parts[state.Part].Name != step.Part.Name))
                continue;
            state.IsPresent = true;
            if (step.Part.IsLink && IsTaken(step, state.Part))
                continue;
            var found = work.Unifier.Resolve(parts?[state.Part].Value ?? items[step.Position]);
            var senses = step.Classes is not null && found.AsFrame is { IsAmbiguous: true } word ? word.Parts : [];
            while (state.Sense <= senses.Length)
            {
                work.Unifier.Undo(state.Mark);
                state.Value = state.Sense++ == 0 ? found : work.Unifier.Resolve(senses[state.Sense - 2].Value);
                if (Accepts(step, state.Value))
                    return true;
            }
        }
        work.Unifier.Undo(state.Mark);
        if (state.IsPresent)
            return false;

        // A slot that is not there matches once, and only what asks nothing of it.
        state.IsPresent = true;
        return step.Part.Value.IsEmpty && (!step.Part.IsLink || step.Local < 0);
    }

    /// <summary>Two links of a pattern need two of the frame.</summary>
    private bool IsTaken(Step step, int part) =>
        Enumerable.Range(0, _at).Any(i => steps[i].Parent == step.Parent && _states[i].Part == part && _states[i].Value is not null);

    private bool Accepts(Step step, Term value)
    {
        if (step.Local >= 0)
            return (step.Classes is null || Array.IndexOf(step.Classes, value.Class) >= 0) && work.Unifier.Unify(Local(step.Local), value);
        if (step.Parent >= 0 && step.Part.Value.IsEmpty)
            return value.IsEmpty;
        return work.Unifier.Unify(Resolve(step.Part.Value), value);
    }

    private struct State
    {
        public UnifierMark Mark;
        public int Part;
        public int Sense;
        public bool IsPresent;
        public Term? Value;
    }
}
