namespace LogicNlp.Logic;

/// <summary>The working memory that one long operation may still take. Spending it also looks at the clock, now and then.</summary>
internal sealed class Allowance(long bytes, Budget budget)
{
    private const int BytesBetweenChecks = 1 << 16;

    private long _left = bytes;
    private long _checkAt = bytes - BytesBetweenChecks;

    public Budget Budget => budget;

    /// <summary>What is left, for a part of the work that gives its memory back when it ends.</summary>
    public Allowance Fork() => new(_left, budget);

    public void Spend(long amount)
    {
        _left -= amount;
        if (_left < 0)
            throw Errors.Resource("memory");
        if (_left > _checkAt)
            return;
        _checkAt = _left - BytesBetweenChecks;
        budget.Check();
    }
}
