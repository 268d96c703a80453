namespace LogicNlp.Logic;

/// <summary>Terms as the writer sees them, so that one on a heap is written without a copy.</summary>
internal interface ITermView<TNode>
{
    /// <summary>The term, if it is not compound. A variable has the name to print.</summary>
    Term? Leaf(TNode node);

    /// <summary>The name and arity of a compound term. For any other the arity is 0.</summary>
    (string Name, int Arity) Functor(TNode node);

    TNode Argument(TNode node, int index);

    /// <summary>Has a program's hook show the term. Gives what the hook printed, and whether that stands for the term.</summary>
    (string Text, bool IsDone) Portray(TNode node) => ("", false);
}

/// <summary>The view of a <see cref="Term"/>.</summary>
/// <param name="names">Names the variables. Without it, each prints its own name.</param>
internal sealed class TermView(VariableNames? names) : ITermView<Term>
{
    public Term? Leaf(Term node) => node switch
    {
        Compound => null,
        Variable variable when names is not null => new Variable(names.Of(variable)),
        _ => node,
    };

    public (string Name, int Arity) Functor(Term node) => node is Compound compound ? (compound.Name, compound.Arity) : ("", 0);

    public Term Argument(Term node, int index) => ((Compound)node)[index];
}
