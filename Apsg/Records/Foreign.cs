namespace LogicNlp.Apsg;

/// <summary>A value from another formalism that PLNLP has no kind for. Rules can pass it on, and it leaves as it came.</summary>
internal sealed record Foreign(Term Term);
