namespace LogicNlp.Logic;

/// <summary>One call of a recursive function: its result, or the calls it needs and how to combine theirs.</summary>
internal readonly struct Visit<TIn, TOut>
{
    public Visit(TOut result) => Result = result;

    public Visit(IReadOnlyList<TIn> parts, Func<TOut[], TOut> combine)
    {
        Parts = parts;
        Combine = combine;
    }

    public TOut? Result { get; }

    public IReadOnlyList<TIn>? Parts { get; }

    public Func<TOut[], TOut>? Combine { get; }
}

/// <summary>Runs a recursive function on an explicit stack, because a CLR stack overflow ends the process.</summary>
internal static class Recursion
{
    // A visit's frame, and a node or two of its result.
    private const int BytesPerVisit = 160;

    /// <summary>Visits the parts depth first, from left to right. A part that is shared is visited each time.</summary>
    public static TOut Run<TIn, TOut>(TIn root, Func<TIn, Visit<TIn, TOut>> visit, Allowance? allowance = null)
    {
        var frame = new Frame<TIn, TOut>([root], results => results[0], null);
        while (true)
        {
            if (frame.Done < frame.Results.Length)
            {
                allowance?.Spend(BytesPerVisit);
                var step = visit(frame.Parts[frame.Done]);
                if (step.Parts is null)
                    frame.Results[frame.Done++] = step.Result!;
                else
                    frame = new(step.Parts, step.Combine!, frame);
                continue;
            }
            var result = frame.Combine(frame.Results);
            if (frame.Caller is null)
                return result;
            frame = frame.Caller;
            frame.Results[frame.Done++] = result;
        }
    }

    private sealed class Frame<TIn, TOut>(IReadOnlyList<TIn> parts, Func<TOut[], TOut> combine, Frame<TIn, TOut>? caller)
    {
        public IReadOnlyList<TIn> Parts { get; } = parts;

        public Func<TOut[], TOut> Combine { get; } = combine;

        public Frame<TIn, TOut>? Caller { get; } = caller;

        public TOut[] Results { get; } = new TOut[parts.Count];

        public int Done { get; set; }
    }
}
