namespace LogicNlp.Logic;

/// <summary>A call of <c>use_grammar/3</c>, for the library that knows the formalisms.</summary>
internal sealed record GrammarUse(Loader Loader, Budget Budget, string Name, string Path, IReadOnlyList<Term> Options);
