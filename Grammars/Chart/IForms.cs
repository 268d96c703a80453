namespace LogicNlp.Grammars;

/// <summary>What the automaton asks of feature terms, which it knows only by number. <see cref="Forms"/> describes each member.</summary>
internal interface IForms : IDisposable
{
    long Bytes { get; }

    int OfCategory(RuleSymbol category);

    int OfRule(ChartRule rule);

    void Advance(ReadOnlySpan<int> rests, int category, Span<int> results);

    int MotherOf(int completed);

    int InstanceOf(int completed);

    int MostGeneral(int symbol);

    int Opened(int category);

    bool Fits(int category, RuleSymbol wanted);

    FeatureList Read(int category);
}
