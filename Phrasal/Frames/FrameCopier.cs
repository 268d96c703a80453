namespace LogicNlp.Phrasal;

/// <summary>Copies frames with all that they lead to, each once, so that what was shared stays shared.</summary>
/// <param name="make">Gives the empty copy of a frame. By default it has the same label.</param>
/// <param name="replace">Gives what stands for a value instead, or null for a frame that is to be copied.</param>
internal sealed class FrameCopier(Func<Frame, Frame>? make = null, Func<Term, Term?>? replace = null)
{
    private readonly Dictionary<Frame, Frame> _copies = [];
    private readonly Queue<Frame> _unfilled = new();

    public Term Copy(Term value)
    {
        var copy = Start(value);
        while (_unfilled.TryDequeue(out var frame))
            _copies[frame].Parts = Array.ConvertAll(frame.Parts, part => part with { Value = Start(part.Value) });
        return copy;
    }

    private Term Start(Term value)
    {
        if (replace?.Invoke(value) is { } other)
            return other;
        if (value.AsFrame is not { } frame)
            return value;
        if (_copies.TryGetValue(frame, out var copy))
            return copy;
        _unfilled.Enqueue(frame);
        return _copies[frame] = make?.Invoke(frame) ?? new Frame(frame.Class, frame.Number);
    }
}
