namespace LogicNlp.Grammars;

/// <summary>
/// Gives the <see cref="InputSpan"/> between two lists. Where those are not of a text, as in generating, it leaves it open.
/// </summary>
internal sealed class SpanGoal : CellGoal
{
    public static SpanGoal Instance { get; } = new();

    public static bool IsSpan(Term term) => term is Compound { Functor.Record: { } shape } && shape == RecordShape.Of(typeof(InputSpan));

    protected override bool Run(Machine m, Cell first, Cell second, Cell third)
    {
        if (m.Input is not LoadedInput input || input.PositionOf(m, first) is not { } from || input.PositionOf(m, second) is not { } to)
            return true;
        var span = input.Source.SpanOf(Math.Min(from, input.Limit), Math.Min(to, input.Limit));
        return m.Unify(third, m.HostValues.Admit(Logic.Term.From(span)));
    }
}
