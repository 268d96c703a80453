namespace LogicNlp.Grammars;

// Categories that other grammars find. One is asked where its category is predicted, and its edges wait for their last word.
internal sealed partial class ChartParser
{
    private readonly List<(int Start, int End, Production Rule)> _pending = [];

    // The sentence, while its own words are being read and not ones that are only tried.
    private IReadOnlyList<string>? _sentence;
    private long _calledBytes;

    private bool IsInsideCall(int here) => _pending.Exists(each => each.Start < here && each.End > here);

    private void Call(int origin, int here)
    {
        if (_sentence is not { } sentence)
            return;
        foreach (var (symbol, callee) in grammar.Called)
        {
            foreach (var analysis in _allowed[here].Contains(symbol) ? callee.Find(sentence, origin + here, budget) : [])
            {
                const int bytesEach = 1000;
                var category = CalleeCategories.Of(grammar.Names[symbol], analysis.Value, grammar.Layouts);
                _pending.Add(
                    (here, analysis.End - origin, new CalledProduction(category, analysis.Tree, analysis.Probability ?? 1)));
                _calledBytes += bytesEach;
                CheckLimits();
            }
        }
    }

    private void CompleteCalls(int end)
    {
        if (_sentence is null)
            return;
        foreach (var (start, _, rule) in _pending.FindAll(each => each.End == end))
            AddOpen(rule, start);
        _pending.RemoveAll(each => each.End == end);
    }
}
